using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Tests.C3d;
using static DataStream.Tests.Export.AwkwardLab;

namespace DataStream.Tests.Export;

internal sealed class GltfTests
{
    private static readonly string[] HerBones = ["1 Zoë/Hip", "1 Zoë/Hip/Fore arm", "1 Zoë/Hip/Fore arm/Hand"];

    [Test]
    public void APlayerShowsEverythingWhereItWasSeenAndNothingElse([Values] bool isYUp)
    {
        (Played played, string warnings) = Play(new AwkwardLab(isYUp).Save);

        Assert.That(played.Nodes.Keys, Is.EquivalentTo([.. HerBones, "Bob_1/Root", "Bob-1/Root", "1 Zoë:L Toe"]));
        Assert.That(played.Times, Is.EqualTo(Steps.Select(step => step / 100.0)).Within(1e-7));
        foreach ((int key, int step) in Steps.Index())
        {
            foreach ((int segment, string bone) in HerBones.Index())
            {
                if ((segment, step) is (Arm, 5) or (Hip, 20))
                    Assert.That(played.Nodes[bone].Keys[key][1].FromYUp().Length, Is.EqualTo(1).Within(1e-5));
                else
                    played.Nodes[bone].AssertAt(key, Zoe(segment, step));
            }
            played.Nodes["Bob_1/Root"].AssertAt(key, step < BobsSwap ? Bob(step) : null);
            played.Nodes["Bob-1/Root"].AssertAt(key, step < BobsSwap ? null : Bob(step));
            played.Nodes["1 Zoë:L Toe"].AssertAt(key, Toe(step) is { } toe ? new Pose(toe, Mat3.Identity) : null);
        }
        played.Nodes[HerBones[Hand]].Rest.FromYUp().IsNear(new Vec3(0, 0.5, 1));
        played.Nodes["Bob-1/Root"].Rest.FromYUp().IsNear(Bob(BobsSwap).Translation);
        Assert.That(warnings, Does.Contain("1 markers are never seen").And.Contain("scale of 0")
            .And.Contain("2 keys hold a segment").And.Contain("unlabeled markers, force plates"));
    }

    // The keys fill several blocks. The two segments change places in the tree, and two more are each other's parent.
    [Test]
    public void ALongTakeSurvivesATangledTree()
    {
        const int Frames = 700;
        (Played played, _) = Play(path => Save(path, Enumerable.Range(0, Frames), (step, objects) =>
        {
            (uint ofA, uint ofB) = step < Frames / 2 ? (0u, 1u) : (2u, 0u);
            objects.WriteSubject(1, "S"u8,
                [new(1, ofA, "A".Utf8()), new(2, ofB, "B".Utf8()), new(3, 4, "C".Utf8()), new(4, 3, "D".Utf8())], []);
            objects.WriteListObject<uint, PoseRecord>(ObjectType.GlobalPoses, 1,
                [.. Enumerable.Range(1, 4).Select(id => new PoseRecord((uint)id, Packets.At(step, 1000 * id)))]);
        }));

        foreach ((int i, string bone) in ((string[])["S/A", "S/A/B", "S/C", "S/D"]).Index())
        {
            for (int step = 0; step < Frames; step++)
                played.Nodes[bone].AssertAt(step, Packets.At(step / 1000.0, i + 1));
        }
    }

    [Test]
    public void ASkeletonWithNoNeutralPoseRestsAsItIsFirstSeen()
    {
        var markerless = new Capture
        {
            Segments = ["pelvis", "l_thigh"],
            Rotation = (frame, segment) => new Pose(new Vec3(frame, 100 * segment, 900), Mat3.Identity),
        };
        (Played played, _) = Play(path => File.WriteAllBytes(path, markerless.ToBytes()));

        played.Nodes["Subject/pelvis/l_thigh"].Rest.FromYUp().IsNear(new Vec3(0, 0.1, 0.9));
    }

    private static (Played, string) Play(Action<string> make) => ReadBack.Of<Played>(make, "glb.js", "out.glb");

    private sealed record Played(double[] Times, Dictionary<string, Node> Nodes);

    /// <param name="Keys">Each is the node's origin in the world, and its X and Y axes.</param>
    private sealed record Node(double[] Rest, double[][][] Keys)
    {
        /// <param name="pose">Null if it must be invisible.</param>
        public void AssertAt(int key, Pose? pose)
        {
            Keys[key][1].FromYUp().IsNear(pose?.Rotation * new Vec3(1, 0, 0) ?? default);
            Keys[key][2].FromYUp().IsNear(pose?.Rotation * new Vec3(0, 0, 1) ?? default);
            if (pose is { } seen)
                Keys[key][0].FromYUp().IsNear(seen.Translation);
            else
                Assert.That(Keys[key][0].FromYUp().Length, Is.GreaterThan(0.1));
        }
    }
}
