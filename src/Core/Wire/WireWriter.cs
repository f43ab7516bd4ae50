using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DataStream.Core.Wire;

/// <summary>Appends fields, objects and packets to a buffer that is reused.</summary>
internal sealed class WireWriter
{
    private byte[] _bytes = [];

    public int Length { get; private set; }

    public int Capacity => _bytes.Length;

    public ReadOnlySpan<byte> Written => _bytes.AsSpan(0, Length);

    /// <summary>A record that has been written, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly T At<T>(int offset) where T : unmanaged
    {
        ref byte last = ref _bytes[(uint)offset + (long)Unsafe.SizeOf<T>() - 1];
        return ref Unsafe.As<byte, T>(ref Unsafe.Subtract(ref last, Unsafe.SizeOf<T>() - 1));
    }

    public void Clear() => Length = 0;

    public WireWriter Write<T>(in T value) where T : unmanaged
    {
        MemoryMarshal.Write(Extend(Unsafe.SizeOf<T>()), in value);
        return this;
    }

    public WireWriter WriteBytes(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Extend(bytes.Length));
        return this;
    }

    public WireWriter WriteZeros(int count)
    {
        Extend(count).Clear();
        return this;
    }

    public WireWriter WriteText(ReadOnlySpan<byte> text) => WriteList(text);

    public WireWriter WriteList<T>(ReadOnlySpan<T> items) where T : unmanaged =>
        Write(items.Length).WriteBytes(MemoryMarshal.AsBytes(items));

    /// <summary>A whole packet that holds one object.</summary>
    public void WritePacket<T>(ObjectType type, T body) where T : unmanaged
    {
        using (BeginPacket())
            WriteObject(type, body);
    }

    /// <summary>Gives an object that is written already a type that nothing reads.</summary>
    public void Strike(WireObject item) => _bytes.AsSpan(item.BodyOffset - Protocol.HeaderSize, sizeof(uint)).Clear();

    /// <summary>Starts an object; disposing the result fills in its length.</summary>
    public Block BeginObject(ObjectType type) => new(Write(type).Write(0));

    /// <summary>Starts a packet; disposing the result fills in its length.</summary>
    public Block BeginPacket() => new(Write(Protocol.PacketMagic).Write(0));

    /// <summary>Writes an object whose whole body is one record.</summary>
    public void WriteObject<T>(ObjectType type, in T body) where T : unmanaged =>
        Write(type).Write(Unsafe.SizeOf<T>()).Write(in body);

    /// <summary>Takes over a buffer that holds <paramref name="length"/> bytes, and gives ours in return.</summary>
    public void Exchange(ref byte[] buffer, int length)
    {
        (_bytes, buffer) = (buffer, _bytes);
        Length = length;
    }

    public void Exchange(WireWriter other)
    {
        int length = Length;
        Exchange(ref other._bytes, other.Length);
        other.Length = length;
    }

    private Span<byte> Extend(int size)
    {
        int needed = checked(Length + size);
        if (needed > _bytes.Length)
            Grow(needed);
        Length = needed;
        return _bytes.AsSpan(needed - size, size);
    }

    private void Grow(int needed)
    {
        byte[] larger = Buffers.Allocate((int)Math.Min(needed + (needed / 4L) + 256, Array.MaxLength));
        Written.CopyTo(larger);
        _bytes = larger;
    }

    internal readonly ref struct Block(WireWriter writer)
    {
        private readonly int _bodyOffset = writer.Length;

        public void Dispose() =>
            MemoryMarshal.Write(writer._bytes.AsSpan(_bodyOffset - sizeof(int)), writer.Length - _bodyOffset);
    }
}
