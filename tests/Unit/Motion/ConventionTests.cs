using System.Globalization;
using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;

namespace DataStream.Tests.Tracking;

/// <summary>A tumbling body with a child, over a loaded plate. conventions.py has the same scene.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class ConventionTests
{
    private const int Positions = 0, Quaternions = 1, Analog = 4, Plates = 5, LocalPositions = 6, LocalQuaternions = 7;
    private const int Velocities = 8, AngularVelocities = 9, Qualities = 10;

    private static readonly Pose Child = new(new(10, -20, 40), Rotations.FromRotationVector(new(-0.4, 0.2, 0.9)));
    private static readonly Vec3 Force = new(16, -48, -704), Centre = new(0.125, -0.0625, 0);

    private readonly TrackedMotion _motion = new();

    [Test]
    public void AgreesWithSciPy([Values("Ros", "Ned", "OpenSim", "Unity", "Unreal")] string name, [Values] bool isYUp)
    {
        double[] expected = [.. File.ReadLines(Repository.PathOf("tests/data/conventions.txt"))
            .Select(line => line.Split(' ')).Single(words => words[0] == name)[1..]
            .Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
        double[][] read = [];
        for (uint id = 0; id <= 10; id++)
            read = Read(Arrive(id, Root((id * 0.01) - 0.1), isYUp), Enum.Parse<WholeFrameConvention>(name));

        Assert.That((double[])
        [
            .. read[Positions][..3], .. Signed(read[Quaternions][..4], expected[3..]), .. read[Velocities][..3],
            .. read[AngularVelocities][..3], .. read[LocalPositions][3..6],
            .. Signed(read[LocalQuaternions][4..8], expected[16..]), .. read[Plates][..9],
        ], Is.EqualTo(expected).Within(1e-7));
        Assert.That(read[LocalPositions][..3], Is.EqualTo(read[Positions][..3]));
        Assert.That(Signed(read[LocalQuaternions][..4], read[Quaternions]), Is.EqualTo(read[Quaternions][..4]));
        Assert.That(read[Qualities][0], Is.EqualTo(0.25));
    }

    [Test]
    public void MappedIsTheOlderWholeFrameAndOnlyItHeedsTheMapping()
    {
        Frame frame = Arrive(0, Root(0));
        AxisMap.Create(Direction.Right, Direction.Up, Direction.Backward, out AxisMap? axes);
        double[][] older = ReadOlder(frame, axes!), mapped = Read(frame, WholeFrameConvention.MappedMeters, axes);

        foreach (int array in (int[])[Positions, Analog, Plates])
            Assert.That(mapped[array], Is.EqualTo(older[array]));
        Assert.That(Signed(mapped[Quaternions][..4], older[Quaternions]),
            Is.EqualTo(older[Quaternions][..4]).Within(1e-12));
        Assert.That(Read(frame, WholeFrameConvention.Unity, axes), Is.EqualTo(Read(frame, WholeFrameConvention.Unity)));
    }

    [Test]
    public void QuaternionsKeepTheirSignThroughTurnsAndOcclusions([Values] WholeFrameConvention convention)
    {
        double[]? last = null;
        for (uint id = 0; id < 400; id++)
        {
            _motion.WindowSeconds = 0.04 * (1 + (id / 30 % 2));
            double[][] read = Read(Arrive(id, id % 50 < 8 ? null : Root(id * 0.02)), convention);
            if (double.IsNaN(read[Quaternions][0]))
                continue;
            double[] now = [.. read[Quaternions][..8], .. read[LocalQuaternions][..8]];
            Assert.That(now, Is.EqualTo(last ?? now).Within(0.25));
            last = now;
        }
    }

    [Test]
    public void AMatrixOfZerosIsNoPoseInEitherWholeFrame()
    {
        Frame frame = Arrive(0, default(Pose));
        double[][] older = ReadOlder(frame, AxisMap.Default), newer = Read(frame, WholeFrameConvention.Ros);

        Assert.That((double[])
        [
            .. older[Positions][..3], .. older[Quaternions][..4], .. newer[Positions][..3], .. newer[Quaternions][..4],
            .. newer[LocalPositions][..3], .. newer[LocalQuaternions][..4],
        ], Has.All.NaN);
    }

    [Test]
    public void AnArrayThatIsTooSmallLeavesAllAlone([Range(0, Qualities)] int small)
    {
        double[][] arrays = Arrays();
        arrays[small] = [];

        Assert.That(ReadInto(arrays, Arrive(0, Root(0)), WholeFrameConvention.Ned, AxisMap.Default),
            Is.EqualTo(Result.ArgumentOutOfRange));
        Assert.That(arrays.SelectMany(array => array), Has.All.Zero);
    }

    private static Pose Root(double time) => new(new Vec3(100, 200, 900) + (new Vec3(300, -500, 700) * time),
        Rotations.FromRotationVector(new Vec3(0.5, -1, 2) * time) * Rotations.FromRotationVector(new(0.3, -0.7, 1.1)));

    private static double[] Signed(double[] quaternion, double[] like) =>
        [.. quaternion.Select(part => part * Math.Sign(quaternion.Zip(like, (a, b) => a * b).Sum()))];

    private static double[][] Arrays() => [.. Enumerable.Range(0, Qualities + 1).Select(_ => new double[9])];

    private static double[][] Read(Frame frame, WholeFrameConvention convention, AxisMap? axes = null)
    {
        double[][] arrays = Arrays();
        Assert.That(ReadInto(arrays, frame, convention, axes ?? AxisMap.Default), Is.EqualTo(Result.Success));
        return arrays;
    }

    private static Result ReadInto(double[][] a, Frame frame, WholeFrameConvention convention, AxisMap axes) =>
        new FrameView(frame, axes).ReadWholeFrameIn(convention, uint.MaxValue, a[0], a[1], a[2], a[3], a[4], default,
            a[5], default, a[6], a[7], a[8], a[9], a[10], out _);

    private static double[][] ReadOlder(Frame frame, AxisMap axes)
    {
        double[][] a = Arrays();
        Result result = new FrameView(frame, axes).ReadWholeFrame(
            WholeFrameUnit.Meters, a[0], a[1], a[2], a[3], a[4], default, a[5], default, out _);
        Assert.That(result, Is.EqualTo(Result.Success));
        return a;
    }

    private Frame Arrive(uint id, Pose? root, bool isYUp = false) => _motion.Arrive(id, id * 0.01, objects =>
    {
        Mat3 axes = isYUp ? new(new(1, 0, 0), new(0, 0, 1), new(0, -1, 0)) : Mat3.Identity;
        PoseRecord Sent(uint segment, Pose pose) =>
            new(segment, new Pose(axes * pose.Translation, axes * pose.Rotation * axes.Transposed));
        objects.WriteObject(ObjectType.Application, (byte)(isYUp ? 1 : 0));
        objects.WriteSubject(1, "A".Utf8(),
            [new SegmentSpec(1, 0, "Root".Utf8()), new SegmentSpec(2, 1, "Child".Utf8())],
            [new MarkerSpec(1, 1, "M".Utf8())]);
        objects.WriteObject(ObjectType.Quality, new QualityRecord(1, 0.25));
        objects.WriteListObject<PointRecord>(ObjectType.UnlabeledMarkers, [new PointRecord(7, Force, default, 0)]);
        if (root is { } pose)
        {
            objects.WriteListObject(ObjectType.GlobalPoses, 1u, [Sent(1, pose), Sent(2, pose * Child)]);
            objects.WriteListObject(ObjectType.LocalPoses, 1u, [Sent(1, pose), Sent(2, Child)]);
        }
        WritePlate(objects, id, axes);
    });

    private static void WritePlate(WireWriter objects, uint id, Mat3 axes)
    {
        objects.WriteDevice(1, Packets.TicksAt100Hz, "Plate".Utf8());
        objects.WriteObject(ObjectType.ForcePlate,
            new ForcePlateRecord(1, default, new Mat3F(axes), default, default, default, new Mat3F(Mat3.Identity)));
        (ObjectType Type, Vec3 Value)[] channels =
        [
            (ObjectType.ForceSamples, Force), (ObjectType.MomentSamples, Centre.Cross(Force)),
            (ObjectType.CentreOfPressureSamples, Centre),
        ];
        for (uint i = 0; i < channels.Length; i++)
        {
            (ObjectType type, (double x, double y, double z)) = channels[i];
            objects.WriteChannel(1, i, $"{i}".Utf8(), [.. "xyz".Select(axis => $"{"FMC"[(int)i]}{axis}".Utf8())]);
            objects.WriteListObject<SampleBlockHeader, float>(
                type, new SampleBlockHeader(id, 1, i), [(float)x, (float)y, (float)z]);
        }
    }
}
