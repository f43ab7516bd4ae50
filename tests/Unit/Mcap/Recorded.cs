using DataStream.Core.Frames;
using DataStream.Core.Wire;
using DataStream.Formats;
using DataStream.Formats.Mcap;
using DataStream.Server.Replay;

namespace DataStream.Tests.Mcap;

/// <summary>Builds a recording of a 100 Hz stream, packet by packet.</summary>
internal sealed class Recorded
{
    public const long Period = Protocol.TicksPerSecond / 100;
    public const ulong Epoch = 1_800_000_000_000_000_000;

    private uint _sequence;
    private double _seconds;

    public Recorded(params ObjectType[] offered) => Connect(offered);

    public List<(uint Sequence, ulong Time, byte[] Packet)> Messages { get; } = [];

    public static RecordingReader Reader(byte[] file) => new(new McapFile(new MemoryStream(file)));

    public static List<uint> Ids(IFrameReader reader)
    {
        List<uint> ids = [];
        while (reader.Next() is Frame frame)
            ids.Add(frame.Id);
        return ids;
    }

    /// <summary>Those outside chunks, of a file that is whole.</summary>
    public static (McapOp Op, int At)[] Records(byte[] file)
    {
        List<(McapOp, int)> records = [];
        for (int at = McapFormat.Magic.Length; at < file.Length - McapFormat.Magic.Length;)
        {
            records.Add(((McapOp)file[at], at));
            at += RecordHeader.Size + BitConverter.ToInt32(file, at + 1);
        }
        return [.. records];
    }

    public Recorded Connect(params ObjectType[] offered)
    {
        _sequence = 0;
        return Packet(objects => objects.WriteListObject<ObjectType>(ObjectType.TypeList, offered));
    }

    public Recorded Wait(double seconds)
    {
        _seconds += seconds;
        return this;
    }

    public Recorded Packet(Action<WireWriter> write)
    {
        Messages.Add((++_sequence, Epoch + (ulong)Math.Round(_seconds * 1e9), Packets.Of(write)));
        return this;
    }

    /// <summary>Adds frames that each state the whole scene.</summary>
    public Recorded Frames(uint first, int count, Action<uint, WireWriter>? write = null, long period = Period)
    {
        for (uint id = first; id != first + (uint)count; id++)
        {
            Packet(objects =>
            {
                objects.WriteObject(ObjectType.Stream, period);
                objects.WriteObject(ObjectType.Frame, id);
                write?.Invoke(id, objects);
            }).Wait(0.01);
        }
        return this;
    }

    public byte[] ToBytes(int perChunk = 3, bool compress = false)
    {
        var file = new MemoryStream();
        using McapWriter writer = RecordingLog.StartFile(file, "host", compress);
        foreach ((uint Sequence, ulong Time, byte[] Packet)[] messages in Messages.Chunk(perChunk))
        {
            var chunk = new McapChunk();
            Array.ForEach(messages, message => chunk.Add(0, message.Sequence, message.Time, message.Packet));
            writer.Write(chunk);
        }
        writer.Finish();
        return file.ToArray();
    }

    public RecordingSource Replay() => new(new McapFile(new MemoryStream(ToBytes())));
}
