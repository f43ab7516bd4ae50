using System.Runtime.InteropServices;
using DataStream.Server.Frames;

namespace DataStream.Server.Delivery;

/// <summary>Plays a source in real time. Each frame is made ahead, so that it leaves when it is due.</summary>
internal sealed partial class FrameClock(FrameReader reader, double rate)
{
    /// <summary>Waits that can be cancelled count whole milliseconds, so they end this far short.</summary>
    private const double FineWaitSeconds = 0.02;

    private readonly Schedule _schedule = new(rate, TimeProvider.System);

    /// <summary>Publishes the frames after <paramref name="first"/> until told to stop.</summary>
    public void Run(SourceFrame first, Action<SourceFrame> publish, CancellationToken stop)
    {
        _ = _schedule.SecondsUntil(first.DueSeconds);
        while (!stop.IsCancellationRequested)
        {
            SourceFrame frame = reader.Next();
            double wait;
            while ((wait = _schedule.SecondsUntil(frame.DueSeconds)) > 0)
            {
                if (wait < 2 * FineWaitSeconds)
                    Sleep(wait);
                else if (stop.WaitHandle.WaitOne(TimeSpan.FromSeconds(Math.Min(wait - FineWaitSeconds, 60))))
                    return;
            }
            publish(frame);
        }
    }

    private static void Sleep(double seconds)
    {
        if (OperatingSystem.IsLinux() || OperatingSystem.IsMacOS())
            _ = NanoSleep(new TimeSpec(0, (nint)Math.Ceiling(seconds * 1e9)), 0);
        else
            Thread.Sleep((int)Math.Ceiling(seconds * 1000));
    }

    [LibraryImport("libc", EntryPoint = "nanosleep")]
    private static partial int NanoSleep(in TimeSpec duration, nint remaining);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct TimeSpec(nint Seconds, nint Nanoseconds);
}
