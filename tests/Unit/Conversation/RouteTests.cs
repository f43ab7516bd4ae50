using System.Globalization;
using DataStream.Core.Conversation;
using DataStream.Core.Network;
using DataStream.Core.Wire;

namespace DataStream.Tests.Conversation;

internal sealed class RouteTests
{
    [TestCase("vicon", "vicon:801")]
    [TestCase(" vicon : 804 ", "vicon:804")]
    [TestCase("a;b:2;", "a:801 b:2")]
    [TestCase("a@127.0.0.2:5", "a:5@127.0.0.2")]
    [TestCase("[::1]:5;[::1]", "[::1]:5 [::1]:801")]
    [TestCase("a:port;b", "b:801")]
    public void ParsesHosts(string text, string expected) => Assert.That(
        string.Join(' ', HostAddress.ParseRoutes(text, out _).Select(host => $"{host}@{host.Adapter}".TrimEnd('@'))),
        Is.EqualTo(expected));

    [TestCase("a1 b1 a2 a3 b2 b3 b4 a4", "a1 a2 a3 b4", TestName = "KeepsTheFirstCopy")]
    [TestCase("a8 a9 a0 b8 b9 b0 b1 a1", "a8 a9 a0 b1", TestName = "FollowsARestartThatOneRouteSeesFirst")]
    [TestCase("a5 b5 a5 b5", "a5 a5", TestName = "KeepsEachRepeatOfAPausedServerOnce")]
    [TestCase("a1 b1 a1 b2 a3 b3 b4", "a1 a1 b2 a3 b4", TestName = "ARepeatOnOneRouteDoesNotSilenceTheOther")]
    [TestCase("a4294967295 b4294967295 b0 a0", "a4294967295 b0", TestName = "FollowsIdsRoundTheirEnd")]
    public void MergesRoutes(string arrivals, string kept)
    {
        var merger = new RouteMerger();

        Assert.That(arrivals.Split(' ').Where(frame =>
            merger.IsFirstCopy(frame[0] - 'a', uint.Parse(frame[1..], CultureInfo.InvariantCulture), 0))
            .ToArray(), Is.EqualTo(kept.Split(' ')));
    }

    [Test]
    public void ARouteWithAnotherNumberingTakesOverOnlyOnceItHasStayedBehindForASecond()
    {
        var merger = new RouteMerger();
        merger.IsFirstCopy(0, 1000, now: 0);

        Assert.That(Enumerable.Range(1, 20).First(id => merger.IsFirstCopy(1, (uint)id, now: id * 0.125)),
            Is.EqualTo(10));
    }

    [Test]
    public void TheBacklogOfAStalledRouteIsNotHandedOutAfterASilence()
    {
        var merger = new RouteMerger();
        merger.IsFirstCopy(0, 1000, now: 0);
        merger.RouteEnded(0);

        Assert.That(Enumerable.Range(900, 200).First(id => merger.IsFirstCopy(1, (uint)id, now: 60)), Is.EqualTo(1001));
    }

    [Test]
    public void NetworkLatencyIsHalfTheMeanOfTheLastTwentyRoundTrips()
    {
        var pings = new PingTimer();
        for (ulong id = 1; id <= 30; id++)
        {
            Assert.That(pings.OneWaySeconds.HasValue, Is.EqualTo(id > 20));
            pings.FrameFetched(now: id);
            pings.WriteIfDue(new WireWriter(), now: id);
            pings.Echoed(id, arrival: id + (id / 1000.0), isExact: true);
            pings.Echoed(id + 7, arrival: 99, isExact: true);
        }

        Assert.That(pings.OneWaySeconds, Is.EqualTo(0.0205 / 2).Within(1e-12));
    }
}
