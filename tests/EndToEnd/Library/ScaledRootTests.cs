using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using ViconDataStreamSDK.DotNET;

namespace DataStream.Tests.Library;

internal sealed class ScaledRootTests : LibraryFixture
{
    /// <summary>Game-engine plug-ins divide a translation by the scale of every segment that names a parent.</summary>
    [TestCase(1.2, 1.2, Result.Unknown)]
    [TestCase(1, 0.9, Result.Unknown)]
    [TestCase(1, 1, Result.Success)]
    public void OnlyAScaledRootHasNoParent(double x, double z, Result expected)
    {
        Connect(StreamMode.ServerPush).Send(Skeleton(new Vec3(x, 1, z)));
        Fetch();

        Assert.That(Client.GetSegmentParentName("S", "Hips").Result, Is.EqualTo(expected));
        Assert.That(Client.GetSegmentParentName("S", "Spine").SegmentName, Is.EqualTo("Hips"));
    }

    [Test]
    public async Task TheRetimerAlwaysGivesARootAnEmptyParent()
    {
        using var retimer = new RetimingClient();
        Task<MockPeer> accepted = Server.Accept();
        retimer.Connect(Server.Host);
        using MockPeer peer = await accepted;
        peer.Send(Skeleton(new Vec3(1.2, 1.2, 1.2)));
        MockServer.Await(() => retimer.GetStatistics().FramesReceived == 1);
        retimer.UpdateFrame();

        Assert.That(retimer.GetSegmentParentName("S", "Hips").Result, Is.EqualTo(Result.Success));
    }

    private static byte[] Skeleton(Vec3 scale) => Packets.Of(objects =>
    {
        objects.WriteObject(ObjectType.Frame, 0);
        objects.WriteSubject(1, "S"u8, [new(1, 0, "Hips".Utf8()), new(2, 1, "Spine".Utf8())], []);
        objects.WriteListObject<uint, ScaleRecord>(ObjectType.Scale, 1, [new(1, scale), new(2, scale)]);
    });
}
