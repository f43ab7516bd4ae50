using System.Diagnostics;
using DataStream.Core.Wire;
using ViconDataStreamSDK.DotNET;

namespace DataStream.Tests.Library;

/// <summary>The buffer, the timeout and the counters.</summary>
internal sealed class ReadingTests : LibraryFixture
{
    [Test]
    public void ATimeoutKeepsTheOldFrameAndZeroPolls()
    {
        using MockPeer peer = Connect();
        Client.SetFrameTimeout(0);
        Assert.That(Client.GetFrame().Result, Is.EqualTo(Result.NoFrame));
        peer.Expect(ObjectType.FrameRequest);
        peer.Send(Packets.Bodies(4));
        MockServer.Await(() => Client.GetFrame().Result == Result.Success);

        Client.SetFrameTimeout(20);
        Assert.That((Client.GetFrame().Result, Client.GetFrameNumber().FrameNumber), Is.EqualTo((Result.NoFrame, 5u)));
    }

    [Test]
    public void AReaderThatIsAwayNeverStallsTheServerAndGetsTheNewestFrame()
    {
        using MockPeer peer = Connect(StreamMode.ServerPush);
        // Far more than the kernel's buffers hold.
        string[] names = [.. Enumerable.Range(0, 1000).Select(i => $"Body{i}")];
        for (uint id = 0; id < 300; id++)
            peer.Send(Packets.Bodies(id, names));
        AwaitReceived(300);

        Assert.That((Fetch(), Client.GetStatistics().FramesDropped), Is.EqualTo((299u, 299ul)));
    }

    [Test]
    public void ALargerBufferKeepsTheNewestFramesInOrderEachWithItsOwnScene()
    {
        using MockPeer peer = Connect(StreamMode.ServerPush);
        Client.SetBufferSize(20);
        for (uint id = 0; id < 25; id++)
            peer.Send(Packets.Bodies(id, $"Body{id / 2}"));
        AwaitReceived(25);

        var frames = Enumerable.Range(0, 20).Select(_ =>
            (Id: Fetch(), Name: Client.GetSubjectName(0).SubjectName, Client.GetSceneVersion().SceneVersion)).ToList();
        Assert.That(frames.Select(frame => frame.Id), Is.EqualTo(Enumerable.Range(5, 20)));
        Assert.That(frames.Select(frame => frame.Name), Is.EqualTo(frames.Select(frame => $"Body{frame.Id / 2}")));
        Assert.That(frames.DistinctBy(frame => frame.SceneVersion), Is.EqualTo(frames.DistinctBy(frame => frame.Name)));
    }

    [Test]
    public void SmallFramesThatComeOneByOneTakeLittleOfTheBuffer()
    {
        const int Frames = 10_000;
        using MockPeer peer = Connect(StreamMode.ServerPush);
        Client.SetBufferSize(Frames);
        for (uint id = 0; id < Frames; id++)
        {
            peer.Send(Packets.Bodies(id, "A"));
            while (Client.GetStatistics().FramesReceived == id && Client.IsConnected().Connected)
                Thread.Yield();
        }

        Assert.That((Fetch(), Client.GetStatistics().FramesDropped), Is.EqualTo((0u, 0ul)));
    }

    [Test]
    public void ABufferOfFramesWithLargeScenesDropsTheOldestBeforeMemoryRunsOut()
    {
        using MockPeer peer = Connect(StreamMode.ServerPush);
        Client.SetBufferSize(1000);
        for (uint id = 0; id < 150; id++)
            peer.Send(Packets.Bodies(id, [.. Enumerable.Range((int)id, 2000).Select(i => $"Body{i}")]));
        AwaitReceived(150);

        Assert.That(Fetch(), Is.InRange(1, 140));
    }

    [Test]
    public void CountsGapsInTheNumberingButNotARestart()
    {
        using MockPeer peer = Connect(StreamMode.ServerPush);
        foreach (uint id in new[] { uint.MaxValue - 1, 1u, 2u, 10u, 0u, 1u })
            peer.Send(Packets.Bodies(id));
        AwaitReceived(6);

        Assert.That(Client.GetStatistics().FramesMissing, Is.EqualTo(2 + 7));
    }

    [Test]
    public void AFrameIsStampedWhenItArrivesNotWhenItIsFetched()
    {
        using MockPeer peer = Connect(StreamMode.ServerPush);
        (double monotonic, double wall) before = Now();
        peer.Send(Packets.Bodies(1));
        AwaitReceived(1);
        (double monotonic, double wall) after = Now();
        Fetch();

        Assert.That(Client.GetFrameArrivalTime().Monotonic, Is.InRange(before.monotonic, after.monotonic));
        Assert.That(Client.GetFrameArrivalTime().WallClock, Is.InRange(before.wall, after.wall));
    }

    private static (double, double) Now() =>
        ((double)Stopwatch.GetTimestamp() / Stopwatch.Frequency, (DateTime.UtcNow - DateTime.UnixEpoch).TotalSeconds);
}
