using DataStream.Core.Frames;

namespace DataStream.Tests.Frames;

/// <summary>Made-up arrival times, in seconds, for a reader that looks every 10 ms.</summary>
internal sealed class FreezeFinderTests
{
    [Test]
    public void AFreezeAndItsBurstAreMeasuredWhereverTheyFall([Values(-0.001, 0.005, 1.005, 1.985)] double from)
    {
        Freezes found = Find(Held(Steady(100, 4.6), from, 2))!;

        Assert.That(found.Count, Is.EqualTo(1));
        Assert.That(found.Longest, Is.EqualTo(2).Within(0.03));
        Assert.That(found.Burst, Is.EqualTo(200).Within(2));
    }

    [TestCase(100, 0.01)]
    [TestCase(100, 0)]
    [TestCase(1000, 0.01)]
    [TestCase(20, 0.01)]
    public void APauseIsToldFromABurstAtAnyPace(double rate, double statedPeriod)
    {
        Freezes paused = Find(Steady(rate, 2).Select(at => at > 1 ? at + 1 : at), statedPeriod)!;
        Assert.That((paused.Count, paused.Burst), Is.EqualTo((1, 0)));
        Assert.That(Find(Held(Steady(rate, 3), 1, 1), statedPeriod)!.Burst, Is.EqualTo(rate).Within(2));
    }

    [Test]
    public void ABurstThatTheLinkSpreadsOutIsStillOne()
    {
        double last = 0;
        Assert.That(Find(Held(Steady(100, 4), 1, 1).Select(at => last = Math.Max(at, last + 0.004)))!.Burst,
            Is.GreaterThan(50));
    }

    [Test]
    public void WiFiThatWakesForEachBeaconIsFound([Values(50, 100, 250)] double rate)
    {
        const double Beacon = 0.1024;
        Freezes found = Find(Steady(rate, 2).Select(at => Math.Ceiling(at / Beacon) * Beacon), 1 / rate)!;

        Assert.That(found.Count, Is.InRange(17, 20));
        Assert.That(found.Longest, Is.EqualTo(Beacon).Within(0.01));
    }

    [Test]
    public void AQuarterSecondAgainAndAgainIsFound() =>
        Assert.That(Find(Steady(100, 2).Select(at => at + Math.Max(0.28 - (at % 0.63), 0)))?.Count, Is.AtLeast(3));

    [Test]
    public void JitterClumpsAndAFewHiccupsAreNoFreeze()
    {
        var random = new Random(1);
        Assert.That(Find(Steady(100, 60).Select(at => at + (0.05 * random.NextDouble())).Order()), Is.Null);
        Assert.That(Find(Steady(100, 60).Select(at => Math.Ceiling(at / 0.04) * 0.04)), Is.Null);
        Assert.That(Find(Steady(100, 2).Select(at => at > 1 ? at + 0.4 : at)), Is.Null);
        Assert.That(Find(Held(Held(Steady(100, 2), 0.3, 0.25), 1, 0.2)), Is.Null);
        Assert.That(Find(Steady(100, 60).Select(at => at % 5 < 0.1 ? at - (at % 5) + 0.1 : at)), Is.Null);
    }

    [Test]
    public void ASlowStreamIsNoFreeze([Values(0.3, 1, 10)] double rate, [Values(0, 0.01)] double statedPeriod) =>
        Assert.That(Find(Steady(rate, 5), statedPeriod), Is.Null);

    [Test]
    public void ALateFirstFrameIsNoFreeze() => Assert.That(Find(Steady(100, 2).Select(at => at + 3)), Is.Null);

    [Test]
    public void FramesThatWereLeftOutExplainTheirOwnSilence() =>
        Assert.That(Find(Steady(100, 3).Where(at => at is < 1 or > 2), areNumberedByTime: true), Is.Null);

    // The kernel gives all that waited for the reader the time of the last byte.
    [Test]
    public void AReaderThatWasAwayBlamesNobody() =>
        Assert.That(Find(Held(Steady(100, 4), 1, 2), isAway: at => at is > 1 and < 3), Is.Null);

    [Test]
    public void OnlyTheSilenceThatWasSeenCounts() => Assert.That(
        Find(Held(Steady(100, 4), 1, 2), isAway: at => at is > 1.5 and < 3)!.Longest, Is.EqualTo(0.5).Within(0.03));

    private static IEnumerable<double> Steady(double rate, double seconds) =>
        Enumerable.Range(0, (int)(seconds * rate) + 1).Select(frame => frame / rate);

    private static IEnumerable<double> Held(IEnumerable<double> arrivals, double from, double seconds) =>
        arrivals.Select(at => at > from ? Math.Max(at, from + seconds) : at);

    private static Freezes? Find(IEnumerable<double> arrivals, double statedPeriod = 0.01,
        Func<double, bool>? isAway = null, bool areNumberedByTime = false)
    {
        var finder = new FreezeFinder(askedAt: 0);
        double look = 0.003, last = 0;
        foreach (double arrival in arrivals)
        {
            for (; look < arrival; look += 0.01)
            {
                if (isAway?.Invoke(look) != true)
                    finder.CaughtUp(look);
            }
            double missed = areNumberedByTime ? Math.Max(Math.Round((arrival - last) / statedPeriod) - 1, 0) : 0;
            finder.Add(last = arrival, readAt: arrival, (uint)missed, statedPeriod);
        }
        return finder.Find();
    }
}
