using DataStream.Core.Wire;

namespace DataStream.Core.Frames;

/// <summary>
/// The one rule that tells a gap in the frame numbers from a restart: across a gap they rise by about as much as the
/// time that passed.
/// </summary>
internal sealed class FrameNumbering
{
    /// <summary>A shorter pause cannot be told from jitter.</summary>
    public const double JitterSeconds = 0.5;

    /// <summary>
    /// How much shorter and longer than the pause a jump in the numbers can be, and still be a gap. A client that fell
    /// behind gets the frames on both sides of a long gap at once.
    /// </summary>
    private const double ShorterSeconds = 5, LongerSeconds = 600;

    /// <summary>For a server that states no rate.</summary>
    private const double UsualPeriodSeconds = 0.01;

    private (uint Id, double Arrival, long Ticks)? _last;

    /// <summary>The frames that are missing just before this one; 0 at a restart.</summary>
    public uint Missing { get; private set; }

    /// <summary>Whether the numbers did not carry on from the frame before.</summary>
    public bool HasRestarted { get; private set; }

    /// <summary>Whether a frame has the number of the one before.</summary>
    public bool IsRepeat(Frame frame) => frame.HasId && frame.Id == _last?.Id && !frame.IsFirst;

    public void Forget() => _last = null;

    public void Advance(Frame frame)
    {
        (Missing, HasRestarted) = (0, false);
        if (_last is var (id, arrival, ticks) && (frame.Id != id + 1 || frame.IsFirst))
        {
            int steps = (int)(frame.Id - id);
            double period = ticks > 0 ? (double)ticks / Protocol.TicksPerSecond : UsualPeriodSeconds;
            double excess = (steps * period) - Math.Max(frame.Arrival.Monotonic - arrival, 0);
            // On a new connection the numbers can be a new server's, which happen to lie a little further on.
            HasRestarted = steps < 1 || excess is < -ShorterSeconds or > LongerSeconds
                || (frame.IsFirst && Math.Abs(excess) > JitterSeconds);
            Missing = HasRestarted ? 0 : (uint)steps - 1;
        }
        _last = (frame.Id, frame.Arrival.Monotonic, frame.Scene.TicksPerFrame);
    }
}
