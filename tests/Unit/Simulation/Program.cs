using DataStream.Core;
using DataStream.Core.Conversation;
using DataStream.Core.Network;
using DataStream.Core.Wire;

namespace DataStream.Tests.Simulation;

/// <summary>The part of a user's program that connects and changes settings, and what it believes them to be.</summary>
internal sealed class Program
{
    private readonly World _world;
    private readonly Driver _driver;
    private readonly HostAddress[] _hosts;
    private bool _isConnecting;

    public Program(World world, Driver driver, int routes)
    {
        (_world, _driver) = (world, driver);
        _hosts = [.. Enumerable.Range(0, routes).Select(route => new HostAddress($"route{route}", 801))];
        driver.Ended += (_, _) => ConnectionMayHaveEnded();
        Machine.Routes.TimeoutSeconds = world.OneOf(0.3, 5);
        if (world.Chance(0.5))
            SetAutoReconnect(world.Chance(0.8));
        world.After(0, Connect);
        world.After(0.3, () => SetMode(world.OneOf(Enum.GetValues<StreamMode>())));
        Action[] deeds =
        [
            () => SetMode(world.OneOf(Enum.GetValues<StreamMode>())), SwitchMarkers, SwitchMarkers, SwitchFilter,
            () => SetBufferSize(world.OneOf(1u, 1u, 3u, 1000u)), SwitchMulticast, Buzz,
        ];
        world.Sometimes(world.OneOf(0.3, 2), () => world.OneOf(deeds)());
        world.Sometimes(4, Connect);
        world.Sometimes(20, Disconnect);
        world.Sometimes(20, () => SetAutoReconnect(world.Chance(0.5)));
    }

    /// <summary>Raised when the program ends a connection, or any attempt at one.</summary>
    public event Action? Stopped;

    public event Action? RefusedReconnecting;

    public bool? AutoReconnect { get; private set; }

    public StreamMode Mode { get; private set; }

    public uint BufferSize { get; private set; } = 1;

    public bool WantsMarkers { get; private set; }

    public bool FiltersB { get; private set; }

    public bool Multicasts { get; private set; }

    public bool Buzzes { get; private set; }

    public int Switches { get; private set; }

    /// <summary>When it last changed anything that may empty the buffer.</summary>
    public double ChangedAt { get; private set; }

    /// <summary>The newest frame that had come by then, which a slower route may yet bring again.</summary>
    public uint NewestAtChange { get; private set; }

    /// <summary>How many connections have ended.</summary>
    public int Endings { get; private set; }

    public double EndedAt { get; private set; }

    /// <summary>Whether the machine is inside a call of Connect, which dials at once.</summary>
    public bool IsDialing { get; private set; }

    private ClientMachine Machine => _driver.Machine;

    public void Connect()
    {
        if (_isConnecting)
            return;
        _world.Log?.Invoke("Connect");
        (double began, bool wasConnected) = (_world.Now, Machine.IsConnected);
        Attempt attempt = Machine.Connect(_hosts, began);
        if (attempt.Outcome == Result.ClientAlreadyConnected)
        {
            _world.Check(wasConnected, "only a connected client says that it is");
            return;
        }
        Stop(wasConnected);
        IsDialing = _isConnecting = true;
        _driver.Await(() =>
        {
            IsDialing = false;
            double allowed = Machine.Routes.TimeoutSeconds + RouteTable.ReportSeconds;
            _world.Check(_world.Now <= began + allowed + 1e-9, "Connect keeps its timeout");
            _world.Check(attempt.Outcome != Result.ClientConnectionFailed || Machine.LastError != "",
                "a failed Connect says why");
            _isConnecting = attempt.Outcome is null;
            return _isConnecting ? double.PositiveInfinity : null;
        });
    }

    public void Disconnect()
    {
        _world.Log?.Invoke("Disconnect");
        bool wasConnected = Machine.IsConnected;
        Machine.Disconnect();
        Stop(wasConnected);
        _driver.Called();
        _world.Check(!_isConnecting && _driver.Sockets.Count == 0, "Disconnect ends all at once");
    }

    private void Stop(bool wasConnected)
    {
        Multicasts = false;
        if (wasConnected)
            ConnectionMayHaveEnded();
        Stopped?.Invoke();
    }

    private void ConnectionMayHaveEnded()
    {
        if (!Machine.IsConnected)
            (Buzzes, Endings, EndedAt, ChangedAt) = (false, Endings + 1, _world.Now, _world.Now);
    }

    private void SetAutoReconnect(bool on) => Do($"SetAutoReconnect {on}", () =>
    {
        AutoReconnect = on;
        if (!on)
            RefusedReconnecting?.Invoke();
        Machine.Routes.SetAutoReconnect(on, _world.Now);
    }, needsConnection: false);

    private void SetMode(StreamMode mode) =>
        Do($"SetStreamMode {mode}", () => Machine.SetMode(Mode = mode, _world.Now), isChange: mode != Mode);

    private void SetBufferSize(uint frames) =>
        Do($"SetBufferSize {frames}", () => Machine.SetBufferSize(BufferSize = frames), isChange: true);

    private void SwitchMarkers() => Do("switch markers", () =>
    {
        (WantsMarkers, Switches) = (!WantsMarkers, Switches + 1);
        Machine.Settings.Switch(WantsMarkers ? DataKinds.UnlabeledMarker : 0, off: DataKinds.UnlabeledMarker);
        Machine.SettingsChanged(_world.Now);
    }, isChange: true);

    private void SwitchFilter() => Do("switch filter", () =>
    {
        if ((FiltersB = !FiltersB) ? Machine.Settings.AddSubject("B"u8) : Machine.Settings.ClearSubjects())
            Machine.SettingsChanged(_world.Now);
    }, isChange: true);

    private void SwitchMulticast() => Do("switch multicast",
        () => Machine.Settings.SetMulticast((Multicasts = !Multicasts) ? default(MulticastRecord) : null));

    private void Buzz() => Do("buzz", () => Machine.Settings.SetBuzzing(1, Buzzes = true));

    private void Do(string what, Action deed, bool isChange = false, bool needsConnection = true)
    {
        if (needsConnection && !Machine.IsConnected)
            return;
        _world.Log?.Invoke(what);
        if (isChange)
            (ChangedAt, NewestAtChange) = (_world.Now, _driver.NewestEver);
        deed();
        _driver.Called();
    }
}
