using System.Diagnostics;

namespace DataStream.Core.Platform;

/// <summary>The monotonic clock, in seconds. Tests substitute their own.</summary>
internal class Clock
{
    public static readonly Clock System = new();

    public static double WallClock => (DateTime.UtcNow - DateTime.UnixEpoch).TotalSeconds;

    public virtual double Now => (double)Stopwatch.GetTimestamp() / Stopwatch.Frequency;

    /// <summary>Whole milliseconds, rounded up so that a wait does not end early and spin.</summary>
    public static int Milliseconds(double seconds) => (int)Math.Clamp(Math.Ceiling(seconds * 1000), 0, int.MaxValue);

    /// <summary>Sleeps until about that time. A signal can end it early.</summary>
    public virtual void SleepUntil(double time) => PreciseSleep.For(Math.Max(time - Now, 0));
}
