using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Motion;
using DataStream.Core.Wire;

namespace DataStream.Tests.Tracking;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class CaptureTimeTests
{
    private readonly TrackedMotion _motion = new();

    [Test]
    public void JitterAndDriftLeaveUnderAFifthOfAMillisecond() =>
        Assert.That(TrackedMotion.Errors(MotionTracker.DefaultWindowSeconds).Capture, Is.LessThan(0.2));

    [Test]
    public void TheLatencyThatEachFrameStatesIsTakenOff()
    {
        for (uint id = 0; id < 100; id++)
        {
            double latency = 0.003 + (id % 7 * 0.001);
            Frame frame = _motion.Arrive(id, 5 + (id * 0.01) + latency, objects => objects.WriteNamedValues(
                ObjectType.Latency, ("Cameras".Utf8(), 0.002), ("Solver".Utf8(), latency - 0.002)));
            using var view = FrameView.Of(frame);
            view.GetFrameCaptureTime(out double monotonic, out double wallClock);

            Assert.That(monotonic, Is.EqualTo(5 + (id * 0.01)).Within(1e-6));
            Assert.That(wallClock - monotonic, Is.EqualTo(1e6).Within(1e-6));
        }
    }

    [Test]
    public void TheWallClockIgnoresNoiseAndFollowsAStep()
    {
        var (clock, frame) = (new CaptureClock(), _motion.Arrive(0, 0, Packets.At(0)));
        double WallClock(uint id, double difference)
        {
            (frame.Id, frame.Arrival) = (id, new Arrival(id * 0.01, (id * 0.01) + difference));
            clock.Stamp(frame);
            return Math.Round(frame.CaptureWallClock, 9);
        }

        double[] times = [WallClock(1, 50), WallClock(1, 49.99999), WallClock(2, 50.00001), WallClock(3, 40)];
        Assert.That(times, Is.EqualTo([50.01, 50.01, 50.02, 40.03]));
    }

    [Test]
    public void ARepeatedFrameKeepsItsTimeAndTheEstimate([Values(0.002, 0.03)] double later)
    {
        Stream(0, from: 0, frames: 100);

        Assert.That(At(99, 0.99 + later), Is.EqualTo(0.99).Within(1e-9));
        Assert.That(At(100, 0.99 + later + 0.013), Is.EqualTo(1).Within(1e-9));
    }

    [Test]
    public void AServerThatRepeatsAFrameWhilePausedIsFollowedAtOnce()
    {
        Stream(0, from: 0, frames: 100);
        foreach (double time in (double[])[1.5, 2.5, 3.5])
            Assert.That(At(99, time), Is.EqualTo(0.99).Within(1e-9));

        Assert.That(At(100, 4.2), Is.EqualTo(4.2).Within(1e-9));
    }

    [TestCase(100u, 6, TestName = "ASilentPauseIsFoundWithinSixFrames")]
    [TestCase(0u, 1, TestName = "ARestartIsFoundAtOnce")]
    public void StartsAfresh(uint nextId, int frames)
    {
        Stream(0, from: 0, frames: 100);

        Assert.That(Stream(nextId, from: 7, frames), Is.EqualTo(7 + ((frames - 1) * 0.01)).Within(1e-9));
    }

    [Test]
    public void ABacklogKeepsItsOwnTimes()
    {
        Stream(0, from: 0, frames: 100);
        for (uint id = 100; id < 150; id++)
            Assert.That(At(id, 1.5), Is.EqualTo(id * 0.01).Within(1e-9));
    }

    [Test]
    public void NeverRunsBackwardsNorAheadOfTheArrival()
    {
        var random = new Random(3);
        (uint id, double arrival, double last) = (0, 0, double.NegativeInfinity);
        for (int i = 0; i < 3000; i++)
        {
            id = random.Next(200) == 0 ? (uint)random.Next(1000) : id + (uint)random.Next(3);
            arrival += 1e-5 + (random.Next(100) == 0 ? 2 : 0.02 * random.NextDouble());
            double time = At(id, arrival);
            Assert.That(time, Is.InRange(last, arrival + 1e-9));
            last = time;
        }
    }

    private double At(uint id, double arrival) => _motion.Arrive(id, arrival, Packets.At(0)).CaptureTime;

    private double Stream(uint firstId, double from, int frames) =>
        Enumerable.Range(0, frames).Select(i => At(firstId + (uint)i, from + (i * 0.01))).ToList()[^1];
}
