using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DataStream.Core.Scenes;

/// <summary>A read-only stretch of a <see cref="Store{T}"/>. It reads like an array.</summary>
internal readonly struct Rows<T> : IReadOnlyList<T>
{
    private readonly T[]? _items;
    private readonly int _start;

    public Rows(T[] items) : this(items, 0, items.Length) { }

    public Rows(T[] items, int start, int length)
    {
        if ((ulong)(uint)start + (uint)length > (uint)items.Length)
            ThrowOutside();
        (_items, _start, Length) = (items, start, length);
    }

    public int Length { get; }

    public ReadOnlySpan<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _items is null ? default : MemoryMarshal.CreateReadOnlySpan(ref At(0), Length);
    }

    int IReadOnlyCollection<T>.Count => Length;

    public ref readonly T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if ((uint)index >= (uint)Length)
                ThrowOutside();
            return ref At(index);
        }
    }

    public ref readonly T this[uint index] => ref this[(int)index];

    T IReadOnlyList<T>.this[int index] => this[index];

    public static implicit operator ReadOnlySpan<T>(Rows<T> rows) => rows.Span;

    public Rows<T> Slice(int start, int length)
    {
        if ((ulong)(uint)start + (uint)length > (uint)Length)
            ThrowOutside();
        return new Rows<T>(_items ?? [], _start + start, length);
    }

    public ArraySegment<T>.Enumerator GetEnumerator() =>
        new ArraySegment<T>(_items ?? [], _start, Length).GetEnumerator();

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    [DoesNotReturn]
    private static void ThrowOutside() => throw new InvalidOperationException("An index is outside its rows.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref T At(int index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_items!), _start + index);
}
