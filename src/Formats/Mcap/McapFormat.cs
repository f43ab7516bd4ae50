using System.Runtime.InteropServices;

namespace DataStream.Formats.Mcap;

internal enum McapOp : byte
{
    Header = 1,
    Footer = 2,
    Schema = 3,
    Channel = 4,
    Message = 5,
    Chunk = 6,
    MessageIndex = 7,
    ChunkIndex = 8,
    Statistics = 11,
    SummaryOffset = 14,
    DataEnd = 15,
    FirstPrivate = 0x80,
}

/// <summary>What every record starts with.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct RecordHeader(McapOp Op, ulong Length)
{
    public const int Size = 9;
}

/// <summary>A message record up to its data. Times are nanoseconds since 1970.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct MessageHeader(ushort Channel, uint Sequence, ulong LogTime, ulong PublishTime)
{
    public const int Size = 22;
}

/// <summary>A chunk record up to the name of its compression. A checksum of 0 means that there is none.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct ChunkHeader(ulong StartTime, ulong EndTime, ulong UncompressedSize, uint Checksum);

/// <summary>
/// The constants of MCAP, and of our use of it: docs/recording.md. Its fields are laid out as the wire's.
/// </summary>
internal static class McapFormat
{
    public const int RecordingVersion = 2;

    /// <summary>The channel of packets is as it was in this version, so its readers can still read it.</summary>
    public const int PacketsVersion = 1;

    public const string Topic = "/datastream", SceneTopic = "/datastream/scene";
    public const string MessageEncoding = "datastream", SceneEncoding = "datastream-scene";
    public const string VersionKey = "format_version";
    public const string HostKey = "host";

    /// <summary>The sequence number of a connection's first packet, and of no other.</summary>
    public const uint FirstSequence = 1;

    public const double NanosecondsPerSecond = 1e9;

    public static ReadOnlySpan<byte> Magic => [0x89, (byte)'M', (byte)'C', (byte)'A', (byte)'P', (byte)'0', 13, 10];

    public static ReadOnlySpan<byte> Zstd => "zstd"u8;

    /// <summary>The program and its version, as a file's header states them.</summary>
    public static string Library => $"vds {typeof(McapFormat).Assembly.GetName().Version!.ToString(3)}";

    /// <summary>The id of a schema or channel from its place in a list. An id of 0 means none.</summary>
    public static ushort IdAt(int place) => checked((ushort)(place + 1));

    public static uint SequenceAfter(uint sequence) => sequence == uint.MaxValue ? FirstSequence + 1 : sequence + 1;
}
