namespace DataStream.Tests.Simulation;

internal sealed class BrokenGuaranteeException(string message) : Exception(message);

/// <summary>A virtual clock, the events that are due on it, and the one source of chance.</summary>
internal sealed class World(int seed, TextWriter? trace)
{
    private const int MostEvents = 200_000;

    private readonly PriorityQueue<Action, (double Time, long Order)> _events = new();
    private readonly Random _random = new(seed);
    private long _order;

    public double Now { get; private set; } = 100;

    /// <summary>Null unless one seed is being replayed, so that a run of thousands builds no text.</summary>
    public Action<string>? Log => trace is null ? null : text => trace.WriteLine($"{Now:F4} {text}");

    /// <summary>Once set, no new fault begins, and the client must recover.</summary>
    public bool IsCalm { get; set; }

    public void At(double time, Action action) => _events.Enqueue(action, (Math.Max(time, Now), _order++));

    public void After(double seconds, Action action) => At(Now + seconds, action);

    /// <summary>Does something now and then, that far apart on average, until the calm.</summary>
    public void Sometimes(double seconds, Action action) => After(Between(0, 2 * seconds), () =>
    {
        if (IsCalm)
            return;
        action();
        Sometimes(seconds, action);
    });

    public void RunFor(double seconds)
    {
        double end = Now + seconds;
        while (_events.TryPeek(out Action? action, out (double Time, long) due) && due.Time <= end)
        {
            _events.Dequeue();
            Now = due.Time;
            action();
            Check(_order < MostEvents, "the client and the server come to rest");
        }
        Now = end;
    }

    public bool Chance(double probability) => _random.NextDouble() < probability;

    public double Between(double low, double high) => low + (_random.NextDouble() * (high - low));

    public T OneOf<T>(params ReadOnlySpan<T> choices) => choices[_random.Next(choices.Length)];

    public void Check(bool holds, string guarantee)
    {
        if (!holds)
            throw new BrokenGuaranteeException($"at {Now:F4} s it is not true that {guarantee}");
    }
}
