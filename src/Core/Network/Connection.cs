using DataStream.Core.Platform;
using DataStream.Core.Wire;

namespace DataStream.Core.Network;

/// <summary>Takes what a <see cref="Connection"/> receives. Called under its lock, on the reading thread.</summary>
internal interface IPacketSink
{
    /// <summary>Takes the route's next packet, which arrived at these times.</summary>
    /// <exception cref="MalformedPacketException">It is malformed.</exception>
    void TakePacket(Route route, double monotonic, double wallClock);

    /// <summary>Called once, when the last route has ended by itself.</summary>
    void ConnectionLost(string reason);
}

/// <summary>
/// Reads the routes to one server. A thread in <see cref="Wait"/> reads the sockets itself, where the system allows;
/// a background thread does whenever no caller is there, so the server is never stalled. Every member but
/// <see cref="Join"/> is used under the lock given to the constructor.
/// </summary>
internal sealed class Connection
{
    /// <summary>How many full buffers are read before the lock is let go.</summary>
    private const int MostReadsAtOnce = 16;

    /// <summary>Packets can be costly to decode, so after this long other calls get a turn with the lock.</summary>
    private const double LongestTurnSeconds = 0.01;

    private readonly object _gate;
    private readonly IPacketSink _sink;
    private readonly Route[] _all;
    private readonly List<Route> _open;
    private readonly SocketWatcher _watcher;
    private readonly EpollWatcher? _direct;
    private Thread? _background;
    private Thread? _readingCaller;
    private int _waiters;
    private bool _isReading;

    /// <summary>Whether the last short wait brought nothing, so that the next should be one long sleep.</summary>
    private bool _isQuiet;

    private bool _backgroundEnded;

    public Connection(Route[] routes, object gate, IPacketSink sink, bool portable)
    {
        (_all, _open, _gate, _sink) = (routes, [.. routes], gate, sink);
        for (int i = 0; i < routes.Length; i++)
            routes[i].Index = i;
        _direct = portable ? null : EpollWatcher.TryCreate([.. routes.Select(route => route.Socket)]);
        _watcher = _direct ?? new SocketWatcher(routes.Select(route => route.Socket));
    }

    public bool IsOpen { get; private set; } = true;

    public bool IsMulticast => _all[0].IsMulticast;

    /// <summary>Hands over what came with the greetings, and starts reading.</summary>
    public void Start()
    {
        try
        {
            Read(receive: false);
            _background = Threads.Start("vds reader", ReadInBackground, _ => { });
        }
        catch (Exception)
        {
            Close();
            Release();
            throw;
        }
    }

    public void Send(ReadOnlySpan<byte> packets)
    {
        foreach (Route route in _open)
            route.Send(packets);
    }

    /// <summary>Makes this thread the reader until <see cref="StopReadingHere"/>, unless another is.</summary>
    public void StartReadingHere()
    {
        if (_direct is null || _readingCaller is not null || _isReading || !IsOpen)
            return;
        _readingCaller = Thread.CurrentThread;
        _direct.WatchInBackground(false);
    }

    public void StopReadingHere()
    {
        if (_readingCaller != Thread.CurrentThread)
            return;
        _readingCaller = null;
        if (IsOpen)
            _direct!.WatchInBackground(true);
        else if (_backgroundEnded)
            Release();
        WakeWaiters();
    }

    /// <summary>Lets go of the lock until packets have been read, the connection ends, or the time has come.</summary>
    public void Wait(double until)
    {
        int milliseconds = Clock.System.MillisecondsUntil(until);
        if (_readingCaller != Thread.CurrentThread)
        {
            WaitForReader(milliseconds);
            return;
        }
        bool hasTime = milliseconds > 2000 * BlockingTcpRoute.LongestWaitSeconds, received = false;
        BlockingTcpRoute? only = hasTime && !_isQuiet && _open.Count == 1 ? _open[0] as BlockingTcpRoute : null;
        Monitor.Exit(_gate);
        try
        {
            if (only is null)
                _direct!.WaitAsCaller(milliseconds);
            else
                received = only.ReceiveWaiting();
        }
        catch (OutOfMemoryException)
        {
            // Reading under the lock meets the same want, and ends the route with the reason.
        }
        finally
        {
            Monitor.Enter(_gate);
        }
        _isQuiet = only is not null && !received;
        Read(receive: !received);
    }

    public void Close()
    {
        if (!IsOpen)
            return;
        IsOpen = false;
        _watcher.WakeForGood();
        WakeWaiters();
        _open.ForEach(route => route.ShutDown());
    }

    /// <summary>After <see cref="Close"/>, and without the lock: waits until its thread is gone.</summary>
    public void Join() => _background.JoinOther();

    private void ReadInBackground()
    {
        try
        {
            while (IsOpen)
            {
                _watcher.WaitInBackground();
                lock (_gate)
                {
                    if (_readingCaller is null)
                        Read(receive: true);
                }
            }
        }
        catch (Exception exception)
        {
            lock (_gate)
                Lose(Failures.Describe(exception));
        }
        finally
        {
            lock (_gate)
            {
                // A caller may still be polling the descriptors, and closing them now could hand it someone else's.
                _backgroundEnded = true;
                if (_readingCaller is null)
                    Release();
            }
        }
    }

    private void Release()
    {
        _watcher.Dispose();
        Array.ForEach(_all, route => route.Dispose());
    }

    private void Read(bool receive)
    {
        for (int i = 0; IsOpen && i < _open.Count; i++)
        {
            Route route = _open[i];
            if (ReadRoute(route, receive) is not { } failure)
                continue;
            if (_open.Count == 1)
            {
                Lose(failure);
                break;
            }
            _open.RemoveAt(i--);
            _watcher.Remove(route.Socket);
            route.ShutDown();
        }
        WakeWaiters();
    }

    /// <summary>Null, or why the route has ended.</summary>
    private string? ReadRoute(Route route, bool receive)
    {
        _isReading = true;
        try
        {
            bool more = true;
            for (int reads = 0; more && IsOpen && reads < MostReadsAtOnce; reads++)
            {
                more = receive && route.Receive();
                if (route.HasPacket())
                    HandOverPackets(route);
            }
            return null;
        }
        catch (MalformedPacketException exception)
        {
            return $"{route.Name}: malformed packet: {exception.Message}";
        }
        catch (Exception exception)
        {
            return Failures.Describe(exception);
        }
        finally
        {
            _isReading = false;
        }
    }

    private void HandOverPackets(Route route)
    {
        double arrival = Clock.System.Now, wallClock = Clock.WallClock, turnEnds = arrival + LongestTurnSeconds;
        while (IsOpen)
        {
            _sink.TakePacket(route, arrival, wallClock);
            if (!route.HasPacket())
                return;
            if (Clock.System.Now < turnEnds)
                continue;
            WakeWaiters();
            Monitor.Wait(_gate, 1);
            turnEnds = Clock.System.Now + LongestTurnSeconds;
        }
    }

    private void Lose(string reason)
    {
        if (!IsOpen)
            return;
        Close();
        _sink.ConnectionLost(reason);
    }

    private void WaitForReader(int milliseconds)
    {
        _waiters++;
        try
        {
            Monitor.Wait(_gate, milliseconds);
        }
        finally
        {
            _waiters--;
        }
    }

    private void WakeWaiters()
    {
        if (_waiters > 0)
            Monitor.PulseAll(_gate);
    }
}
