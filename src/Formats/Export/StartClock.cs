using DataStream.Core.Frames;
using DataStream.Core.Motion;

namespace DataStream.Formats.Export;

/// <summary>
/// Finds when the cameras saw a recording's first frame. That frame is often late, so the quickest of the frames soon
/// after it decides.
/// </summary>
internal sealed class StartClock
{
    private const double WatchedSeconds = 1;

    private readonly CaptureClock _clock = new();

    /// <summary>Seconds since 1970; null for a file with no clock.</summary>
    public double? WallClock { get; private set; }

    /// <param name="ticks">Since the first frame.</param>
    public void Add(Frame frame, long ticks)
    {
        double seconds = Timeline.Seconds(ticks);
        if (frame.Arrival.WallClock == 0 || seconds > WatchedSeconds)
            return;
        _clock.Stamp(frame);
        double start = frame.Arrival.WallClock + (frame.CaptureTime - frame.Arrival.Monotonic) - seconds;
        WallClock = Math.Min(WallClock ?? start, start);
    }
}
