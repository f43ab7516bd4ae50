using DataStream.Core.Frames;
using DataStream.Core.Network;
using DataStream.Core.Scenes;

namespace DataStream.Core.Conversation;

internal enum ConnectionState { Idle, Connecting, Connected, Restoring }

/// <summary>A Connect call in progress.</summary>
internal sealed class Attempt
{
    /// <summary>Null until the call may return.</summary>
    public Result? Outcome { get; set; }

    /// <summary>Set once a route is up: how long the call waits for the others.</summary>
    public double? WaitsUntil { get; set; }
}

/// <summary>Decides which routes to dial and when, and from their links whether there is a connection.</summary>
internal sealed class RouteTable(SceneBuilder scenes, Action<string> report)
{
    public const double FirstPauseSeconds = 0.1, LongestPauseSeconds = 2;

    /// <summary>How long Connect waits for the other routes once one is up.</summary>
    public const double StragglerSeconds = 1;

    /// <summary>
    /// A server that has not greeted by then may be waiting for us to speak, as the vendor's client does.
    /// </summary>
    public const double PromptSeconds = 1;

    /// <summary>Extra time past the deadline, so that the dialer's more exact error comes first.</summary>
    public const double ReportSeconds = 0.05;

    private Slot[] _slots = [];
    private Attempt? _attempt;
    private volatile ConnectionState _state;

    /// <summary>Any thread may read it.</summary>
    public ConnectionState State => _state;

    public double TimeoutSeconds { get; set; } = 5;

    /// <summary>Null until the program says, which restores dead links only.</summary>
    public bool? AutoReconnect { get; private set; }

    /// <summary>Whether the connection was restored though the program never asked, and so may think it lost.</summary>
    public bool WasRestoredUnasked { get; private set; }

    public ulong Reconnects { get; private set; }

    /// <summary>The furthest step that a route reached in the last Connect that failed.</summary>
    public ConnectionStage FailedStage { get; private set; }

    public bool IsMulticast { get; private set; }

    public bool HasSeveral => _slots.Length > 1;

    public List<Link> Up { get; } = [];

    /// <summary>New links, which the driver takes and opens.</summary>
    public Queue<Link> ToDial { get; } = [];

    /// <summary>Set when a link has closed or has something of its own to send, and cleared by the driver.</summary>
    public bool HasLinkOutput { get; set; }

    /// <summary>When <see cref="Advance"/> next has work.</summary>
    public double NextTimer { get; private set; } = double.PositiveInfinity;

    public Attempt Begin(IEnumerable<HostAddress> hosts, double now)
    {
        _slots = [.. hosts.Select((host, index) => new Slot(index, host))];
        (_state, IsMulticast, _attempt) = (ConnectionState.Connecting, _slots[0].Host.IsMulticast, new Attempt());
        foreach (Slot slot in _slots)
            Dial(slot, now);
        Settle(now);
        return _attempt;
    }

    public void Stop()
    {
        Array.ForEach(_slots, Close);
        if (_attempt is { WaitsUntil: null })
            report("connecting was cancelled by Disconnect");
        _attempt?.Outcome = _attempt.WaitsUntil is null ? Result.ClientConnectionFailed : Result.Success;
        (_slots, _attempt, _state, NextTimer) = ([], null, ConnectionState.Idle, double.PositiveInfinity);
        WasRestoredUnasked = false;
    }

    public void SetAutoReconnect(bool on, double now)
    {
        AutoReconnect = on;
        foreach (Slot slot in _slots)
        {
            if (!on && slot.IsRestoring)
            {
                Close(slot);
                (slot.IsRestoring, slot.DueAt) = (false, double.PositiveInfinity);
            }
            else if (on && slot is { Link: null, IsRestoring: false })
            {
                Retry(slot, now);
            }
        }
        Settle(now);
    }

    public void Advance(double now)
    {
        if (now < NextTimer)
            return;
        foreach (Slot slot in _slots)
        {
            if (now < slot.DueAt)
                continue;
            if (slot.Link is null)
                Dial(slot, now);
            else if (slot.Link.State == LinkState.Greeting && now < slot.Link.Deadline)
                Prompt(slot);
            else
                TimeOut(slot, now);
        }
        Settle(now);
    }

    public void Opened(Link link, double now)
    {
        link.State = LinkState.Greeting;
        _slots[link.Route].DueAt = Math.Min(now + PromptSeconds, (now + link.Deadline) / 2);
        Settle(now);
    }

    public void Greeted(Link link, double now)
    {
        Slot slot = _slots[link.Route];
        if (_state == ConnectionState.Connecting)
        {
            report(Failures());
            _attempt!.WaitsUntil = now + StragglerSeconds;
        }
        Reconnects += slot.IsRestoring && _state != ConnectionState.Connecting ? 1u : 0;
        WasRestoredUnasked |= _state == ConnectionState.Restoring && AutoReconnect is null;
        (link.State, link.UpSince) = (LinkState.Up, now);
        (slot.DueAt, slot.IsRestoring, slot.Failure, slot.Loss) = (double.PositiveInfinity, false, null, null);
        Up.Add(link);
        Settle(now);
    }

    /// <summary>A link that was not up has failed.</summary>
    public void Failed(Link link, ConnectionStage stage, string reason, double now)
    {
        Fail(_slots[link.Route], stage, reason, now);
        Settle(now);
    }

    /// <summary>A link that was up has ended.</summary>
    public void Lost(Link link, RouteEnd end, double now)
    {
        Slot slot = _slots[link.Route];
        Close(slot);
        report(slot.Loss = end.Reason);
        // Otherwise a server that ends every connection at once would be dialed ten times a second.
        if (now >= link.UpSince + LongestPauseSeconds)
            slot.Pause = FirstPauseSeconds;
        if (AutoReconnect ?? end.Kind == EndKind.DeadLink)
            Retry(slot, now);
        Settle(now);
    }

    private void Dial(Slot slot, double now)
    {
        slot.Link = new Link(slot.Index, slot.Host, now + TimeoutSeconds, new StreamDecoder(scenes));
        slot.DueAt = slot.Link.Deadline + ReportSeconds;
        ToDial.Enqueue(slot.Link);
    }

    private void Prompt(Slot slot)
    {
        FrameRequests.Prompt(slot.Link!.Outbox);
        (slot.DueAt, HasLinkOutput) = (slot.Link.Deadline, true);
    }

    private void TimeOut(Slot slot, double now)
    {
        (ConnectionStage stage, string reason) = slot.Link!.State == LinkState.Dialing
            ? (ConnectionStage.Name, $"timed out: the host name '{slot.Host.Name}' did not resolve in time")
            : (ConnectionStage.Greeting,
                slot.Host.Explain("timed out waiting for the greeting: not a DataStream server?"));
        Fail(slot, stage, reason, now);
    }

    private void Fail(Slot slot, ConnectionStage stage, string reason, double now)
    {
        Close(slot);
        (slot.Failure, slot.DueAt) = ((stage, reason), double.PositiveInfinity);
        if (_state != ConnectionState.Connecting)
            report(slot.Loss is null ? reason : $"{slot.Loss}; reconnecting: {reason}");
        if (slot.IsRestoring || AutoReconnect == true)
            Retry(slot, now);
    }

    private static void Retry(Slot slot, double now)
    {
        (slot.IsRestoring, slot.DueAt) = (true, now + slot.Pause);
        slot.Pause = Math.Min(2 * slot.Pause, LongestPauseSeconds);
    }

    private void Close(Slot slot)
    {
        if (slot.Link is not { } link)
            return;
        (link.State, slot.Link, HasLinkOutput) = (LinkState.Closed, null, true);
        Up.Remove(link);
    }

    /// <summary>Works out the state, the outcome of Connect and the next timer from the routes.</summary>
    private void Settle(double now)
    {
        bool isTrying = Array.Exists(_slots, slot => slot is { Link.State: not LinkState.Up, IsRestoring: false });
        if (_attempt is { WaitsUntil: double until } && (!isTrying || now >= until))
            (_attempt.Outcome, _attempt) = (Result.Success, null);

        if (Up.Count > 0)
        {
            _state = ConnectionState.Connected;
        }
        else if (_state == ConnectionState.Connecting && !isTrying)
        {
            report(Failures());
            FailedStage = _slots.Max(slot => slot.Failure!.Value.Stage);
            (_attempt!.Outcome, _attempt) = (Result.ClientConnectionFailed, null);
            Stop();
        }
        else if (_state != ConnectionState.Connecting)
        {
            _state = ConnectionState.Restoring;
            if (!Array.Exists(_slots, slot => slot.IsRestoring))
                Stop();
        }

        NextTimer = _attempt?.WaitsUntil ?? double.PositiveInfinity;
        foreach (Slot slot in _slots)
            NextTimer = Math.Min(NextTimer, slot.DueAt);
    }

    private string Failures() => string.Join("; ", _slots.Select(slot => slot.Failure?.Reason).OfType<string>());

    private sealed class Slot(int index, HostAddress host)
    {
        public int Index { get; } = index;

        public HostAddress Host { get; } = host;

        public Link? Link { get; set; }

        /// <summary>When its link times out or, without one, when it is dialed again.</summary>
        public double DueAt { get; set; }

        public double Pause { get; set; } = FirstPauseSeconds;

        /// <summary>Whether it is dialed again and again until it is up.</summary>
        public bool IsRestoring { get; set; }

        public (ConnectionStage Stage, string Reason)? Failure { get; set; }

        /// <summary>Why it ended, when it had been up.</summary>
        public string? Loss { get; set; }
    }
}
