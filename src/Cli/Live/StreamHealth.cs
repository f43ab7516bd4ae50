using DataStream.Core.Frames;

namespace DataStream.Cli.Live;

/// <summary>The timing of the frames in a window, in Hz and seconds.</summary>
/// <param name="Jitter">The standard deviation of the time from a frame to the next.</param>
internal sealed record Timing(double Rate, double Jitter, double LongestInterval);

/// <summary>Counts frames and the gaps in their numbers, and times those of the last few seconds.</summary>
internal sealed class StreamHealth(double windowSeconds)
{
    private const int MostArrivals = 1_000_000;

    private readonly Queue<double> _arrivals = new();
    private readonly FrameNumbering _numbering = new();

    public long Frames { get; private set; }

    public long Missed { get; private set; }

    public long Gaps { get; private set; }

    public double LastArrival { get; private set; } = double.NegativeInfinity;

    /// <returns>How many frames are missing just before this one.</returns>
    public uint Add(Frame frame)
    {
        _numbering.Advance(frame);
        uint missed = _numbering.Missing;
        double arrival = LastArrival = frame.Arrival.Monotonic;
        Frames++;
        Missed += missed;
        Gaps += missed > 0 ? 1 : 0;
        _arrivals.Enqueue(arrival);
        while (_arrivals.Count > MostArrivals || (_arrivals.Count > 2 && _arrivals.Peek() < arrival - windowSeconds))
            _arrivals.Dequeue();
        return missed;
    }

    /// <summary>The next frame belongs to another connection.</summary>
    public void Restart()
    {
        LastArrival = double.NegativeInfinity;
        _numbering.Forget();
        _arrivals.Clear();
    }

    /// <summary>Null until frames have come at two different times.</summary>
    public Timing? Measure()
    {
        if (!_arrivals.TryPeek(out double first) || LastArrival <= first)
            return null;
        int intervals = _arrivals.Count - 1;
        double mean = (LastArrival - first) / intervals, previous = first, squares = 0, longest = 0;
        foreach (double arrival in _arrivals.Skip(1))
        {
            squares += Math.Pow(arrival - previous - mean, 2);
            longest = Math.Max(longest, arrival - previous);
            previous = arrival;
        }
        return new Timing(1 / mean, Math.Sqrt(squares / intervals), longest);
    }
}
