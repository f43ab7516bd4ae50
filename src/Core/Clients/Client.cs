using System.Text;
using DataStream.Core.Frames;
using DataStream.Core.Network;
using DataStream.Core.Platform;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Clients;

/// <summary>
/// The DataStream client; the C header documents each call. One lock guards its state, and is never held across a
/// wait; getters go through <see cref="ClientBase.View"/> and take none. This part connects and disconnects.
/// </summary>
internal sealed partial class Client : ClientBase
{
    private const uint ShortestConnectionTimeout = 10;
    private const double FirstPauseSeconds = 0.1, LongestPauseSeconds = 2;

    private readonly WireWriter _outbox = new();
    private readonly FrameQueue _queue = new();
    private readonly FrameRequests _requests;
    private readonly TimingLog _timingLog;
    private readonly SceneBuilder _scenes = new();
    private readonly FramePool _pool = new();

    private volatile Session? _session;
    private volatile string _lastError = "";
    private volatile uint _connectionTimeout = 5000;
    private Connection? _lastConnection;
    private RouteTarget[] _targets = [];
    private Attempt? _attempt;
    private bool _autoReconnect;
    private bool _disposed;

    public Client()
    {
        _requests = new FrameRequests(_queue, _outbox);
        _timingLog = new TimingLog(ReportError);
    }

    public object Gate { get; } = new();

    public IStreamObserver? Observer { get; init; }

    /// <summary>Takes the path that systems other than Linux take.</summary>
    public bool UsePortableSockets { get; init; }

    public string LastError => _lastError;

    /// <summary>The step at which the last attempt to connect failed.</summary>
    public ConnectionStage FailedStage { get; private set; }

    /// <summary>The types that the server offers; null without a greeting.</summary>
    public IReadOnlySet<ObjectType>? Offered => _session?.Offered;

    public override bool IsConnected() => _session is not null;

    public override void ReportError(string reason) => _lastError = reason;

    public Result GetLastError(out ReadOnlySpan<byte> error)
    {
        error = _lastError.Utf8();
        return Result.Success;
    }

    public Result Connect(ReadOnlySpan<byte> hostName)
    {
        if (IsConnected())
            return Result.ClientAlreadyConnected;
        List<HostAddress> hosts = HostAddress.ParseRoutes(Encoding.UTF8.GetString(hostName), out string error);
        return hosts.Count == 0 ? Refuse(Result.InvalidHostName, error) : Connect([.. hosts.Select(TargetOf)]);
    }

    public Result Disconnect()
    {
        Connection? connection;
        Attempt? attempt;
        bool wasConnected;
        lock (Gate)
        {
            (connection, attempt, wasConnected) = (_lastConnection, _attempt, IsConnected());
            (_lastConnection, _multicast) = (null, null);
            CancelAttempt();
            EndSession();
        }
        connection?.Join();
        attempt?.Reconnector.JoinOther();
        return wasConnected || attempt is not null ? Result.Success : Result.NotConnected;
    }

    public override void Dispose()
    {
        lock (Gate)
            _disposed = true;
        Disconnect();
        SetFrameCallback(null, 0);
        lock (Gate)
            _timingLog.Dispose();
    }

    public Result SetConnectionTimeout(uint timeout)
    {
        _connectionTimeout = Math.Max(timeout, ShortestConnectionTimeout);
        return timeout < ShortestConnectionTimeout ? Result.ArgumentOutOfRange : Result.Success;
    }

    public Result SetAutoReconnect(bool on)
    {
        lock (Gate)
        {
            _autoReconnect = on;
            if (!on && _attempt is { IsAutomatic: true })
                CancelAttempt();
            return Result.Success;
        }
    }

    private RouteTarget TargetOf(HostAddress host) =>
        new(host.Name, (deadline, cancel) => new TcpHandshake(host, deadline, UsePortableSockets, cancel).Open());

    private Result Connect(RouteTarget[] targets)
    {
        var attempt = new Attempt(isAutomatic: false);
        lock (Gate)
        {
            if (IsConnected())
                return Result.ClientAlreadyConnected;
            if (_disposed || _attempt is { IsAutomatic: false })
                return Refuse(Result.InvalidOperation, "another thread is connecting or destroying this client");
            CancelAttempt();
            (_attempt, _targets, _multicast) = (attempt, targets, null);
        }
        try
        {
            return TryConnect(attempt, targets) ? Result.Success : Result.ClientConnectionFailed;
        }
        finally
        {
            Finish(attempt);
        }
    }

    private bool TryConnect(Attempt attempt, RouteTarget[] targets)
    {
        Route[] routes = [];
        ConnectionException? failure = null;
        try
        {
            routes = Dialer.Dial(targets, _connectionTimeout / 1000.0, attempt.Token);
        }
        catch (ConnectionException exception)
        {
            failure = exception;
        }
        lock (Gate)
        {
            if (_attempt != attempt)
            {
                Array.ForEach(routes, route => route.Dispose());
                if (!attempt.IsAutomatic && !IsConnected())
                    ReportError("connecting was cancelled by Disconnect");
                return false;
            }
            if (failure is not null)
            {
                (_lastError, FailedStage) = (failure.Message, failure.Stage);
                return false;
            }
            _attempt = null;
            if (attempt.IsAutomatic)
                _reconnects++;
            else
                _lastError = "";
            BeginSession(routes);
            return true;
        }
    }

    private void BeginSession(Route[] routes)
    {
        var connection = new Connection(routes, Gate, this, UsePortableSockets);
        var session = new Session(connection, [.. routes.Select(_ => new StreamDecoder(_scenes))]);
        (_session, _lastConnection) = (session, connection);
        _filters.Resolve(Scene.Empty);
        try
        {
            connection.Start();
        }
        catch (Exception)
        {
            EndSession();
            throw;
        }
        if (_session != session)
            return;
        if (!_filters.IsEmpty)
            WriteFilters();
        WriteMulticast();
        _requests.Restart(Clock.System.Now);
        Flush(session);
        Monitor.PulseAll(Gate);
    }

    private void EndSession()
    {
        if (_session is not { } session)
            return;
        _session = null;
        session.Connection.Close();
        Fetched.Publish(null);
        _queue.Clear();
        _pool.Clear();
        _outbox.Clear();
        Observer?.ConnectionEnded();
    }

    void IPacketSink.ConnectionLost(string reason)
    {
        _lastError = reason;
        EndSession();
        if (!_autoReconnect)
            return;
        var attempt = new Attempt(isAutomatic: true);
        RouteTarget[] targets = _targets;
        attempt.Reconnector = Threads.Start("vds reconnect", () => Reconnect(attempt, targets), ReportFailure);
        _attempt = attempt;
    }

    private void Reconnect(Attempt attempt, RouteTarget[] targets)
    {
        try
        {
            double pause = FirstPauseSeconds;
            while (Pause(attempt, pause) && !TryConnect(attempt, targets))
                pause = Math.Min(2 * pause, LongestPauseSeconds);
        }
        finally
        {
            Finish(attempt);
        }
    }

    /// <summary>False when the attempt was cancelled meanwhile.</summary>
    private bool Pause(Attempt attempt, double seconds)
    {
        double until = Clock.System.Now + seconds;
        lock (Gate)
        {
            while (_attempt == attempt && Clock.System.Now < until)
                Monitor.Wait(Gate, Clock.System.MillisecondsUntil(until));
            return _attempt == attempt;
        }
    }

    private void Finish(Attempt attempt)
    {
        lock (Gate)
        {
            if (_attempt == attempt)
                CancelAttempt();
            attempt.Dispose();
        }
    }

    private void CancelAttempt()
    {
        _attempt?.Cancel();
        _attempt = null;
        Monitor.PulseAll(Gate);
    }

    private Result Flush(Session session)
    {
        if (_outbox.Length > 0)
            session.Connection.Send(_outbox.Written);
        _outbox.Clear();
        return Result.Success;
    }

    private void ReportFailure(Exception exception) => ReportError(Failures.Describe(exception));

    private Result Refuse(Result result, string reason)
    {
        ReportError(reason);
        return result;
    }

    /// <summary>A Connect call in progress, or the reconnecting that follows a loss.</summary>
    private sealed class Attempt(bool isAutomatic) : CancellationTokenSource
    {
        public bool IsAutomatic { get; } = isAutomatic;

        public Thread? Reconnector { get; set; }
    }
}
