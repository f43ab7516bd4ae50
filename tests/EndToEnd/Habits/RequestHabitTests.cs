using System.Collections.Concurrent;
using DataStream.Core.Wire;
using DataStream.Tests.Library;
using ViconDataStreamSDK.DotNET;
using static DataStream.Tests.Habits.AnsweringServer;

namespace DataStream.Tests.Habits;

/// <summary>How servers greet, answer requests and echo pings.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class RequestHabitTests : LibraryFixture, IDisposable
{
    private readonly AnsweringServer _server = new();

    public void Dispose() => _server.Dispose();

    [Test]
    public void TheGreetingSharesItsPacket()
    {
        _server.Greeting = Packets.Of(objects =>
        {
            objects.BeginObject(ObjectType.KeepAlive).Dispose();
            objects.WriteObject((ObjectType)900_001, 7);
            objects.WriteObject(ObjectType.Stream, Packets.TicksAt100Hz);
            objects.WriteBytes(Packets.Greeting.AsSpan(Protocol.HeaderSize));
        });

        AssertReadsAPose();
    }

    [Test]
    public void EachSubscriptionIsAnsweredWithATypeList([Values] bool isEcho)
    {
        _server.Hook = (type, body) =>
        {
            if (type == ObjectType.TypeList)
                _server.Send(objects => Write(objects, type, isEcho ? body : Packets.Greeting[16..]));
            return false;
        };
        AssertReadsAPose();
        FetchSome(20);

        Assert.That(_server.Heard.Count(type => type == ObjectType.TypeList), Is.EqualTo(2));
    }

    [Test]
    public void KeepAlivesAndEmptyPacketsComeBeforeEachFrame()
    {
        _server.Hook = (type, _) =>
        {
            _server.Send(objects => objects.BeginObject(ObjectType.KeepAlive).Dispose());
            _server.Send(_ => { });
            _server.Send(objects => objects.WriteUnchanged());
            return false;
        };

        AssertReadsAPose();
    }

    /// <summary>As from a slow server, or a paused one that steps. It answers nothing else.</summary>
    [Test]
    public void TheOnlyAnswerComesBetweenTwoCalls([Values(200u, ForEver)] uint timeout)
    {
        Open(hook: (type, _) => IsRequest(type));
        Assert.That(Client.GetFrame(10).Result, Is.EqualTo(Result.NoFrame));
        _server.SendFrame();
        AwaitReceived(1);
        Thread.Sleep(300);

        Assert.That(Client.GetFrame(timeout).Result, Is.EqualTo(Result.Success));
    }

    [Test]
    public void AnOldAnswerGivesWayToAFreshOne()
    {
        Open(hook: (type, _) => IsRequest(type));
        Client.GetFrame(10);
        MockServer.Await(() => _server.Heard.Any(IsRequest));
        // The client waits the longer for a fresh answer, the slower the server has been.
        Thread.Sleep(500);
        _server.SendFrame();
        AwaitReceived(1);
        Thread.Sleep(300);
        _server.Hook = null;

        Assert.That((Fetch(), Client.GetStatistics().FramesDropped), Is.EqualTo((1001u, 1ul)));
    }

    [Test]
    public void APausedServerStepsDuringACall()
    {
        Open(hook: (type, _) =>
        {
            if (IsRequest(type) && _server.Heard.Count(IsRequest) == 2)
                _server.SendFrame();
            return IsRequest(type);
        });

        Assert.That(Fetch(), Is.EqualTo(1000));
    }

    [Test]
    public void ARequestIsForgotten([Values(StreamMode.ClientPull, StreamMode.ClientPullPreFetch)] StreamMode mode)
    {
        Open(hook: (type, _) => IsRequest(type) && _server.Heard.Count(IsRequest) == 3);
        Client.SetStreamMode(mode);

        Assert.That(FetchSome(5), Is.EqualTo(Enumerable.Range(1000, 5)));
    }

    [Test]
    public void TheServerIsFromBeforeTheNextFrameRequest()
    {
        Open(hook: (type, _) => type == ObjectType.NextFrameRequest);
        Client.SetStreamMode(StreamMode.ClientPullPreFetch);

        Assert.That(FetchSome(30), Is.EqualTo(Enumerable.Range(1000, 30)));
        Assert.That(_server.Heard.Count(type => type == ObjectType.NextFrameRequest), Is.LessThan(5));
    }

    [Test]
    public void EachRequestIsAnsweredThreeTimes([Values(1u, 1000u)] uint bufferSize)
    {
        Client.SetBufferSize(bufferSize);
        Open(hook: (type, _) =>
        {
            for (int i = 0; i < 2 && IsRequest(type); i++)
                _server.SendFrame();
            return false;
        });

        Assert.That(FetchSome(20), bufferSize > 1 ? Is.EqualTo(Enumerable.Range(1000, 20)) : Is.Ordered.And.Unique);
    }

    [Test]
    public async Task TheServerPushesUnaskedAndIgnoresRequests()
    {
        Open(hook: (type, _) => IsRequest(type));
        Client.EnableSegmentData();
        MockServer.Await(() => _server.Heard.Count(type => type == ObjectType.TypeList) == 2);
        Task<uint[]> fetching = MockServer.InBackground(() => FetchSome(5));
        for (; !fetching.IsCompleted; await Task.Delay(10))
            _server.SendFrame();

        Assert.That(await fetching, Is.Ordered.And.Unique);
        Assert.That(Client.GetSegmentGlobalTranslation("A", "A").Translation[0], Is.EqualTo(100));
    }

    /// <summary>Such a server holds a frame back for as long as its echo has not been acknowledged.</summary>
    [Test]
    public void PingsAreEchoedWithoutTcpNoDelay()
    {
        (int held, int echoes) = (0, 0);
        _server.NoDelay = false;
        Open(hook: (type, body) =>
        {
            if (type == ObjectType.Ping)
            {
                _server.Send(objects => Write(objects, type, body));
                Interlocked.Increment(ref echoes);
            }
            else if (IsRequest(type))
            {
                _server.SendFrame();
                held += _server.Peer.UnsentBytes > 0 ? 1 : 0;
            }
            return true;
        });
        // At this pace each frame is followed by a ping, which must not wait for the next request.
        for (int frames = 1; frames <= 25; frames++, Thread.Sleep(110))
        {
            Fetch();
            MockServer.Await(() => Volatile.Read(ref echoes) == frames);
        }

        Assert.That((held, Client.GetLatencySampleCount().Count), Is.EqualTo((0, 2u)));
    }

    [Test]
    public void PingsAreIgnored()
    {
        Open(hook: (type, _) => type == ObjectType.Ping);

        Assert.That(FetchSome(100), Is.EqualTo(Enumerable.Range(1000, 100)));
        Assert.That(Client.GetLatencySampleCount().Count, Is.EqualTo(1));
    }

    [Test]
    public void PingsAreEchoedInsideTheNextFrame()
    {
        var pings = new ConcurrentQueue<byte[]>();
        _server.Extras = objects =>
        {
            while (pings.TryDequeue(out byte[]? ping))
                Write(objects, ObjectType.Ping, ping);
        };
        Open(hook: (type, body) =>
        {
            if (type == ObjectType.Ping)
                pings.Enqueue(body);
            return type == ObjectType.Ping;
        });
        FetchSome(25);

        Assert.That(Client.GetLatencySampleName(1).Name, Is.EqualTo("Network Transmission"));
    }

    [Test]
    public void AShortObjectIsNamedAndTheConnectionLivesOn()
    {
        _server.Extras = objects => objects.WriteObject(ObjectType.Timecode, (ushort)0x0201);
        AssertReadsAPose();

        Assert.That(LastError, Does.Contain("timecode object (type 23) ends early, at length 2"));
    }

    /// <summary>
    /// The outage lasts until keep-alive has given up. Of three clients, only the first is to come back.
    /// </summary>
    [Test]
    public Task TheLinkIsDownForThirteenSeconds() => OwnNetwork.Run(() =>
    {
        using var server = new ServedScene();
        using Client silent = new(), refusing = new(), leaving = new();
        Client[] all = [silent, refusing, leaving];
        refusing.SetAutoReconnect(false);
        Assert.That(all.Select(client => client.Connect(server.Host).Result), Has.All.EqualTo(Result.Success));
        silent.EnableSegmentData();
        silent.SetStreamMode(StreamMode.ServerPush);

        new Command("ip", "link", "set", "lo", "down").Run().Succeeded();
        MockServer.Await(() => all.All(client => !client.IsConnected().Connected));
        Assert.That(silent.GetFrame(ForEver).Result, Is.EqualTo(Result.NotConnected));
        Assert.That(silent.GetLastError().Error, Does.Contain("link is dead"));
        Assert.That(leaving.Disconnect().Result, Is.EqualTo(Result.NotConnected));
        Thread.Sleep(3000);
        new Command("ip", "link", "set", "lo", "up").Run().Succeeded();

        Assert.That(silent.GetFrame(60_000).Result, Is.EqualTo(Result.Success));
        Assert.That(silent.GetSegmentGlobalTranslation("Walker", "Head").Translation[2], Is.GreaterThan(1000));
        Assert.That(all.Select(client => client.GetStatistics().Reconnects), Is.EqualTo([1ul, 0ul, 0ul]));
    });

    private static void Write(WireWriter objects, ObjectType type, byte[] body)
    {
        using (objects.BeginObject(type))
            objects.WriteBytes(body);
    }

    private void Open(Func<ObjectType, byte[], bool>? hook)
    {
        _server.Hook = hook;
        _server.Start();
        Assert.That(Client.Connect(_server.Host).Result, Is.EqualTo(Result.Success), LastError);
    }

    private uint[] FetchSome(int count) => [.. Enumerable.Range(0, count).Select(_ => Fetch())];

    private void AssertReadsAPose()
    {
        Open(_server.Hook);
        Fetch();
        Client.EnableSegmentData();
        Fetch();
        Assert.That(Client.GetSegmentGlobalTranslation("A", "A").Translation[0], Is.EqualTo(100));
    }
}
