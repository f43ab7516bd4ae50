using DataStream.Core.Wire;

namespace DataStream.Core.Conversation;

/// <summary>Measures the round trip to the server from the pings that it echoes.</summary>
internal sealed class PingTimer
{
    public const int RoundTripsKept = 20;

    /// <summary>
    /// Each ping costs both sides a system call, so fewer are sent once the latency is known, or if none is echoed.
    /// </summary>
    public const double KnownPauseSeconds = 0.1, IgnoredPauseSeconds = 1;

    private const int MostUnanswered = 32;

    /// <summary>
    /// An echo whose time of arrival is inexact counts only if it took at most twice the shortest trip, plus this.
    /// </summary>
    private const double DoubtSeconds = 0.001;

    private readonly double[] _roundTrips = new double[RoundTripsKept];
    private readonly double[] _sentAt = new double[MostUnanswered];
    private ulong _lastSent;
    private ulong _lastEchoed;
    private long _echoes;
    private double? _shortest;

    /// <summary>Half the mean of the last 20 round trips, once there are that many.</summary>
    public double? OneWaySeconds { get; private set; }

    public bool IsDue { get; private set; }

    public bool AwaitsEcho => _lastSent > _lastEchoed && !IsIgnored;

    private bool IsIgnored => _lastSent - _lastEchoed >= MostUnanswered;

    public void FrameFetched(double now)
    {
        double pause = IsIgnored ? IgnoredPauseSeconds : OneWaySeconds is null ? 0 : KnownPauseSeconds;
        IsDue = now >= _sentAt[_lastSent % MostUnanswered] + pause;
    }

    public void WriteIfDue(WireWriter outbox, double now)
    {
        if (!IsDue)
            return;
        IsDue = false;
        _sentAt[++_lastSent % MostUnanswered] = now;
        outbox.WritePacket(ObjectType.Ping, _lastSent);
    }

    /// <param name="isExact">False when the time is that of later bytes, which were read together with it.</param>
    public void Echoed(ulong id, double arrival, bool isExact)
    {
        if (id <= _lastEchoed || id > _lastSent || _lastSent - id >= MostUnanswered)
            return;
        _lastEchoed = id;
        double roundTrip = Math.Max(arrival - _sentAt[id % MostUnanswered], 0);
        _shortest = isExact ? Math.Min(_shortest ?? roundTrip, roundTrip) : _shortest;
        if (!isExact && roundTrip > (2 * (_shortest ?? 0)) + DoubtSeconds)
            return;
        _roundTrips[_echoes++ % RoundTripsKept] = roundTrip;
        if (_echoes >= RoundTripsKept)
            OneWaySeconds = _roundTrips.Average() / 2;
    }
}
