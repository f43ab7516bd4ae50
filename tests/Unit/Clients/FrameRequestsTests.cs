using DataStream.Core;
using DataStream.Core.Clients;
using DataStream.Core.Frames;
using DataStream.Core.Wire;

namespace DataStream.Tests.Clients;

internal sealed class FrameRequestsTests
{
    private FrameQueue _queue = null!;
    private WireWriter _outbox = null!;
    private FrameRequests _requests = null!;

    [SetUp]
    public void StartAfresh() => _requests = new FrameRequests(_queue = new FrameQueue(), _outbox = new WireWriter());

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
        Arrive();

        Assert.That((AsksAt(15), _queue.IsEmpty), Is.EqualTo((false, false)));
    }

    [Test]
    public void AfterAPollThatGotAFrameTheNextIsAskedForAtOnce([Values] bool isPolling)
    {
        _requests.FrameFetched(10, isPolling);

        Assert.That(_outbox.Length > 0, Is.EqualTo(isPolling));
    }

    [TestCase(10.01, false)]
    [TestCase(15, true)]
    public void ACallThatCanWaitReplacesAnOldAnswer(double now, bool asksAgain)
    {
        AsksAt(10);
        Arrive();
        _requests.ForgetOldAnswer(now);

        Assert.That((AsksAt(now), _queue.IsEmpty), Is.EqualTo((asksAgain, asksAgain)));
    }

    [Test]
    public void FramesInFlightWhenPushingEndsAreNotHandedOut()
    {
        _requests.SetMode(StreamMode.ServerPush, 1);
        _requests.SetMode(StreamMode.ClientPull, 10);
        Arrive();

        Assert.That((AsksAt(10.01), _queue.IsEmpty), Is.EqualTo((false, true)));
        Arrive();
        Assert.That((AsksAt(10.2), _queue.IsEmpty), Is.EqualTo((true, true)));
    }

    [Test]
    public void TheAnswerToARequestFromBeforeASettingIsNotHandedOut()
    {
        AsksAt(10);
        _requests.SettingsChanged(10.5);
        Arrive();

        Assert.That((AsksAt(10.51), _queue.IsEmpty, AsksAt(10.7)), Is.EqualTo((false, true, true)));
    }

    [Test]
    public void ASettingCostsNoWaitWhenNothingIsInFlight()
    {
        _requests.SettingsChanged(10);

        Assert.That(AsksAt(10));
    }

    private bool AsksAt(double now)
    {
        _outbox.Clear();
        _requests.Prepare(now);
        return _outbox.Length > 0;
    }

    private void Arrive()
    {
        _requests.FrameArrived(10);
        _queue.Add(new FramePool().Rent());
    }
}
