using DataStream.Core.Wire;

namespace DataStream.Cli.Live;

/// <summary>Tells a server that says nothing from one that sends what we cannot make a frame of.</summary>
internal sealed class Traffic
{
    private volatile int _packets;
    private volatile int _unfinishedBytes;
    private volatile bool _hasPackets;

    /// <summary>Whether any packet has come, a greeting included.</summary>
    public bool HasPackets => _hasPackets;

    /// <summary>What has come beyond greetings, echoes and keep-alives, in words; null if nothing has.</summary>
    public string? Description => _unfinishedBytes > 0 ? $"{_unfinishedBytes} bytes of a packet that never ended"
        : _packets > 0 ? $"{_packets} packet(s) that hold no frame that this library knows"
        : null;

    public void PacketArrived(ReadOnlySpan<byte> packet)
    {
        (_hasPackets, _unfinishedBytes) = (true, 0);
        if (_packets < int.MaxValue && !IsSmallTalk(packet))
            _packets++;
    }

    public void PacketBegan(ReadOnlySpan<byte> bytes) => _unfinishedBytes = bytes.Length;

    private static bool IsSmallTalk(ReadOnlySpan<byte> packet)
    {
        try
        {
            foreach (WireObject item in ObjectList.OfPacket(packet))
            {
                if (item.Type is not (ObjectType.TypeList or ObjectType.KeepAlive or ObjectType.Ping))
                    return false;
            }
            return true;
        }
        catch (MalformedPacketException)
        {
            return false;
        }
    }
}
