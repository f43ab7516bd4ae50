using DataStream.Core.Platform;

namespace DataStream.Core.Network;

/// <summary>
/// Looking up a name calls malloc, for which glibc reserves 64 MiB that mlockall counts. A thread passes those on only
/// once it has left the kernel, which is later than a Join returns, so the next look-up waits for that.
/// </summary>
internal static class LookupThreads
{
    private const double MostDelaySeconds = 0.1;

    private static string? _leaving;

    /// <summary>Called before a look-up. Gives this thread's folder in /proc, where there is one.</summary>
    public static string? Enter(double deadline)
    {
        if (!OperatingSystem.IsLinux())
            return null;
        string? last = Interlocked.Exchange(ref _leaving, null);
        // Most of the time stays for connecting.
        double now = Clock.System.Now, until = now + Math.Min(MostDelaySeconds, (deadline - now) / 4);
        while (Directory.Exists(last) && Clock.System.Now < until)
            Thread.Sleep(1);
        return new DirectoryInfo("/proc/thread-self").LinkTarget is { } folder ? $"/proc/{folder}" : null;
    }

    /// <summary>Called when the thread has nothing more to wait for.</summary>
    public static void Leave(string? folder)
    {
        if (folder is not null)
            Volatile.Write(ref _leaving, folder);
    }
}
