using DataStream.Core.Frames;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Formats.Mcap;

/// <summary>One pass through a recording, which decodes its packets as the client did when they arrived.</summary>
internal sealed class RecordingReader(McapFile file, Bookmarks? bookmarks = null) : IFrameReader
{
    private const int MostNotices = 8;

    private readonly List<string> _notices = [];
    private readonly McapReader _records = new(file);
    private readonly SceneBuilder _scenes = new();
    private readonly FramePool _pool = new();
    private readonly HashSet<ushort> _unknownChannels = [];
    private StreamDecoder? _decoder;
    private Frame? _current;
    private ulong? _firstTime;
    private uint _sequence;
    private long _malformed;
    private long _doubtful;
    private bool _lacksPackets;
    private bool _hasGuessed;

    /// <summary>Whether packets have gone missing since the scene was last known for certain.</summary>
    private bool _isUnsure;

    private SceneAhead? _ahead;

    /// <summary>Whether a connection may have begun in what is missing.</summary>
    private bool _mayHaveRestarted;

    public RecordingChannels Channels { get; private set; } = RecordingChannels.None;

    public string Compression => _records.Compression;

    /// <summary>How many there have been, from the start of the file.</summary>
    public long Frames { get; private set; }

    /// <summary>The types that the server has offered so far, on any connection.</summary>
    public HashSet<ObjectType> Offered { get; } = [];

    public double Progress => (double)_records.Position / file.Length;

    public IEnumerable<string> Warnings
    {
        get
        {
            if (_records.IsCutOff)
            {
                string where = _records.Position < file.Length
                    ? $" near byte {_records.Position} of {file.Length}"
                    : ", as when its recorder is killed";
                yield return $"the recording is cut off{where}; its {Frames} frames up to there are used";
            }
            if (_records.DamagedChunks > 0)
                yield return $"damaged chunks are skipped ({_records.DamagedChunks})";
            if (_records.Refusal is { } refusal)
                yield return $"a chunk is skipped: {refusal}";
            if (_lacksPackets)
            {
                yield return "packets are missing" + (_doubtful > 0 ? $", and {_doubtful} frames after them are left "
                    + "out, as their subjects and devices are not known" : "");
            }
            if (_hasGuessed)
                yield return "subjects and devices that the missing packets described may be absent or stale";
            if (_malformed > 0)
                yield return $"malformed packets are skipped ({_malformed})";
            foreach (string notice in _notices)
                yield return notice;
            if (Channels.HasOthers)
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
        return Frames > 0 ? null : throw new InvalidDataException(_records.Refusal ?? Channels.Refusal ?? (
            _records.DamagedChunks > 0 ? "the recording is damaged, and none of its frames can be read"
            : _records.IsCutOff ? "the recording is cut off before its first frame"
            : Channels.Packets is null ? "an MCAP file, but not one from 'vds record': it has no DataStream channel"
            : _lacksPackets ? "the recording lacks the packets that describe its scene"
            : "the recording holds no frames"));
    }

    /// <summary>Makes that frame the next of a new reader.</summary>
    public void StartAt(Bookmark mark)
    {
        var packet = new WireWriter();
        using (packet.BeginPacket())
        {
            packet.WriteScene(mark.Scene);
            packet.WriteBytes(mark.Carried).WriteObject(ObjectType.Frame, 0u);
        }
        Decode(packet.Written, default);
        Offered.UnionWith(mark.Offered);
        _records.GoTo(mark.Place);
        (Frames, Channels, _firstTime, _sequence) = (mark.Frames, mark.Channels, mark.FirstTime, mark.Sequence);
    }

    private void ReadChannel(WireReader record)
    {
        // Messages on a channel that was not declared show that its first record was damaged.
        WireReader peek = record;
        bool isSecondTry = _firstTime is null && _unknownChannels.Contains(peek.Read<ushort>());
        Channels = isSecondTry && (Channels with { Packets = null }).With(record) is { Packets: not null } mended
            ? mended
            : Channels.With(record);
    }

    private bool ReadMessage(WireReader reader)
    {
        MessageHeader header = reader.Read<MessageHeader>();
        ReadOnlySpan<byte> packet = reader.Take(reader.Remaining);
        if (header.Channel == Channels.Scenes && (_isUnsure || header.Sequence != _sequence))
            Recover(header, packet);
        if (header.Channel != Channels.Packets)
        {
            _unknownChannels.Add(header.Channel);
            return false;
        }
        uint before = _sequence;
        if (header.Sequence == McapFormat.FirstSequence)
            (_decoder, _isUnsure) = (null, false);
        else if (header.Sequence != McapFormat.SequenceAfter(_sequence))
            NoteLoss(header);
        _sequence = header.Sequence;
        _firstTime ??= header.LogTime;

        var arrival = new Arrival((long)(header.LogTime - _firstTime.Value) / McapFormat.NanosecondsPerSecond,
            header.LogTime / McapFormat.NanosecondsPerSecond);
        if (Decode(packet, arrival) is not { } frame || (_isUnsure && !Trusts(frame)))
            return false;
        frame.IsFirst |= _mayHaveRestarted;
        _mayHaveRestarted = false;
        if (!_isUnsure && !frame.IsFirst && bookmarks?.Wants(Frames) == true)
        {
            ReadOnlySpan<byte> bytes = frame.Bytes.Written[..frame.ObjectsEnd];
            bookmarks.Add(new Bookmark(Frames, _records.Place, Channels, _firstTime.Value, before, frame.Scene,
                bytes[PacketAssembler.WholePacketSize(bytes)..].ToArray(), [.. Offered]));
        }
        Frames++;
        return true;
    }

    private void NoteLoss(MessageHeader next)
    {
        bool isNewConnection = next.Sequence < _sequence;
        if (isNewConnection)
            _decoder = null;
        if (isNewConnection || !_isUnsure)
            _ahead = SceneAhead.Find(file, _records.Place, Channels, next);
        _lacksPackets = _isUnsure = true;
    }

    private bool Trusts(Frame frame)
    {
        // With nothing to check it by, only a frame that has not even a rate is given up, and only in version 2.
        bool isTrusted = _ahead?.Matches(frame.Scene) ?? (Channels.Scenes is null || frame.Scene.TicksPerFrame > 0);
        _hasGuessed |= isTrusted && _ahead is null;
        _mayHaveRestarted |= !isTrusted;
        _doubtful += isTrusted ? 0 : 1;
        return isTrusted;
    }

    /// <summary>Takes up the scene from its repeat, as if the packets before that had been read.</summary>
    private void Recover(MessageHeader header, ReadOnlySpan<byte> packet)
    {
        _mayHaveRestarted |= header.Sequence < _sequence;
        _lacksPackets = true;
        _decoder = null;
        Decode(packet, default);
        (_sequence, _isUnsure) = (header.Sequence, false);
    }

    private Frame? Decode(ReadOnlySpan<byte> packet, Arrival arrival)
    {
        if (packet.IsEmpty || PacketAssembler.WholePacketSize(packet) != packet.Length)
            throw new MalformedPacketException("a message is not one whole packet");
        _current?.Release();
        _current = _pool.Rent();
        _current.Bytes.Clear();
        _current.Bytes.WriteBytes(packet);
        _current.Arrival = arrival;

        _decoder ??= new StreamDecoder(_scenes);
        HashSet<ObjectType>? offered = _decoder.Offered;
        bool isFrame = _decoder.Decode(_current);
        if (_decoder.Offered != offered)
            Offered.UnionWith(_decoder.Offered!);
        if (_decoder.Notice is { } notice && _notices.Count < MostNotices && !_notices.Contains(notice))
            _notices.Add(notice);
        return isFrame ? _current : null;
    }
}
