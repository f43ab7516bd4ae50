namespace DataStream.Core.Frames;

/// <summary>The times that a stream stood still.</summary>
/// <param name="Longest">In seconds.</param>
/// <param name="Burst">How many frames came ahead of the stream's pace after the longest; 0 if it only went on.</param>
internal sealed record Freezes(int Count, double Longest, int Burst);

/// <summary>
/// Finds where a stream freezes. Arrival times alone cannot show that: bytes that wait for a reader that is not being
/// scheduled all get the time of the last of them, even from the kernel, and so look like a freeze and a burst. A
/// silence therefore counts only for as long as the reader looked and found nothing.
/// </summary>
/// <param name="askedAt">When the stream was asked for.</param>
internal sealed class FreezeFinder(double askedAt)
{
    /// <summary>A silence this much longer than usual is a freeze: with a burst after it, and with none.</summary>
    private const double LongSeconds = 0.3, PauseSeconds = FrameNumbering.JitterSeconds;

    /// <summary>Shorter ones count when they fill half of the time. Wi-Fi that saves power wakes every 0.1 s.</summary>
    private const double ShortSeconds = 0.06;
    private const int FewestShort = 5;

    /// <summary>Between the two, fewer will do, and a quarter of the time.</summary>
    private const double MiddlingSeconds = 0.15;
    private const int FewestMiddling = 3;

    /// <summary>How long after a silence its burst is looked for.</summary>
    private const double BurstSeconds = 0.5;
    private const int SmallestBurst = 3;

    private readonly List<Silence> _silences = [];
    private double _firstArrival, _lastArrival, _period;
    private double _readAt = askedAt, _quietAt = askedAt;
    private long _steps = -1;

    /// <summary>Whether the last frames ended what may be a freeze, so that its burst may be yet to come.</summary>
    public bool AwaitsBurst =>
        _silences is [.., { Seconds: >= LongSeconds } last] && _quietAt < last.End + BurstSeconds;

    /// <summary>All that had arrived by that time has been added.</summary>
    public void CaughtUp(double time) => _quietAt = time;

    /// <param name="readAt">When the reader got to the frame.</param>
    /// <param name="missed">How many frames were left out just before it.</param>
    /// <param name="statedPeriod">The time from a frame to the next as the server states it, or 0.</param>
    public void Add(double arrival, double readAt, uint missed, double statedPeriod)
    {
        double quiet = _quietAt - _readAt;
        if (quiet >= ShortSeconds)
            _silences.Add(new Silence(quiet, arrival, _steps < 0, missed, PeriodSoFar(statedPeriod)));
        if (_steps < 0)
            _firstArrival = arrival;
        (_lastArrival, _readAt, _period) = (arrival, readAt, statedPeriod);
        _steps += 1 + missed;
        if (_silences is [.., var last] && arrival <= last.End + BurstSeconds)
            last.Follow(arrival);
    }

    /// <summary>Null when the stream did not freeze.</summary>
    public Freezes? Find()
    {
        Silence[] found = [.. _silences.Where(IsLong).Union(Habit(ShortSeconds, FewestShort, share: 0.5))
            .Union(Habit(MiddlingSeconds, FewestMiddling, share: 0.25))];
        return found.MaxBy(each => each.Seconds) is { } longest
            ? new Freezes(found.Length, longest.Seconds, HasBurst(longest) ? (int)Math.Round(longest.Ahead) : 0)
            : null;
    }

    private Silence[] Habit(double seconds, int fewest, double share)
    {
        Silence[] held = [.. _silences.Where(each => each.Seconds >= seconds && HasBurst(each))];
        return held.Length >= fewest && held.Sum(each => each.Seconds) >= share * (_lastArrival - _firstArrival)
            ? held
            : [];
    }

    /// <summary>A file can be played faster than its frames state, and some servers state nothing.</summary>
    private double PeriodSoFar(double stated)
    {
        double span = _lastArrival - _firstArrival;
        return span < ShortSeconds ? stated : stated > 0 ? Math.Min(stated, span / _steps) : span / _steps;
    }

    // A server may take its time over the first frame, unless others were piling up behind it.
    private bool IsLong(Silence silence) =>
        HasBurst(silence) ? Excess(silence) >= LongSeconds : !silence.IsFirst && Excess(silence) >= PauseSeconds;

    private bool HasBurst(Silence silence) =>
        silence.Ahead >= SmallestBurst && 4 * silence.Ahead * UsualPeriod(silence) >= silence.Seconds;

    /// <summary>What is left of a silence beyond the frames that were left out, and twice the usual wait.</summary>
    private double Excess(Silence silence) => silence.Seconds - ((silence.Missed + 2.0) * UsualPeriod(silence));

    /// <summary>The pace of the rest of the stream, which can be slower than stated. Infinite with no rest.</summary>
    private double UsualPeriod(Silence silence)
    {
        (double span, long steps) = (_lastArrival - _firstArrival, _steps);
        if (!silence.IsFirst)
            (span, steps) = (span - silence.Seconds, steps - 1 - silence.Missed);
        return steps > 0 ? Math.Max(span / steps, _period) : double.PositiveInfinity;
    }

    /// <param name="IsFirst">Whether it is the wait for the first frame.</param>
    /// <param name="Period">The pace that a burst is ahead of.</param>
    private sealed record Silence(double Seconds, double End, bool IsFirst, uint Missed, double Period)
    {
        private int _frames;

        public double Ahead { get; private set; }

        public void Follow(double arrival) =>
            Ahead = Math.Max(Ahead, _frames++ - (arrival > End ? (arrival - End) / Period : 0));
    }
}
