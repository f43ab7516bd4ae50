using CsCheck;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.C3d;

namespace DataStream.Tests.C3d;

internal sealed class SubjectTests
{
    private static readonly Vec3[] Shape = [new(90, 0, 0), new(0, 60, 0), new(-90, -60, 30), new(0, 0, -30)];

    [TestCase("A:x,B:x,A:y,z", "A/x,A/y,B/x,Subject/z")]
    [TestCase("x,x,x_2,,x,Point4", "Subject/x,Subject/x_3,Subject/x_2,Subject/Point4_2,Subject/x_4,Subject/Point4")]
    [TestCase("*1,A:*22,*x,A:b:c", "Subject/*x,A/b:c")]
    [TestCase("J\u00FCrg:\u00FF\u00A0", "J\u00FCrg/\u00FF\u00A0")]
    [TestCase("LHipAngles,RNormalisedGRF,LHipForce,LeftHip,Force", "Subject/LeftHip,Subject/Force")]
    public void NamesMarkersFromLabels(string labels, string names) =>
        Assert.That(new Capture { Labels = labels.Split(',') }.Serve().Markers.Keys, Is.EqualTo(names.Split(',')));

    [TestCase("Ann", "", 0, "x,y", "Ann/x,Ann/y")]
    [TestCase("", "", 0, "x", "Subject/x")]
    [TestCase("Ann", "L", 0, "LASI", "Ann/LASI")]
    [TestCase("Ann", "Ann:", 1, "x", "Ann/x")]
    [TestCase("Ann", "Ann:", 1, "Ann:x,x", "Ann/x,Subject/x")]
    [TestCase("Ann,Bob", "a_,a_b_", 1, "a_b_x,a_x", "Bob/x,Ann/x")]
    [TestCase("Ann,Bob", "Ann:,", 1, "x,Ann:x", "Bob/x,Ann/x")]
    [TestCase("Bob", "Bob", 1, "Bob:x,Bob2:x", "Bob/x,Bob2/x")]
    public void NamesSubjectsFromTheirGroup(string subjects, string prefixes, int used, string labels, string names)
    {
        Capture capture = new Capture { Labels = labels.Split(',') }.With("SUBJECTS:NAMES", subjects.Split(','))
            .With("SUBJECTS:LABEL_PREFIXES", prefixes.Split(',')).With("SUBJECTS:USES_PREFIXES", used);

        Assert.That(capture.Serve().Markers.Keys, Is.EqualTo(names.Split(',')));
    }

    [Test]
    public void LeavesOutModelOutputsButNotPositions()
    {
        string[] labels = ["S:a", "S:f", "S:m", "S:p", "S:s", "S:r", "S:v", "S:j", "S:LHipForce"];
        Capture capture = new Capture { Labels = labels }
            .With("POINT:ANGLES", "S:a").With("POINT:FORCES", "f").With("POINT:MOMENTS", "S:m")
            .With("POINT:POWERS", "S:p").With("POINT:SCALARS", "S:s").With("POINT:REACTIONS", "S:r")
            .With("POINT:TYPE_GROUPS", "SPEEDS", "SPEED", "MODELED_MARKERS", "MODELED_MARKER")
            .With("POINT:SPEEDS", "S:v").With("POINT:SPEED_UNITS", "mm/s")
            .With("POINT:MODELED_MARKERS", "S:j").With("POINT:MODELED_MARKER_UNITS", "mm");

        Assert.That(capture.Serve().Markers.Keys, Is.EqualTo(["S/j", "S/LHipForce"]));
    }

    [Test]
    public void ServesVisibleStarredPointsAsUnlabeled()
    {
        Vec3?[] points = [null, Shape[0], new(double.NaN, 0, 0)];

        Assert.That(new Capture { Labels = ["*0", "*1", "*2"], Point = (_, point) => points[point] }.Serve().Unlabeled,
            Is.EqualTo([Shape[0]]));
    }

    [Test]
    public void TheRootFollowsTheBodyThroughOcclusions()
    {
        // No frame shows all four markers, and the first shows too few.
        string[] visible = ["ab", "abcd", "bcde", "ade", "e"];
        Vec3[] shape = [.. Shape, new(10, 20, 80)];
        static Pose Motion(int frame) =>
            new(new Vec3(100 * frame, 5, 900), Rotations.FromRotationVector(new Vec3(0.3, -0.5, 1.4) * (frame - 1)));
        using C3dCapture source = new Capture
        {
            Labels = ["a", "b", "c", "d", "e"],
            Frames = 5,
            Point = (frame, i) => visible[frame].Contains((char)('a' + i)) ? Motion(frame) * shape[i] : null,
        }.Open();
        Served[] frames = [.. Served.Frames(source).Take(5)];

        Assert.That(frames.Select(frame => frame.Roots.Count), Is.EqualTo([1, 4, 4, 4, 1]));
        Assert.That(frames[0].Roots[("Subject", ObjectType.StaticPoses)], Is.EqualTo(Pose.Identity));
        ObjectType[] moving = [ObjectType.GlobalPoses, ObjectType.LocalPoses, ObjectType.LightweightPoses];
        foreach (ObjectType type in moving)
        {
            for (int i = 1; i <= 3; i++)
                Assert.That(Distance(frames[i].Roots[("Subject", type)], Motion(i)), Is.LessThan(1e-3));
        }
    }

    [Test]
    public void QualityIsTheRmsErrorOfTheFit()
    {
        Vec3[] square = [new(100, 0, 0), new(0, 100, 0), new(-100, 0, 0), new(0, -100, 0)];
        var capture = new Capture
        {
            Labels = ["a", "b", "c", "d"],
            Point = (frame, point) => square[point] * (1 + (frame * 0.25)),
        };

        Assert.That(capture.Serve(1).Quality["Subject"], Is.EqualTo(25).Within(1e-9));
    }

    [Test]
    public void RecoversAnyPoseOfAnyShape()
    {
        Gen<Vec3> vector = Gen.Double[-1, 1].Array[3].Select(v => new Vec3(v[0], v[1], v[2]));
        Gen.Select(vector, vector, vector.Array[0, 5]).Sample((turn, shift, extra) =>
        {
            var pose = new Pose(shift * 1e4, Rotations.FromRotationVector(turn * Math.PI));
            Vec3?[] shape = [.. Shape[..3], .. extra.Select(point => point * 200)];
            return RigidFit.Of(shape, [.. shape.Select(point => pose * point!.Value)]) is { RmsError: < 1e-8 } fit
                && Distance(fit.Pose, pose) < 1e-8;
        }, seed: "0000000000c3", iter: 2000, threads: 1);
    }

    [Test]
    public void TurnsHalfWayRoundButNeverMirrors()
    {
        RigidFit? Fit(double y) => RigidFit.Of([.. Shape], [.. Shape.Select(p => new Vec3(-p.X, y * p.Y, p.Z))]);
        Mat3 mirrored = Fit(1)!.Value.Pose.Rotation;

        Assert.That(Fit(-1)?.RmsError, Is.LessThan(1e-9));
        Assert.That(mirrored.Row0.Cross(mirrored.Row1).Dot(mirrored.Row2), Is.EqualTo(1).Within(1e-12));
    }

    [TestCase(0)]
    [TestCase(100)]
    public void MarkersOnALineHaveNoPose(double spacing)
    {
        Vec3?[] line = [new(0, 0, 0), new(spacing, spacing / 1000, 0), new(3 * spacing, 0, 0)];

        Assert.That(RigidFit.Of(line, [.. Shape[..3]]), Is.Null);
        Assert.That(RigidFit.Of([.. Shape[..3]], line), Is.Null);
    }

    private static double Distance(Pose a, Pose b) => Shape.Max(point => ((a * point) - (b * point)).Length);
}
