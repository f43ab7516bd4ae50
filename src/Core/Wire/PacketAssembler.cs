using System.Runtime.InteropServices;

namespace DataStream.Core.Wire;

/// <summary>
/// Cuts a byte stream into packets, however it was split on the way. The buffer grows with the bytes that have
/// arrived, never with a length that a header merely claims.
/// </summary>
internal sealed class PacketAssembler(int maxPacketSize = Protocol.MaxPacketSize)
{
    private const int SmallestBuffer = 16 * 1024;

    private byte[] _buffer = [];
    private int _start;
    private int _end;

    /// <summary>Bytes that have arrived and are not part of a packet taken yet.</summary>
    public ReadOnlySpan<byte> Pending => _buffer.AsSpan(_start, _end - _start);

    private long ClaimedSize => Pending.Length < Protocol.HeaderSize
        ? 0
        : MemoryMarshal.Read<uint>(Pending[sizeof(uint)..]) + (long)Protocol.HeaderSize;

    /// <summary>Room to receive into, once every whole packet is taken. Follow with <see cref="Advance"/>.</summary>
    public Memory<byte> GetSpace(int atLeast = 1)
    {
        int pending = _end - _start;
        if (_buffer.Length - pending < atLeast)
            MovePendingTo(Buffers.Allocate(Math.Max(GrownSize(), pending + atLeast)));
        else if (_start > 0)
            MovePendingTo(_buffer);
        return _buffer.AsMemory(_end);
    }

    public void Advance(int received) => _end += received;

    public void Clear() => _start = _end = 0;

    /// <summary>Takes the next packet, header included. It is valid until <see cref="GetSpace"/>.</summary>
    /// <exception cref="MalformedPacketException">The bytes are not a packet, or it is past the limit.</exception>
    public bool TryTake(out ReadOnlySpan<byte> packet)
    {
        int size = WholePacketSize(Pending, maxPacketSize);
        packet = Pending[..size];
        _start += size;
        return size > 0;
    }

    /// <summary>Moves the next packet into a writer: with no copy if it is alone in a buffer that fits it.</summary>
    public bool TryTake(WireWriter destination)
    {
        if (!TryTake(out ReadOnlySpan<byte> packet))
            return false;
        if (packet.Length == _end && packet.Length > _buffer.Length / 2)
        {
            destination.Exchange(ref _buffer, packet.Length);
            Clear();
        }
        else
        {
            destination.Clear();
            destination.WriteBytes(packet);
        }
        return true;
    }

    /// <summary>The size of the packet that the bytes start with, or 0 when it is not all there.</summary>
    public static int WholePacketSize(ReadOnlySpan<byte> bytes, int maxPacketSize = Protocol.MaxPacketSize)
    {
        if (bytes.Length < Protocol.HeaderSize)
            return 0;
        uint magic = MemoryMarshal.Read<uint>(bytes);
        uint size = MemoryMarshal.Read<uint>(bytes[sizeof(uint)..]);
        if (magic != Protocol.PacketMagic || size > maxPacketSize)
            throw Refusal(magic, size, maxPacketSize);
        return size <= bytes.Length - Protocol.HeaderSize ? (int)size + Protocol.HeaderSize : 0;
    }

    private static MalformedPacketException Refusal(uint magic, uint size, int limit) => new(
        magic != Protocol.PacketMagic
            ? $"it starts with 0x{magic:X8}, not with the packet tag"
            : $"its {size} bytes are past the limit of {limit}");

    /// <summary>Four times what has arrived, but not much more than the packet needs.</summary>
    private int GrownSize()
    {
        long enough = Math.Max(ClaimedSize, Pending.Length) * 5 / 4;
        long limit = Math.Min(4L * Pending.Length, maxPacketSize + Protocol.HeaderSize);
        return (int)Math.Max(Math.Min(enough, limit), SmallestBuffer);
    }

    private void MovePendingTo(byte[] buffer)
    {
        Pending.CopyTo(buffer);
        (_buffer, _start, _end) = (buffer, 0, _end - _start);
    }
}
