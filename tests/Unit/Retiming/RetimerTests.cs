using DataStream.Core;
using DataStream.Core.Geometry;
using DataStream.Core.Platform;
using DataStream.Core.Retiming;

namespace DataStream.Tests.Retiming;

internal sealed class RetimerTests
{
    private KnownMotion _motion = null!;

    [SetUp]
    public void StartAfresh() => _motion = new KnownMotion();

    [Test]
    public void InterpolatesAndExtrapolatesSteadyMotionExactly([Values(0.0801, 0.085, 0.09, 0.15)] double time)
    {
        Stream(firstId: 0, from: 0, frames: 10);

        AssertSteadyAt(time, millimetres: 1e-6);
    }

    [TestCase(0.079, Result.EarlyDataRequested)]
    [TestCase(0.189, Result.Success)]
    [TestCase(0.191, Result.LateDataRequested)]
    public void AnswersOnlyFromTheOlderPoseToTheMaximumPrediction(double time, Result expected)
    {
        Stream(firstId: 0, from: 0, frames: 10);

        Assert.That(_motion.At(time).Result, Is.EqualTo(expected));
    }

    [Test]
    public void BridgesAnOcclusionFromTheLastVisiblePoses()
    {
        Stream(firstId: 0, from: 0, frames: 10);
        _motion.Arrive(10, 0.10, null);
        _motion.Arrive(11, 0.11, null);

        AssertSteadyAt(0.12, millimetres: 1e-6);
    }

    [Test]
    public void JitterLeavesAtMostAThirdOfTheErrorOfArrivalTimes()
    {
        (double ours, double twoPoint) = KnownMotion.PredictionErrors(random => 0.002 * random.NextDouble(), 2000);

        Assert.That(ours, Is.LessThan(twoPoint / 3));
    }

    [Test]
    public void FollowsAServerWhoseClockRunsAtAnotherSpeed([Values(1.0002, 0.9998, 0.5, 2, 4)] double slowness)
    {
        double end = Stream(firstId: 0, from: 0, frames: 1500, period: 0.01 * slowness, jitter: 0.002);

        AssertSteadyAt(end + 0.01, millimetres: 0.1);
    }

    [Test]
    public void RecoversWhenIdsRestartJumpOrWrap([Values(0u, 1_000_000u, uint.MaxValue - 1)] uint nextId)
    {
        double end = Stream(firstId: 5000, from: 0, frames: 100);
        end = Stream(nextId, end + 0.01, frames: 4);

        AssertSteadyAt(end + 0.01, millimetres: 1e-6);
    }

    [Test]
    public void RecoversWhenTheServerPausesAndCarriesOn()
    {
        double end = Stream(firstId: 0, from: 0, frames: 100);
        end = Stream(firstId: 100, end + 3, frames: 10);

        AssertSteadyAt(end + 0.01, millimetres: 1e-6);
    }

    [Test]
    public void ABacklogAfterAStallDoesNotMoveTheClock()
    {
        Stream(firstId: 0, from: 0, frames: 100);
        for (uint id = 100; id < 130; id++)
            _motion.Arrive(id, 1.295, KnownMotion.Steady(id * 0.01));

        AssertSteadyAt(1.3, millimetres: 1e-6);
    }

    [Test]
    public void StallsOneAfterAnotherDoNotMoveTheClock([Values(0, 100)] int framesBefore)
    {
        Stream(firstId: 0, from: 0, frames: framesBefore);
        double start = framesBefore * 0.01;
        for (uint i = 0; i < 80; i++)
        {
            // One frame gets through after 100 ms, and the backlog after another 100 ms, at 2,000 frames a second.
            double due = start + (i * 0.01), arrival = Math.Max(due, start + (i == 0 ? 0.1 : 0.2 + (i * 0.0005)));
            _motion.Arrive((uint)framesBefore + i, arrival, KnownMotion.Steady(due));
            if (i > 22)
                AssertSteadyAt(due + 0.01, millimetres: 0.01);
        }
    }

    [Test]
    public void TicksAtExactlyTheRateAskedFor([Values(90, 144, 59.94)] double rate)
    {
        var clock = new OversleepingClock();
        var ticker = new Ticker(clock, rate);
        double[] ticks = [.. Enumerable.Range(0, 10_000).Select(_ => ticker.Wait(double.MaxValue, () => true)!.Value)];

        Assert.That(ticks, Is.EqualTo(Enumerable.Range(1, 10_000).Select(n => n / rate)).Within(1e-9));
        Assert.That(clock.Now, Is.EqualTo(10_000 / rate).Within(0.001));
    }

    [Test]
    public void ALateCallerGetsTheNewestTickAndNoBacklog()
    {
        var clock = new OversleepingClock();
        var ticker = new Ticker(clock, 100);
        clock.SleepUntil(0.555);

        Assert.That(ticker.Wait(1, () => true), Is.EqualTo(0.55).Within(1e-9));
        Assert.That(ticker.Wait(0.558, () => true), Is.Null);
        Assert.That(ticker.Wait(1, () => true), Is.EqualTo(0.56).Within(1e-9));
    }

    /// <summary>Returns when the last frame was due.</summary>
    private double Stream(uint firstId, double from, int frames, double period = 0.01, double jitter = 0)
    {
        var random = new Random(2);
        for (uint i = 0; i < frames; i++)
        {
            double due = from + (i * period);
            _motion.Arrive(firstId + i, due + (jitter * random.NextDouble()), KnownMotion.Steady(due));
        }
        return from + ((frames - 1) * period);
    }

    private void AssertSteadyAt(double time, double millimetres)
    {
        (Result result, Pose pose) = _motion.At(time);
        Pose error = pose.Inverse() * KnownMotion.Steady(time);
        Assert.That(result, Is.EqualTo(Result.Success));
        Assert.That(error.Translation.Length, Is.LessThan(millimetres));
        Assert.That(error.Rotation.ToShortestRotationVector().Length, Is.LessThan(0.003 * millimetres));
    }

    private sealed class OversleepingClock : Clock
    {
        private double _now;

        public override double Now => _now;

        public override void SleepUntil(double time) => _now = time + 0.0007;
    }
}
