using DataStream.Core.Wire;

namespace DataStream.Core.Clients;

/// <summary>Measures the round trip to the server from the pings that it echoes.</summary>
internal sealed class PingTimer
{
    private const int RoundTripsKept = 20;
    private const int MostUnanswered = 32;

    private readonly double[] _roundTrips = new double[RoundTripsKept];
    private readonly double[] _sentAt = new double[MostUnanswered];
    private ulong _lastSent;
    private ulong _lastEchoed;
    private long _echoes;

    /// <summary>Half the mean of the last 20 round trips, once there are that many.</summary>
    public double? OneWaySeconds { get; private set; }

    /// <summary>Writes a ping. A server that does not echo gets only one a second: each costs a system call.</summary>
    public void Write(WireWriter outbox, double now)
    {
        if (_lastSent - _lastEchoed >= MostUnanswered && now < _sentAt[_lastSent % MostUnanswered] + 1)
            return;
        _sentAt[++_lastSent % MostUnanswered] = now;
        using (outbox.BeginPacket())
            outbox.WriteObject(ObjectType.Ping, _lastSent);
    }

    public void Echoed(ulong id, double now)
    {
        if (id <= _lastEchoed || id > _lastSent || _lastSent - id >= MostUnanswered)
            return;
        _lastEchoed = id;
        _roundTrips[_echoes++ % RoundTripsKept] = now - _sentAt[id % MostUnanswered];
        if (_echoes >= RoundTripsKept)
            OneWaySeconds = _roundTrips.Average() / 2;
    }
}
