using DataStream.Core.Frames;

namespace DataStream.Core.Motion;

/// <summary>A frame as the tracks see it. All but the period, which is in seconds, is counted in frames.</summary>
/// <param name="Reach">How far back the fit goes: the window, or further when frames are sparse.</param>
/// <param name="LongestStep">Between two poses of one fit.</param>
/// <param name="IsLate">Whether it took longer to come than those before it.</param>
/// <param name="Continues">False after a restart or a long pause.</param>
internal readonly record struct Moment(
    long Frame, double Period, int Window, long Reach, long LongestStep, bool IsLate, bool Continues);

/// <summary>Judges the step from each frame to the next.</summary>
internal sealed class FrameSteps
{
    /// <summary>The window in frames: a parabola needs two steps, and a long window takes time and memory.</summary>
    private const int FewestSteps = 2, MostSteps = 256;

    /// <summary>How far apart frames may be when the program pulls slowly, or the server sends only some.</summary>
    private const double SparsestSeconds = 0.25;

    private (uint Id, double Arrival)? _last;
    private Moment _moment;
    private long _lastStep = 1;

    /// <summary>The seconds that a frame took to come, in the last two steps.</summary>
    private (double Last, double Before) _pace;

    public Moment Next(Frame frame, double windowSeconds, bool isPushed)
    {
        double period = frame.HasId ? frame.Scene.FramePeriod : 0;
        int window = (int)Math.Clamp(period > 0 ? Math.Round(windowSeconds / period) : 0, FewestSteps, MostSteps);
        (uint Id, double Arrival)? last = frame.IsFirst ? null : _last;
        int rise = (int)(frame.Id - last?.Id ?? 1);
        bool isAlike = period == _moment.Period;
        if (rise == 0)
            return _moment = _moment with { Period = period, Window = window, Continues = isAlike };

        long step = Math.Max(rise, 1);
        double wait = frame.Arrival.Monotonic - last?.Arrival ?? 0;
        // In push mode, one long step among short ones is a loss, and not the stream's way.
        bool isSparse = step * period <= SparsestSeconds && (!isPushed || step <= 2 * _lastStep);
        // A slow replay is not late.
        double usual = Math.Max(period, Math.Min(_pace.Last, _pace.Before));
        _moment = new Moment(_moment.Frame + step, period, window,
            Reach: Math.Max(window, isSparse ? step + _lastStep : 0),
            LongestStep: Math.Max(window / 2, isSparse ? step : 0),
            IsLate: wait > (step + 0.5) * usual,
            Continues: isAlike && last is not null && rise > 0
                && wait <= (step * period) + FrameNumbering.JitterSeconds);
        (_last, _lastStep, _pace) = ((frame.Id, frame.Arrival.Monotonic), step, (wait / step, _pace.Last));
        return _moment;
    }
}
