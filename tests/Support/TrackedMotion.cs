using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Motion;
using DataStream.Core.Wire;

namespace DataStream.Tests.Support;

/// <summary>The capture clock and the motion tracker, fed at 100 Hz with any arrival times.</summary>
internal sealed class TrackedMotion
{
    private readonly Decoding _decoding = new();
    private readonly CaptureClock _clock = new();
    private readonly MotionTracker _tracker = new();

    public double WindowSeconds { get; set; } = MotionTracker.DefaultWindowSeconds;

    public bool IsPushed { get; set; } = true;

    public Frame Arrive(uint id, double arrival, Action<WireWriter> write, bool isFirst = false)
    {
        Frame frame = _decoding.Feed(Packets.Of(objects =>
        {
            objects.WriteObject(ObjectType.Stream, Packets.TicksAt100Hz);
            objects.WriteObject(ObjectType.Frame, id);
            write(objects);
        }))!;
        (frame.Arrival, frame.IsFirst) = (new Arrival(arrival, arrival + 1e6), isFirst);
        _clock.Stamp(frame);
        _tracker.Stamp(frame, WindowSeconds, IsPushed);
        return frame;
    }

    /// <summary>One body named A. A null pose is an occlusion.</summary>
    public Frame Arrive(uint id, double arrival, Pose? pose, uint subjectId = 1, bool isFirst = false) =>
        Arrive(id, arrival, objects =>
        {
            objects.WriteBody(subjectId, "A");
            if (pose is { } visible)
                objects.WritePose(subjectId, visible);
        }, isFirst);

    /// <summary>
    /// RMS errors over a minute of a body circling at 1.5 m/s, with 50 ppm of drift, up to 4 ms of jitter and 0.1 mm
    /// of noise on each axis. Times are in ms and apart from a constant; velocities are fractions of the speed.
    /// </summary>
    public static (double Capture, double Arrival, double Velocity, double Differenced) Errors(double windowSeconds)
    {
        var (motion, random) = (new TrackedMotion { WindowSeconds = windowSeconds }, new Random(1));
        double Noise() =>
            0.1 * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
        List<double> capture = [], arrival = [], velocity = [], differenced = [];
        (double Time, Vec3 Position) last = default;
        for (uint id = 0; id < 6000; id++)
        {
            double time = id * 0.01, due = time * (1 + 50e-6), arrived = due + (0.004 * random.NextDouble());
            Pose exact = KnownMotion.Circling(time);
            Vec3 seen = exact.Translation + new Vec3(Noise(), Noise(), Noise());
            Vec3 truth = new Vec3(0, 0, 1.5).Cross(exact.Translation);
            Frame frame = motion.Arrive(id, arrived, new Pose(seen, exact.Rotation));
            capture.Add(1000 * (frame.CaptureTime - due));
            arrival.Add(1000 * (arrived - due));
            if (frame.Motions[0].Linear is { X: not double.NaN } linear)
            {
                velocity.Add((linear - truth).Length / 1500);
                differenced.Add((((seen - last.Position) / (arrived - last.Time)) - truth).Length / 1500);
            }
            last = (arrived, seen);
        }
        return (Rms(capture, capture.Average()), Rms(arrival, arrival.Average()), Rms(velocity), Rms(differenced));
    }

    private static double Rms(List<double> values, double about = 0) =>
        Math.Sqrt(values.Average(value => (value - about) * (value - about)));
}
