namespace DataStream.Core.Wire;

/// <summary>The protocol's constants, and our limit on it.</summary>
internal static class Protocol
{
    public const uint PacketMagic = 0x1A2B0001;

    /// <summary>A packet and an object both start with a tag and a byte length.</summary>
    public const int HeaderSize = 8;

    /// <summary>The largest packet body accepted; room for uncompressed video from several cameras.</summary>
    public const int MaxPacketSize = 256 * 1024 * 1024;

    public const long TicksPerSecond = 135_000_000;
    public const int DefaultPort = 801;
    public const int DefaultMulticastPort = 44801;
}
