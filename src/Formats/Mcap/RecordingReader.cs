using System.Text;
using DataStream.Core.Frames;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Formats.Mcap;

/// <summary>One pass through a recording, which decodes its packets as the client did when they arrived.</summary>
internal sealed class RecordingReader(McapFile file) : IFrameReader
{
    private const int MostNotices = 8;

    private readonly List<string> _notices = [];
    private readonly McapReader _records = new(file);
    private readonly SceneBuilder _scenes = new();
    private readonly FramePool _pool = new();
    private StreamDecoder? _decoder;
    private Frame? _current;
    private ushort? _channel;
    private ulong? _firstTime;
    private uint _sequence;
    private long _frames;
    private long _malformed;
    private bool _lacksPackets;
    private bool _hasOtherStreams;

    /// <summary>The types that the server has offered so far, on any connection.</summary>
    public HashSet<ObjectType> Offered { get; } = [];

    public double Progress => (double)_records.Position / file.Length;

    public IEnumerable<string> Warnings
    {
        get
        {
            if (_records.IsCutOff)
            {
                yield return $"the recording is cut off near byte {_records.Position} of {file.Length}; "
                    + $"its {_frames} frames up to there are used";
            }
            if (_records.DamagedChunks > 0)
                yield return $"damaged chunks are skipped ({_records.DamagedChunks})";
            if (_lacksPackets)
                yield return "packets are missing, so subjects and devices that they described may be absent or stale";
            if (_malformed > 0)
                yield return $"malformed packets are skipped ({_malformed})";
            foreach (string notice in _notices)
                yield return notice;
            if (_hasOtherStreams)
                yield return "the file holds several recordings, and only the first is used";
        }
    }

    /// <summary>A frame's monotonic arrival time counts from the first packet.</summary>
    public Frame? Next()
    {
        while (_records.TryRead(out McapOp op, out ReadOnlySpan<byte> body))
        {
            try
            {
                if (op == McapOp.Channel)
                    ReadChannel(new WireReader(body));
                else if (ReadMessage(new WireReader(body)))
                    return _current;
            }
            catch (MalformedPacketException)
            {
                _malformed++;
            }
        }
        return _frames > 0 ? null : throw new InvalidDataException(
            _records.DamagedChunks > 0 ? "the recording is damaged, and none of its frames can be read"
            : _records.IsCutOff ? "the recording is cut off before its first frame"
            : _channel is null ? "an MCAP file, but not one from 'vds record': it has no DataStream channel"
            : "the recording holds no frames");
    }

    private void ReadChannel(WireReader reader)
    {
        ushort id = reader.Read<ushort>();
        reader.Skip<ushort>();
        reader.ReadText();
        if (!Ascii.Equals(reader.ReadText(), McapFormat.MessageEncoding))
            return;
        int version = 0;
        for (var metadata = new WireReader(reader.ReadText()); metadata.Remaining > 0;)
        {
            ReadOnlySpan<byte> key = metadata.ReadText(), value = metadata.ReadText();
            if (Ascii.Equals(key, McapFormat.VersionKey) && int.TryParse(value, out int stated))
                version = stated;
        }
        if (version != McapFormat.RecordingVersion)
        {
            throw new InvalidDataException(version > McapFormat.RecordingVersion
                ? $"the recording has format version {version}, and this vds reads up to version "
                    + $"{McapFormat.RecordingVersion}: use a newer vds"
                : "the recording does not state a valid format version");
        }
        _hasOtherStreams |= (_channel ??= id) != id;
    }

    private bool ReadMessage(WireReader reader)
    {
        MessageHeader header = reader.Read<MessageHeader>();
        if (header.Channel != _channel)
            return false;
        if (header.Sequence == McapFormat.FirstSequence)
            _decoder = null;
        else
            _lacksPackets |= header.Sequence != McapFormat.SequenceAfter(_sequence);
        _sequence = header.Sequence;
        _firstTime ??= header.LogTime;

        ReadOnlySpan<byte> packet = reader.Take(reader.Remaining);
        if (packet.IsEmpty || PacketAssembler.WholePacketSize(packet) != packet.Length)
            throw new MalformedPacketException("a message is not one whole packet");
        _current?.Release();
        _current = _pool.Rent();
        _current.Bytes.Clear();
        _current.Bytes.WriteBytes(packet);
        _current.Arrival = new Arrival(
            (long)(header.LogTime - _firstTime.Value) / McapFormat.NanosecondsPerSecond,
            header.LogTime / McapFormat.NanosecondsPerSecond);

        _decoder ??= new StreamDecoder(_scenes);
        HashSet<ObjectType>? offered = _decoder.Offered;
        bool isFrame = _decoder.Decode(_current);
        if (_decoder.Offered != offered)
            Offered.UnionWith(_decoder.Offered!);
        if (_decoder.Notice is { } notice && _notices.Count < MostNotices && !_notices.Contains(notice))
            _notices.Add(notice);
        _frames += isFrame ? 1 : 0;
        return isFrame;
    }
}
