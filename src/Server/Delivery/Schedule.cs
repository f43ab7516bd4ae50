namespace DataStream.Server.Delivery;

/// <summary>
/// Says when frames are due, counting from the first one asked about, so that lateness never adds up.
/// </summary>
internal sealed class Schedule(double rate, TimeProvider time)
{
    /// <summary>Later than this (the process was suspended, say) we carry on from now and do not catch up.</summary>
    public const double MaxLateSeconds = 0.25;

    private readonly long _created = time.GetTimestamp();
    private double? _origin;

    /// <returns>Zero or less once the frame is due.</returns>
    public double SecondsUntil(double dueSeconds)
    {
        double originIfDueNow = time.GetElapsedTime(_created).TotalSeconds - (dueSeconds / rate);
        if (_origin is not { } origin || originIfDueNow - origin > MaxLateSeconds)
            _origin = origin = originIfDueNow;
        return origin - originIfDueNow;
    }
}
