using System.Runtime.InteropServices;
using System.Text;
using DataStream.Core;
using DataStream.Core.Clients;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Server;
using DataStream.Server.BuiltIn;

namespace DataStream.Tests.Clients;

/// <summary>Runs on the Linux fast path, and on the portable one that other systems take.</summary>
[TestFixture(false)]
[TestFixture(true)]
internal sealed class ClientTests(bool portable) : IDisposable
{
    private readonly MockServer _server = new();

    public void Dispose() => _server.Dispose();

    [Test]
    public async Task SendsTheseBytes()
    {
        using Client client = NewClient();
        using MockPeer peer = await Connect(client);
        client.EnableSegmentData();
        client.SetStreamMode(StreamMode.ServerPush);
        peer.Send(Packets.Of(objects =>
        {
            objects.WriteObject(ObjectType.Frame, 1);
            objects.WriteBody(7, "A");
            objects.WriteDevice(9, 1, "ViconAP_001"u8);
        }));
        Assert.That(client.GetFrame(uint.MaxValue), Is.EqualTo(Result.Success));
        // The ping goes by now at the latest.
        client.GetFrame(0);
        client.AddToSubjectFilter("A"u8);
        client.SetCameraFilter([2, 1], [], [3]);
        client.ClearSubjectFilter();
        client.SetApexDeviceFeedback("ViconAP_001"u8, true);
        client.StartTransmittingMulticast("127.0.0.1"u8, "224.0.0.0"u8);
        client.StopTransmittingMulticast();
        client.SetStreamMode(StreamMode.ClientPull);
        client.EnableLightweightSegmentData();
        client.SetStreamMode(StreamMode.ClientPullPreFetch);
        client.Disconnect();

        var sent = new StringBuilder();
        while (peer.Next() is var (type, body))
            sent.AppendLine($"{type} {string.Join(' ', body.Chunk(4).Select(Convert.ToHexStringLower))}".Trim());
        await Snapshot.Match(sent.ToString());
    }

    [TestCase(StreamMode.ClientPull)]
    [TestCase(StreamMode.ClientPullPreFetch)]
    [TestCase(StreamMode.ServerPush)]
    public void ReadsEveryFrameOfASteppingServerInOrder(StreamMode mode)
    {
        using var server = new StreamServer(new BuiltInScene(), new ServerOptions { Step = true, Rate = 20 });
        using Client client = NewClient();
        client.SetBufferSize(10_000);
        client.Connect(server.EndPoint.ToString().Utf8());
        client.SetStreamMode(mode);

        Assert.That(Enumerable.Range(0, 50).Select(_ => Fetch(client)), Is.EqualTo(Enumerable.Range(1, 50)));
    }

    [Test]
    public void TheFirstPullAfterAnEnableHasThatData()
    {
        using var server = new StreamServer(new BuiltInScene());
        using Client client = NewClient();
        client.Connect(server.EndPoint.ToString().Utf8());
        for (int round = 0; round < 5; round++)
        {
            foreach (bool on in new[] { true, false })
            {
                _ = on ? client.EnableMarkerData() : client.DisableMarkerData();
                Fetch(client);
                client.View(out FrameView frame);
                using (frame)
                    Assert.That(frame.Frame.LabeledMarkers.Count > 0, Is.EqualTo(on));
            }
        }
    }

    [Test]
    public async Task AWarmedUpFrameAllocatesNothingThoughQualityChanges([Values] bool tracks)
    {
        byte[][] packets = BuiltInPackets.First(8);
        Assert.That(packets.Select(QualityIn), Is.Unique);
        using Client client = NewClient();
        using MockPeer peer = await Connect(client);
        Task<bool> serving = MockServer.InBackground(() =>
        {
            for (int sent = 0; peer.Next() is var (type, body);)
            {
                if (type == ObjectType.FrameRequest)
                    peer.Send(packets[sent++ % packets.Length]);
                else if (type == ObjectType.Ping)
                    peer.Send(Packets.Of(objects => objects.WriteObject(type, BitConverter.ToUInt64(body))));
            }
            return true;
        });
        client.SetAxisMapping(Direction.Forward, Direction.Up, Direction.Right);
        var walker = new FrameWalker();
        if (tracks)
            client.TrackMotion();

        // On the fast path this thread also reads and decodes, so the count covers the whole way of a frame.
        AllocatedBy(100, client, walker, tracks);
        Assert.That(AllocatedBy(100, client, walker, tracks), Is.Zero);
        client.Disconnect();
        await serving;
    }

    [Test]
    public async Task GettersOnOtherThreadsNeverSeeAFrameChangeUnderThem()
    {
        using Client client = NewClient();
        using MockPeer peer = await Connect(client);
        client.SetStreamMode(StreamMode.ServerPush);
        Task<int> reading = MockServer.InBackground(() =>
        {
            int torn = 0;
            while (client.IsConnected())
            {
                if (client.View(out FrameView frame) != Result.Success)
                    continue;
                using FrameView pinned = frame;
                frame.GetFrameNumber(out uint number);
                Thread.Yield();
                frame.GetSegmentGlobalTranslation("A"u8, "A"u8, out Vec3 position, out _);
                torn += position.X == number - 1 ? 0 : 1;
            }
            return torn;
        });
        for (uint id = 0; id < 500; id++)
        {
            peer.Send(Packets.Bodies(id, "A"));
            Fetch(client);
        }
        client.Disconnect();

        Assert.That(await reading, Is.Zero);
    }

    [Test]
    public async Task SeveralThreadsCanWaitForFramesAndALossWakesThemAll()
    {
        using Client client = NewClient();
        using MockPeer peer = await Connect(client);
        client.SetStreamMode(StreamMode.ServerPush);
        client.SetBufferSize(100);
        int fetched = 0;
        Task<Result>[] waiters = [.. Enumerable.Range(0, 3).Select(_ => MockServer.InBackground(() =>
        {
            Result result;
            while ((result = client.GetFrame(uint.MaxValue)) == Result.Success)
                Interlocked.Increment(ref fetched);
            return result;
        }))];
        for (uint id = 0; id < 100; id++)
            peer.Send(Packets.Bodies(id, "A"));
        MockServer.Await(() => fetched == 100);
        peer.Dispose();

        Assert.That(await Task.WhenAll(waiters), Has.All.EqualTo(Result.NotConnected));
    }

    private static long AllocatedBy(int frames, Client client, FrameWalker walker, bool tracks)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < frames; i++)
        {
            if (client.GetFrame(uint.MaxValue) != Result.Success || client.View(out FrameView frame) != Result.Success)
                return -1;
            using FrameView pinned = frame;
            walker.Walk(frame);
            if (tracks)
                walker.WalkMotion(frame);
        }
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static double QualityIn(byte[] packet)
    {
        foreach (WireObject item in ObjectList.OfPacket(packet))
        {
            if (item.Type == ObjectType.Quality)
                return MemoryMarshal.Read<QualityRecord>(item.Body).Quality;
        }
        return double.NaN;
    }

    private static uint Fetch(Client client)
    {
        Assert.That(client.GetFrame((uint)MockServer.Patience.TotalMilliseconds), Is.EqualTo(Result.Success));
        client.View(out FrameView frame);
        using (frame)
            return frame.Frame.Id + 1;
    }

    private Client NewClient() => new(portable: portable);

    private Task<MockPeer> Connect(Client client)
    {
        Task<MockPeer> peer = _server.Accept();
        Assert.That(client.Connect(_server.Host.Utf8()), Is.EqualTo(Result.Success), client.LastError);
        return peer;
    }
}
