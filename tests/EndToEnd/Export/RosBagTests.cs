using DataStream.Core.Geometry;
using DataStream.Tests.C3d;
using static DataStream.Tests.Export.AwkwardLab;

namespace DataStream.Tests.Export;

[TestFixture(false)]
[TestFixture(true)]
internal sealed class RosBagTests(bool isYUp)
{
    private const string Her = "Subject_1_Zou00eb";

    private static readonly string[] HerFrames = [$"{Her}/Hip", $"{Her}/Fore_arm", $"{Her}/Hand"];

    private Dictionary<string, BagTopic> _bag = null!;
    private string _warnings = "";

    [OneTimeSetUp]
    public void Export() => (_bag, _warnings) = BagTopic.Read(new AwkwardLab(isYUp).Save);

    [Test]
    public void AwkwardNamesBecomeDistinctTopics()
    {
        Assert.That(_bag.Select(topic => $"{topic.Key} {topic.Value.Type}"), Is.EquivalentTo([
            "/tf tf2_msgs/msg/TFMessage",
            "/tf_static tf2_msgs/msg/TFMessage",
            $"/mocap/subjects/{Her}/pose geometry_msgs/msg/PoseStamped",
            $"/mocap/subjects/{Her}/markers visualization_msgs/msg/MarkerArray",
            "/mocap/subjects/Bob_1/pose geometry_msgs/msg/PoseStamped",
            "/mocap/subjects/Bob_1_2/pose geometry_msgs/msg/PoseStamped",
            "/mocap/unlabeled_markers sensor_msgs/msg/PointCloud2",
            "/mocap/plates/world_2/wrench geometry_msgs/msg/WrenchStamped",
            "/mocap/plates/Slow_plate/wrench geometry_msgs/msg/WrenchStamped",
        ]));
        Assert.That(_warnings, Does.Contain($"'1 Zoë' to {Her}, 'Bob-1' to Bob_1_2")
            .And.Contain("2 frames are missing"));
        Assert.That(_bag.Where(topic => topic.Value.Qos.Contains("durability: 1")).Select(topic => topic.Key),
            Is.EqualTo(["/tf_static"]));
    }

    [Test]
    public void StampsAreEvenAndFollowTheQuickestFrames()
    {
        Assert.That(_bag["/tf"].Messages.Select(message => message.Stamp), Is.EqualTo(Steps.Select(StampOf)));
        Assert.That(_warnings, Does.Not.Contain("stamps"));
    }

    [Test]
    public void TransformsFollowTheSkeletonAndLeadToEachPose()
    {
        foreach ((int step, BagMessage message) in Steps.Zip(_bag["/tf"].Messages))
        {
            Dictionary<string, BagItem> links = message.Items.ToDictionary(item => item.Name!);
            Pose Lookup(string frame) =>
                frame == "world" ? Pose.Identity : Lookup(links[frame].Frame) * links[frame].Pose;
            foreach ((int segment, string frame) in HerFrames.Index())
            {
                Assert.That(links.ContainsKey(frame), Is.EqualTo(Zoe(segment, step) is not null));
                if (Zoe(segment, step) is { } pose)
                    AssertSame(Lookup(frame), pose);
            }
            if (links.TryGetValue(HerFrames[Hand], out BagItem? hand))
                Assert.That(hand.Frame, Is.EqualTo(HerFrames[step == 5 ? Hip : Arm]));
        }
        Assert.That(_warnings, Does.Contain("2 transforms have another parent"));
    }

    [Test]
    public void APoseIsSentOnlyWhileItIsSeenAndKeepsItsSign()
    {
        int[] seen = [.. Steps.Except([7, 20])];
        BagMessage[] poses = _bag[$"/mocap/subjects/{Her}/pose"].Messages;
        Assert.That(poses.Select(message => message.Stamp), Is.EqualTo(seen.Select(StampOf)));
        foreach ((int step, BagMessage message) in seen.Zip(poses))
            AssertSame(message.Items.Single().Pose, Zoe(Hip, step)!.Value);
        Assert.That(poses.Zip(poses.Skip(1), (a, b) => a.Items[0].Other.Zip(b.Items[0].Other, (x, y) => x * y).Sum()),
            Has.All.Positive);

        BagMessage newcomer = _bag["/mocap/subjects/Bob_1_2/pose"].Messages[0];
        Assert.That(newcomer.Stamp, Is.EqualTo(StampOf(BobsSwap)));
        AssertSame(newcomer.Items[0].Pose, Bob(BobsSwap));
    }

    [Test]
    public void AHiddenMarkerIsDeletedWhereItLastWas()
    {
        const int Add = 0, Sphere = 2, Delete = 2;
        int[] steps = [.. Steps.Except([0, 1, 21])];
        BagMessage[] messages = _bag[$"/mocap/subjects/{Her}/markers"].Messages;
        Assert.That(messages.Select(message => message.Stamp), Is.EqualTo(steps.Select(StampOf)));
        foreach ((int step, BagItem marker) in steps.Zip(messages.Select(message => message.Items.Single())))
        {
            Assert.That((marker.Name, marker.Frame), Is.EqualTo(("L Toe", "world")));
            Assert.That(marker.Other, Is.EqualTo([Toe(step) is null ? Delete : Add, Sphere, 0.014, 1]));
            marker.Vector.ToVec3().IsNear(Toe(step) ?? Toe(step - 1)!.Value);
        }

        BagMessage[] clouds = _bag["/mocap/unlabeled_markers"].Messages;
        Assert.That(clouds.Select(cloud => cloud.Items.Length), Is.EqualTo(Steps.Select(step => 1 - (step % 2))));
        Assert.That((clouds[0].Items[0].Vector.ToVec3(), clouds[0].Items[0].Other[0]), Is.EqualTo((Stray, 42.0)));
    }

    [Test]
    public void AWrenchIsTheLoadInItsPlatesFrame()
    {
        BagItem plate = _bag["/tf_static"].Messages.Single().Items[0];
        Assert.That((plate.Frame, plate.Name), Is.EqualTo(("world", "world_2")));
        AssertSame(plate.Pose, Ramp);

        int[] samples = [.. Steps.SelectMany(step => Enumerable.Range(step * SamplesPerFrame, SamplesPerFrame))];
        BagMessage[] wrenches = _bag["/mocap/plates/world_2/wrench"].Messages;
        Assert.That(wrenches.Select(each => each.Stamp),
            Is.EqualTo(samples.Select(i => StampOf(0) + (i * 2_500_000L))));
        foreach ((int sample, BagItem wrench) in samples.Zip(wrenches.Select(message => message.Items.Single())))
        {
            Assert.That(wrench.Frame, Is.EqualTo("world_2"));
            wrench.Vector.ToVec3().IsNear(Load(sample).Force, 1e-3);
            wrench.Other.ToVec3().IsNear(Load(sample).Moment, 1e-3);
        }
        Assert.That(_bag["/mocap/plates/Slow_plate/wrench"].Messages, Has.Length.EqualTo(2 * (PlateGoes - 2)));
    }

    private static long StampOf(int step) => (Epoch * 1_000_000_000) + (step * 10_000_000L);

    private static void AssertSame(Pose got, Pose want)
    {
        foreach (Vec3 point in new Vec3[] { default, new(1, 0, 0), new(0, 1, 0) })
            (got * point).IsNear(want * point);
    }
}

internal sealed class RosBagClockTests
{
    [Test]
    public void ACaptureStartsAtOneSecond()
    {
        var capture = new Capture { First = 31, Rate = 120, Labels = ["Toe"] };
        (Dictionary<string, BagTopic> bag, _) = BagTopic.Read(path => File.WriteAllBytes(path, capture.ToBytes()));

        Assert.That(bag["/mocap/subjects/Subject/markers"].Messages.Select(message => message.Stamp),
            Is.EqualTo([1_000_000_000, 1_008_333_333, 1_016_666_666]));
    }

    // Frames that state 50 Hz come at 100, as from a replay at twice the speed.
    [Test]
    public void WarnsWhenStampsLeaveTheClock()
    {
        using var scratch = new Scratch();
        Outcome outcome = ReadBack.Export(scratch, path => Save(path, Enumerable.Range(0, 100),
            (_, objects) => objects.WriteBody(1, "Ann"), 2 * Packets.TicksAt100Hz), "out.mcap", "--ros2");

        Assert.That(outcome.Errors, Does.Match(@"the last is 0\.\d\d s after its frame arrived"));
    }
}

internal sealed record BagItem(string Frame, string? Name, double[] Vector, double[] Other)
{
    public Pose Pose =>
        new(Vector.ToVec3(), Rotations.FromRotationVector(Rotations.ToRotationVector(new(Other.ToVec3(), Other[3]))));
}

internal sealed record BagMessage(long Stamp, BagItem[] Items);

internal sealed record BagTopic(string Type, string Qos, BagMessage[] Messages)
{
    public static (Dictionary<string, BagTopic>, string) Read(Action<string> make) =>
        ReadBack.Of<Dictionary<string, BagTopic>>(make, "bag.js", "out.mcap", "--ros2");
}
