using DataStream.Core;
using DataStream.Core.Conversation;
using DataStream.Core.Frames;

namespace DataStream.Tests.Simulation;

/// <summary>The threads of the program that call GetFrame, and the guarantees that each call is held to.</summary>
internal sealed class Readers
{
    // The times that docs/reliability.md states.
    private const double FreshSeconds = 0.1, SettleSeconds = 0.1, LongestHoldSeconds = 1;

    private const double LongestStallSeconds = 2;

    private readonly World _world;
    private readonly Driver _driver;
    private readonly Program _program;
    private readonly Server _server;
    private readonly Cable[]? _soundCables;
    private (uint Serial, uint Id, int Endings, double Arrival, ulong Skipped) _last;
    private double _latestCall;

    /// <summary>Whether the server restarted behind one of two routes, and its ids were never seen to fall.</summary>
    private bool _wasRestartHidden;

    /// <summary>When a call first read the sockets after the last change had settled.</summary>
    private double _firstLook;

    /// <param name="soundCables">Null when there are faults, under which some guarantees say nothing.</param>
    public Readers(World world, Driver driver, Program program, Server server, Cable[]? soundCables)
    {
        (_world, _driver, _program, _server, _soundCables) = (world, driver, program, server, soundCables);
        for (int thread = world.OneOf(1, 1, 1, 2); thread > 0; thread--)
        {
            double[] timeouts = world.OneOf<double[]>([0], [0.05], [1], [1], [30], [0, 0.005, 1, 5]);
            double[] pauses = world.OneOf<double[]>([0.001], [0.03], [1], [0.001, 0.2, 2]);
            world.After(0, () => Call(timeouts, pauses));
        }
    }

    public long Fetches { get; private set; }

    private ClientMachine Machine => _driver.Machine;

    /// <summary>Whether a frame newer than the last fetched has come, and too late for a change to void it.</summary>
    private bool HasUnseenFrame => _driver.Newest.Serial > Math.Max(_last.Serial, _program.NewestAtChange)
        && _driver.Newest.Time > _program.ChangedAt + SettleSeconds
        // A frame that is read together with the echo of a change has no time of its own to clear it.
        && (_driver.Newest.Time > _firstLook || !(_server.RepeatsOffer || _server.EchoesTypes));

    public void CheckEveryFrameIsAccountedFor() => _world.Check(
        Machine.Statistics.FramesReceived == (ulong)Fetches + Machine.Statistics.FramesDropped,
        "each frame received is fetched, or counted as dropped");

    private void Call(double[] timeouts, double[] pauses)
    {
        (double began, double timeout) = (_latestCall = _world.Now, _world.OneOf(timeouts));
        var call = new FetchCall(began, timeout);
        int? endings = null;
        _driver.Await(() =>
        {
            if (_firstLook < _program.ChangedAt + SettleSeconds)
                _firstLook = _world.Now;
            Result? result = Machine.Fetch(ref call, _world.Now, out double wakeAt);
            if (result is not null)
                _world.Log?.Invoke($"GetFrame({timeout} s): {result} {_driver.Fetched.Current?.HardwareId}");
            _world.Check(_world.Now <= began + timeout, "GetFrame keeps its timeout");
            _world.Check(!(endings < _program.Endings) || result == Result.NotConnected, "a loss wakes GetFrame");
            endings ??= Machine.IsConnected ? _program.Endings : null;
            if (result is null)
            {
                _world.Check(!HasUnseenFrame || _world.Now <= _latestCall + LongestHoldSeconds,
                    "a frame that has come is held back for a second at most");
                return wakeAt;
            }
            Check(result.Value, began, timeout);
            double pause = Math.Max(_world.OneOf(pauses), result == Result.Success ? 0 : 0.02);
            _world.After(pause, () => Call(timeouts, pauses));
            return null;
        });
    }

    private void Check(Result result, double began, double timeout)
    {
        if (result == Result.Success)
        {
            CheckFrame(_driver.Fetched.Current!, began, timeout);
        }
        else if (result == Result.NoFrame)
        {
            _world.Check(_world.Now >= began + timeout, "GetFrame does not give up early");
            _world.Check(!HasUnseenFrame, "no answer is lost, however late");
            _world.Check(_soundCables is null || timeout < 1 || Math.Max(_program.ChangedAt, _last.Arrival) > began,
                "a sound server gives a frame during every call");
        }
    }

    private void CheckFrame(Frame frame, double began, double timeout)
    {
        uint serial = frame.HardwareId;
        bool isSameConnection = Fetches > 0 && _last.Endings == _program.Endings;
        // A paused server answers a route that has just come up with the frame that it gave another.
        bool mayRepeat = serial == _last.Serial && Machine.Routes.HasSeveral && frame.Arrival.Monotonic
            < _server.PausedUntil + LongestStallSeconds && _server.PausedUntil > 0;
        _wasRestartHidden |= isSameConnection && serial - frame.Id > _last.Serial - _last.Id && frame.Id > _last.Id;
        _world.Check(!isSameConnection || serial > _last.Serial || mayRepeat || _wasRestartHidden,
            "frames come in order, and none twice");
        _world.Check(frame.Arrival.Monotonic >= _program.EndedAt, "no frame of an old connection is shown");
        // After a restart, a route that had brought no frame yet can be taken to lag, and then serves as a spare.
        if (_program.BufferSize == 1 && !(Machine.Routes.HasSeveral && _server.Restarts > 0))
            _world.Check(serial >= _driver.Newest.Serial, "the newest frame is handed out, even with a starved reader");
        if (isSameConnection && !mayRepeat && serial - _last.Serial == frame.Id - _last.Id)
        {
            _world.Check(Machine.Skipped - _last.Skipped == serial - _last.Serial - 1
                || frame.Arrival.Monotonic - _last.Arrival > 5, "the frames that the program never saw are counted");
        }
        if (_soundCables is not null)
            CheckAgainstASoundServer(frame, began, timeout, isSameConnection);
        _last = (serial, frame.Id, _program.Endings, frame.Arrival.Monotonic, Machine.Skipped);
        Fetches++;
    }

    private void CheckAgainstASoundServer(Frame frame, double began, double timeout, bool isSameConnection)
    {
        (double quickest, double slowest) = (_soundCables!.Min(cable => cable.Delay), _soundCables!.Max(c => c.Delay));
        if (frame.NetworkLatency is double latency)
            _world.Check(latency >= quickest - 1e-9 && latency < (2 * slowest) + 0.001, "the latency is true");
        bool isSettled = isSameConnection && _server.TimeOf(_last.Serial) > _program.ChangedAt + SettleSeconds;
        if (_program.Mode == StreamMode.ServerPush && _program.BufferSize == 1000 && isSettled)
            _world.Check(frame.HardwareId == _last.Serial + 1, "a large buffer gives every frame");
        if (_program.Mode != StreamMode.ClientPull)
            return;
        _world.Check(frame.UnlabeledMarkers.Count > 0 == _program.WantsMarkers, "a pull has the data last asked for");
        if (timeout >= 1 && _program.BufferSize == 1)
            _world.Check(frame.Arrival.Monotonic >= began - FreshSeconds, "a pull that can wait gets a fresh frame");
    }
}
