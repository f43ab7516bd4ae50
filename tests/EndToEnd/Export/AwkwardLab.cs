using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.Mcap;

namespace DataStream.Tests.Export;

/// <summary>
/// A recording in which nothing is trivially right, and the truth about it: in the lab's axes with Z up, in metres,
/// by steps of 10 ms since the first frame.
/// </summary>
internal sealed class AwkwardLab(bool isYUp)
{
    public const uint FirstId = 500;
    public const long Epoch = 1_800_000_000;
    public const int Hip = 0, Arm = 1, Hand = 2, SamplesPerFrame = 4;

    /// <summary>The steps at which the second plate goes, and at which Bob-1 has taken the place of Bob_1.</summary>
    public const int PlateGoes = 25, BobsSwap = 15;

    public const double FreeTorque = 2.5;

    private readonly Mat3 _toServer = isYUp ? new(new(1, 0, 0), new(0, 0, 1), new(0, -1, 0)) : Mat3.Identity;

    /// <summary>Two frames never arrive.</summary>
    public static int[] Steps { get; } = [.. Enumerable.Range(0, 30).Except([10, 11])];

    /// <summary>The first plate is a ramp that is turned a quarter, with its origin at a corner.</summary>
    public static Pose Ramp { get; } = new(new(1, 2, 0.1), Turn(0, 0, Math.PI / 2) * Turn(0.2, 0, 0));

    public static Vec3 Stray => new(0.25, -0.5, 2);

    /// <summary>Zoë spins twice. She is lost at step 7, her arm at 5, her hand at 8, and her hip at 20.</summary>
    public static Pose? Zoe(int segment, int step)
    {
        var pose = new Pose(new(1 + (0.01 * step), 2, 0.9), Turn(0.1, 0.2, 0.45 * step));
        for (int joint = Arm; joint <= segment; joint++)
            pose *= new Pose(new(0.1, 0, 0.3), Turn(0.4 * step, joint, 0));
        return step == 7 || (segment, step) is (Arm, 5) or (Hand, 8) or (Hip, 20) ? null : pose;
    }

    public static Pose Bob(int step) => new(new(-1, 0.02 * step, 0.5), Turn(0, 0.1 * step, 0));

    public static Vec3? Toe(int step) => step is 0 or 1 or 20 or 21 or 29 ? null : new(0.3, 0.01 * step, 0.05);

    /// <summary>In the plate's axes. The first three frames have only noise, and no centre of pressure.</summary>
    public static (Vec3 Force, Vec3 Moment, Vec3 Centre) Load(int sample)
    {
        (Vec3 force, Vec3 centre) = (new(10, 20, -700 - sample), new(0.05 + (0.001 * sample), 0.1, 0));
        return sample < 3 * SamplesPerFrame
            ? (new(1, 1, -3), new(2, 2, 2), Vec3.Missing)
            : (force, centre.Cross(force) + new Vec3(0, 0, FreeTorque), centre);
    }

    /// <summary>Records frames at 100 Hz, of which only each fifth comes in time, and the first 8 ms late.</summary>
    public static void Save(
        string path, IEnumerable<int> steps, Action<int, WireWriter> write, long statedPeriod = Packets.TicksAt100Hz)
    {
        var writer = new RecordingWriter(() => File.Create(path), "host");
        writer.Add(Packets.Greeting, new Arrival(0, Epoch));
        writer.Start();
        foreach (int step in steps)
        {
            double seconds = (0.01 * step) + (0.002 * (4 - (step % 5)));
            writer.Add(Packets.Of(objects =>
            {
                objects.WriteObject(ObjectType.Stream, statedPeriod);
                objects.WriteObject(ObjectType.Frame, FirstId + (uint)step);
                write(step, objects);
            }), new Arrival(seconds, Epoch + seconds));
        }
        writer.Finish();
    }

    public void Save(string path) => Save(path, Steps, Write);

    public void WritePlate(WireWriter objects, uint id, string name, int step, Pose pose, int samples,
        Func<int, (Vec3, Vec3, Vec3)> loadAt)
    {
        objects.WriteDevice(id, Packets.TicksAt100Hz, name.Utf8());
        objects.WriteObject(ObjectType.ForcePlate, new ForcePlateRecord(id, new(_toServer * pose.Translation * 1000),
            new(_toServer * pose.Rotation), new(0, 0, -50), new(400, 600, 0), default, default));
        (Vec3 Force, Vec3 Moment, Vec3 Centre)[] loads = [.. Enumerable.Range(0, samples)
            .Select(i => loadAt((step * SamplesPerFrame) + (i * SamplesPerFrame / samples)))];
        for (uint kind = 0; kind < 3; kind++)
        {
            Vec3[] values = [.. loads.Select(load => kind == 0 ? load.Force : kind == 1 ? load.Moment : load.Centre)];
            objects.WriteChannel(id, kind, [], [.. "xyz".Select(axis => $"{"FMC"[(int)kind]}{axis}".Utf8())]);
            objects.WriteListObject<SampleBlockHeader, float>(ObjectType.ForceSamples + kind,
                new(FirstId + (uint)step, id, kind),
                [.. Enumerable.Range(0, 3).SelectMany(_ => values, (axis, value) => (float)value[axis])]);
        }
    }

    private void Write(int step, WireWriter objects)
    {
        objects.WriteObject(ObjectType.Application, isYUp);
        WriteZoe(step, objects);
        objects.WriteSubject(2, step < BobsSwap ? "Bob_1"u8 : "Bob-1"u8, [new(1, 0, "Root".Utf8())], []);
        objects.WritePose(2, Sent(Bob(step)));
        objects.WriteListObject<PointRecord>(ObjectType.UnlabeledMarkers, step % 2 == 0 ? [Point(Stray)] : []);
        WritePlate(objects, 1, "world", step, Ramp, SamplesPerFrame, Load);
        if (step < PlateGoes)
            WritePlate(objects, 2, "Slow plate", step, Packets.At(-2), SamplesPerFrame / 2, Load);
    }

    private static Mat3 Turn(double x, double y, double z) => Rotations.FromRotationVector(new Vec3(x, y, z));

    private Pose Sent(Pose pose) =>
        new(_toServer * pose.Translation * 1000, _toServer * pose.Rotation * _toServer.Transposed);

    private PointRecord Point(Vec3 at) => new(7, _toServer * at * 1000, default, TrajectoryId: 42);

    private void WriteZoe(int step, WireWriter objects)
    {
        objects.WriteSubject(1, "1 Zoë"u8,
            [new(3, 2, "Hand".Utf8()), new(1, 0, "Hip".Utf8()), new(2, 1, "Fore arm".Utf8())],
            [new(1, 1, "L Toe".Utf8()), new(2, 1, "L_Toe".Utf8())]);
        objects.WriteListObject<uint, PoseRecord>(ObjectType.StaticPoses, 1,
            [new(1, Sent(Packets.At(0, 0, 1))), new(2, Sent(Packets.At(0, 0.3))), new(3, Sent(Packets.At(0, 0.2)))]);
        // At step 7 the server sends zeros, and otherwise it leaves a lost segment out.
        objects.WriteListObject<uint, PoseRecord>(ObjectType.GlobalPoses, 1, [.. Enumerable.Range(0, 3)
            .Where(i => step == 7 || Zoe(i, step) is not null)
            .Select(i => new PoseRecord((uint)i + 1, Sent(Zoe(i, step) ?? default)))]);
        objects.WriteListObject<LabeledMarkerRecord>(
            ObjectType.LabeledMarkers, Toe(step) is { } toe ? [new(1, 1, Point(toe))] : []);
    }
}
