using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DataStream.Core.Wire;

/// <summary>
/// Reads fields in place, checking every length and count against the bytes that are there.
/// The wire is little-endian, like every platform that we build for.
/// </summary>
internal ref struct WireReader(ReadOnlySpan<byte> bytes, int position = 0)
{
    private readonly ReadOnlySpan<byte> _bytes = bytes;

    public int Position { get; private set; } = position;

    public readonly int Remaining => _bytes.Length - Position;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Read<T>() where T : unmanaged => MemoryMarshal.Read<T>(Take(Unsafe.SizeOf<T>()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint ReadUInt32() => Read<uint>();

    /// <summary>Passes over a record, and returns where it starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Skip<T>() where T : unmanaged
    {
        int start = Position;
        Take(Unsafe.SizeOf<T>());
        return start;
    }

    public ReadOnlySpan<byte> ReadText() => ReadList<byte>();

    /// <summary>Reads a count, then that many records of one size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> ReadList<T>() where T : unmanaged =>
        MemoryMarshal.Cast<byte, T>(Take(ReadCount(Unsafe.SizeOf<T>()) * Unsafe.SizeOf<T>()));

    /// <summary>Reads a count, and refuses one whose items could not fit in what is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ReadCount(int smallestItemSize)
    {
        uint count = ReadUInt32();
        if ((long)count * smallestItemSize > Remaining)
            ThrowCountTooLarge(count, Remaining);
        return (int)count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Take(int size)
    {
        if ((uint)size > (uint)Remaining)
            ThrowCutShort((uint)size, Remaining);
        ReadOnlySpan<byte> taken = _bytes.Slice(Position, size);
        Position += size;
        return taken;
    }

    [DoesNotReturn]
    private static void ThrowCountTooLarge(uint count, int remaining) =>
        throw new MalformedPacketException($"a count of {count} does not fit in the {remaining} bytes that follow it");

    [DoesNotReturn]
    private static void ThrowCutShort(uint size, int remaining) =>
        throw new MalformedPacketException($"{size} bytes are needed where {remaining} are left");
}
