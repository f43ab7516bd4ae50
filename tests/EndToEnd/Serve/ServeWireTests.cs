using DataStream.Core.Wire;
using DataStream.Server;
using DataStream.Server.BuiltIn;

namespace DataStream.Tests.Serve;

internal sealed class ServeWireTests
{
    private const uint ApexId = 9;

    [Test]
    public void GreetsAndAnswersARequestThatComesBeforeTheWantedTypes()
    {
        using var server = new ServedScene();
        using var client = new WireClient(server.Host);

        byte[] offer = client.Greeting!.Bodies(ObjectType.TypeList).Single();
        Assert.That(new WireReader(offer).ReadList<ObjectType>().ToArray(),
            Is.Ordered.And.Contain(ObjectType.Contents).And.Contain(ObjectType.Video));
        Assert.That(client.Pull().Types, Does.Contain(ObjectType.Subject).And.Not.Contain(ObjectType.GlobalPoses));
    }

    [Test]
    public void APullAfterAChangeOfSettingsHasThatData()
    {
        using var server = new ServedScene();
        using var client = new WireClient(server.Host);
        client.Pull();

        client.Want(ObjectType.GlobalPoses);
        Assert.That(client.Pull().Types, Does.Contain(ObjectType.GlobalPoses).And.Not.Contain(ObjectType.Subject));

        client.Send(objects =>
        {
            using (objects.BeginObject(ObjectType.Filter))
                objects.Write(1).Write(ObjectType.GlobalPoses).WriteList<uint>([1]);
        });
        Assert.That(client.Pull().Bodies(ObjectType.GlobalPoses).Select(body => body[0]), Is.EqualTo([1]));
    }

    [Test]
    public void PullingNeverRepeatsAFrame()
    {
        using var server = new ServedScene();
        using var client = new WireClient(server.Host);

        Assert.That(Enumerable.Range(0, 20).Select(_ => client.Pull().FrameId).ToArray(), Is.Ordered.And.Unique);
    }

    [Test]
    public void StepGivesEachConnectionEveryFrameInEveryMode()
    {
        using var server = new ServedScene("--step", "--rate", "1000");
        for (int connection = 0; connection < 2; connection++)
        {
            using var client = new WireClient(server.Host);
            for (int request = 0; request < 100; request++)
            {
                client.Request(push: false);
                client.Send(objects => objects.WriteObject(ObjectType.NextFrameRequest, 1));
            }
            client.Request(push: true);

            Assert.That(client.ReceiveIds(1100), Is.EqualTo(Enumerable.Range(0, 1100)));
        }
    }

    [Test]
    public void AStalledClientHoldsUpNoOtherAndThenSkipsAhead()
    {
        const int Frames = 600;
        using var server = new ServedScene("--rate", "10");
        using WireClient stalled = new(server.Host), other = new(server.Host);
        stalled.Want(ObjectType.Video, ObjectType.Greyscale);
        stalled.Request(push: true);
        stalled.Receive();
        other.Request(push: true);

        uint reached = other.ReceiveIds(Frames)[^1];

        int backlog = 0;
        while (stalled.Receive().FrameId < reached)
            backlog++;
        Assert.That(backlog, Is.LessThan(Frames / 2));
    }

    [Test]
    public void AClientThatPingsWithoutReadingHoldsUpNoOtherAndGetsEveryEcho([Values] bool step)
    {
        const ulong Pings = 50_000;
        using var server = new ServedScene(step ? ["--rate", "10", "--step"] : ["--rate", "10"]);
        using WireClient flooding = new(server.Host), other = new(server.Host);
        flooding.Want(ObjectType.Video);
        flooding.Request(push: true);
        other.Request(push: true);
        other.ReceiveIds(50);
        Task<bool> sending = MockServer.InBackground(() =>
        {
            for (ulong id = 0; id < Pings; id++)
                flooding.Send(objects => objects.WriteObject(ObjectType.Ping, id));
            return true;
        });

        Assert.That(other.ReceiveIds(200), Is.Ordered.And.Unique);
        other.Ping();

        for (ulong expected = 0; expected < Pings;)
        {
            foreach (byte[] echo in flooding.Receive().Bodies(ObjectType.Ping))
                Assert.That(BitConverter.ToUInt64(echo), Is.EqualTo(expected++));
        }
        sending.Wait();
    }

    [Test]
    public void FeedsFiftyClients()
    {
        using var server = new ServedScene();
        WireClient[] clients = [.. Enumerable.Range(0, 50).Select(_ => new WireClient(server.Host))];
        Array.ForEach(clients, client => client.Request(push: true));

        foreach (WireClient client in clients)
        {
            using (client)
                Assert.That(client.ReceiveIds(20), Is.Ordered.And.Unique);
        }
    }

    [Test]
    public void TurnsAwayAClientPastTheLimitAndClosesTheRestWhenDisposed()
    {
        using var server = new StreamServer(new BuiltInScene(), new ServerOptions { MaxClients = 1, Step = true });
        using WireClient first = new(server.EndPoint.ToString()), second = new(server.EndPoint.ToString());

        Assert.That(second.Greeting, Is.Null);
        Assert.That(first.Pull().FrameId, Is.Zero);
        server.Dispose();
        Assert.That(first.TryReceive(), Is.Null);
    }

    [Test]
    public void BadBytesEndThatConnectionAloneWithAReason()
    {
        using var server = new ServedScene();
        using WireClient bad = new(server.Host), good = new(server.Host);

        bad.SendBytes("GET / HTTP/1.1\r\n\r\n"u8);

        Assert.That(bad.TryReceive(), Is.Null);
        good.Ping(77);
        Assert.That(server.StopForErrors(), Does.Contain("malformed packet").And.Contain("not with the packet tag"));
    }

    [Test]
    public void LeavingWithdrawsAWishToBuzz()
    {
        using var server = new ServedScene();
        using (var client = new WireClient(server.Host))
        {
            client.Send(objects => objects.WriteListObject<uint>(ObjectType.Haptics, [ApexId]));
            Assert.That(server.NextLine(), Is.EqualTo("haptics: ViconAP_001 on"));
        }
        Assert.That(server.NextLine(), Is.EqualTo("haptics: ViconAP_001 off"));
    }

    [Test]
    public void GoesOnWhenNobodyReadsItsOutput([Values] bool isClosed)
    {
        using var server = new ServedScene();
        using var client = new WireClient(server.Host);
        if (isClosed)
            server.Process.StandardOutput.Close();

        // Far more lines than a pipe holds.
        for (int change = 0; change < 20_000; change++)
            client.Send(objects => objects.WriteListObject<uint>(ObjectType.Haptics, change % 2 == 0 ? [ApexId] : []));

        Assert.That(client.Pull().Types, Does.Contain(ObjectType.Frame));
        Assert.That(server.StopForErrors(), Is.Empty);
    }
}
