using DataStream.Core.Clients;
using DataStream.Core.Conversation;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Network;
using DataStream.Core.Platform;
using DataStream.Core.Scenes;
using static System.FormattableString;

namespace DataStream.Core.Retiming;

/// <summary>Gives poses for the moment asked for; the C header documents each call.</summary>
internal sealed class RetimingClient : ClientBase, IStreamObserver
{
    public const double MaxTickRate = 10_000;

    /// <summary>
    /// Guards the retimer and its frames. The client's lock may be held when it is taken, never the reverse.
    /// </summary>
    private readonly Gate _gate = new();

    private readonly Gate _tickerChange = new();
    private readonly Clock _clock;
    private readonly Client _client;
    private readonly Retimer _retimer = new();
    private readonly LogFile _debugLog;
    private readonly LogFile _outputLog;
    private readonly Func<bool> _isConnected;
    private volatile Ticker? _ticker;
    private Worker? _tickThread;
    private volatile bool _callerTicks;
    private double _outputLatency;
    private double _maximumPrediction = 100;

    public RetimingClient() : this(Clock.System) { }

    public RetimingClient(Clock clock)
    {
        _clock = clock;
        _client = new Client(observer: this);
        _debugLog = new LogFile(ReportError);
        _outputLog = new LogFile(ReportError);
        _isConnected = IsConnected;
    }

    public override bool LacksScale => _client.LacksScale;

    bool IStreamObserver.KeepsScenes => false;

    public Result Connect(ReadOnlySpan<byte> hostName, double frameRate = 0)
    {
        if (!(frameRate <= MaxTickRate))
            return Result.ArgumentOutOfRange;
        if (_client.Connect(hostName) is var result and not Result.Success)
            return result;
        if (!IsLightweightSegmentDataEnabled() || _client.EnableLightweightSegmentData() != Result.Success)
            _client.EnableSegmentData();
        _client.SetStreamMode(StreamMode.ServerPush);
        ReplaceTicker(frameRate > 0 ? new Ticker(_clock, frameRate) : null);
        return Result.Success;
    }

    public Result Disconnect()
    {
        Result result = _client.Disconnect();
        ReplaceTicker(null);
        _debugLog.Flush();
        _outputLog.Flush();
        return result;
    }

    public override void Dispose()
    {
        _client.Dispose();
        ReplaceTicker(null);
        _debugLog.Dispose();
        _outputLog.Dispose();
    }

    public Result UpdateFrame(double offset = 0) => !IsConnected() ? Result.NotConnected
        : _ticker is not null ? Result.InvalidOperation
        : !double.IsFinite(offset) ? Result.ArgumentOutOfRange
        : Evaluate(_clock.Now + (offset / 1000));

    public Result WaitForFrame(uint timeout = uint.MaxValue)
    {
        if (_ticker is not { } ticker)
            return IsConnected() ? Result.InvalidOperation : Result.NotConnected;
        // From here on the poses change only in this call, never between two of the caller's getters.
        _callerTicks = true;
        // Losing the connection ends this wait. Later calls still wait for their tick, so that a loop does not spin.
        if (ticker.Wait(_clock.Now + (timeout / 1000.0), IsConnected() ? _isConnected : () => true) is double tick)
            return EvaluateTick(tick);
        return IsConnected() && !ticker.IsStopped ? Result.EarlyDataRequested : Result.NotConnected;
    }

    public void SetOutputLatency(double outputLatency) => SetIfFinite(ref _outputLatency, outputLatency);

    public double OutputLatency() => Volatile.Read(ref _outputLatency);

    public void SetMaximumPrediction(double maxPrediction) => SetIfFinite(ref _maximumPrediction, maxPrediction);

    public double MaximumPrediction() => Volatile.Read(ref _maximumPrediction);

    public bool SetDebugLogFile(ReadOnlySpan<byte> logFile) => _debugLog.Open(logFile);

    public bool SetOutputFile(ReadOnlySpan<byte> logFile) => _outputLog.Open(logFile);

    // Retiming needs poses, so turning the lightweight ones off turns the full ones on.
    public Result DisableLightweightSegmentData() => _client.EnableSegmentData();

    public Result EnableLightweightSegmentData() => _client.EnableLightweightSegmentData();

    public bool IsLightweightSegmentDataEnabled() => _client.IsLightweightSegmentDataEnabled();

    public override bool IsConnected() => _client.IsConnected();

    public override void ReportError(string reason) => _client.ReportError(reason);

    public Result GetLastError(out ReadOnlySpan<byte> error) => _client.GetLastError(out error);

    public Result GetStatistics(out COutput_GetStatistics output) => _client.GetStatistics(out output);

    public Result SetConnectionTimeout(uint timeout) => _client.SetConnectionTimeout(timeout);

    public Result SetAutoReconnect(bool on) => _client.SetAutoReconnect(on);

    public Result AddToSubjectFilter(ReadOnlySpan<byte> subjectName) => _client.AddToSubjectFilter(subjectName);

    public Result ClearSubjectFilter() => _client.ClearSubjectFilter();

    public Result SetTimingLogFile(ReadOnlySpan<byte> clientLog, ReadOnlySpan<byte> streamLog) =>
        _client.SetTimingLogFile(clientLog, streamLog);

    void IStreamObserver.FrameArrived(Frame frame)
    {
        using Gate.Scope held = _gate.Enter();
        _retimer.Add(frame);
        if (_debugLog.IsOpen)
        {
            _debugLog.Write("Frame Number,Arrival Time (ms),Estimated Time (ms)",
                Invariant($"{frame.Id + 1},{frame.Arrival.Monotonic * 1000:F3},{_retimer.NewestTime * 1000:F3}"));
        }
    }

    void IStreamObserver.ConnectionEnded(RouteEnd? loss)
    {
        using Gate.Scope held = _gate.Enter();
        _retimer.Reset();
        Fetched.Publish(null);
    }

    private Result EvaluateTick(double tick) => Evaluate(tick - (OutputLatency() / 1000));

    private Result Evaluate(double time)
    {
        _client.ReadArrived();
        using (_gate.Enter())
        {
            if (_retimer.Evaluate(time, MaximumPrediction() / 1000, out bool anyUsable) is not { } frame)
                return WhyNoFrame;
            Fetched.Publish(frame);
            if (_outputLog.IsOpen)
                LogPoses(frame, time);
            return anyUsable ? Result.Success : Result.NoFrame;
        }
    }

    private void LogPoses(Frame frame, double time)
    {
        Rows<Segment> segments = frame.Scene.Subjects.Segments;
        for (int i = 0; i < segments.Length; i++)
        {
            if (frame.GlobalPoses[i] == 0)
                continue;
            Pose pose = frame.At<Pose>(frame.GlobalPoses[i]);
            (Vec3 p, Quat q) = (pose.Translation, pose.Rotation.ToQuaternion());
            string names = $"{CellOf(segments[i].Subject.Name)},{CellOf(segments[i].Name)}";
            _outputLog.Write("Time (ms),Subject,Segment,X (mm),Y (mm),Z (mm),Qx,Qy,Qz,Qw",
                Invariant($"{time * 1000:F3},{names},{p.X},{p.Y},{p.Z},{q.X},{q.Y},{q.Z},{q.W}"));
        }
    }

    private void ReplaceTicker(Ticker? ticker)
    {
        Worker? earlier;
        using (_tickerChange.Enter())
        {
            _ticker?.Stop();
            (earlier, _tickThread, _callerTicks) = (_tickThread, null, false);
            _ticker = IsConnected() ? ticker : null;
            if (_ticker is { } started)
                _tickThread = Worker.Start("vds ticker", () => Tick(started), e => ReportError(Failures.Describe(e)));
        }
        earlier?.Join();
    }

    /// <summary>Keeps the poses fresh for a program that only calls getters, until it calls WaitForFrame.</summary>
    private void Tick(Ticker ticker)
    {
        Func<bool> unattended = () => !_callerTicks;
        while (ticker.Wait(double.PositiveInfinity, unattended) is double tick && !_callerTicks)
            EvaluateTick(tick);
    }

    private static string CellOf(ReadOnlySpan<byte> name) => Csv.Cell(name.Readable());

    private static void SetIfFinite(ref double setting, double value)
    {
        if (double.IsFinite(value))
            Volatile.Write(ref setting, value);
    }
}
