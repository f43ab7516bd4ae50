using System.Runtime.InteropServices;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;
using DataStream.Formats;
using DataStream.Formats.Mcap;

namespace DataStream.Server.Replay;

/// <summary>Replays a recording from its file, which stays open. docs/recording.md says what clients see.</summary>
internal sealed class RecordingSource : IFrameSource, IDisposable
{
    /// <summary>The time from the last frame to the first when the stream states no rate.</summary>
    private const double UnknownPeriodSeconds = 0.01;

    private readonly McapFile _file;

    /// <summary>Takes over the file, and reads it through once: any connection in it may have offered more.</summary>
    public RecordingSource(McapFile file, CancellationToken stop = default)
    {
        _file = file;
        var reader = new RecordingReader(file);
        while (reader.Next() is not null)
            stop.ThrowIfCancellationRequested();
        Warnings = [.. reader.Warnings];
        HashSet<ObjectType> types = reader.Offered.Count > 0
            ? reader.Offered
            : [.. Enum.GetValues<ObjectType>().Where(type => type.IsStatic() || type.IsPerFrame())];
        if (types.Contains(ObjectType.Device))
            types.Add(ObjectType.DeviceStart);
        Types = types;
    }

    public IReadOnlySet<ObjectType> Types { get; }

    public IReadOnlyList<string> Warnings { get; }

    public IFrameCursor Open() => new Cursor(_file, Types.Contains(ObjectType.LightweightPoses));

    public void Dispose() => _file.Dispose();

    private sealed class Cursor(McapFile file, bool offersLightweight) : IFrameCursor
    {
        private readonly Renumbering _renumbering = new();
        private readonly List<LightweightPoseRecord> _poses = [];
        private RecordingReader _reader = new(file);
        private double? _lastArrival;
        private double _period;
        private double _due;

        public double WriteNext(WireWriter objects)
        {
            if (_reader.Next() is { } frame)
            {
                _due += Math.Max(frame.Arrival.Monotonic - _lastArrival ?? 0, 0);
            }
            else
            {
                _reader = new RecordingReader(file);
                frame = _reader.Next()!;
                _due += _period;
                _renumbering.StartPass();
            }
            _lastArrival = frame.Arrival.Monotonic;
            _period = frame.Scene.FrameRate > 0 ? 1 / frame.Scene.FrameRate : UnknownPeriodSeconds;
            _renumbering.Advance(frame);
            Write(objects, frame);
            return _due;
        }

        public void Dispose()
        {
        }

        private void Write(WireWriter objects, Frame frame)
        {
            for (int i = 0; i < SceneObjects.Types.Length; i++)
            {
                if (SceneObjects.Types[i] == ObjectType.DeviceStart)
                    _renumbering.WriteDeviceStarts(objects, frame.Scene);
                else
                    objects.WriteBytes(frame.Scene.Objects[i].Whole);
            }
            bool hasLightweight = false;
            foreach (WireObject item in FrameObjects.Of(frame))
            {
                hasLightweight |= item.Type == ObjectType.LightweightPoses;
                if (item.Type.IsPerFrame() || (item.Type.IsStatic() && SceneObjects.IndexOf(item.Type) < 0))
                    _renumbering.Write(objects, item, frame.Scene);
            }
            if (offersLightweight && !hasLightweight)
                WriteLightweight(objects, frame);
        }

        // No client asks a server for both forms of the poses, so the recorder does not either.
        private void WriteLightweight(WireWriter objects, Frame frame)
        {
            SubjectSet subjects = frame.Scene.Subjects;
            foreach (Subject subject in subjects.All)
            {
                _poses.Clear();
                for (int i = subject.FirstSegment; i < subject.FirstSegment + subject.SegmentNames.Count; i++)
                {
                    if (frame.LocalPoses[subjects.SegmentIds.SlotOf(i)] is not (> 0 and int offset))
                        continue;
                    Pose pose = frame.At<Pose>(offset);
                    _poses.Add(new LightweightPoseRecord(subjects.Segments[i].Id, new Vec3F(pose.Translation),
                        new Vec3F(pose.Rotation.ToShortestRotationVector())));
                }
                if (_poses.Count > 0)
                    objects.WriteListObject(ObjectType.LightweightPoses, subject.Id, CollectionsMarshal.AsSpan(_poses));
            }
        }
    }
}
