using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using static DataStream.Server.BuiltIn.Motion;

namespace DataStream.Server.BuiltIn;

/// <summary>A simulated gait lab with every kind of data. A frame depends on its index alone.</summary>
internal sealed class BuiltInScene : IFrameSource
{
    private static readonly byte[] Statics = EncodeStatics();

    public BuiltInScene()
    {
        // The first frame has an object of every type.
        var first = new WireWriter();
        using (IFrameCursor cursor = Open())
            cursor.WriteNext(first);
        HashSet<ObjectType> types = [];
        foreach (WireObject item in new ObjectList(first.Written))
            types.Add(item.Type);
        Types = types;
    }

    public IReadOnlySet<ObjectType> Types { get; }

    public IFrameCursor Open() => new Cursor();

    private static byte[] EncodeStatics()
    {
        var objects = new WireWriter();
        objects.WriteObject(ObjectType.Stream, Protocol.TicksPerSecond / FrameRate);
        objects.WriteObject(ObjectType.Application, (byte)0); // Z is up.
        Walker.Body.WriteStatics(objects);
        Drone.Body.WriteStatics(objects);
        ForcePlates.WriteStatics(objects);
        Devices.WriteStatics(objects);
        Cameras.WriteStatics(objects);
        return objects.Written.ToArray();
    }

    private static void WriteTiming(WireWriter objects, long index)
    {
        const int PalRate = 25, SubFrames = FrameRate / PalRate, FramesBeforeStart = 1000;
        objects.WriteObject(ObjectType.Frame, (uint)index);
        objects.WriteObject(ObjectType.HardwareFrame, (uint)(index + FramesBeforeStart));
        long seconds = index / FrameRate, subFrame = index % SubFrames;
        objects.WriteObject(ObjectType.Timecode, new TimecodeRecord(
            (byte)(seconds / 3600 % 24), (byte)(seconds / 60 % 60), (byte)(seconds % 60),
            (byte)(index / SubFrames % PalRate), (ushort)subFrame, SubFrames, Standard: 0, UserBits: 0,
            Field: (byte)(2 * subFrame / SubFrames)));
        objects.WriteNamedValues(ObjectType.NamedRates,
            ("Analog".Utf8(), FrameRate * ForcePlates.SamplesPerFrame), ("Cameras".Utf8(), FrameRate));
        objects.WriteNamedValues(ObjectType.Latency,
            ("Capture".Utf8(), 0.0015), ("Processing".Utf8(), 0.001 + (0.0002 * Noise(index, stream: 100))));
    }

    /// <summary>Quality here is the marker error of the fit, in mm; 0 for a subject that is not seen.</summary>
    private static void WriteQuality(WireWriter objects, Body body, long index, bool isSeen)
    {
        double error = isSeen ? 0.4 + (0.1 * Noise(index, stream: 100 + (int)body.Id)) : 0;
        objects.WriteObject(ObjectType.Quality, new QualityRecord(body.Id, error));
    }

    /// <summary>Two strays on the floor, and a ball that bounces in the middle of the room.</summary>
    private static VisibleMarker[] UnlabeledMarkers(double time)
    {
        const double Flight = LoopSeconds / 11;
        double since = time % Flight;
        return
        [
            new(0, 1, new Vec3(2450, 900, VisibleMarker.Radius)),
            new(0, 2, new Vec3(-2300, -1250, VisibleMarker.Radius)),
            new(0, 3, new Vec3(0, 0, VisibleMarker.Radius + (Gravity / 2 * since * (Flight - since)))),
        ];
    }

    private sealed class Cursor : IFrameCursor
    {
        private readonly VideoPicture _video = new();
        private readonly List<VisibleMarker> _markers = [];
        private long _next;

        public double WriteNext(WireWriter objects)
        {
            long index = _next++;
            int loopFrame = (int)(index % LoopFrames);
            double time = (double)loopFrame / FrameRate;
            objects.WriteBytes(Statics);
            WriteTiming(objects, index);

            _markers.Clear();
            (Vec3 root, Mat3[] rotations) = Walker.At(time);
            Pose[] walker = Walker.Body.WritePoses(objects, root, rotations);
            _markers.AddRange(Walker.Body.MarkersAt(walker));
            if (!Drone.IsOccluded(loopFrame))
            {
                Pose drone = Drone.At(time);
                Pose[] poses = Drone.Body.WritePoses(objects, drone.Translation, [drone.Rotation]);
                _markers.AddRange(Drone.Body.MarkersAt(poses));
            }
            WriteQuality(objects, Walker.Body, index, isSeen: true);
            WriteQuality(objects, Drone.Body, index, isSeen: !Drone.IsOccluded(loopFrame));
            WriteMarkers(objects, time);

            ForcePlates.WriteSamples(objects, (uint)index, time);
            Devices.WriteSamples(objects, (uint)index, time, walker[Walker.Head]);
            Cameras.WriteViews(objects, (uint)index, time, _markers);
            _video.Write(objects, (uint)index, walker, _markers);
            return (double)index / FrameRate;
        }

        public void Dispose()
        {
        }

        private void WriteMarkers(WireWriter objects, double time)
        {
            using (objects.BeginObject(ObjectType.LabeledMarkers))
            {
                objects.Write(_markers.Count);
                foreach (VisibleMarker marker in _markers)
                    objects.Write(new LabeledMarkerRecord(marker.SubjectId, marker.MarkerId, marker.Point));
            }
            VisibleMarker[] unlabeled = UnlabeledMarkers(time);
            objects.WriteListObject<PointRecord>(ObjectType.UnlabeledMarkers, [.. unlabeled.Select(u => u.Point)]);
            _markers.AddRange(unlabeled);
        }
    }
}
