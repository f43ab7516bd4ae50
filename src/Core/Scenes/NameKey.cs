using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DataStream.Core.Platform;

namespace DataStream.Core.Scenes;

/// <summary>
/// A name to look up. A caller's C string stays unmeasured, since it is nearly always the name that a table tries
/// first, and one pass over it shows that.
/// </summary>
internal readonly unsafe ref struct NameKey
{
    private const int Unmeasured = -1;

    private readonly ref byte _first;
    private readonly int _length;

    private NameKey(ref byte first, int length)
    {
        _first = ref first;
        _length = length;
    }

    /// <summary>A null pointer gives a span that <see cref="NullSpans.IsNull"/>.</summary>
    public ReadOnlySpan<byte> Span => _length == Unmeasured
        ? MemoryMarshal.CreateReadOnlySpanFromNullTerminated((byte*)Unsafe.AsPointer(ref _first))
        : MemoryMarshal.CreateReadOnlySpan(ref _first, _length);

    /// <summary>Whether it is empty, and not a null pointer.</summary>
    public bool IsBlank => _length == Unmeasured ? _first == 0 : _length == 0 && !Unsafe.IsNullRef(ref _first);

    public static implicit operator NameKey(ReadOnlySpan<byte> name) =>
        new(ref MemoryMarshal.GetReference(name), name.Length);

    public static implicit operator NameKey(Rows<byte> name) => name.Span;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NameKey Of(byte* text) => new(ref *text, text == null ? 0 : Unmeasured);

    /// <param name="stored">A name of a <see cref="NameStore"/> that is not empty, and so is followed by a NUL.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Matches(in Rows<byte> stored) => OperatingSystem.IsLinux() && _length == Unmeasured
        ? Linux.CompareTexts(in _first, in stored[0]) == 0
        : MatchesMeasured(stored);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool MatchesMeasured(ReadOnlySpan<byte> stored) => Span.SequenceEqual(stored);
}
