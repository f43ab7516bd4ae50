using DataStream.Core.Platform;

namespace DataStream.Core.Retiming;

/// <summary>Tick n is due at start + n / rate, so no rounding adds up. Ticks nobody waited for are skipped.</summary>
internal sealed class Ticker(Clock clock, double rate)
{
    /// <summary>How soon a wait notices that the ticker was stopped.</summary>
    private const double StopCheckSeconds = 0.02;

    private readonly double _start = clock.Now;
    private long _lastTick;
    private volatile bool _stopped;

    public bool IsStopped => _stopped;

    public void Stop() => _stopped = true;

    /// <summary>The time of the tick that it waited for; null when stopped, or when the deadline came first.</summary>
    public double? Wait(double deadline, Func<bool> keepWaiting)
    {
        // A tick that is past, but by less than a period, is still the next one: a late caller catches up.
        long tick = Math.Max(Volatile.Read(ref _lastTick) + 1, (long)((clock.Now - _start) * rate));
        double due = _start + (tick / rate);
        for (double now; (now = clock.Now) < due;)
        {
            if (_stopped || now >= deadline || !keepWaiting())
                return null;
            clock.SleepUntil(Math.Min(Math.Min(due, deadline), now + StopCheckSeconds));
        }
        Volatile.Write(ref _lastTick, tick);
        return _stopped ? null : due;
    }
}
