using DataStream.Core.Conversation;
using DataStream.Core.Frames;
using DataStream.Core.Network;

namespace DataStream.Tests.Simulation;

/// <summary>
/// Takes a step of a call. It returns when to take the next at the latest, or null once the call is over.
/// </summary>
internal delegate double? Step();

/// <summary>
/// Does for the machine what the real connection does, on the virtual network. Waiting calls always read. The
/// background reader can be starved, and then reads nothing and keeps no timer.
/// </summary>
internal sealed class Driver
{
    private readonly World _world;
    private readonly Server _server;
    private readonly Cable[] _cables;
    private readonly List<Step> _waiting = [];
    private double _timerAt = double.PositiveInfinity;
    private double _starvedUntil;
    private uint _newestEver;

    public Driver(World world, Server server, Cable[] cables)
    {
        (_world, _server, _cables) = (world, server, cables);
        Machine = new ClientMachine(Fetched);
        for (int route = 0; route < cables.Length; route++)
        {
            int own = route;
            cables[route].Died += () => Sockets.Find(socket => socket.Link.Route == own)?.Die();
        }
        if (world.Chance(0.3))
            world.Sometimes(3, () => Starve(world.OneOf(0.2, 5)));
    }

    public event Action<Link>? Dialed;

    /// <summary>A link that was up has been lost.</summary>
    public event Action<Link, RouteEnd>? Ended;

    public FrameSlot Fetched { get; } = new();

    public ClientMachine Machine { get; }

    public List<Socket> Sockets { get; } = [];

    /// <summary>The newest frame that has reached a socket that is still open.</summary>
    public (uint Serial, double Time) Newest =>
        Sockets.MaxBy(socket => (socket.Newest.Serial, -socket.Newest.Time))?.Newest ?? default;

    /// <summary>Also of sockets that have been closed.</summary>
    public uint NewestEver => Math.Max(_newestEver, Newest.Serial);

    public double StarvedUntil => _starvedUntil;

    public void Await(Step step)
    {
        _waiting.Add(step);
        Run();
    }

    /// <summary>Follows a call that does not wait.</summary>
    public void Called()
    {
        Perform();
        RunIfAwake();
    }

    private void Starve(double seconds)
    {
        _world.Log?.Invoke($"reader is starved for {seconds}");
        _world.At(_starvedUntil = Math.Max(_starvedUntil, _world.Now + seconds), RunIfAwake);
    }

    private void RunIfAwake()
    {
        if (_waiting.Count > 0 || _world.Now >= _starvedUntil)
            Run();
    }

    private void Run()
    {
        for (int i = 0; i < Sockets.Count; i++)
            Read(Sockets[i]);
        Machine.Routes.Advance(_world.Now);
        Perform();
        double wakeAt = double.PositiveInfinity;
        for (int i = 0; i < _waiting.Count; i++)
        {
            if (_waiting[i]() is double next)
                wakeAt = Math.Min(wakeAt, next);
            else
                _waiting.RemoveAt(i--);
            Perform();
        }
        if (_waiting.Count == 0 && _world.Now >= _starvedUntil)
            _world.After(0, Idle);
        wakeAt = Math.Min(wakeAt, Machine.Routes.NextTimer);
        _world.Check(wakeAt > _world.Now, "nothing spins");
        if (wakeAt < _timerAt || _timerAt <= _world.Now)
            _world.At(_timerAt = wakeAt, RunIfAwake);
    }

    private void Idle()
    {
        Machine.Idle(_world.Now);
        Perform();
    }

    private void Read(Socket socket)
    {
        Link link = socket.Link;
        bool wasUp = link.State == LinkState.Up;
        if (socket.Receive())
        {
            var arrival = new Arrival(socket.ArrivedAt, 0);
            while (Machine.TakePacket(link, socket.Bytes, arrival, _world.Now))
                wasUp |= link.State == LinkState.Up;
            wasUp |= link.State == LinkState.Up;
        }
        bool isMalformed = link.State == LinkState.Closed;
        if (socket.End is { } end)
            Machine.Ended(link, end, _world.Now);
        if (wasUp && link.State == LinkState.Closed)
            Ended?.Invoke(link, isMalformed ? new RouteEnd(EndKind.Malformed, "malformed") : socket.End!);
    }

    private void Perform()
    {
        if (!Machine.HasOutput)
            return;
        Machine.CollectOutput();
        foreach (Socket socket in Sockets)
        {
            byte[] packets = socket.Link.Outbox.Written.ToArray();
            socket.Link.Outbox.Clear();
            if (packets.Length > 0)
                socket.Send(peer => peer.Receive(packets));
            if (socket.Link.State == LinkState.Closed)
                socket.Send(peer => _server.Peers.Remove(peer));
        }
        _newestEver = NewestEver;
        Sockets.RemoveAll(socket => socket.Link.State == LinkState.Closed);
        while (Machine.Routes.ToDial.TryDequeue(out Link? link))
            Dial(link);
    }

    private void Dial(Link link)
    {
        _world.Log?.Invoke($"route {link.Route} is dialed");
        Dialed?.Invoke(link);
        Cable cable = _cables[link.Route];
        _world.At(Math.Min(cable.Arrival + cable.Delay, link.Deadline), () =>
        {
            if (_world.Now >= link.Deadline || _world.Now < _server.DownUntil)
            {
                Machine.DialFailed(link, ConnectionStage.Tcp, "refused, or timed out", _world.Now);
            }
            else if (Machine.Opened(link, _world.Now))
            {
                var socket = new Socket(_world, cable, link, _ => RunIfAwake());
                Sockets.Add(socket);
                (socket.Peer = new Peer(_world, _server, socket)).Greet();
            }
            RunIfAwake();
        });
    }
}
