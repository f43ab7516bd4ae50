using DataStream.Core.Wire;

namespace DataStream.Core.Clients;

/// <summary>Decides when to ask the server for a frame, in each stream mode. It owns no socket and no clock.</summary>
internal sealed class FrameRequests(FrameQueue queue, WireWriter outbox)
{
    /// <summary>A server that was not live may have forgotten a request.</summary>
    private const double AskAgainSeconds = 1;

    /// <summary>
    /// Nothing in a frame says which request it answers. So when frames made under older settings may be on their
    /// way, pull mode lets them pass for this long before it asks.
    /// </summary>
    private const double SettleSeconds = 0.1;

    private const double FreshSeconds = 0.1;

    private double? _askedAt;
    private double _answeredAt;
    private double _settledAt;
    private int _unanswered;

    public StreamMode Mode { get; private set; }

    /// <summary>Puts a new connection into the mode.</summary>
    public void Restart(double now)
    {
        (_askedAt, _settledAt, _unanswered) = (null, 0, 0);
        if (Mode == StreamMode.ServerPush)
            Write(ObjectType.FrameRequest, (byte)1);
        else if (Mode == StreamMode.ClientPullPreFetch)
            Ask(now);
    }

    public void SetMode(StreamMode mode, double now)
    {
        if (mode == Mode)
            return;
        (StreamMode old, Mode) = (Mode, mode);
        bool inFlight = old == StreamMode.ServerPush || _unanswered > 0;
        queue.Clear();
        if (old == StreamMode.ServerPush)
            Write(ObjectType.FrameRequest, (byte)0);
        if (inFlight && mode == StreamMode.ClientPullPreFetch)
            _askedAt = now;
        else
            Restart(now);
        if (inFlight && mode == StreamMode.ClientPull)
            _settledAt = now + SettleSeconds;
    }

    /// <summary>In pull mode, the next frame handed out must reflect the settings just sent.</summary>
    public void SettingsChanged(double now)
    {
        if (Mode != StreamMode.ClientPull)
            return;
        if (_unanswered > 0)
            _settledAt = now + SettleSeconds;
        (_askedAt, _unanswered) = (null, 0);
    }

    public void FrameArrived(double now) => (_unanswered, _answeredAt) = (Math.Max(_unanswered - 1, 0), now);

    /// <summary>A pull that is ready to wait wants the latest frame, not the answer to a call long given up.</summary>
    public void ForgetOldAnswer(double now)
    {
        if (Mode == StreamMode.ClientPull && !queue.IsEmpty && now > _answeredAt + FreshSeconds)
            _askedAt = null;
    }

    /// <summary>Called before GetFrame looks at the queue. Returns when to call it again at the latest.</summary>
    public double Prepare(double now)
    {
        if (Mode == StreamMode.ServerPush)
            return double.PositiveInfinity;
        if (Mode == StreamMode.ClientPull && _askedAt is null)
        {
            queue.Clear();
            if (now < _settledAt)
                return _settledAt;
        }
        if (queue.IsEmpty && !(now < _askedAt + AskAgainSeconds))
            Ask(now);
        return (_askedAt ?? now) + AskAgainSeconds;
    }

    /// <param name="isPolling">A caller that never waits needs its next frame asked for ahead.</param>
    public void FrameFetched(double now, bool isPolling)
    {
        _askedAt = null;
        if (queue.IsEmpty && (Mode == StreamMode.ClientPullPreFetch || (Mode == StreamMode.ClientPull && isPolling)))
            Ask(now);
    }

    private void Ask(double now)
    {
        if (Mode == StreamMode.ClientPull)
            Write(ObjectType.FrameRequest, (byte)0);
        else
            Write(ObjectType.NextFrameRequest, 1u);
        _askedAt = now;
        _unanswered++;
    }

    private void Write<T>(ObjectType type, T body) where T : unmanaged
    {
        using (outbox.BeginPacket())
            outbox.WriteObject(type, body);
    }
}
