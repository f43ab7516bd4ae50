using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using static DataStream.Server.BuiltIn.Motion;

namespace DataStream.Server.BuiltIn;

/// <summary>
/// Rigid bodies and nothing else, as Tracker serves them. A body's markers and motion depend on its place in the list
/// alone, and it keeps to a square of the floor that is its own.
/// </summary>
internal sealed class RigidBodyScene : IFrameSource
{
    public const int MaxBodies = 1000;

    // In mm. Neighbours' markers stay apart by the side, less twice the radius and twice a marker's reach of 100.
    private const double SquareSide = 1000, LargestRadius = 300;

    private static readonly Vec3[] MarkerPattern = [new(70, 0, 0), new(-30, 55, 0), new(-45, -40, 0), new(0, 10, 50)];

    private readonly Body[] _bodies;
    private readonly Vec3[] _squares;
    private readonly byte[] _statics;

    public RigidBodyScene(IReadOnlyList<string> names)
    {
        _bodies = [.. names.Select(Describe)];
        _squares = [.. Spiral().Take(names.Count)];
        var statics = new WireWriter();
        SimulatedScene.WriteStatics(statics, _bodies);
        _statics = statics.Written.ToArray();
        Types = SimulatedScene.TypesOf(this);
    }

    public IReadOnlySet<ObjectType> Types { get; }

    public IFrameCursor Open() => new Cursor(this);

    /// <summary>No two bodies have the same pattern of markers, or a real system could not tell them apart.</summary>
    private static Body Describe(string name, int index)
    {
        Vec3 Shift(int marker) =>
            new Vec3(Noise(index, 3 * marker), Noise(index, (3 * marker) + 1), Noise(index, (3 * marker) + 2)) * 15;
        return new Body((uint)index + 1, name, [new Bone(name, -1, default)],
            [.. MarkerPattern.Select((offset, i) => new BodyMarker($"{name}{i + 1}", 0, offset + Shift(i)))]);
    }

    /// <summary>The centres of the squares, from the origin outward.</summary>
    private static IEnumerable<Vec3> Spiral()
    {
        Vec3 at = default, step = Forward * SquareSide;
        for (int leg = 0; ; leg++, step = Up.Cross(step))
        {
            for (int i = 0; i <= leg / 2; i++, at += step)
                yield return at;
        }
    }

    /// <summary>It circles once or twice in a loop, facing ahead, while it bobs, rolls and pitches.</summary>
    private Pose PoseOf(int index, double loopPhase)
    {
        const double GoldenRatio = 1.618033988749895;
        int laps = (index % 2 == 0 ? 1 : -1) * (1 + (index / 2 % 2));
        double start = index * GoldenRatio % 1, angle = Math.Tau * (start + (laps * loopPhase));
        double radius = LargestRadius * (1 - (start / 3)), height = 1000 + (200 * Wave(2 * loopPhase, start + 0.25));
        return new Pose(_squares[index] + (Yaw(angle) * Forward * radius) + (Up * height),
            Yaw(angle + (Math.Sign(laps) * 90 * Degree)) * Pitch(15 * Degree * Wave(2 * loopPhase, start))
                * Roll(20 * Degree * Wave(3 * loopPhase, start)));
    }

    private sealed class Cursor(RigidBodyScene scene) : IFrameCursor
    {
        private readonly List<VisibleMarker> _markers = [];
        private long _next;

        public double WriteNext(WireWriter objects)
        {
            long index = _next++;
            objects.WriteBytes(scene._statics);
            SimulatedScene.WriteTiming(objects, index);
            _markers.Clear();
            foreach ((int i, Body body) in scene._bodies.Index())
            {
                Pose pose = scene.PoseOf(i, (double)(index % LoopFrames) / LoopFrames);
                _markers.AddRange(body.MarkersAt(body.WritePoses(objects, pose.Translation, [pose.Rotation])));
                SimulatedScene.WriteQuality(objects, body, index, isSeen: true);
            }
            SimulatedScene.WriteMarkers(objects, _markers, unlabeled: []);
            return (double)index / FrameRate;
        }

        public void Dispose()
        {
        }
    }
}
