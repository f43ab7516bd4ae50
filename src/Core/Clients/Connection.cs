using DataStream.Core.Conversation;
using DataStream.Core.Network;
using DataStream.Core.Platform;

namespace DataStream.Core.Clients;

/// <summary>
/// A call that may have to wait. Each step is taken under the lock, once all that has arrived is read.
/// </summary>
internal interface IWaitingCall
{
    /// <summary>Null to wait: until something happens, or at the latest until <paramref name="wakeAt"/>.</summary>
    Result? Step(ClientMachine machine, double now, out double wakeAt);
}

/// <summary>
/// Drives a <see cref="ClientMachine"/> with real threads and time. It has the machine's lock, under which nothing
/// waits or does I/O, and decides who reads the sockets: a waiting caller if there is one, or else its own thread.
/// </summary>
internal sealed class Connection
{
    /// <summary>
    /// How long the reader thread waits after GetFrame returns before it takes over the sockets. A loop that calls
    /// again by then saves that hand-over, and the kernel keeps the arrival time meanwhile.
    /// </summary>
    private const double LingerSeconds = 0.025;

    /// <summary>How often the reader checks on the attendant. Each check costs as much as a frame.</summary>
    private const double NapSeconds = 0.1;

    /// <summary>How often a caller looks at the sockets when it cannot rely on being woken.</summary>
    private const double GlanceSeconds = 0.002;

    private readonly Gate _gate = new();

    /// <summary>
    /// Held while reading. The attendant is the first waiting caller, which reads for all; any other is a helper.
    /// Only the attendant sleeps while it holds this, and only when there is no helper.
    /// </summary>
    private readonly Gate _readTurn = new();

    private readonly Signal _forCallers = new();
    private readonly Signal _forReader = new();
    private readonly ClientMachine _machine;
    private readonly LinkSockets _sockets;
    private readonly Func<bool> _isAttended;
    private Reader? _reader;
    private bool _isRetired;
    private bool _hasAttendant;
    private int _helpers;
    private double _attendedAt = double.NegativeInfinity;

    public Connection(ClientMachine machine, bool portable)
    {
        _machine = machine;
        _sockets = new LinkSockets(machine, _gate, portable, onDialed: WakeAll);
        _isAttended = () => Volatile.Read(ref _hasAttendant);
    }

    /// <summary>Whether a caller that reads the sockets spins, and does not sleep.</summary>
    public bool Spins { get; set; }

    private bool NeedsPromptReader => _machine.NeedsPromptReader || _sockets.NeedPromptReader;

    /// <summary>
    /// Takes the lock. Disposing the result lets it go, and then does what the machine has asked for.
    /// </summary>
    public Access Use()
    {
        _gate.Enter();
        return new Access(this);
    }

    public Result Connect(IEnumerable<HostAddress> hosts)
    {
        var reader = new Reader();
        ConnectCall call;
        using (Use())
        {
            if (_isRetired)
                return Result.InvalidOperation;
            call = new ConnectCall(_machine.Connect(hosts, Clock.System.Now));
            if (call.Attempt.Outcome is { } refusal)
                return refusal;
            _reader = reader;
        }
        try
        {
            reader.Worker = Worker.Start("vds reader", () => ReadInBackground(reader), GiveUp);
            return Await(ref call);
        }
        catch (Exception)
        {
            Disconnect();
            throw;
        }
    }

    /// <param name="forGood">Whether to refuse every later Connect.</param>
    public Result Disconnect(bool forGood = false)
    {
        Result result;
        Reader? reader;
        using (Use())
            (result, reader, _reader, _isRetired) = (_machine.Disconnect(), _reader, null, _isRetired || forGood);
        _forReader.Raise();
        reader?.Worker?.Join();
        return result;
    }

    /// <summary>Has every waiting call take another step, within <see cref="Route.LongestWaitSeconds"/>.</summary>
    public void WakeAll()
    {
        _forCallers.Raise();
        _forReader.Raise();
    }

    /// <summary>Takes a call to its end. The first caller to come is the attendant, and reads for all.</summary>
    public Result Await<TCall>(ref TCall call) where TCall : IWaitingCall
    {
        bool attends = false, handsBack = true;
        try
        {
            for (double wait = 0; ;)
            {
                int seen = _forCallers.Count;
                attends = attends || TryAttend();
                if (attends ? Attend(wait) : Help())
                    _forCallers.Raise();
                _gate.Enter();
                try
                {
                    double now = _attendedAt = Clock.System.Now;
                    _machine.Routes.Advance(now);
                    Result? result = call.Step(_machine, now, out double wakeAt);
                    (wait, handsBack) = (Math.Min(wakeAt, _machine.Routes.NextTimer) - now, NeedsPromptReader);
                    if (result is not null)
                        return result.Value;
                }
                finally
                {
                    ExitAndPerform();
                }
                if (attends && _sockets.AreOpen)
                    continue;
                using (attends ? _readTurn.Lend() : default)
                    _forCallers.Wait(seen, _sockets.AreOpen ? Math.Min(wait, GlanceSeconds) : wait);
                wait = 0;
            }
        }
        finally
        {
            if (attends)
                Leave(handsBack);
        }
    }

    private bool TryAttend()
    {
        if (Interlocked.Exchange(ref _hasAttendant, true))
            return false;
        _readTurn.Enter();
        return true;
    }

    private bool Attend(double wait)
    {
        if (Volatile.Read(ref _helpers) == 0)
            return _sockets.Read(wait, Spins);
        using (_readTurn.Lend())
            _sockets.AwaitBytes(Math.Min(wait, GlanceSeconds));
        return _sockets.Read(until: null);
    }

    /// <summary>
    /// Unread bytes mean that the attendant is not being scheduled. Waiting for its lock lends it our priority.
    /// </summary>
    private bool Help()
    {
        Interlocked.Increment(ref _helpers);
        try
        {
            if (!_sockets.AwaitBytes(0))
                return false;
            using (_readTurn.Enter())
                return _sockets.Read(until: null);
        }
        finally
        {
            Interlocked.Decrement(ref _helpers);
        }
    }

    private void Leave(bool handsBack)
    {
        _readTurn.Exit();
        Volatile.Write(ref _hasAttendant, false);
        _forCallers.Raise();
        if (handsBack)
            _forReader.Raise();
    }

    private void ExitAndPerform()
    {
        bool hasOutput = _machine.HasOutput;
        _gate.Exit();
        if (hasOutput || _sockets.HaveUnsent)
            _sockets.Perform();
    }

    private void ReadInBackground(Reader self)
    {
        while (true)
        {
            int seen = _forReader.Count;
            if (Plan(self) is not var (watches, seconds))
                return;
            if (!watches)
            {
                _forReader.Wait(seen, seconds);
                continue;
            }
            _sockets.AwaitBytes(seconds);
            if (_isAttended() || !_readTurn.TryEnter())
                continue;
            try
            {
                if (_sockets.Read(until: _isAttended))
                    _forCallers.Raise();
            }
            finally
            {
                _readTurn.Exit();
            }
        }
    }

    /// <summary>Whether the background reader is to watch the sockets or nap, and for how long. Null to end.</summary>
    private (bool Watches, double Seconds)? Plan(Reader self)
    {
        _gate.Enter();
        try
        {
            double now = Clock.System.Now;
            _machine.Routes.Advance(now);
            if (_reader != self || _machine.Routes.State == ConnectionState.Idle)
                return null;
            double untilTimer = _machine.Routes.NextTimer - now;
            double lingers = _isAttended() ? NapSeconds : NeedsPromptReader ? 0 : _attendedAt + LingerSeconds - now;
            double nap = _sockets.AreOpen ? lingers : RouteTable.FirstPauseSeconds;
            if (nap > 0)
                return (false, Math.Min(untilTimer, nap));
            _machine.Idle(now);
            return (true, untilTimer);
        }
        finally
        {
            ExitAndPerform();
        }
    }

    /// <summary>Without its reader a connection would stall the server, and notice no loss.</summary>
    private void GiveUp(Exception exception)
    {
        Disconnect();
        _machine.Report(Failures.Describe(exception));
    }

    internal readonly ref struct Access(Connection connection)
    {
        public ClientMachine Machine => connection._machine;

        public void Dispose()
        {
            connection.ExitAndPerform();
            connection._forCallers.Raise();
        }
    }

    private sealed class Reader
    {
        public Worker? Worker { get; set; }
    }

    private readonly record struct ConnectCall(Attempt Attempt) : IWaitingCall
    {
        public Result? Step(ClientMachine machine, double now, out double wakeAt)
        {
            wakeAt = double.PositiveInfinity;
            return Attempt.Outcome;
        }
    }
}
