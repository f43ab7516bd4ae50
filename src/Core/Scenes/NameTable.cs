using System.Runtime.CompilerServices;

namespace DataStream.Core.Scenes;

/// <summary>Finds a name's index by its bytes. Of equal names the first wins; an empty one is never found.</summary>
internal sealed class NameTable
{
    private const int MostToScan = 8;

    private readonly byte[][] _names;
    private readonly Dictionary<byte[], int>? _indices;
    private readonly bool _allDifferent;

    // Programs ask for a name and pass it straight back in. Threads may race on this: any value is a safe guess.
    private int _lastHit;

    public NameTable(IEnumerable<byte[]> names)
    {
        _names = [.. names];
        if (_names.Length > MostToScan)
        {
            _indices = new Dictionary<byte[], int>(_names.Length, NameComparer.Instance);
            for (int i = 0; i < _names.Length; i++)
                _indices.TryAdd(_names[i], i);
        }
        _allDifferent = true;
        for (int i = 0; i < _names.Length; i++)
            _allDifferent &= Search(_names[i]) == i;
    }

    public int Count => _names.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Result NameAt(uint index, out ReadOnlySpan<byte> name)
    {
        if (index >= (uint)_names.Length)
        {
            name = default;
            return Result.InvalidIndex;
        }
        if (_allDifferent)
            _lastHit = (int)index;
        name = _names[index];
        return Result.Success;
    }

    /// <summary>The index, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(ReadOnlySpan<byte> name)
    {
        int guess = _lastHit;
        if (name.IsEmpty)
            return -1;
        return (uint)guess < (uint)_names.Length && name.SequenceEqual(_names[guess]) ? guess : Search(name);
    }

    private int Search(ReadOnlySpan<byte> name)
    {
        if (_indices is not null)
            return _indices.GetAlternateLookup<ReadOnlySpan<byte>>().TryGetValue(name, out int i) ? _lastHit = i : -1;
        for (int i = 0; i < _names.Length; i++)
        {
            if (name.SequenceEqual(_names[i]))
                return _lastHit = i;
        }
        return -1;
    }
}

/// <summary>Compares names as bytes, also against spans.</summary>
internal sealed class NameComparer : IEqualityComparer<byte[]>, IAlternateEqualityComparer<ReadOnlySpan<byte>, byte[]>
{
    public static readonly NameComparer Instance = new();

    public static readonly Comparer<byte[]> Order = Comparer<byte[]>.Create((a, b) => a.SequenceCompareTo(b));

    public bool Equals(byte[]? x, byte[]? y) => x.SequenceEqual(y);

    public bool Equals(ReadOnlySpan<byte> alternate, byte[] other) => alternate.SequenceEqual(other);

    public int GetHashCode(byte[] obj) => GetHashCode(obj.AsSpan());

    public int GetHashCode(ReadOnlySpan<byte> alternate)
    {
        var hash = new HashCode();
        hash.AddBytes(alternate);
        return hash.ToHashCode();
    }

    public byte[] Create(ReadOnlySpan<byte> alternate) => alternate.ToArray();
}
