using DataStream.Core.Frames;
using DataStream.Core.Network;

namespace DataStream.Core.Conversation;

/// <summary>Told of frames under the client's lock, so it must not wait.</summary>
internal interface IFrameLog
{
    /// <summary>Whether it notes the arrival of each frame, and not only of those fetched.</summary>
    bool NotesArrivals { get; }

    void Received(Frame frame);

    void Fetched(Frame frame);
}

/// <summary>A GetFrame call in progress.</summary>
internal struct FetchCall(double start, double seconds)
{
    public static FetchCall Endless => new(0, double.PositiveInfinity);

    public readonly double Deadline { get; } = start + seconds;

    public readonly bool IsPoll { get; } = seconds <= 0;

    /// <summary>The number of the connection that it waits on; null until there is one.</summary>
    public int? Connection { get; set; }
}

// The way of a frame: from a link, through the queue, to the getters.
internal sealed partial class ClientMachine
{
    private readonly FramePool _pool = new();
    private readonly FrameQueue _queue = new();
    private readonly FrameCounts _counts = new();
    private readonly FrameRequests _requests;
    private readonly FrameSlot _fetched;
    private readonly IFrameLog? _log;
    private RouteMerger _merger = new();
    private PingTimer _pings = new();
    private volatile ServerOrientation _orientation;
    private int _endedConnections;
    private bool _hasHadFrame;
    private bool _hasUntoldLoss;
    private bool _isFallingBehind;
    private ulong _droppedAtFetch;
    private ulong _malformedDatagrams;

    /// <summary>What the last frame fetched stated. Any thread may read it.</summary>
    public ServerOrientation Orientation => _orientation;

    public ulong Skipped => _counts.Skipped;

    public COutput_GetStatistics Statistics => new()
    {
        FramesReceived = _counts.Received,
        FramesDropped = _queue.Dropped,
        FramesMissing = _counts.Missing,
        Reconnects = Routes.Reconnects,
        MalformedDatagrams = _malformedDatagrams,
    };

    /// <summary>
    /// Whether bytes should be read as they come. Otherwise only the newest frame matters, and they can wait a little
    /// for the next GetFrame.
    /// </summary>
    public bool NeedsPromptReader => _observer is not null || _queue.Capacity > 1 || _isFallingBehind
        || Routes.IsMulticast || _log?.NotesArrivals == true
        || (_pings.AwaitsEcho && _requests.ExpectsAFrame);

    public Result SetMode(StreamMode mode, double now)
    {
        if (!TakesSettings)
            return Result.NotConnected;
        if (!Enum.IsDefined(mode))
            return Result.ArgumentOutOfRange;
        if (mode == _requests.Mode)
            return Result.Success;
        _counts.ModeChanged();
        _requests.SetMode(mode, now);
        return Result.Success;
    }

    public void SetBufferSize(uint frames)
    {
        bool shrinks = Math.Max(frames, 1) < _queue.Capacity;
        _queue.Capacity = frames;
        if (shrinks)
            _pool.Clear();
    }

    /// <summary>Follows a change of <see cref="Settings"/> that shows in frames.</summary>
    public void SettingsChanged(double now)
    {
        if (!Routes.IsMulticast)
            _requests.SettingsChanged(now);
    }

    /// <summary>One step of GetFrame, taken once all that has arrived is read. Null when the call must wait.</summary>
    /// <param name="wakeAt">When to take the next at the latest, if nothing happens.</param>
    public Result? Fetch(ref FetchCall call, double now, out double wakeAt)
    {
        wakeAt = call.Deadline;
        if (!IsConnected || call.Connection < _endedConnections)
        {
            // A program that did not ask for reconnection hears of a loss at once, and may do something else.
            bool waits = Routes.State == ConnectionState.Restoring && call.Connection is null && !_hasUntoldLoss;
            _hasUntoldLoss = false;
            return waits && now < call.Deadline ? null : Result.NotConnected;
        }
        if (call.Connection is null && !call.IsPoll && !Routes.IsMulticast)
            _requests.PreferFresh(now);
        call.Connection = _endedConnections;
        if (Routes.IsMulticast ? _queue.IsEmpty : !_requests.IsReady(now, call.Deadline, out wakeAt))
        {
            Idle(now);
            return now < call.Deadline ? null : Result.NoFrame;
        }

        (_isFallingBehind, _droppedAtFetch) = (_queue.Dropped != _droppedAtFetch, _queue.Dropped);
        Publish(_queue.Take(out long place), place, now);
        if (_requests.Mode == StreamMode.ServerPush || Routes.IsMulticast)
            return Result.Success;
        // The ping goes before the request, so that its echo does not hold up the next frame.
        _pings.WriteIfDue(_outbox, now);
        _requests.FrameFetched(now, call.IsPoll);
        return Result.Success;
    }

    /// <summary>Called when there is no frame to hand over: sending a ping now delays no frame.</summary>
    public void Idle(double now) => _pings.WriteIfDue(_outbox, now);

    private bool IsPushed => _requests.Mode == StreamMode.ServerPush || Routes.IsMulticast;

    private void AcceptFrame(Link link, Frame frame, bool isTimeExact, double now)
    {
        double arrival = frame.Arrival.Monotonic;
        if (Routes.HasSeveral && !_merger.IsFirstCopy(link.Route, frame.Id, arrival))
            return;
        (frame.IsFirst, _hasHadFrame) = (!_hasHadFrame, true);
        bool isVoid = !Routes.IsMulticast && _requests.IsVoid(arrival, isTimeExact);
        if (!Routes.IsMulticast && !isVoid && !_requests.FrameArrived(frame, _counts.IsRepeat(frame), now))
            return;
        long place = _counts.Arrived(frame, IsPushed);
        Settings.Filter(frame);
        Stamp(frame);
        _log?.Received(frame);
        if (_observer is null)
        {
            _queue.Add(frame, place);
            if (isVoid)
                _queue.Clear();
            return;
        }
        Publish(frame.Retain(), place, now);
        _observer.FrameArrived(frame);
    }

    private void Publish(Frame frame, long place, double now)
    {
        frame.NetworkLatency = _pings.OneWaySeconds;
        _orientation = frame.Scene.Orientation;
        _fetched.Publish(frame);
        _counts.Fetched(place);
        _log?.Fetched(frame);
        if (!Routes.IsMulticast && _observer?.WantsPings != false)
            _pings.FrameFetched(now);
    }

    private void EndStream(RouteEnd? loss)
    {
        _endedConnections++;
        (_hasHadFrame, _hasUntoldLoss) = (false, Routes.AutoReconnect is null);
        _fetched.Publish(null);
        _queue.Clear();
        _pool.Clear();
        _outbox.Clear();
        Settings.ConnectionEnded();
        _observer?.ConnectionEnded(loss);
        (_merger, _pings) = (new RouteMerger(), new PingTimer());
    }
}
