using DataStream.Core.Frames;
using DataStream.Core.Wire;

namespace DataStream.Formats.Mcap;

/// <summary>Numbers and times a recording's messages, and repeats the scene among them.</summary>
internal sealed class RecordingLog
{
    private const int PacketChannel = 0, SceneChannel = 1;
    private const double RepeatSeconds = 1;

    /// <summary>A huge scene is repeated less often, so that it does not outweigh the frames.</summary>
    private const double MostRepeatedBytesPerSecond = 512 * 1024;

    private readonly WireWriter _scene = new();
    private (double Monotonic, ulong LogTime)? _origin;
    private ulong _lastTime;
    private uint _sequence;
    private double? _repeatAt;

    public static McapWriter StartFile(Stream output, string host, bool compress) => new(output, profile: "",
        [
            new McapChannel(McapFormat.Topic, McapFormat.MessageEncoding, null,
                (McapFormat.VersionKey, $"{McapFormat.PacketsVersion}"), (McapFormat.HostKey, host)),
            new McapChannel(McapFormat.SceneTopic, McapFormat.SceneEncoding, null,
                (McapFormat.VersionKey, $"{McapFormat.RecordingVersion}")),
        ], compress);

    public void Add(McapChunk chunk, ReadOnlySpan<byte> packet, Arrival arrival)
    {
        _sequence = McapFormat.SequenceAfter(_sequence);
        chunk.Add(PacketChannel, _sequence, LogTimeOf(arrival), packet);
    }

    /// <summary>Now and then, adds all that a reader needs to go on from this frame, the last packet.</summary>
    public void RepeatScene(McapChunk chunk, Frame frame, IEnumerable<ObjectType>? offered)
    {
        double now = frame.Arrival.Monotonic;
        if (now < (_repeatAt ??= now + RepeatSeconds))
            return;
        _scene.Clear();
        using (_scene.BeginPacket())
        {
            if (offered is not null)
                _scene.WriteOffer(offered);
            _scene.WriteFrame(frame, isSceneKnown: false, WriteUnlessBulk);
        }
        chunk.Add(SceneChannel, _sequence, _lastTime, _scene.Written);
        chunk.RepeatsChannels = true;
        _repeatAt = now + Math.Max(RepeatSeconds, _scene.Length / MostRepeatedBytesPerSecond);
    }

    /// <summary>The next packet is the first of a new connection.</summary>
    public void EndConnection() => _sequence = McapFormat.FirstSequence - 1;

    private static void WriteUnlessBulk(WireWriter objects, WireObject item)
    {
        bool isImage = item.Type is ObjectType.Video or ObjectType.Greyscale or ObjectType.SubsampledGreyscale;
        if (!isImage && !item.Type.IsSampleBlock())
            objects.WriteBytes(item.Bytes);
    }

    // The wall clock is read once, so that setting it cannot disturb the timing.
    private ulong LogTimeOf(Arrival arrival)
    {
        static ulong Nanoseconds(double seconds) => (ulong)Math.Round(seconds * McapFormat.NanosecondsPerSecond);
        (double monotonic, ulong logTime) = _origin ??= (arrival.Monotonic, Nanoseconds(arrival.WallClock));
        return _lastTime = Math.Max(_lastTime, logTime + Nanoseconds(arrival.Monotonic - monotonic));
    }
}
