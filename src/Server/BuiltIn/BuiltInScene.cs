using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using static DataStream.Server.BuiltIn.Motion;

namespace DataStream.Server.BuiltIn;

/// <summary>A simulated gait lab with every kind of data. A frame depends on its index alone.</summary>
internal sealed class BuiltInScene : IFrameSource
{
    private static readonly byte[] Statics = EncodeStatics();

    public BuiltInScene() => Types = SimulatedScene.TypesOf(this);

    public IReadOnlySet<ObjectType> Types { get; }

    public IFrameCursor Open() => new Cursor();

    private static byte[] EncodeStatics()
    {
        var objects = new WireWriter();
        SimulatedScene.WriteStatics(objects, Walker.Body, Drone.Body);
        ForcePlates.WriteStatics(objects);
        Devices.WriteStatics(objects);
        Cameras.WriteStatics(objects);
        return objects.Written.ToArray();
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
            SimulatedScene.WriteTiming(objects, index, ("Analog".Utf8(), FrameRate * ForcePlates.SamplesPerFrame));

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
            SimulatedScene.WriteQuality(objects, Walker.Body, index, isSeen: true);
            SimulatedScene.WriteQuality(objects, Drone.Body, index, isSeen: !Drone.IsOccluded(loopFrame));
            VisibleMarker[] unlabeled = UnlabeledMarkers(time);
            SimulatedScene.WriteMarkers(objects, _markers, unlabeled);
            _markers.AddRange(unlabeled);

            ForcePlates.WriteSamples(objects, (uint)index, time);
            Devices.WriteSamples(objects, (uint)index, time, walker[Walker.Head]);
            Cameras.WriteViews(objects, (uint)index, time, _markers);
            _video.Write(objects, (uint)index, walker, _markers);
            return (double)index / FrameRate;
        }

        public void Dispose()
        {
        }
    }
}
