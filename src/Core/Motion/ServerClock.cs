namespace DataStream.Core.Motion;

/// <summary>
/// Estimates when each frame was due on our clock, from frame ids and arrival times.
/// </summary>
/// <remarks>
/// The network only ever adds delay, so the quickest frames tell the truth. The estimate is the line that lies under
/// the recent (frame, arrival) points and closest to them: the edge of their lower hull that spans the mean frame.
/// Its slope follows the drift between the two clocks, and also a server that replays at another speed.
/// </remarks>
internal sealed class ServerClock
{
    private const int Window = 512;

    /// <summary>With fewer points the stated frame period is a better slope than a fitted one.</summary>
    private const int FewestToFit = 16;

    /// <summary>Frames this far off the line mean that the server paused or jumped; more at low frame rates.</summary>
    private const double ToleranceSeconds = 0.02;

    /// <summary>A backlog comes in bursts; this many late frames at the normal pace show a late server.</summary>
    private const int PacedLateFrames = 6;

    /// <summary>A server that goes on repeating a frame after the next was due has paused.</summary>
    private const int LateRepeatsOfAPause = 2;

    private readonly List<Point> _points = new(Window + 1);
    private readonly Point[] _hull = new Point[Window + 1];
    private uint _lastId;
    private double _statedPeriod;
    private int _pacedLateFrames;
    private int _lateRepeats;
    private Point _anchor;
    private double _period;

    /// <summary>The newest frame, counted from the start of this run of ids.</summary>
    public long Newest => _points[^1].Frame;

    private double Tolerance => Math.Max(ToleranceSeconds, 2 * _period);

    private bool IsPaused => _lateRepeats == LateRepeatsOfAPause;

    public double TimeOf(long frame) => _anchor.Time + ((frame - _anchor.Frame) * _period);

    public void Reset()
    {
        _points.Clear();
        (_period, _lateRepeats) = (_statedPeriod, 0);
    }

    /// <summary>Takes a frame in. False when it starts a new run, in which earlier frames have no time.</summary>
    public bool Observe(uint id, double statedPeriod, double arrival)
    {
        int step = (int)(id - _lastId);
        bool isSameServer = _points.Count > 0 && statedPeriod == _statedPeriod;
        if (isSameServer && step == 0 && IsHarmlessRepeat(arrival))
            return true;
        bool continues = isSameServer && step > 0 && !IsPaused && Fits(Newest + step, arrival);
        _lateRepeats = step == 0 ? _lateRepeats : 0;
        if (!continues)
        {
            _points.Clear();
            _pacedLateFrames = 0;
        }
        // The period fitted to an earlier run still holds, unless the server states another.
        if (statedPeriod != _statedPeriod)
            _period = statedPeriod;
        (_lastId, _statedPeriod) = (id, statedPeriod);
        _points.Add(new Point(continues ? Newest + step : 0, arrival));
        if (_points.Count > Window)
            _points.RemoveAt(0);
        Fit();
        return continues;
    }

    private bool IsHarmlessRepeat(double arrival)
    {
        if (!IsPaused && arrival - TimeOf(Newest) > Tolerance)
            _lateRepeats++;
        return !IsPaused;
    }

    private bool Fits(long frame, double arrival)
    {
        double lateness = arrival - TimeOf(frame);
        // Until the slope is fitted, a server that is slower than it states looks later with each frame.
        bool late = lateness > Tolerance && _points.Count >= FewestToFit;
        _pacedLateFrames = !late ? 0 : _pacedLateFrames + (arrival - _points[^1].Time > _period / 2 ? 1 : 0);
        return lateness > -Tolerance && _pacedLateFrames < PacedLateFrames;
    }

    private void Fit()
    {
        int size = 0;
        (double frames, double times) = (0, 0);
        foreach (Point point in _points)
        {
            while (size >= 2 && !IsBelow(_hull[size - 1], _hull[size - 2], point))
                size--;
            _hull[size++] = point;
            (frames, times) = (frames + point.Frame, times + point.Time);
        }

        if (size >= 2)
            FitPeriod(_hull.AsSpan(0, size), frames / _points.Count, times / _points.Count);
        _anchor = _hull[0];
        foreach (Point point in _hull.AsSpan(0, size))
            _anchor = point.Time < TimeOf(point.Frame) ? point : _anchor;
    }

    private void FitPeriod(ReadOnlySpan<Point> hull, double meanFrame, double meanTime)
    {
        int edge = 1;
        while (edge < hull.Length - 1 && hull[edge].Frame < meanFrame)
            edge++;
        double slope = (hull[edge].Time - hull[edge - 1].Time) / (hull[edge].Frame - hull[edge - 1].Frame);

        // A burst says nothing of the period. So the points must span some time, and lie close to the line.
        double span = hull[^1].Time - hull[0].Time;
        double meanDelay = meanTime - hull[edge].Time - ((meanFrame - hull[edge].Frame) * slope);
        bool trusted = _points.Count >= FewestToFit && span > FewestToFit * _period / 2 && meanDelay < span / 50;
        if (slope > 0 && (trusted || _period == 0))
            _period = slope;
    }

    private static bool IsBelow(Point point, Point from, Point to) =>
        (point.Time - from.Time) * (to.Frame - from.Frame) < (to.Time - from.Time) * (point.Frame - from.Frame);

    private readonly record struct Point(long Frame, double Time);
}
