using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace DataStream.Core.Platform;

/// <summary>Thread.Sleep counts whole milliseconds, and on Windows ticks of 15.6 ms.</summary>
internal static unsafe partial class PreciseSleep
{
    private const uint HighResolution = 2, SetAndWait = 0x100002;

    [ThreadStatic]
    private static SafeWaitHandle? _timer;

    /// <summary>A signal can end it early.</summary>
    public static void For(double seconds)
    {
        if (!OperatingSystem.IsWindows())
        {
            var duration = new Linux.Time(seconds);
            _ = NanoSleep(&duration, null);
        }
        else if (!AwaitTimer(seconds))
        {
            Thread.Sleep(Clock.Milliseconds(seconds));
        }
    }

    /// <summary>False before Windows 10 version 1803, which has no such timer.</summary>
    private static bool AwaitTimer(double seconds)
    {
        SafeWaitHandle timer = _timer ??= CreateWaitableTimerExW(0, 0, HighResolution, SetAndWait);
        // A negative time counts from now, in units of 100 ns.
        long due = -(long)Math.Ceiling(seconds * 1e7);
        return !timer.IsInvalid && SetWaitableTimer(timer, &due, 0, 0, 0, 0) != 0
            && WaitForSingleObject(timer, Timeout.Infinite) == 0;
    }

    [LibraryImport("libc", EntryPoint = "nanosleep")]
    private static partial int NanoSleep(Linux.Time* duration, Linux.Time* remaining);

    [LibraryImport("kernel32")]
    private static partial SafeWaitHandle CreateWaitableTimerExW(nint security, nint name, uint flags, uint access);

    [LibraryImport("kernel32")]
    private static partial int SetWaitableTimer(
        SafeWaitHandle timer, long* due, int period, nint callback, nint context, int resumes);

    [LibraryImport("kernel32")]
    private static partial uint WaitForSingleObject(SafeWaitHandle handle, int milliseconds);
}
