using System.Text.Unicode;
using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

internal interface INamed
{
    Rows<byte> Name { get; }
}

/// <summary>
/// Holds the names of a part of a scene, and bounds their number: each costs far more than its bytes.
/// </summary>
internal sealed class NameStore
{
    public const int MaxNames = 250_000;

    private const long BytesPerName = 400;

    private readonly Store<byte> _bytes = new();
    private readonly Store<Rows<byte>> _listed = new();
    private readonly Store<int> _buckets = new();
    private int _count;

    /// <summary>Roughly what the part takes at the largest that it has been, in bytes.</summary>
    public long MemoryHeld { get; private set; }

    public void Clear()
    {
        _bytes.Clear();
        _listed.Clear();
        _buckets.Clear();
        _count = 0;
    }

    public void Spend(int names)
    {
        if ((_count += names) > MaxNames)
            throw new MalformedPacketException($"a part of its scene is past the limit of {MaxNames} names");
        MemoryHeld = Math.Max(MemoryHeld, (BytesPerName * _count) + _bytes.Count);
    }

    /// <summary>Reads a name up to its first NUL, which is all that a C string can carry back in.</summary>
    public Rows<byte> Read(ref WireReader reader)
    {
        ReadOnlySpan<byte> text = reader.ReadText();
        int end = text.IndexOf((byte)0), first = _bytes.Count;
        Append(end < 0 ? text : text[..end]);
        Spend(1);
        return Ended(first);
    }

    /// <summary>A name that ends in a number: after a space, and in brackets if asked.</summary>
    public Rows<byte> Numbered(ReadOnlySpan<byte> stem, uint number, bool inBrackets = false)
    {
        Span<byte> suffix = stackalloc byte[16];
        int first = _bytes.Count, length;
        _ = inBrackets
            ? Utf8.TryWrite(suffix, $" ({number})", out length)
            : Utf8.TryWrite(suffix, $" {number}", out length);
        Append(stem);
        Append(suffix[..length]);
        return Ended(first);
    }

    public NameTable TableOf<T>(Rows<T> things) where T : INamed
    {
        int first = _listed.Count;
        foreach (T thing in things)
            _listed.Add(thing.Name);
        return new NameTable(_listed.Since(first), _buckets);
    }

    /// <summary>Each name is followed by a NUL, for <see cref="NameKey"/>.</summary>
    private Rows<byte> Ended(int first)
    {
        _bytes.Add(0);
        return _bytes.Since(first)[..^1];
    }

    private void Append(ReadOnlySpan<byte> bytes) => bytes.CopyTo(_bytes.Extend(bytes.Length));
}
