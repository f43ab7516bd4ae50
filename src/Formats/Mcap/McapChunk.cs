using DataStream.Core.Wire;

namespace DataStream.Formats.Mcap;

/// <summary>Messages waiting to be written together. Those of one channel are in order of time.</summary>
internal sealed class McapChunk
{
    /// <summary>When to write it: large enough to compress well, and small enough to lose.</summary>
    private const int FullBytes = 1 << 20;

    private readonly List<WireWriter> _indexes = [];

    public WireWriter Records { get; } = new();

    /// <summary>For each channel, the time and the offset of each message.</summary>
    public IReadOnlyList<WireWriter> Indexes => _indexes;

    public bool IsEmpty => Records.Length == 0;

    public bool IsFull => Records.Length >= FullBytes;

    /// <summary>Whether the channels are stated again before it, in case the start of the file is damaged.</summary>
    public bool RepeatsChannels { get; set; }

    public ulong StartTime { get; private set; }

    public ulong EndTime { get; private set; }

    /// <param name="channel">Its place in the writer's list.</param>
    public void Add(int channel, uint sequence, ulong time, ReadOnlySpan<byte> data)
    {
        (StartTime, EndTime) = IsEmpty ? (time, time) : (Math.Min(StartTime, time), Math.Max(EndTime, time));
        while (_indexes.Count <= channel)
            _indexes.Add(new WireWriter());
        _indexes[channel].Write(time).Write((ulong)Records.Length);
        Records.Write(new RecordHeader(McapOp.Message, (ulong)(MessageHeader.Size + data.Length)))
            .Write(new MessageHeader(McapFormat.IdAt(channel), sequence, time, time)).WriteBytes(data);
    }

    public void Clear()
    {
        RepeatsChannels = false;
        Records.Clear();
        _indexes.ForEach(index => index.Clear());
    }
}
