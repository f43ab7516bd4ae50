using DataStream.Core;
using DataStream.Core.Conversation;

namespace DataStream.Tests.Simulation;

/// <summary>
/// One seed's run: a server, its cables, and a program that connects and changes settings at random while its readers
/// fetch. After a time of faults comes a calm, by the end of which all must be as the program asked.
/// </summary>
internal sealed class Lab
{
    private const double FaultySeconds = 8;

    private readonly World _world;
    private readonly Server _server;
    private readonly Cable[] _cables;
    private readonly Driver _driver;
    private readonly Program _program;
    private readonly Readers _readers;
    private readonly Redialing _redialing;

    public Lab(int seed, TextWriter? trace = null)
    {
        _world = new World(seed, trace);
        bool isFaulty = _world.Chance(0.75);
        _server = new Server(_world, isFaulty);
        _cables = [.. Enumerable.Range(0, _world.OneOf(1, 1, 2)).Select(_ => new Cable(_world, isFaulty))];
        _driver = new Driver(_world, _server, _cables);
        _program = new Program(_world, _driver, _cables.Length);
        _readers = new Readers(_world, _driver, _program, _server, isFaulty ? null : _cables);
        _redialing = new Redialing(_world, _driver, _program);
    }

    public long Fetches => _readers.Fetches;

    public COutput_GetStatistics Statistics => _driver.Machine.Statistics;

    /// <exception cref="BrokenGuaranteeException">With the guarantee, and when it broke.</exception>
    public void Run()
    {
        _world.RunFor(FaultySeconds);
        _world.IsCalm = true;
        double calmAt = _cables.Select(cable => cable.StalledUntil)
            .Concat([_server.PausedUntil, _server.DownUntil, _driver.StarvedUntil, _world.Now]).Max();
        _world.RunFor(calmAt - _world.Now + RouteTable.LongestPauseSeconds + 0.5);
        _redialing.CheckNoneIsOwed();
        if (!_driver.Machine.IsConnected)
            _program.Connect();
        _world.RunFor(0.2);
        _world.Check(_driver.Machine.IsConnected, "a healthy server can be connected to");

        long before = Fetches;
        for (int seconds = 0; Fetches < before + 3; seconds++)
        {
            _world.Check(seconds < 20, "frames flow once the faults are over");
            _world.RunFor(1);
        }
        CheckTheServerKnowsTheSettings();
        _program.Disconnect();
        _readers.CheckEveryFrameIsAccountedFor();
    }

    private void CheckTheServerKnowsTheSettings()
    {
        foreach (Peer peer in _driver.Sockets.Select(socket => socket.Peer!))
        {
            _world.Check(peer.WantsMarkers == _program.WantsMarkers, "switches are restored");
            _world.Check(peer.IsPushing == (_program.Mode == StreamMode.ServerPush), "the stream mode is restored");
            _world.Check(peer.SubjectFilter.SequenceEqual(_program.FiltersB ? [_server.IdOfB] : []),
                "the subject filter follows its name");
            _world.Check(peer.IsMulticasting == _program.Multicasts, "multicast is restarted, but not by Connect");
            _world.Check(!peer.IsBuzzing || _program.Buzzes, "haptics are never restored");
            _world.Check(peer.TypeLists <= 1 + _program.Switches, "a type list goes out only for a change");
        }
    }
}
