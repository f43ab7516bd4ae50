using DataStream.Core.Frames;
using DataStream.Core.Motion;

namespace DataStream.Core.Conversation;

// Capture times and velocities, which cost nothing until a program first asks for them.
internal sealed partial class ClientMachine
{
    private volatile CaptureClock? _captureClock;
    private volatile MotionTracker? _motion;

    public double VelocityWindowSeconds { get; set; } = MotionTracker.DefaultWindowSeconds;

    /// <summary>Whether every frame that a getter can see has its capture time. Any thread may read it.</summary>
    public bool TracksTime => _captureClock is not null;

    /// <summary>The same for its segments' motions.</summary>
    public bool TracksMotion => _motion is not null;

    private IEnumerable<Frame> HeldFrames => _fetched.Current is { } fetched ? _queue.All.Prepend(fetched) : _queue.All;

    public void TrackTime()
    {
        if (TracksTime)
            return;
        var clock = new CaptureClock();
        foreach (Frame frame in HeldFrames)
            clock.Stamp(frame);
        _captureClock = clock;
    }

    public void TrackMotion()
    {
        TrackTime();
        if (TracksMotion)
            return;
        var motion = new MotionTracker();
        foreach (Frame frame in HeldFrames)
            motion.Stamp(frame, VelocityWindowSeconds, IsPushed);
        _motion = motion;
    }

    private void Stamp(Frame frame)
    {
        _captureClock?.Stamp(frame);
        _motion?.Stamp(frame, VelocityWindowSeconds, IsPushed);
    }
}
