using DataStream.Core;
using DataStream.Core.Clients;
using DataStream.Core.Conversation;
using DataStream.Core.Frames;
using DataStream.Core.Network;
using DataStream.Core.Platform;

namespace DataStream.Cli.Live;

internal enum StreamState { Live, Waiting, Lost }

/// <param name="Error">Why the connection is lost, when it is.</param>
/// <param name="Timing">Null unless it is live.</param>
internal sealed record StreamStatus(StreamState State, string? Error, Timing? Timing, long Missed, long Reconnects);

/// <summary>
/// A client that is pushed every frame with its poses, markers and device data. The callbacks run on the reading
/// thread under the client's lock, and must not wait.
/// </summary>
internal sealed class LiveStream : IStreamObserver, IDisposable
{
    private const double WindowSeconds = 2, SilentSeconds = 1;
    private const int RetryMilliseconds = 50;

    private readonly StreamHealth _health = new(WindowSeconds);
    private readonly Lock _healthLock = new();
    private readonly Timer _resubscriber;
    private volatile bool _follows;
    private bool _isLost;

    public LiveStream()
    {
        Client = new Client(observer: this);
        _resubscriber = new Timer(_ => Subscribe());
    }

    public Client Client { get; }

    public Traffic Traffic { get; } = new();

    /// <summary>Gets each frame, and how many are missing just before it.</summary>
    public Action<FrameView, uint>? OnFrame { get; init; }

    public Action<RouteEnd>? OnLost { get; init; }

    /// <summary>Gets a flaw that the stream survives.</summary>
    public Action<string>? OnFlaw { get; init; }

    public Action? OnRestored { get; init; }

    bool IStreamObserver.WantsPings => true;

    /// <summary>
    /// Connects, and from then on reconnects whenever the connection is lost. A server that comes back may offer other
    /// poses, so the choice among them is made again and again.
    /// </summary>
    /// <exception cref="CommandException">The first attempt failed.</exception>
    public async Task Follow(string host, CancellationToken stop)
    {
        Client.SetAutoReconnect(true);
        if (!await Client.TryConnect(host, stop))
        {
            Client.RefuseFile(host, Syntax.FileAdvice);
            throw ClientSteps.CannotConnect(Client.LastError);
        }
        // If the connection is lost at once, the settings are refused. They are tried until it is back.
        while (!Subscribe())
            await Task.Delay(RetryMilliseconds, stop);
        _follows = true;
        Resubscribe();
    }

    /// <summary>False when there is no connection.</summary>
    public bool Subscribe() => Client.Subscribe(
        DataKinds.Segment | DataKinds.Marker | DataKinds.UnlabeledMarker | DataKinds.Device, needsGlobalPoses: true);

    public StreamStatus Status()
    {
        Client.GetStatistics(out COutput_GetStatistics statistics);
        lock (_healthLock)
        {
            StreamState state = !Client.IsConnected() ? StreamState.Lost
                : Clock.System.Now - _health.LastArrival > SilentSeconds ? StreamState.Waiting
                : StreamState.Live;
            return new StreamStatus(
                state, state == StreamState.Lost ? Client.LastError : null,
                state == StreamState.Live ? _health.Measure() : null, _health.Missed, (long)statistics.Reconnects);
        }
    }

    /// <summary>Copies the newest frame. False when there is none.</summary>
    public bool ReadLatest(WholeFrame into)
    {
        if (Client.View(out FrameView view) != Result.Success)
            return false;
        using (view)
            return into.Read(view);
    }

    public void Dispose()
    {
        Client.Dispose();
        _resubscriber.Dispose();
    }

    void IStreamObserver.PacketArrived(ReadOnlySpan<byte> packet, Arrival arrival)
    {
        Traffic.PacketArrived(packet);
        if (!_isLost)
            return;
        _isLost = false;
        OnRestored?.Invoke();
        Resubscribe();
    }

    void IStreamObserver.PacketBegan(ReadOnlySpan<byte> bytes, Arrival arrival) => Traffic.PacketBegan(bytes);

    void IStreamObserver.FrameArrived(Frame frame)
    {
        uint missed;
        lock (_healthLock)
            missed = _health.Add(frame);
        using var view = FrameView.Of(frame);
        OnFrame?.Invoke(view, missed);
    }

    void IStreamObserver.Noticed(string flaw) => OnFlaw?.Invoke(flaw);

    void IStreamObserver.ConnectionEnded(RouteEnd? loss)
    {
        lock (_healthLock)
            _health.Restart();
        _isLost = true;
        if (loss is not null)
            OnLost?.Invoke(loss);
    }

    /// <summary>At once, but on another thread: an observer may not call its client.</summary>
    private void Resubscribe()
    {
        if (_follows)
            _resubscriber.Change(0, RetryMilliseconds);
    }
}
