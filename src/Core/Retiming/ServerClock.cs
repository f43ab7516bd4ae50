namespace DataStream.Core.Retiming;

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

    /// <summary>A backlog clears faster than this, so lateness that lasts longer is the server's own.</summary>
    private const double LateForSeconds = 0.05;

    private readonly List<Point> _points = new(Window + 1);
    private readonly Point[] _hull = new Point[Window + 1];
    private uint _lastId;
    private double _statedPeriod;
    private double? _lateSince;
    private Point _anchor;
    private double _period;

    /// <summary>The newest frame, counted from the start of this run of ids.</summary>
    public long Newest => _points[^1].Frame;

    public double TimeOf(long frame) => _anchor.Time + ((frame - _anchor.Frame) * _period);

    public void Reset() => _points.Clear();

    /// <summary>Takes a frame in. False when it starts a new run, in which earlier frames have no time.</summary>
    public bool Observe(uint id, double statedPeriod, double arrival)
    {
        int step = (int)(id - _lastId);
        bool continues = _points.Count > 0 && step > 0 && statedPeriod == _statedPeriod && Fits(Newest + step, arrival);
        if (!continues)
        {
            _points.Clear();
            _lateSince = null;
        }
        (_lastId, _statedPeriod) = (id, statedPeriod);
        _points.Add(new Point(continues ? Newest + step : 0, arrival));
        if (_points.Count > Window)
            _points.RemoveAt(0);
        Fit();
        return continues;
    }

    private bool Fits(long frame, double arrival)
    {
        double lateness = arrival - TimeOf(frame), tolerance = Math.Max(ToleranceSeconds, 2 * _period);
        // Until the slope is fitted, a server that is slower than it states looks later with each frame.
        bool late = lateness > tolerance && _points.Count >= FewestToFit;
        _lateSince = late ? _lateSince ?? arrival : null;
        return lateness > -tolerance && !(arrival - _lateSince > LateForSeconds);
    }

    private void Fit()
    {
        int size = 0;
        double sum = 0;
        foreach (Point point in _points)
        {
            while (size >= 2 && !IsBelow(_hull[size - 1], _hull[size - 2], point))
                size--;
            _hull[size++] = point;
            sum += point.Frame;
        }

        _period = _statedPeriod;
        if (size >= 2 && (_points.Count >= FewestToFit || _statedPeriod == 0))
        {
            int edge = 1;
            while (edge < size - 1 && _hull[edge].Frame < sum / _points.Count)
                edge++;
            double slope = (_hull[edge].Time - _hull[edge - 1].Time) / (_hull[edge].Frame - _hull[edge - 1].Frame);
            // Frames that came in one burst say nothing of the period.
            if (slope > _statedPeriod / 32)
                _period = slope;
        }
        _anchor = _hull[0];
        foreach (Point point in _hull.AsSpan(0, size))
            _anchor = point.Time < TimeOf(point.Frame) ? point : _anchor;
    }

    private static bool IsBelow(Point point, Point from, Point to) =>
        (point.Time - from.Time) * (to.Frame - from.Frame) < (to.Time - from.Time) * (point.Frame - from.Frame);

    private readonly record struct Point(long Frame, double Time);
}
