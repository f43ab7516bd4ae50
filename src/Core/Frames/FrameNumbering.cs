using DataStream.Core.Wire;

namespace DataStream.Core.Frames;

/// <summary>
/// The one rule that tells a gap in the frame numbers from a restart. Numbers that rise are a gap, unless the time
/// that passed shows that the same server cannot have made them, or that a new one has.
/// </summary>
internal sealed class FrameNumbering
{
    /// <summary>A shorter pause cannot be told from jitter.</summary>
    public const double JitterSeconds = 0.5;

    /// <summary>
    /// How far numbers and arrivals drift apart on a slow link, and for a client that fell behind, which gets the
    /// frames on both sides of a long gap at once.
    /// </summary>
    private const double LagSeconds = 5, BacklogSeconds = 600;

    /// <summary>For a server that states no rate.</summary>
    private const double UsualPeriodSeconds = 0.01;

    private (uint Id, double Arrival, long Ticks)? _last;

    /// <summary>The frames that are missing just before this one; 0 at a restart.</summary>
    public uint Missing { get; private set; }

    /// <summary>Whether the step in frame numbers matches the time since the last frame: not in a pause.</summary>
    public bool KeepsTime { get; private set; }

    /// <summary>Whether a frame has the number of the one before.</summary>
    public bool IsRepeat(Frame frame) => frame.HasId && frame.Id == _last?.Id && !frame.IsFirst;

    public void Forget() => _last = null;

    public void Advance(Frame frame)
    {
        (Missing, KeepsTime) = (0, true);
        if (_last is var (id, arrival, ticks) && (frame.Id != id + 1 || frame.IsFirst))
        {
            int steps = (int)(frame.Id - id);
            double period = ticks > 0 ? (double)ticks / Protocol.TicksPerSecond : UsualPeriodSeconds;
            double pause = Math.Max(frame.Arrival.Monotonic - arrival, 0), excess = (steps * period) - pause;
            bool beganInThePause = frame.IsFirst && excess < -JitterSeconds && frame.Id * period < pause;
            bool isRestart = steps < 1 || beganInThePause || excess > (frame.IsFirst ? LagSeconds : BacklogSeconds);
            Missing = isRestart ? 0 : (uint)steps - 1;
            KeepsTime = !isRestart && (frame.IsFirst ? Math.Abs(excess) <= JitterSeconds : excess >= -LagSeconds);
        }
        _last = (frame.Id, frame.Arrival.Monotonic, frame.Scene.TicksPerFrame);
    }
}
