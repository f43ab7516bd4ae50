using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Server.BuiltIn;
using DataStream.Server.Delivery;
using DataStream.Server.Frames;

namespace DataStream.Tests.Server;

internal sealed class BuiltInRigidBodyTests
{
    private static readonly LabFrame[] Loop = Read(bodies: 12, frames: Motion.LoopFrames + 2);

    [Test]
    public void EachBodyMovesAndTurnsSmoothlyThroughTheEndOfTheLoop()
    {
        Assert.That(Loop[Motion.LoopFrames].Markers, Is.EqualTo(Loop[0].Markers));
        foreach (IEnumerable<Pose> path in Loop.SelectMany(Poses).GroupBy(body => body.Key, body => body.Value))
        {
            Vec3[] tips = [.. path.Select(pose => pose * new Vec3(100, 100, 100))];
            Assert.That(tips.Zip(tips.Skip(1), (a, b) => (b - a).Length), Is.All.InRange(0.01, 10));
            Assert.That(tips.Zip(tips.Skip(1), tips.Skip(2)).Max(p => (p.First + p.Third - (p.Second * 2)).Length),
                Is.LessThan(0.2));
            Assert.That(path.Min(pose => (pose.Rotation * Motion.Forward).X), Is.LessThan(-0.9), "it turns about");
            Assert.That(path.Min(pose => (pose.Rotation * Motion.Up).Z), Is.InRange(0.85, 0.97), "it tilts");
        }
    }

    [Test]
    public void MarkersAreFixedToTheirBodyInAPatternOfItsOwn()
    {
        static Vec3[] Offsets(LabFrame frame) =>
            [.. frame.Markers.Select(marker => Poses(frame)[marker.SubjectId].Inverse() * marker.Point.Position)];
        Vec3[] first = Offsets(Loop[0]);

        Assert.That(first.Zip(Offsets(Loop[321]), (a, b) => (a - b).Length), Is.All.LessThan(1e-9));
        Assert.That(first.Select(offset => Math.Round(offset.Length, 6)).ToArray(), Has.Length.EqualTo(48).And.Unique);
    }

    [Test]
    public void EveryBodyKeepsToASquareOfItsOwn()
    {
        static (double, double) Square(Vec3 at) => (Math.Round(at.X / 1000) + 0, Math.Round(at.Y / 1000) + 0);
        foreach (LabFrame[] frames in (LabFrame[][])[Loop, Read(RigidBodyScene.MaxBodies, frames: 1)])
        {
            var places = frames.SelectMany(frame => frame.Markers)
                .Select(marker => (marker.SubjectId, Square: Square(marker.Point.Position))).Distinct().ToList();
            Assert.That(places, Has.Count.EqualTo(Poses(frames[0]).Count));
            Assert.That(places.DistinctBy(place => place.Square).Count(), Is.EqualTo(places.Count));
        }
    }

    [Test]
    public void ABodysPathDoesNotDependOnThoseAfterIt() =>
        Assert.That(Read(bodies: 2, frames: 50)[^1].Markers, Is.EqualTo(Loop[49].Markers[..8]));

    [Test]
    public void FortyFitOneDatagram()
    {
        RigidBodyScene scene = Scene(40);
        Subscription all = Subscription.Initial with
        {
            Types = [.. scene.Types.Append(ObjectType.Contents).Select(type => (uint)type).Order()],
        };
        Assert.That(new PacketEncoder(standalone: true).Encode(LabFrame.Read(1, scene)[0].Source, all).Length,
            Is.LessThanOrEqualTo(MulticastSender.MaxDatagramSize));
    }

    private static RigidBodyScene Scene(int bodies) => new([.. Enumerable.Range(1, bodies).Select(i => $"Body{i}")]);

    private static LabFrame[] Read(int bodies, int frames) => LabFrame.Read(frames, Scene(bodies));

    private static Dictionary<uint, Pose> Poses(LabFrame frame) => frame.Lists<uint, PoseRecord>(ObjectType.GlobalPoses)
        .ToDictionary(body => body.Key, body => body.Value.Single().Pose);
}
