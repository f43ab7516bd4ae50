using DataStream.Core.Frames;
using DataStream.Core.Wire;

namespace DataStream.Core.Conversation;

/// <summary>Decides, in each stream mode, when to ask the server for a frame and when to hand one out.</summary>
internal sealed class FrameRequests(FrameQueue queue, WireWriter outbox)
{
    /// <summary>A request is repeated after this long, since a server that was not live may drop it.</summary>
    public const double AskAgainSeconds = 1;

    /// <summary>
    /// Nothing in a frame says which request it answers. So when frames made under older settings may be on their
    /// way, pull mode lets them pass for this long before it asks.
    /// </summary>
    public const double SettleSeconds = 0.1;

    /// <summary>A pulled frame that has waited unread for longer than this is stale, so we ask again.</summary>
    public const double FreshSeconds = 0.1;

    private PreFetchSupport _preFetch;

    /// <summary>When we sent the request that is still unanswered.</summary>
    private double? _askedAt;

    /// <summary>When the frame that waits in the queue came, if it was asked for.</summary>
    private double? _answeredAt;

    /// <summary>A frame that arrives before this time may have been made under older settings.</summary>
    private double _settledAt = double.NegativeInfinity;

    /// <summary>The stale frame in the queue is held back until this time, in case a fresher one comes.</summary>
    private double? _heldUntil;

    /// <summary>When a caller last read all that had come.</summary>
    private double _lookedAt;

    /// <summary>Frames that the previous stream mode asked for may still arrive until this time.</summary>
    private double _straysUntil;

    private double _quickestAnswer;
    private double _framePeriod;
    private int _unanswered;
    private bool _hasSeveralRoutes;

    public StreamMode Mode { get; private set; }

    public bool ExpectsAFrame => Mode == StreamMode.ServerPush || _askedAt is not null;

    /// <summary>
    /// Each route answers every request, so with several a slower one may always have a frame on its way.
    /// </summary>
    private bool MayBeInFlight => _unanswered > 0 || _hasSeveralRoutes;

    private double Patience =>
        Mode == StreamMode.ClientPullPreFetch ? _preFetch.Patience(_framePeriod) : AskAgainSeconds;

    /// <summary>Puts a new connection into the mode.</summary>
    public void Restart(bool hasSeveralRoutes, double now)
    {
        (_preFetch, _hasSeveralRoutes, _quickestAnswer) = (default, hasSeveralRoutes, AskAgainSeconds);
        Enter(now);
    }

    /// <summary>Puts a further route of a connection into the mode. It gets the next request with the others.</summary>
    public void Join(WireWriter link)
    {
        if (Mode == StreamMode.ServerPush)
            link.WritePacket(ObjectType.FrameRequest, (byte)1);
    }

    /// <summary>Asks for a frame on one link, whatever the mode.</summary>
    public static void Prompt(WireWriter link) => link.WritePacket(ObjectType.FrameRequest, (byte)0);

    public void SetMode(StreamMode mode, double now)
    {
        (StreamMode old, Mode) = (Mode, mode);
        bool isOwedAFrame = old == StreamMode.ServerPush || _unanswered > 0, inFlight = isOwedAFrame || MayBeInFlight;
        queue.Clear();
        _straysUntil = inFlight ? now + SettleSeconds : now;
        if (old == StreamMode.ServerPush)
            outbox.WritePacket(ObjectType.FrameRequest, (byte)0);
        if (isOwedAFrame && mode == StreamMode.ClientPullPreFetch)
            (_askedAt, _settledAt, _heldUntil) = (now, double.NegativeInfinity, null);
        else
            Enter(now);
        if (inFlight && mode == StreamMode.ClientPull)
            _settledAt = now + SettleSeconds;
    }

    /// <summary>In pull mode, the next frame handed out must reflect the settings just sent.</summary>
    public void SettingsChanged(double now)
    {
        if (Mode != StreamMode.ClientPull)
            return;
        queue.Clear();
        _settledAt = Math.Max(_settledAt, MayBeInFlight ? now + SettleSeconds : now);
        (_askedAt, _answeredAt, _heldUntil, _unanswered) = (null, null, null, 0);
    }

    /// <summary>Whether a frame may have been made under older settings, and so is to be dropped.</summary>
    /// <param name="isExact">False when the time is that of later bytes, which were read together with it.</param>
    public bool IsVoid(double arrival, bool isExact) => arrival < _settledAt || (!isExact && _lookedAt < _settledAt);

    /// <summary>
    /// False for a frame that must not be handed out: a repeat of the last one, which only answers our own probe.
    /// </summary>
    public bool FrameArrived(Frame frame, bool isRepeat, double now)
    {
        if (Mode == StreamMode.ServerPush)
            return true;
        double arrival = frame.Arrival.Monotonic;
        _framePeriod = (double)frame.Scene.TicksPerFrame / Protocol.TicksPerSecond;
        _unanswered = Math.Max(_unanswered - 1, 0);
        _quickestAnswer = Math.Min(_quickestAnswer, arrival - _askedAt ?? AskAgainSeconds);
        bool isClean = _askedAt is not null && _lookedAt >= _straysUntil;
        if (Mode == StreamMode.ClientPullPreFetch && !_preFetch.Answered(isRepeat, isClean, arrival))
        {
            Ask(now);
            return false;
        }
        _answeredAt = _askedAt is not null || _answeredAt is not null ? arrival : null;
        (_askedAt, _heldUntil) = (null, null);
        return true;
    }

    /// <summary>
    /// Called when a GetFrame that may wait begins. If the queued frame is stale, this asks for another, and keeps
    /// the stale one in case none comes.
    /// </summary>
    public void PreferFresh(double now)
    {
        // A larger buffer asks for every frame in order.
        if (Mode != StreamMode.ClientPull || queue.IsEmpty || queue.Capacity > 1 || _heldUntil is not null
            || now <= _answeredAt + FreshSeconds)
        {
            return;
        }
        Ask(now);
        _heldUntil = now + Math.Min(FreshSeconds + (2 * Math.Max(_quickestAnswer, 0)), AskAgainSeconds);
    }

    /// <summary>Whether the queue's oldest frame is to be handed out. If not, it asks for one as needed.</summary>
    /// <param name="wakeAt">When to call again at the latest, if no frame comes.</param>
    public bool IsReady(double now, double deadline, out double wakeAt)
    {
        (wakeAt, _lookedAt) = (deadline, now);
        if (Mode == StreamMode.ServerPush)
            return !queue.IsEmpty;
        if (now < _settledAt)
        {
            wakeAt = Math.Min(deadline, _settledAt);
            return false;
        }
        if (!queue.IsEmpty)
        {
            wakeAt = Math.Min(deadline, _heldUntil ?? now);
            return now >= wakeAt;
        }
        if (_askedAt is null)
            Ask(now);
        else if (now >= _askedAt + Patience)
            Ask(now, again: true);
        wakeAt = Math.Min(deadline, _askedAt!.Value + Patience);
        return false;
    }

    /// <param name="isPolling">A caller that never waits needs its next frame asked for ahead.</param>
    public void FrameFetched(double now, bool isPolling)
    {
        (_answeredAt, _heldUntil) = (null, null);
        if (queue.IsEmpty && _askedAt is null
            && (Mode == StreamMode.ClientPullPreFetch || (Mode == StreamMode.ClientPull && isPolling)))
        {
            Ask(now);
        }
    }

    private void Enter(double now)
    {
        (_askedAt, _answeredAt, _heldUntil) = (null, null, null);
        (_settledAt, _unanswered) = (double.NegativeInfinity, 0);
        Join(outbox);
        if (Mode == StreamMode.ClientPullPreFetch)
            Ask(now);
    }

    private void Ask(double now, bool again = false)
    {
        if (Mode == StreamMode.ClientPullPreFetch && _preFetch.AsksForNext(again, now))
            outbox.WritePacket(ObjectType.NextFrameRequest, 1u);
        else
            outbox.WritePacket(ObjectType.FrameRequest, (byte)0);
        _askedAt = now;
        _unanswered++;
    }
}
