using DataStream.Core.Conversation;
using DataStream.Core.Network;

namespace DataStream.Tests.Simulation;

/// <summary>
/// Checks that each loss is reported, and that routes are dialed again when they should be and only then.
/// </summary>
internal sealed class Redialing
{
    private const double ShortestPause = 0.1, LongestPause = 2;

    private readonly World _world;
    private readonly Driver _driver;
    private readonly Program _program;

    /// <summary>The lost routes that must come back, and when each was lost.</summary>
    private readonly Dictionary<int, double> _owed = [];

    private readonly Dictionary<int, double> _dialedAt = [];

    public Redialing(World world, Driver driver, Program program)
    {
        (_world, _driver, _program) = (world, driver, program);
        program.Stopped += _owed.Clear;
        program.RefusedReconnecting += _owed.Clear;
        driver.Ended += Lost;
        driver.Dialed += Dialed;
    }

    public void CheckNoneIsOwed() => _world.Check(
        _owed.Keys.All(route => _driver.Machine.Routes.Up.Exists(link => link.Route == route)),
        "a lost route is restored once the server can be reached");

    private void Lost(Link link, RouteEnd end)
    {
        _world.Log?.Invoke($"route {link.Route} is lost: {end.Kind}");
        _world.Check(_driver.Machine.LastError.Contains(end.Reason), "every loss is reported");
        _owed.Remove(link.Route);
        if (!(_program.AutoReconnect ?? end.Kind == EndKind.DeadLink))
            return;
        double lostAt = _owed[link.Route] = _world.Now;
        _world.After(LongestPause + 1e-6, () => _world.Check(
            _owed.GetValueOrDefault(link.Route) != lostAt || _dialedAt[link.Route] > lostAt
            || _driver.StarvedUntil > lostAt, "a lost route is dialed again within 2 s"));
    }

    private void Dialed(Link link)
    {
        if (!_program.IsDialing)
        {
            _world.Check(_program.AutoReconnect ?? _owed.ContainsKey(link.Route), "only wanted routes are dialed");
            double since = Math.Max(_dialedAt[link.Route], _owed.GetValueOrDefault(link.Route));
            _world.Check(_world.Now >= since + ShortestPause - 1e-9, "attempts are at least 0.1 s apart");
        }
        _dialedAt[link.Route] = _world.Now;
    }
}
