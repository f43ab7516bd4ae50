using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Server.BuiltIn;
using static DataStream.Tests.Server.LabFrame;

namespace DataStream.Tests.Server;

internal sealed class BuiltInBodyTests
{
    private static readonly List<ForcePlateRecord> Plates = Loop[0].Records<ForcePlateRecord>(ObjectType.ForcePlate);

    [Test]
    public void StaticLocalLightweightAndGlobalPosesAgree()
    {
        foreach (LabFrame frame in Loop.Where((_, index) => index % 7 == 0))
        {
            PoseRecord[] statics = frame.Lists<uint, PoseRecord>(ObjectType.StaticPoses)[WalkerId];
            PoseRecord[] locals = frame.Lists<uint, PoseRecord>(ObjectType.LocalPoses)[WalkerId];
            PoseRecord[] globals = frame.Lists<uint, PoseRecord>(ObjectType.GlobalPoses)[WalkerId];
            LightweightPoseRecord[] light =
                frame.Lists<uint, LightweightPoseRecord>(ObjectType.LightweightPoses)[WalkerId];
            foreach ((int i, Bone bone) in Walker.Body.Bones.Index())
            {
                Pose parent = bone.Parent < 0 ? Pose.Identity : globals[bone.Parent].Pose;
                Pose fromLight = new(
                    light[i].Translation.Widened, Rotations.FromRotationVector(light[i].RotationVector.Widened));
                Assert.That(Distance(parent * locals[i].Pose, globals[i].Pose), Is.LessThan(1e-9));
                Assert.That(Distance(fromLight, locals[i].Pose), Is.LessThan(1e-3));
                Assert.That(Distance(globals[i].Pose * globals[i].Pose.Inverse(), Pose.Identity), Is.LessThan(1e-9));
                if (bone.Parent >= 0)
                    Assert.That(locals[i].Pose.Translation, Is.EqualTo(statics[i].Pose.Translation));
            }
        }
    }

    [TestCase("Left")]
    [TestCase("Right")]
    public void AFootNeitherSlidesNorSinks(string side)
    {
        var toeTip = new Vec3(55, 0, -20);
        foreach ((string segment, Vec3 sole) in new[] { ("Foot", Gait.Heel), ("Toes", toeTip) })
        {
            Vec3[] path = [.. Loop.Select(frame => frame.Segment(side + segment) * sole)];
            double[] slips = [.. path.Zip(path.Skip(1)).Where(step => step.First.Z < 1e-6 && step.Second.Z < 1e-6)
                .Select(step => (step.Second - step.First).Length)];

            Assert.That(path.Min(point => point.Z), Is.GreaterThan(-1e-6), segment);
            Assert.That(slips, Has.Length.GreaterThan(Loop.Length * 0.3), segment);
            Assert.That(slips.Max(), Is.LessThan(1e-6), segment);
        }
    }

    [Test]
    public void MarkersMoveSmoothlyThroughTheEndOfTheLoop()
    {
        Vec3[][] walk = [.. Loop.Append(Loop[1]).Select(frame => frame.Markers
            .Where(marker => marker.SubjectId == WalkerId).Select(marker => marker.Point.Position).ToArray())];

        double worstJolt = walk.Zip(walk.Skip(1), walk.Skip(2)).Max(three =>
            three.First.Zip(three.Second, three.Third).Max(p => (p.First + p.Third - (p.Second * 2)).Length));

        // 8 mm per frame squared is about 8 g; a jump or a kink in the path would be far more.
        Assert.That(worstJolt, Is.LessThan(8));
    }

    [Test]
    public void APlateIsLoadedExactlyWhileAFootStandsOnIt()
    {
        foreach (LabFrame frame in Loop)
        {
            Pose[] feet = [frame.Segment("LeftFoot"), frame.Segment("RightFoot")];
            Vec3[] contacts = [.. feet
                .SelectMany(foot => new[] { foot * Gait.Heel, (foot * Gait.Ball) - new Vec3(0, 0, 20) })
                .Where(point => point.Z < 1e-6)];
            foreach (ForcePlateRecord plate in Plates)
            {
                var world = new Pose(plate.WorldPosition.Widened, plate.WorldRotation.Widened);
                Vec3 force = frame.Sample(ObjectType.ForceSamples, plate.DeviceId);
                Vec3 centre = frame.Sample(ObjectType.CentreOfPressureSamples, plate.DeviceId);
                bool IsOnPlate(Vec3 p) => Math.Abs(p.X) < plate.UpperBound.X && Math.Abs(p.Y) < plate.UpperBound.Y;
                bool isTrodden = contacts.Any(point => IsOnPlate(world.Inverse() * point));
                // A heel that has only just touched carries nothing yet.
                if (force.Length < 1e-3)
                {
                    Assert.That(isTrodden && contacts.Length == 1, Is.False);
                    continue;
                }
                Vec3 free = frame.Sample(ObjectType.MomentSamples, plate.DeviceId) - centre.Cross(force);
                Assert.That(isTrodden && IsOnPlate(centre * 1000));
                Assert.That((world.Rotation * force).Z, Is.Negative);
                Assert.That(contacts.Min(point => ((world * (centre * 1000)) - point).Length), Is.LessThan(100));
                Assert.That(double.Hypot(free.X, free.Y), Is.LessThan(1e-3));
            }
        }
    }

    [Test]
    public void AStepHasTwoHumpsAndCarriesHalfOfTheWeightOverAStride()
    {
        double[] down = [.. Loop.Select(frame => -frame.Sample(ObjectType.ForceSamples, 2).Z / ForcePlates.BodyWeight)];
        double[] peaks = [.. down.Zip(down.Skip(1), down.Skip(2))
            .Where(three => three.Second > three.First && three.Second >= three.Third).Select(three => three.Second)];

        Assert.That(peaks, Has.Length.EqualTo(2).And.All.InRange(1.0, 1.25));
        Assert.That(down.Sum() / Motion.FrameRate / Gait.StrideSeconds, Is.EqualTo(0.5).Within(0.005));
    }

    [Test]
    public void SomePlateIsLoadedFromTheStartAndEveryFewSeconds()
    {
        int[] loaded = [.. Enumerable.Range(0, Loop.Length).Where(index =>
            Plates.Any(plate => Loop[index].Sample(ObjectType.ForceSamples, plate.DeviceId).Z < -100))];

        Assert.That(loaded, Does.Contain(0).And.Contain(Motion.LoopFrames));
        Assert.That(loaded.Zip(loaded.Skip(1), (a, b) => b - a).Max(), Is.LessThan(2.5 * Motion.FrameRate));
    }

    [Test]
    public void TheCalfWorksWhileItsFootPushesAndRestsWhileItSwings()
    {
        double Level(Func<LabFrame, bool> when) =>
            Loop.Where(when).SelectMany(frame => frame.Emg("RightGastrocnemius")).Average(Math.Abs);

        Assert.That(Level(frame => frame.Sample(ObjectType.CentreOfPressureSamples, 1).X > 0.03),
            Is.GreaterThan(10 * Level(frame => frame.Segment("RightToes").Translation.Z > 40)));
    }

    [Test]
    public void TheDroneVanishesWithItsMarkersWithinThreeSecondsAndComesBack()
    {
        bool[] hasPose = [.. Loop.Select(f => f.Lists<uint, PoseRecord>(ObjectType.GlobalPoses).ContainsKey(DroneId))];

        Assert.That(Loop.Select(f => f.Markers.Any(marker => marker.SubjectId == DroneId)), Is.EqualTo(hasPose));
        Assert.That(Array.IndexOf(hasPose, false), Is.InRange(1, 3 * Motion.FrameRate));
        Assert.That(hasPose.Count(has => has), Is.GreaterThan(0.9 * Loop.Length));
    }

    /// <summary>How far apart two poses put points 100 mm out along each axis.</summary>
    private static double Distance(Pose a, Pose b) =>
        new Vec3[] { new(100, 0, 0), new(0, 100, 0), new(0, 0, 100) }.Max(point => ((a * point) - (b * point)).Length);
}
