using DataStream.Core.Wire;

namespace DataStream.Formats.Mcap;

/// <summary>Messages of the one channel, in order of time, waiting to be written together.</summary>
internal sealed class McapChunk
{
    public const ushort ChannelId = 1;

    public WireWriter Records { get; } = new();

    /// <summary>The time and the offset of each message.</summary>
    public WireWriter Index { get; } = new();

    public int Count { get; private set; }

    public ulong StartTime { get; private set; }

    public ulong EndTime { get; private set; }

    public void Add(uint sequence, ulong time, ReadOnlySpan<byte> data)
    {
        if (Count++ == 0)
            StartTime = time;
        EndTime = time;
        Index.Write(time).Write((ulong)Records.Length);
        Records.Write(new RecordHeader(McapOp.Message, (ulong)(MessageHeader.Size + data.Length)))
            .Write(new MessageHeader(ChannelId, sequence, time, time)).WriteBytes(data);
    }

    public void Clear()
    {
        Records.Clear();
        Index.Clear();
        Count = 0;
    }
}
