using DataStream.Core.Conversation;
using DataStream.Core.Frames;
using DataStream.Core.Network;
using DataStream.Core.Platform;

namespace DataStream.Core.Clients;

/// <summary>
/// The sockets of a machine's links: it dials, reads, sends and closes. It is called without the machine's lock, and
/// takes it only to hand bytes and news in or out.
/// </summary>
internal sealed class LinkSockets(ClientMachine machine, Gate gate, bool portable, Action onDialed)
{
    /// <summary>
    /// How long a read goes on once it has all that the socket held. That lets through what the server had to hold
    /// back meanwhile, and still ends when the server is faster than we are.
    /// </summary>
    private const double CatchUpSeconds = 0.005;

    /// <summary>The least that a datagram takes of the socket's buffer.</summary>
    private const int SmallestRead = 512;

    /// <summary>Keeps what is sent in order. No send waits.</summary>
    private readonly Gate _sendTurn = new();

    private volatile OpenLinks _open = new([]);
    private volatile bool _haveUnsent;

    public bool AreOpen => _open.All.Length > 0;

    /// <summary>
    /// Whether a socket would not take all that it was given, so that <see cref="Perform"/> has more to do.
    /// </summary>
    public bool HaveUnsent => _haveUnsent;

    /// <summary>Whether arrival times would be wrong if the bytes were left to wait.</summary>
    public bool NeedPromptReader => _open.LackKernelTimes;

    public bool AwaitBytes(double seconds) => _open.Routes is [_, ..] routes && Readiness.Await(routes, seconds);

    /// <summary>
    /// Takes in all that has arrived, after waiting up to that long for something to. True if it had.
    /// </summary>
    public bool Read(double seconds, bool spins)
    {
        if (seconds <= 0)
            return Read(until: null);
        if (spins)
            return Spin(Clock.System.Now + Math.Min(seconds, Route.LongestWaitSeconds));
        // The kernel times a wait in a read coarsely, so it serves only well before a deadline.
        if (_open.All is [{ Route.CanWait: true } only] && seconds > 2 * Route.LongestWaitSeconds)
            return Drain(only, waits: true, until: null);
        AwaitBytes(seconds);
        return Read(until: null);
    }

    /// <summary>Takes in what has arrived: all of it, or until told that another thread will.</summary>
    public bool Read(Func<bool>? until)
    {
        bool any = false;
        foreach (OpenLink open in _open.All)
            any |= Drain(open, waits: false, until);
        return any;
    }

    /// <summary>Sends, closes and dials as the machine has asked.</summary>
    public void Perform()
    {
        Link[] toDial;
        using (_sendTurn.Enter())
        {
            OpenLink[] all = Collect(out toDial);
            bool haveUnsent = false;
            foreach (OpenLink open in all)
            {
                open.Route.Flush();
                if (open.IsClosed)
                    open.Route.Close();
                else if (open.Acknowledges)
                    open.Route.Acknowledge();
                haveUnsent |= !open.IsClosed && open.Route.HasUnsent;
            }
            _haveUnsent = haveUnsent;
        }
        foreach (Link link in toDial)
            StartDialing(link);
    }

    private OpenLink[] Collect(out Link[] toDial)
    {
        using Gate.Scope held = gate.Enter();
        machine.CollectOutput();
        OpenLink[] all = _open.All;
        foreach (OpenLink open in all)
        {
            Link link = open.Link;
            open.Route.Queue(link.Outbox.Written);
            link.Outbox.Clear();
            (open.Acknowledges, link.WantsAcknowledgement) = (link.WantsAcknowledgement, false);
            open.IsClosed = link.State == LinkState.Closed;
        }
        if (Array.Exists(all, open => open.IsClosed))
            _open = new OpenLinks(Array.FindAll(all, open => !open.IsClosed));
        toDial = machine.Routes.ToDial.ToArray();
        machine.Routes.ToDial.Clear();
        return all;
    }

    private void StartDialing(Link link)
    {
        try
        {
            Worker.Start("vds connect", () => Dial(link), exception => DialFailed(link, exception));
        }
        catch (Exception exception)
        {
            DialFailed(link, exception);
        }
    }

    private void Dial(Link link)
    {
        Route route = new Dialer(link.Host, link.Deadline, portable, () => link.State == LinkState.Closed).Open();
        bool isWanted = false;
        try
        {
            using Gate.Scope held = gate.Enter();
            var open = new OpenLinks([.. _open.All, new OpenLink(link, route)]);
            if (isWanted = machine.Opened(link, Clock.System.Now))
                _open = open;
        }
        finally
        {
            if (!isWanted)
                route.Close();
        }
        onDialed();
    }

    private void DialFailed(Link link, Exception exception)
    {
        ConnectionStage stage = (exception as ConnectionException)?.Stage ?? ConnectionStage.Tcp;
        using (gate.Enter())
            machine.DialFailed(link, stage, Failures.Describe(exception), Clock.System.Now);
        onDialed();
    }

    // It polls before it reads, because a read would take the socket's lock from the kernel's delivering side.
    private bool Spin(double until)
    {
        while (!(AwaitBytes(0) && Read(until: null)))
        {
            if (Clock.System.Now >= until || !AreOpen)
                return false;
            // A real-time thread of the same priority, such as the one that started this, would otherwise never run.
            Thread.Yield();
        }
        return true;
    }

    private bool Drain(OpenLink open, bool waits, Func<bool>? until)
    {
        (Link link, Route route) = (open.Link, open.Route);
        if (!route.TryHold())
            return false;
        try
        {
            if (route.Receive(waits, out bool mayHaveMore) < 0 && route.End is null)
                return false;
            HandOver(open);
            if (!mayHaveMore)
                return true;
            (long owed, double caughtUpAt) = (route.Backlog, Clock.System.Now + CatchUpSeconds);
            while (mayHaveMore && link.State != LinkState.Closed && until?.Invoke() != true
                && (owed > 0 || Clock.System.Now < caughtUpAt))
            {
                int received = route.Receive(wait: false, out mayHaveMore);
                owed -= Math.Max(received, SmallestRead);
                if (received >= 0 || route.End is not null)
                    HandOver(open);
            }
        }
        catch (Exception exception)
        {
            End(link, RouteEnd.Of(exception));
        }
        finally
        {
            route.Release();
        }
        return true;
    }

    // A packet at a time, so that other calls get the lock in between.
    private void HandOver(OpenLink open)
    {
        Route route = open.Route;
        if (route.End is { } end)
        {
            End(open.Link, end);
            return;
        }
        var arrival = new Arrival(route.ArrivedAt.Monotonic, route.ArrivedAt.WallClock);
        for (bool more = true; more;)
        {
            using (gate.Enter())
                more = machine.TakePacket(open.Link, route.Bytes, arrival, Clock.System.Now);
        }
    }

    private void End(Link link, RouteEnd end)
    {
        using (gate.Enter())
            machine.Ended(link, end, Clock.System.Now);
    }

    private sealed class OpenLink(Link link, Route route)
    {
        public Link Link { get; } = link;

        public Route Route { get; } = route;

        // As the link stood when its output was last collected.
        public bool IsClosed { get; set; }

        public bool Acknowledges { get; set; }
    }

    /// <summary>Replaced whole, so that it can be read without the lock.</summary>
    private sealed class OpenLinks(OpenLink[] all)
    {
        public OpenLink[] All { get; } = all;

        public Route[] Routes { get; } = Array.ConvertAll(all, open => open.Route);

        public bool LackKernelTimes { get; } = Array.Exists(all, open => !open.Route.HasKernelTimes);
    }
}
