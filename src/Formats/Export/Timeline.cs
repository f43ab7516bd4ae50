using DataStream.Core.Frames;
using DataStream.Core.Wire;

namespace DataStream.Formats.Export;

/// <summary>
/// Places frames in time. Frame numbers decide, as they follow the cameras' clock; where they restart or leap, the
/// arrival times do.
/// </summary>
internal sealed class Timeline
{
    private readonly FrameNumbering _numbering = new();
    private (double Arrival, long Period)? _last;

    /// <summary>Since the first frame.</summary>
    public long Ticks { get; private set; }

    /// <summary>The frames that are missing just before this one; at a restart, as many as fit in the pause.</summary>
    public long Missing { get; private set; }

    /// <summary>Those that a gap left out; none at a restart.</summary>
    public long Missed => HasRestarted ? 0 : _numbering.Missing;

    /// <summary>Whether the numbers did not carry on from the frame before, in step with the clock.</summary>
    public bool HasRestarted => !_numbering.KeepsTime;

    public static double Seconds(long ticks) => Math.Round((double)ticks / Protocol.TicksPerSecond, 9);

    public void Advance(Frame frame)
    {
        _numbering.Advance(frame);
        Missing = Missed;
        if (_last is var (arrival, period))
        {
            double pause = Math.Max(frame.Arrival.Monotonic - arrival, 0);
            if (HasRestarted && pause >= FrameNumbering.JitterSeconds && period > 0)
                Missing = (long)Math.Max((pause * Protocol.TicksPerSecond / period) - 0.5, 0);
            Ticks += period > 0 ? (Missing + 1) * period : (long)(pause * Protocol.TicksPerSecond);
        }
        _last = (frame.Arrival.Monotonic, frame.Scene.TicksPerFrame);
    }
}
