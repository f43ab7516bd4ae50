using System.Runtime.InteropServices;
using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Formats.Export;

/// <summary>The frames of a pass, without the subjects that were not named. All else stays.</summary>
internal sealed class ChosenSubjects(IFrameReader frames, IReadOnlySet<string> names) : IFrameReader
{
    private readonly SceneBuilder _scenes = new();
    private readonly FramePool _pool = new();
    private readonly HashSet<uint> _ids = [];
    private readonly WireWriter _kept = new();
    private StreamDecoder? _decoder;
    private Scene? _scene;
    private Frame? _current;

    /// <summary>The name of each subject so far, chosen or not.</summary>
    public Catalog<string> Seen { get; } = new();

    public double Progress => frames.Progress;

    public IEnumerable<string> Warnings => frames.Warnings;

    public Frame? Next()
    {
        if (frames.Next() is not { } frame)
            return null;
        if (frame.IsFirst || _decoder is null)
            (_decoder, _scene) = (new StreamDecoder(_scenes), null);
        _current?.Release();
        _current = _pool.Rent();
        _current.Bytes.Clear();
        bool isSceneKnown = frame.Scene == _scene;
        if (!isSceneKnown)
            Choose(_scene = frame.Scene);
        using (_current.Bytes.BeginPacket())
            _current.Bytes.WriteFrame(frame, isSceneKnown, Write);
        _current.Arrival = frame.Arrival;
        // Only a packet with no frame number can cease to be a frame.
        return _decoder.Decode(_current) ? _current : throw new InvalidDataException(
            "a frame has no number, and holds nothing but other subjects");
    }

    private void Choose(Scene scene)
    {
        _ids.Clear();
        foreach (Subject subject in scene.Subjects.All)
        {
            if (names.Contains(Seen[Seen.IndexOf(subject.Name.Span.Readable())]))
                _ids.Add(subject.Id);
        }
    }

    private void Write(WireWriter packet, WireObject item)
    {
        if (item.Type is ObjectType.LabeledMarkers or ObjectType.Rays)
            WriteMarkers(packet, item);
        else if (!item.Type.IsOfOneSubject() || (MemoryMarshal.TryRead(item.Body, out uint id) && _ids.Contains(id)))
            packet.WriteBytes(item.Bytes);
    }

    /// <summary>A list in which each entry starts with its subject's id.</summary>
    private void WriteMarkers(WireWriter packet, WireObject item)
    {
        var reader = new WireReader(item.Body);
        int count = 0;
        _kept.Clear();
        for (int left = reader.ReadCount(sizeof(uint)); left > 0; left--)
        {
            int start = reader.Position;
            bool isChosen = _ids.Contains(reader.ReadUInt32());
            reader.Skip<uint>();
            if (item.Type == ObjectType.Rays)
                reader.ReadList<RayRecord>();
            else
                reader.Skip<PointRecord>();
            count += isChosen ? 1 : 0;
            _kept.WriteBytes(isChosen ? item.Body[start..reader.Position] : default);
        }
        using (packet.BeginObject(item.Type))
            packet.Write(count).WriteBytes(_kept.Written);
    }
}
