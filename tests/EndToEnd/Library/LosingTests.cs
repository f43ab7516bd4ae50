using DataStream.Core.Wire;
using ViconDataStreamSDK.DotNET;

namespace DataStream.Tests.Library;

/// <summary>Connections that end, and what comes back with the next one.</summary>
internal sealed class LosingTests : LibraryFixture
{
    [Test]
    public async Task ABlockedGetFrameIsWokenBy([Values("the server", "Disconnect", "Destroy")] string cause)
    {
        using MockPeer peer = Connect();
        Task<Result> waiting = MockServer.InBackground(() => Client.GetFrame(ForEver).Result);
        peer.Expect(ObjectType.FrameRequest);
        if (cause == "Disconnect")
            Client.Disconnect();
        else
            (cause == "Destroy" ? Client : (IDisposable)peer).Dispose();

        Assert.That(await waiting, Is.EqualTo(Result.NotConnected));
        if (cause == "the server")
            Assert.That(LastError, Does.Contain("closed by the server"));
    }

    [Test]
    public void ALossIsNoticedWithNoCallInProgress()
    {
        Connect().Dispose();

        MockServer.Await(() => !Client.IsConnected().Connected);
        Assert.That(Client.GetSubjectCount().Result, Is.EqualTo(Result.NotConnected));
    }

    [Test]
    public async Task ADeadLinkIsFoundButAQuietServerIsKept()
    {
        // This connection is outside the namespace, and is as silent for as long.
        using MockPeer quiet = Connect(StreamMode.ServerPush);
        await OwnNetwork.Run(CutTheLinkOfTwoClients);

        Assert.That(Client.GetFrame(1000).Result, Is.EqualTo(Result.NoFrame));
        quiet.Send(Packets.Bodies(3));
        Assert.That(Fetch(), Is.EqualTo(3));
    }

    [Test]
    public void ConnectRestoresSettingsAndShowsNoOldFrame([Values] bool dropped)
    {
        using (MockPeer old = ConnectAndChoose())
        {
            old.Send(Packets.Bodies(51, "A", "B"));
            AwaitReceived(2);
            if (!dropped)
                Client.Disconnect();
        }
        MockServer.Await(() => !Client.IsConnected().Connected);
        using MockPeer peer = Connect();

        AssertRestored(peer);
        Assert.That(Client.GetStatistics().Reconnects, Is.Zero);
    }

    [Test]
    public async Task ReconnectsByItselfWhenAskedTo()
    {
        Client.SetAutoReconnect(true);
        using (MockPeer old = ConnectAndChoose())
            Client.StartTransmittingMulticast("127.0.0.1", "239.1.2.3");
        (await Server.Accept([])).Dispose();
        using MockPeer peer = await Server.Accept();
        MockServer.Await(() => Client.IsConnected().Connected);

        AssertRestored(peer, multicast: true);
        Assert.That(Client.GetStatistics().Reconnects, Is.EqualTo(1));
    }

    [Test]
    public async Task DisconnectEndsReconnecting()
    {
        Client.SetAutoReconnect(true);
        Connect().Dispose();
        using MockPeer attempt = await Server.Accept([]);

        Assert.That(Client.Disconnect().Result, Is.EqualTo(Result.Success));
        Assert.That(attempt.Next(), Is.Null);
        Assert.That(Client.GetFrame(ForEver).Result, Is.EqualTo(Result.NotConnected));
    }

    private static void CutTheLinkOfTwoClients()
    {
        using var cut = new MockServer();
        using var idle = new Client();
        using var asking = new Client();
        Task<MockPeer> first = cut.Accept(), second = cut.Accept();
        Assert.That(new[] { idle, asking }.Select(c => c.Connect(cut.Host).Result), Has.All.EqualTo(Result.Success));
        using MockPeer one = first.Result, two = second.Result;
        new Command("ip", "link", "set", "lo", "down").Run().Succeeded();

        Assert.That(asking.GetFrame(30_000).Result, Is.EqualTo(Result.NotConnected));
        MockServer.Await(() => !idle.IsConnected().Connected);
        Assert.That(new[] { idle, asking }.Select(c => c.GetLastError().Error), Has.All.Contain("link is dead"));
    }

    private MockPeer ConnectAndChoose()
    {
        MockPeer peer = Connect(StreamMode.ServerPush);
        Client.EnableSegmentData();
        Client.SetCameraFilter([4], [], []);
        peer.Send(Packets.Bodies(50, "A", "B"));
        Fetch();
        Assert.That(Client.AddToSubjectFilter("B").Result, Is.EqualTo(Result.Success));
        return peer;
    }

    private void AssertRestored(MockPeer peer, bool multicast = false)
    {
        Assert.That(Client.GetFrameNumber().Result, Is.EqualTo(Result.NoFrame));
        Assert.That(Client.GetFrame(0).Result, Is.EqualTo(Result.NoFrame));
        Assert.That(peer.ExpectWords(ObjectType.TypeList), Does.Contain((uint)ObjectType.GlobalPoses));
        Assert.That(peer.ExpectWords(ObjectType.Filter)[..4], Is.EqualTo([3u, (uint)ObjectType.Centroids, 2u, 4u]));
        if (multicast)
            peer.Expect(ObjectType.StartMulticast);
        Assert.That(peer.Expect(ObjectType.FrameRequest)[0], Is.EqualTo(1));

        // B had id 2 on the old server.
        peer.Send(Packets.Bodies(0, "A", "C", "B"));
        Assert.That(Fetch(), Is.Zero);
        Assert.That(peer.ExpectWords(ObjectType.Filter)[1..4], Is.EqualTo([(uint)ObjectType.LocalPoses, 1u, 3u]));
        Assert.That(Client.GetSegmentGlobalTranslation("B", "B").Occluded, Is.False);
        Assert.That(Client.GetSegmentGlobalTranslation("A", "A").Occluded, Is.True);
    }
}
