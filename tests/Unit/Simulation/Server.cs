using DataStream.Core.Wire;

namespace DataStream.Tests.Simulation;

/// <summary>
/// A capture system with habits of its own. Its frames are numbered by a serial that never restarts, which each carries
/// as its hardware frame number; their ids, and those of its subjects A and B, start afresh when it restarts.
/// </summary>
internal sealed class Server
{
    private readonly World _world;
    private readonly List<Peer> _peers = [];
    private readonly WireWriter _packet = new();
    private uint _firstSerial;

    public Server(World world, bool isFaulty)
    {
        _world = world;
        Period = world.OneOf(0.02, 0.05, 0.1);
        (KnowsNext, EchoesPings) = (world.Chance(0.7), world.Chance(0.7));
        (RepeatsOffer, EchoesTypes) = (world.Chance(0.2), world.Chance(0.2));
        world.After(Period, Tick);
        if (!isFaulty)
            return;
        AnswerDelay = world.OneOf(0, 0, 0, 0.3, 1.3);
        (Doubles, Forgets) = (world.OneOf(0, 0, 0.3, 1), world.OneOf(0, 0, 0.2));
        world.Sometimes(6, () => PausedUntil = world.Now + world.OneOf(0.5, 3));
        world.Sometimes(15, Restart);
        world.Sometimes(10, () => _peers.FirstOrDefault(_ => world.Chance(0.5))?.Fail(withGarbage: world.Chance(0.3)));
    }

    public double Period { get; }

    public double AnswerDelay { get; }

    public double Doubles { get; }

    public double Forgets { get; }

    public bool KnowsNext { get; }

    public bool EchoesPings { get; }

    public bool RepeatsOffer { get; }

    public bool EchoesTypes { get; }

    public double PausedUntil { get; private set; }

    public double DownUntil { get; private set; }

    public uint Serial { get; private set; } = 10;

    public int Restarts { get; private set; }

    public uint IdOfB => 2 + (uint)Restarts;

    public List<Peer> Peers => _peers;

    /// <summary>When a frame was made, if the server has not paused since.</summary>
    public double TimeOf(uint serial) => _world.Now - ((Serial - serial + 1) * Period);

    public byte[] Frame(bool withScene, bool withMarkers)
    {
        _packet.Clear();
        using (_packet.BeginPacket())
        {
            if (withScene)
            {
                _packet.WriteObject(ObjectType.Stream, (long)(Period * Protocol.TicksPerSecond));
                _packet.WriteBody(1, "A");
                _packet.WriteBody(IdOfB, "B");
                _packet.WriteDevice(1, 1, "Apex"u8);
            }
            _packet.WriteObject(ObjectType.Frame, Serial - _firstSerial);
            _packet.WriteObject(ObjectType.HardwareFrame, Serial);
            if (withMarkers)
                _packet.WriteListObject<PointRecord>(ObjectType.UnlabeledMarkers, [default]);
        }
        return _packet.Written.ToArray();
    }

    private void Tick()
    {
        _world.After(Period, Tick);
        if (_world.Now < PausedUntil)
            return;
        Serial++;
        foreach (Peer peer in _peers)
            peer.Tick();
    }

    private void Restart()
    {
        _world.Log?.Invoke("server restarts");
        foreach (Peer peer in _peers.ToArray())
            peer.Fail(withGarbage: false);
        (DownUntil, _firstSerial) = (_world.Now + _world.OneOf(0.01, 1, 4), Serial - 1);
        Restarts++;
    }
}
