using DataStream.Core.Platform;
using DataStream.Server.Frames;

namespace DataStream.Server.Delivery;

/// <summary>Plays a source in real time. Each frame is made ahead, so that it leaves when it is due.</summary>
internal sealed class FrameClock(FrameReader reader, double rate)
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
                    Clock.System.SleepUntil(Clock.System.Now + wait);
                else if (stop.WaitHandle.WaitOne(TimeSpan.FromSeconds(Math.Min(wait - FineWaitSeconds, 60))))
                    return;
            }
            publish(frame);
        }
    }
}
