namespace DataStream.Core.Platform;

internal static class Threads
{
    /// <summary>Our threads never recurse, and a small stack matters under an address-space limit.</summary>
    private const int SmallStack = 512 * 1024;

    /// <summary>
    /// SIGILL, SIGTRAP, SIGABRT, SIGBUS, SIGFPE, SIGSEGV and SIGSYS, which a thread brings on itself.
    /// </summary>
    private const ulong Faults = (0b11111 << 3) | (1 << 10) | (1 << 30);

    /// <summary>Starts a thread that neither keeps the host alive nor lets an exception end it.</summary>
    public static Thread Start(string name, Action body, Action<Exception> onFailure, bool runsUserCode = false)
    {
        var thread = new Thread(() => Guard(body, onFailure), runsUserCode ? 0 : SmallStack)
        {
            IsBackground = true,
            Name = name,
        };
        if (OperatingSystem.IsLinux())
            StartDeaf(thread);
        else
            thread.Start();
        return thread;
    }

    /// <summary>Waits for a thread to end, unless it is the calling one.</summary>
    public static void JoinOther(this Thread? thread)
    {
        if (thread != Thread.CurrentThread)
            thread?.Join();
    }

    /// <summary>
    /// Signals sent to the process are for the host's threads. A thread inherits its mask, so it never runs without.
    /// </summary>
    private static unsafe void StartDeaf(Thread thread)
    {
        // The runtime stops threads for its collector with the first real-time signal.
        var hosts = new Linux.SignalSet(~(Faults | (1ul << (Linux.FirstRealTimeSignal() - 1))));
        Linux.SignalSet before;
        _ = Linux.MaskSignals(Linux.BlockSignals, &hosts, &before);
        try
        {
            thread.Start();
        }
        finally
        {
            _ = Linux.MaskSignals(Linux.SetSignalMask, &before, null);
        }
    }

    private static void Guard(Action body, Action<Exception> onFailure)
    {
        try
        {
            try
            {
                body();
            }
            catch (Exception exception)
            {
                onFailure(exception);
            }
        }
        catch (Exception)
        {
            // Reporting failed too, for want of memory most likely. There is nobody left to tell.
        }
    }
}
