using DataStream.Core;
using DataStream.Core.Conversation;
using DataStream.Core.Frames;
using DataStream.Core.Network;
using DataStream.Core.Wire;
using static DataStream.Core.Wire.ObjectType;

namespace DataStream.Tests.Conversation;

/// <summary>Single decisions of the machine, at chosen times. The simulation puts them together.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class ClientMachineTests
{
    private readonly FrameSlot _fetched = new();
    private ClientMachine _machine;
    private Link _link = null!;

    public ClientMachineTests()
    {
        _machine = new ClientMachine(_fetched);
        _machine.Connect([new HostAddress("server", 801)], 0);
        Greet(0);
    }

    [Test]
    public void PollingKeepsOneRequestOutAndRepeatsItAfterASecond()
    {
        double[] polls = [10, 10.1, 10.9, 11.1, 11.2];

        Assert.That(polls.Where(AsksAt).ToArray(), Is.EqualTo([10, 11.1]));
    }

    [Test]
    public void AnAnswerThatCameBetweenTwoPollsIsKept()
    {
        AsksAt(10);
        Arrive(7, 10);

        Assert.That(Poll(15), Is.EqualTo(7));
    }

    [Test]
    public void AfterAPollThatGotAFrameTheNextIsAskedForAtOnce([Values(0, 1)] double timeout)
    {
        AsksAt(10);
        Arrive(7, 10);
        var call = new FetchCall(10, timeout);
        _machine.Fetch(ref call, 10, out _);

        Assert.That(Sent().Contains(FrameRequest), Is.EqualTo(timeout == 0));
    }

    [TestCase(10.01, false)]
    [TestCase(15, true)]
    public void ACallThatCanWaitAsksAgainWhenTheAnswerIsOld(double now, bool asksAgain)
    {
        AsksAt(10);
        Arrive(7, 10);
        var call = new FetchCall(now, 1);

        Assert.That(_machine.Fetch(ref call, now, out _) is null, Is.EqualTo(asksAgain));
        Assert.That(Sent().Contains(FrameRequest), Is.EqualTo(asksAgain));
    }

    [TestCase(1.3, 0.2, 15.2)]
    [TestCase(1.3, 60, 16)]
    [TestCase(0, 60, 15.1)]
    public void TheOldAnswerIsHandedOutWhenNoFresherComes(double answerTook, double timeout, double expectedAt)
    {
        AsksAt(10);
        Arrive(7, 10 + answerTook);
        var call = new FetchCall(15, timeout);
        _machine.Fetch(ref call, 15, out double wakeAt);

        Assert.That((wakeAt, _machine.Fetch(ref call, wakeAt, out _)), Is.EqualTo((expectedAt, Result.Success)));
    }

    [Test]
    public void FramesInFlightWhenPushingEndsAreNotHandedOut()
    {
        _machine.SetMode(StreamMode.ServerPush, 1);
        _machine.SetMode(StreamMode.ClientPull, 10);
        Sent();
        Arrive(1, 10.005);
        Assert.That(AsksAt(10.01), Is.False);
        Arrive(2, 10.02);

        Assert.That((AsksAt(10.2), _fetched.Current is null), Is.EqualTo((true, true)));
    }

    [Test]
    public void TheAnswerToARequestFromBeforeASettingIsNotHandedOut()
    {
        AsksAt(10);
        _machine.SettingsChanged(10.5);
        Arrive(1, 10.505);

        Assert.That((AsksAt(10.51), AsksAt(10.7), _fetched.Current is null), Is.EqualTo((false, true, true)));
    }

    [Test]
    public void ASettingCostsNoWaitWhenNothingIsInFlight()
    {
        _machine.SettingsChanged(10);

        Assert.That(AsksAt(10));
    }

    [Test]
    public void APullsPingGoesWithTheFetchAndItsEchoIsAcknowledgedAtOnce()
    {
        var first = new FetchCall(10, 1);
        _machine.Fetch(ref first, 10, out _);
        Assert.That(Sent(), Is.EqualTo([FrameRequest]));
        Arrive(1, 10);
        _machine.Fetch(ref first, 10, out _);
        Assert.That(Sent(), Is.EqualTo([Ping]));

        _link.WantsAcknowledgement = false;
        Receive(Packets.Of(objects => objects.WriteObject(Ping, 1ul)), 10);
        Assert.That(_link.WantsAcknowledgement);
    }

    [Test]
    public void APushedFrameIsHandedOutBeforeAnyPingGoes()
    {
        _machine.SetMode(StreamMode.ServerPush, 1);
        Sent();
        for (uint id = 1; id <= 3; id++)
        {
            Arrive(id, id);
            Assert.That((Poll(id), Sent().Length), Is.EqualTo((id, 0)));
        }
        Poll(4);

        Assert.That(Sent(), Is.EqualTo([Ping]));
    }

    [Test]
    public void PreFetchOnAPausedServerHandsOutNoFrameTwiceAndKeepsItsOwnRequest()
    {
        _machine.SetMode(StreamMode.ClientPullPreFetch, 1);
        Arrive(7, 1);
        Poll(1);
        for (double now = 2; now < 6; now++)
        {
            Sent();
            Assert.That(AsksAt(now));
            Arrive(7, now);
            Assert.That((Poll(now), Sent().Single()), Is.EqualTo(((uint?)null, NextFrameRequest)));
        }
    }

    [Test]
    public void PreFetchThatHasWorkedIsNotDoubtedWhenTheServerPausesOrSlows()
    {
        _machine.SetMode(StreamMode.ClientPullPreFetch, 1);
        double now = 1;
        (uint, double)[] answers = [(1, 0.01), (2, 0.01), (3, 0.01), (4, 0.01), (4, 0.55), (4, 0.7)];
        foreach ((uint id, double wait) in answers)
        {
            Poll(now + wait - 0.001);
            Arrive(id, now += wait);
            Assert.That(Poll(now), Is.EqualTo(id));
        }

        Assert.That(Sent(), Has.None.EqualTo(FrameRequest));
    }

    [Test]
    public void PreFetchThatHasGivenUpOnTheNextFrameRequestGoesBackToItWhenFramesRepeat()
    {
        _machine.SetMode(StreamMode.ClientPullPreFetch, 0);
        foreach (uint id in new uint[] { 1, 2 })
        {
            Poll(id - 0.3);
            Arrive(id, id - 0.2);
            Sent();
            Poll(id - 0.2);
        }
        Assert.That(Sent(), Has.Member(FrameRequest).And.No.Member(NextFrameRequest));

        foreach (uint id in new uint[] { 2, 3, 4, 5, 6 })
        {
            Arrive(id, 2 + (id / 100.0));
            Poll(2 + (id / 100.0));
        }
        Assert.That(Sent(), Has.Member(NextFrameRequest).And.No.Member(FrameRequest));
    }

    [Test]
    public void AServerThatDoesNotGreetIsAskedForAFrameOnce()
    {
        _machine.Disconnect();
        _machine.Connect([new HostAddress("server", 801)], 0);
        _machine.Opened(_link = _machine.Routes.ToDial.Dequeue(), 0);
        double[] times = [0.9, 1, 2, 4];

        Assert.That(times.Where(now => SentAt(now).Contains(FrameRequest)).ToArray(), Is.EqualTo([1.0]));

        ObjectType[] SentAt(double now)
        {
            _machine.Routes.Advance(now);
            return Sent();
        }
    }

    [Test]
    public void AModeThatIsSetDuringAnOutageIsInForceAfterIt()
    {
        _machine.Ended(_link, RouteEnd.DeadLink, 10);
        Assert.That(_machine.SetMode(StreamMode.ServerPush, 10), Is.EqualTo(Result.Success));
        _machine.Routes.Advance(10.1);
        _machine.Opened(_link = _machine.Routes.ToDial.Dequeue(), 10.1);
        Receive(Packets.Greeting, 10.1);

        Assert.That(Sent(), Is.EqualTo([TypeList, FrameRequest]));
    }

    [Test]
    public void AMulticastReceiverDropsNothingForItsStreamMode()
    {
        _machine.Disconnect();
        _machine.Connect([new HostAddress("239.1.2.3", 44801, "adapter", IsMulticast: true)], 0);
        _machine.Opened(_link = _machine.Routes.ToDial.Dequeue(), 0);
        _machine.SetMode(StreamMode.ServerPush, 1);
        _machine.SetMode(StreamMode.ClientPull, 2);
        Receive([.. Packets.Bodies(7), 0, 0], 3);

        Assert.That(Poll(3), Is.EqualTo(7));
    }

    [Test]
    public void AnOfferThatGrowsIsTakenUp()
    {
        _machine.Disconnect();
        _machine.Connect([new HostAddress("server", 801)], 0);
        Greet(0, Packets.Of(objects => objects.WriteListObject<ObjectType>(TypeList, [ObjectType.Frame])));
        Receive(Packets.Greeting, 1);

        Assert.That(Sent(), Is.EqualTo([TypeList]));
        Assert.That(_machine.Settings.Offered, Does.Contain(GlobalPoses));
    }

    [Test]
    public void AFrameServesAsAGreeting()
    {
        _machine.Disconnect();
        Attempt attempt = _machine.Connect([new HostAddress("server", 801)], 0);
        Greet(0, Packets.Bodies(4, "A"));

        Assert.That((attempt.Outcome, Poll(0)), Is.EqualTo((Result.Success, 4u)));
    }

    [Test]
    public void ADeadLinkIsToldAtOnceAndConnectStillSucceedsAfterItIsRestored()
    {
        _machine.Ended(_link, RouteEnd.DeadLink, 10);
        var call = new FetchCall(10, 60);
        Assert.That(_machine.Fetch(ref call, 10, out _), Is.EqualTo(Result.NotConnected));
        _machine.Routes.Advance(10.1);
        Greet(10.1);
        Assert.That((_machine.IsConnected, _machine.Statistics.Reconnects), Is.EqualTo((true, 1ul)));

        Attempt attempt = _machine.Connect([new HostAddress("server", 801)], 11);
        Greet(11);
        Assert.That(attempt.Outcome, Is.EqualTo(Result.Success));
    }

    [Test]
    public void AServerThatEndsEveryConnectionAtOnceIsCalledLessAndLessOften()
    {
        _machine.Routes.SetAutoReconnect(true, 0);
        List<double> pauses = [];
        for (double now = 0; pauses.Count < 7; Greet(now))
        {
            _machine.Ended(_link, RouteEnd.Closed, now);
            pauses.Add(_machine.Routes.NextTimer - now);
            _machine.Routes.Advance(now = _machine.Routes.NextTimer);
        }

        Assert.That(pauses, Is.EqualTo([0.1, 0.2, 0.4, 0.8, 1.6, 2, 2]).Within(1e-9));
    }

    [Test]
    public void ALostConnectionIsDialedAgainUnlessTheObserverGivesUp([Values] bool givesUp)
    {
        _machine = new ClientMachine(_fetched, new Observer(givesUp));
        _machine.Routes.SetAutoReconnect(true, 0);
        _machine.Connect([new HostAddress("server", 801)], 0);
        Greet(0);
        _machine.Ended(_link, RouteEnd.Closed, 10);
        _machine.Routes.Advance(20);

        Assert.That(_machine.Routes.ToDial, Has.Count.EqualTo(givesUp ? 0 : 1));
    }

    private void Greet(double now, byte[]? greeting = null)
    {
        _machine.Opened(_link = _machine.Routes.ToDial.Dequeue(), now);
        Receive(greeting ?? Packets.Greeting, now);
        Sent();
    }

    private void Arrive(uint id, double now) => Receive(Packets.Bodies(id), now);

    private void Receive(byte[] packet, double now)
    {
        var bytes = new PacketAssembler();
        packet.CopyTo(bytes.GetSpace(packet.Length));
        bytes.Advance(packet.Length);
        _machine.TakePacket(_link, bytes, new Arrival(now, 0), now);
    }

    private uint? Poll(double now)
    {
        var call = new FetchCall(now, 0);
        return _machine.Fetch(ref call, now, out _) == Result.Success ? _fetched.Current!.Id : null;
    }

    private bool AsksAt(double now)
    {
        Poll(now);
        return Sent().Contains(FrameRequest);
    }

    private ObjectType[] Sent()
    {
        _machine.CollectOutput();
        List<ObjectType> types = [];
        for (ReadOnlySpan<byte> rest = _link.Outbox.Written; !rest.IsEmpty;)
        {
            int size = PacketAssembler.WholePacketSize(rest);
            foreach (WireObject item in ObjectList.OfPacket(rest[..size]))
                types.Add(item.Type);
            rest = rest[size..];
        }
        _link.Outbox.Clear();
        return [.. types];
    }

    private sealed class Observer(bool givesUp) : IStreamObserver
    {
        public bool HasGivenUp { get; private set; }

        public void ConnectionEnded(RouteEnd? loss) => HasGivenUp = givesUp;
    }
}
