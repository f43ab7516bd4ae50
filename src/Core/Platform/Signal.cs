namespace DataStream.Core.Platform;

/// <summary>
/// Wakes threads that wait for something to change. A waiter reads <see cref="Count"/> before it looks at that thing,
/// and so misses no change. Off macOS, raising it takes no lock, and no system call unless a thread waits.
/// </summary>
internal sealed class Signal
{
    private readonly object? _portable = Futex.IsAvailable ? null : new object();
    private int _count;
    private int _waiters;

    public int Count => Volatile.Read(ref _count);

    public void Raise()
    {
        Interlocked.Increment(ref _count);
        if (Volatile.Read(ref _waiters) > 0)
            WakeAll();
    }

    /// <summary>Waits until the count is past the one seen, or for that long. It can return early.</summary>
    public void Wait(int seen, double seconds)
    {
        Interlocked.Increment(ref _waiters);
        if (_portable is null)
        {
            Futex.Wait(ref _count, seen, seconds);
        }
        else
        {
            lock (_portable)
                _ = Count == seen && Monitor.Wait(_portable, Clock.Milliseconds(seconds));
        }
        Interlocked.Decrement(ref _waiters);
    }

    private void WakeAll()
    {
        if (_portable is null)
        {
            Futex.WakeAll(ref _count);
            return;
        }
        lock (_portable)
            Monitor.PulseAll(_portable);
    }
}
