using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Retiming;
using DataStream.Core.Wire;

namespace DataStream.Tests.Support;

/// <summary>A retimer fed a body named A at 100 Hz, with arrival times of the caller's choosing.</summary>
internal sealed class KnownMotion
{
    private readonly Decoding _decoding = new();
    private readonly Retimer _retimer = new();

    /// <summary>A circle of 1 m at 1.5 m/s, facing along it.</summary>
    public static Pose Circling(double time) => new(
        new Vec3(Math.Cos(1.5 * time), Math.Sin(1.5 * time), 1) * 1000,
        Rotations.FromRotationVector(new Vec3(0, 0, 1.5 * time)));

    /// <summary>A line at 1 m/s, turning steadily about a slanted axis.</summary>
    public static Pose Steady(double time) =>
        new(new Vec3(1000 * time, 0, 0), Rotations.FromRotationVector(new Vec3(1, 2, 2) * time));

    /// <summary>A null pose is an occlusion.</summary>
    public void Arrive(uint id, double arrival, Pose? pose)
    {
        Frame frame = _decoding.Feed(Packets.Of(objects =>
        {
            objects.WriteObject(ObjectType.Stream, Packets.TicksAt100Hz);
            objects.WriteObject(ObjectType.Frame, id);
            objects.WriteBody(1, "A");
            if (pose is { } visible)
                objects.WritePose(1, visible);
        }))!;
        frame.Arrival = new Arrival(arrival, 0);
        _retimer.Add(frame);
    }

    public (Result Result, Pose Pose) At(double time)
    {
        Frame frame = _retimer.Evaluate(time, maxPrediction: 0.1, out _)!;
        frame.Release();
        using var view = FrameView.Of(frame);
        Result result = view.GetSegmentGlobalTranslation("A"u8, "A"u8, out Vec3 position, out _);
        view.GetSegmentGlobalRotationMatrix("A"u8, "A"u8, out Mat3 rotation, out _);
        return (result, new Pose(position, rotation));
    }

    /// <summary>
    /// RMS position errors in mm when predicting 10 ms past each arrival: ours, and that of extrapolating through the
    /// last two arrival times.
    /// </summary>
    public static (double Ours, double TwoPoint) PredictionErrors(Func<Random, double> delay, int frames)
    {
        var (motion, random) = (new KnownMotion(), new Random(1));
        (double Time, Pose Pose) older = default;
        double ours = 0, twoPoint = 0;
        for (uint id = 0; id < frames; id++)
        {
            double due = id * 0.01 * (1 + 50e-6), arrival = Math.Max(due + delay(random), older.Time + 1e-3);
            motion.Arrive(id, arrival, Circling(due));
            if (id > 0)
            {
                Vec3 truth = Circling(arrival + 0.01).Translation;
                Pose naive = SubjectTrack.Between(older.Pose, Circling(due), 1 + (0.01 / (arrival - older.Time)));
                ours += Math.Pow((motion.At(arrival + 0.01).Pose.Translation - truth).Length, 2);
                twoPoint += Math.Pow((naive.Translation - truth).Length, 2);
            }
            older = (arrival, Circling(due));
        }
        return (Math.Sqrt(ours / (frames - 1)), Math.Sqrt(twoPoint / (frames - 1)));
    }
}
