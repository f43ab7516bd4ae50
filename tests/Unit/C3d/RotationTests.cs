using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.C3d;
using static DataStream.Tests.C3d.AsClient;

namespace DataStream.Tests.C3d;

internal sealed class RotationTests
{
    private static readonly Mat3 QuarterTurn = new(new(0, -1, 0), new(1, 0, 0), new(0, 0, 1));

    [Test]
    public void AMarkerlessFileGivesASkeleton([Values] C3dProcessor processor)
    {
        Capture capture = new Capture
        {
            Processor = processor,
            Segments = ["worldbody_4X4", "pelvis_4X4", "l_thigh_4X4", "r_thigh_4X4", "l_foot_4X4", "bat", "bat"],
            Rotation = (frame, segment) => (frame, segment) == (2, 2)
                ? null
                : new Pose(new Vec3(segment, frame, 1), segment == 2 ? QuarterTurn : Mat3.Identity),
        }.With("POINT:UNITS", "m");
        AsClient seen = new(capture, index: 1), hidden = new(capture, index: 2);

        Assert.That(seen.Warnings, Is.Empty);
        Assert.That(seen.Global("Subject", "l_thigh_4X4"), Is.EqualTo(new Pose(new(2000, 1000, 1000), QuarterTurn)));
        Assert.That(seen.Local("Subject", "l_foot_4X4"), Is.EqualTo(("l_thigh_4X4", (Vec3?)new Vec3(0, -2000, 0))));
        Assert.That(seen.Local("Subject", "r_thigh_4X4").Parent, Is.EqualTo("pelvis_4X4"));
        Assert.That(seen.Local("Subject", "bat_2").Parent, Is.EqualTo("worldbody_4X4"));
        Assert.That(hidden.Global("Subject", "l_thigh_4X4"), Is.Null);
        Assert.That(hidden.Local("Subject", "l_foot_4X4").At, Is.Null);
        AssertNear(hidden.Global("Subject", "l_foot_4X4")?.Translation, new Vec3(4000, 2000, 1000));
    }

    [Test]
    public void LightweightPosesComposeToTheSame()
    {
        using C3dCapture capture = new Capture
        {
            Segments = ["pelvis", "l_thigh", "l_shank"],
            Rotation = (_, segment) =>
                new Pose(new Vec3(10 * segment, 5, 900), segment == 1 ? QuarterTurn : Mat3.Identity),
        }.Open();
        var all = new WireWriter();
        capture.Loop().WriteNext(all);
        Core.Frames.Frame frame = new Support.Decoding().Feed(Packets.Of(objects =>
        {
            foreach (WireObject item in new ObjectList(all.Written))
                objects.WriteBytes(item.Type is ObjectType.GlobalPoses or ObjectType.LocalPoses ? [] : item.Bytes);
        }))!;
        using var view = Core.Frames.FrameView.Of(frame);

        view.GetSegmentGlobalTranslation("Subject"u8, "l_shank"u8, out Vec3 at, out _);
        AssertNear(at, new Vec3(20, 5, 900));
    }

    [Test]
    public void RotationsJoinTheMarkersOfTheirSubjects([Values(1f, -1f)] float scale)
    {
        var client = new AsClient(new Capture
        {
            Scale = scale,
            Labels = ["Ann:a", "Ann:b", "Ann:c"],
            Channels = ["P"],
            Segments = ["Bob:head", "Ann:head"],
            RotationsPerFrame = 2,
        }, index: 2);

        Assert.That(client.Warnings.Single(), Does.Contain("2 samples in each frame"));
        AssertNear(client.Marker("Ann", "c"), new Vec3(2, 4, 2));
        AssertNear(client.Global("Ann", "Ann")?.Translation, new Vec3(1, 5 / 3.0, 2));
        AssertNear(client.Global("Ann", "head")?.Translation, new Vec3(4, 1, 0));
        AssertNear(client.Global("Bob", "head")?.Translation, new Vec3(4, 0, 0));
        Assert.That(client.Local("Ann", "head").Parent, Is.EqualTo("Ann"));
    }

    [Test]
    public void AMatrixThatIsNoPoseIsOccludedAndNamed([Values(2, -1)] int stretch)
    {
        var client = new AsClient(new Capture
        {
            Segments = ["good", "bad"],
            Rotation = (_, segment) =>
                new Pose(default, Mat3.Identity with { Row2 = new Vec3(0, 0, segment == 1 ? stretch : 1) }),
        });

        Assert.That((client.Global("Subject", "good"), client.Global("Subject", "bad")),
            Is.EqualTo<(Pose?, Pose?)>((Pose.Identity, null)));
        Assert.That(client.Warnings.Single(), Does.Contain("'bad'"));
    }

    [TestCase(false, 2, "cut short: it states 3 frames")]
    [TestCase(true, 3, "the rotations end after 2 of 3 frames")]
    public void RotationsThatAreCutShortAreKeptAsFarAsTheyGo(bool hasPoints, int frames, string warning)
    {
        byte[] bytes = new Capture { Labels = hasPoints ? ["a"] : [], Segments = ["head"] }.ToBytes();
        using var file = new C3dFile(new MemoryStream(bytes[..^5]));

        Assert.That(file.Probe().Select(frame => frame.Rotation(0)?.Translation.X),
            Is.EqualTo(new double?[] { 0, 1, null }[..frames]));
        Assert.That(file.Warnings.Single(), Does.Contain(warning));
    }
}
