using DataStream.Core.Frames;
using DataStream.Core.Wire;

namespace DataStream.Formats.Export;

/// <summary>
/// Places frames in time. Frame numbers decide, as they follow the cameras' clock; where they restart or leap, the
/// arrival times do.
/// </summary>
internal sealed class Timeline
{
    /// <summary>
    /// How much shorter and longer than the pause a jump in the numbers can be, and still be a gap. A client that fell
    /// behind gets the frames on both sides of a long gap at once.
    /// </summary>
    private const double ShorterSeconds = 5, LongerSeconds = 600;

    /// <summary>A shorter pause at a restart cannot be told from jitter.</summary>
    private const double MinPauseSeconds = 0.5;

    private (uint Id, double Arrival, long Period)? _last;

    /// <summary>Since the first frame.</summary>
    public long Ticks { get; private set; }

    /// <summary>The frames that are missing just before this one.</summary>
    public long Missing { get; private set; }

    /// <summary>Whether the numbers did not carry on from the frame before.</summary>
    public bool HasRestarted { get; private set; }

    public static double Seconds(long ticks) => Math.Round((double)ticks / Protocol.TicksPerSecond, 9);

    public void Advance(Frame frame)
    {
        (Missing, HasRestarted) = (0, false);
        if (_last is var (id, arrival, period))
        {
            double pause = Math.Max(frame.Arrival.Monotonic - arrival, 0);
            double seconds = (double)period / Protocol.TicksPerSecond;
            long steps = (int)(frame.Id - id);
            double excess = (steps * seconds) - pause;
            // On a new connection the numbers can be a new server's, which happen to lie a little further on.
            HasRestarted = steps < 1 || (steps > 1 && excess is < -ShorterSeconds or > LongerSeconds)
                || (frame.IsFirst && Math.Abs(excess) > MinPauseSeconds);
            if (HasRestarted)
                steps = pause < MinPauseSeconds || period <= 0 ? 1 : (long)Math.Max((pause / seconds) + 0.5, 1);
            Missing = steps - 1;
            Ticks += period > 0 ? steps * period : (long)(pause * Protocol.TicksPerSecond);
        }
        _last = (frame.Id, frame.Arrival.Monotonic, frame.Scene.TicksPerFrame);
    }
}
