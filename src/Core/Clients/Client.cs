using System.Text;
using DataStream.Core.Conversation;
using DataStream.Core.Network;
using DataStream.Core.Platform;
using DataStream.Core.Wire;

namespace DataStream.Core.Clients;

/// <summary>
/// The DataStream client; the C header documents each call. It checks arguments and passes them on: the machine
/// decides, and the connection does the work. Getters go through <see cref="ClientBase.View"/>, and take no lock.
/// </summary>
internal sealed partial class Client : ClientBase
{
    private const uint ShortestConnectionTimeout = 10;

    /// <summary>Only for its members that any thread may use; the others need <see cref="Connection.Use"/>.</summary>
    private readonly ClientMachine _machine;

    private readonly Connection _connection;
    private readonly CallbackPump _callbacks;
    private readonly TimingLog _timingLog;
    private volatile uint _frameTimeout = 1000;

    /// <param name="portable">Takes the path that systems other than Linux take.</param>
    public Client(IStreamObserver? observer = null, bool portable = false)
    {
        _timingLog = new TimingLog(ReportError);
        _machine = new ClientMachine(Fetched, observer, _timingLog);
        _connection = new Connection(_machine, portable);
        _callbacks = new CallbackPump(_connection, exception => ReportError(Failures.Describe(exception)));
    }

    public string LastError => _machine.LastError;

    /// <summary>The step at which the last Connect that failed did so.</summary>
    public ConnectionStage FailedStage => _machine.Routes.FailedStage;

    public override bool IsConnected() => _machine.IsConnected;

    public override void ReportError(string reason) => _machine.Report(reason);

    public Result GetLastError(out ReadOnlySpan<byte> error)
    {
        error = LastError.Utf8();
        return Result.Success;
    }

    public Result Connect(ReadOnlySpan<byte> hostName)
    {
        List<HostAddress> hosts = HostAddress.ParseRoutes(Encoding.UTF8.GetString(hostName), out string error);
        return hosts.Count > 0 ? _connection.Connect(hosts) : RefuseToConnect(Result.InvalidHostName, error);
    }

    public Result ConnectToMulticast(ReadOnlySpan<byte> localIP, ReadOnlySpan<byte> multicastIP)
    {
        string adapter = WithoutPort(localIP);
        if (adapter == "")
            return RefuseToConnect(Result.InvalidHostName, "the local address is empty");
        return HostAddress.ParseMulticast(Encoding.UTF8.GetString(multicastIP), out string error) is { } group
            ? _connection.Connect([new HostAddress(group.Address.ToString(), group.Port, adapter, IsMulticast: true)])
            : RefuseToConnect(Result.InvalidMulticastIP, error);
    }

    public Result Disconnect()
    {
        Result result = _connection.Disconnect();
        _timingLog.Flush();
        return result;
    }

    public override void Dispose()
    {
        _connection.Disconnect(forGood: true);
        _callbacks.Set(null, 0, forGood: true);
        _timingLog.Dispose();
    }

    public Result SetConnectionTimeout(uint timeout)
    {
        using Connection.Access access = _connection.Use();
        access.Machine.Routes.TimeoutSeconds = Math.Max(timeout, ShortestConnectionTimeout) / 1000.0;
        return timeout < ShortestConnectionTimeout ? Result.ArgumentOutOfRange : Result.Success;
    }

    public Result SetAutoReconnect(bool on)
    {
        using Connection.Access access = _connection.Use();
        access.Machine.Routes.SetAutoReconnect(on, Clock.System.Now);
        return Result.Success;
    }

    public Result SetStreamMode(StreamMode mode)
    {
        using Connection.Access access = _connection.Use();
        return access.Machine.SetMode(mode, Clock.System.Now);
    }

    public void SetBufferSize(uint bufferSize)
    {
        using Connection.Access access = _connection.Use();
        access.Machine.SetBufferSize(bufferSize);
    }

    public Result SetFrameTimeout(uint timeout)
    {
        _frameTimeout = timeout;
        return Result.Success;
    }

    public Result SetBusyWait(bool on)
    {
        _connection.Spins = on;
        return Result.Success;
    }

    public Result GetFrame() => GetFrame(_frameTimeout);

    public Result GetFrame(uint timeout)
    {
        if (_callbacks.IsSet)
            return Result.InvalidOperation;
        var call = new Fetching(new FetchCall(Clock.System.Now, timeout / 1000.0));
        return _connection.Await(ref call);
    }

    /// <summary>Gives the observer all that has arrived, without relying on another thread to have run.</summary>
    public void ReadArrived()
    {
        var call = default(Reading);
        _connection.Await(ref call);
    }

    public Result SetFrameCallback(Action<nint>? callback, nint context) => _callbacks.Set(callback, context);

    public Result GetServerOrientation(out ServerOrientation orientation)
    {
        orientation = _machine.Orientation;
        return orientation == ServerOrientation.Unknown ? Result.NotSupported : Result.Success;
    }

    public Result GetStatistics(out COutput_GetStatistics output)
    {
        using Connection.Access access = _connection.Use();
        output = access.Machine.Statistics;
        return Result.Success;
    }

    public Result GetFramesSkipped(out ulong framesSkipped)
    {
        using Connection.Access access = _connection.Use();
        framesSkipped = access.Machine.Skipped;
        return Result.Success;
    }

    public Result SetTimingLogFile(ReadOnlySpan<byte> clientLog, ReadOnlySpan<byte> streamLog) =>
        _timingLog.Open(clientLog, streamLog) ? Result.Success : Result.InvalidOperation;

    private static string WithoutPort(ReadOnlySpan<byte> address) =>
        Encoding.UTF8.GetString(address).Split(':')[0].Trim();

    private Result RefuseToConnect(Result result, string reason) =>
        IsConnected() ? Result.ClientAlreadyConnected : Refuse(result, reason);

    private Result Refuse(Result result, string reason)
    {
        ReportError(reason);
        return result;
    }

    private struct Fetching(FetchCall call) : IWaitingCall
    {
        private FetchCall _call = call;

        public Result? Step(ClientMachine machine, double now, out double wakeAt) =>
            machine.Fetch(ref _call, now, out wakeAt);
    }

    private readonly struct Reading : IWaitingCall
    {
        public Result? Step(ClientMachine machine, double now, out double wakeAt)
        {
            wakeAt = now;
            return Result.Success;
        }
    }
}
