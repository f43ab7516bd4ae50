using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Motion;
using DataStream.Core.Wire;

namespace DataStream.Tests.Tracking;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class VelocityTests
{
    private readonly TrackedMotion _motion = new();

    [Test]
    public void ACirclingBodyIsWithinTheGoals()
    {
        (_, _, double ours, double differenced) = TrackedMotion.Errors(MotionTracker.DefaultWindowSeconds);

        Assert.That(ours, Is.LessThan(0.015).And.LessThan(differenced / 10));
    }

    [Test]
    public void ALongerWindowHasLessNoise() =>
        Assert.That(TrackedMotion.Errors(0.12).Velocity, Is.LessThan(TrackedMotion.Errors(0.02).Velocity / 3));

    [Test]
    public void IsOccludedForHalfAWindow() =>
        Assert.That(Stream(0, 6), Is.EqualTo([false, false, false, false, true, true]));

    [Test]
    public void AccelerationAndAFastSpinCauseNoLag([Values(1u, 3u)] uint step)
    {
        Frame frame = null!;
        Vec3 spin = new(20, -30, 60);
        for (uint id = 0; id <= 30; id += step)
        {
            double t = id * 0.01;
            Mat3 turned = Rotations.FromRotationVector(spin * t) * Rotations.FromRotationVector(new Vec3(1, 0, 0));
            // All at once, as a backlog comes, or from a server that answers each request with its next frame.
            frame = _motion.Arrive(id, 0, new Pose(new Vec3(500 * t, 0, -4900 * t * t), turned));
        }
        AxisMap.Create(Direction.Right, Direction.Up, Direction.Backward, out AxisMap? axes);
        new FrameView(frame, axes!).GetSegmentGlobalVelocity("A"u8, "A"u8, out Vec3 linear, out Vec3 angular, out _);

        Assert.That((linear - new Vec3(0, -9800 * 0.3, -500)).Length, Is.LessThan(1e-6));
        Assert.That((angular - new Vec3(30, 60, -20)).Length, Is.LessThan(1e-6));
    }

    [TestCase(3, true)]
    [TestCase(4, false)]
    public void BridgesOnlyAShortOcclusion(int frames, bool bridges)
    {
        Stream(0, 20);
        for (uint id = 20; id < 20 + frames; id++)
            Assert.That(IsKnown(_motion.Arrive(id, id * 0.01, pose: null)), Is.False);

        Assert.That(Stream(20 + (uint)frames, 1), Is.EqualTo([bridges]));
    }

    [TestCase(10u, true)]
    [TestCase(25u, true)]
    [TestCase(26u, false)]
    public void AProgramThatPullsSlowlyGetsItFromItsLastThreeFrames(uint step, bool isKnown)
    {
        _motion.IsPushed = false;
        bool At(uint turn, bool isSeen = true) => IsKnown(
            _motion.Arrive(turn * step, turn * step * 0.01, isSeen ? KnownMotion.Steady(turn * step * 0.01) : null));

        bool[] known = [At(0), At(1), At(2), At(3), At(4, isSeen: false), At(5), At(6), At(7)];
        Assert.That(known, Is.EqualTo([false, false, isKnown, isKnown, false, false, false, isKnown]));
    }

    [Test]
    public void AStreamThatIsAlwaysSparseHasItButOneLossIsNotBridged()
    {
        Stream(0, 20);
        bool[] known = [.. ((uint[])[30, 35, 40, 45]).SelectMany(id => Stream(id, 1))];

        Assert.That(known, Is.EqualTo([false, false, true, true]));
    }

    [Test]
    public void ABacklogIsBridgedButAShortPauseIsNot(
        [Values(0.015, 0.3)] double wait, [Values] bool isPause, [Values(1, 20)] int before)
    {
        Stream(0, before);
        bool[] known = [.. Enumerable.Range(before, 8).Select(id => IsKnown(
            _motion.Arrive((uint)id, (id * 0.01) + wait, KnownMotion.Steady((id * 0.01) + (isPause ? wait : 0)))))];

        Assert.That((known[0], known[^1]), Is.EqualTo((before == 20 && !isPause, true)));
    }

    [Test]
    public void AJumpOrAFlipIsNoMotion([Values] bool isFlip)
    {
        Stream(0, 20);
        Pose Jumped(Pose pose) => isFlip
            ? new Pose(pose.Translation, pose.Rotation * Rotations.FromRotationVector(new Vec3(0, 0, 3)))
            : new Pose(pose.Translation + new Vec3(0, 200, 0), pose.Rotation);
        bool[] known = [.. Enumerable.Range(20, 5)
            .Select(id => IsKnown(_motion.Arrive((uint)id, id * 0.01, Jumped(KnownMotion.Steady(id * 0.01)))))];

        Assert.That(known, Is.EqualTo([false, false, false, false, true]));
    }

    [Test]
    public void NeverSpansABreak([Values("restart", "reconnection", "pause", "renumbering")] string kind)
    {
        Stream(0, 20);
        // Where the body would be anyway, so that only the break can stop the tracking.
        Pose near = KnownMotion.Steady(0.2);
        uint first = kind == "restart" ? 17u : 20u;
        for (uint i = 0; i < 6; i++)
        {
            Frame frame = _motion.Arrive(first + i, (kind == "pause" ? 5 : 0.2) + (i * 0.01), near,
                subjectId: kind == "renumbering" ? 2u : 1u, isFirst: kind == "reconnection" && i == 0);
            Assert.That(frame.Motions[0].Linear, Is.EqualTo(i < 4 ? Vec3.Missing : default));
        }
    }

    [Test]
    public void OutlastsARepeatedFrameAndAnotherSubjectsComing()
    {
        Stream(0, 20);
        Assert.That(Stream(19, 2), Is.EqualTo([true, true]));

        Assert.That(IsKnown(_motion.Arrive(21, 0.21, objects =>
        {
            objects.WriteBody(9, "New");
            objects.WriteBody(1, "A");
            objects.WritePose(1, KnownMotion.Steady(0.21));
        })));
    }

    [Test]
    public void APoseThatIsNoneIsAnOcclusion([Values(0, double.NaN)] double filling)
    {
        Stream(0, 20);
        Vec3 row = new(filling, filling, filling);

        Assert.That(IsKnown(_motion.Arrive(20, 0.2, new Pose(default, new Mat3(row, row, row)))), Is.False);
        Assert.That(Stream(21, 1), Is.EqualTo([true]));
    }

    [Test]
    public void ALongRunAllocatesNothing()
    {
        var (decoding, clock, tracker) = (new Decoding(), new CaptureClock(), new MotionTracker());
        long allocated = 0;
        for (uint id = 0; id < 3000; id++)
        {
            Frame frame = decoding.Feed(Packets.Of(objects =>
            {
                objects.WriteObject(ObjectType.Stream, Packets.TicksAt100Hz);
                objects.WriteObject(ObjectType.Frame, id);
                objects.WriteBody(1, "A");
                objects.WritePose(1, KnownMotion.Steady(id * 0.01));
            }))!;
            frame.Arrival = new Arrival((id * 0.01) + (id % 7 * 1e-4), 0);
            long before = GC.GetAllocatedBytesForCurrentThread();
            clock.Stamp(frame);
            tracker.Stamp(frame, MotionTracker.DefaultWindowSeconds, isPushed: true);
            allocated += id < 20 ? 0 : GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.That(allocated, Is.Zero);
    }

    /// <summary>Requires that it is zeros, or the velocity of <see cref="KnownMotion.Steady"/>.</summary>
    private static bool IsKnown(Frame frame)
    {
        using var view = FrameView.Of(frame);
        Assert.That(view.GetSegmentGlobalVelocity("A"u8, "A"u8, out Vec3 linear, out Vec3 angular, out bool occluded),
            Is.EqualTo(Result.Success));
        Assert.That((linear - (occluded ? default : new Vec3(1000, 0, 0))).Length, Is.LessThan(1e-6));
        Assert.That((angular - (occluded ? default : new Vec3(1, 2, 2))).Length, Is.LessThan(1e-6));
        return !occluded;
    }

    private bool[] Stream(uint firstId, int frames) => [.. Enumerable.Range((int)firstId, frames)
        .Select(id => IsKnown(_motion.Arrive((uint)id, id * 0.01, KnownMotion.Steady(id * 0.01))))];
}
