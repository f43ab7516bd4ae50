using System.Globalization;
using DataStream.Core.Clients;
using DataStream.Core.Network;
using DataStream.Core.Wire;

namespace DataStream.Tests.Clients;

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
        object[] routes = [new(), new()];

        Assert.That(arrivals.Split(' ').Where(frame =>
            merger.IsFirstCopy(routes[frame[0] - 'a'], uint.Parse(frame[1..], CultureInfo.InvariantCulture), 0))
            .ToArray(), Is.EqualTo(kept.Split(' ')));
    }

    [Test]
    public void NetworkLatencyIsHalfTheMeanOfTheLastTwentyRoundTrips()
    {
        var pings = new PingTimer();
        for (ulong id = 1; id <= 30; id++)
        {
            Assert.That(pings.OneWaySeconds.HasValue, Is.EqualTo(id > 20));
            pings.Write(new WireWriter(), now: id);
            pings.Echoed(id, now: id + (id / 1000.0));
            pings.Echoed(id + 7, now: 99);
        }

        Assert.That(pings.OneWaySeconds, Is.EqualTo(0.0205 / 2).Within(1e-12));
    }
}
