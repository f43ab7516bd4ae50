namespace DataStream.Core.Clients;

/// <summary>Keeps the first copy of each frame that comes over several routes, though ids can restart.</summary>
internal sealed class RouteMerger
{
    /// <summary>After this long without a frame, any route may lead with any id.</summary>
    private const double SilenceSeconds = 1;

    private readonly Dictionary<object, (uint LastId, int Restarts)> _routes = [];
    private (uint Id, int Restarts, double Time, object Route)? _newest;

    public bool IsFirstCopy(object route, uint id, double now)
    {
        // An id that falls on its own route starts a new run; frames are ordered by run, then by id.
        int restarts = _routes.TryGetValue(route, out (uint LastId, int Restarts) seen)
            ? seen.Restarts + (IsAfter(seen.LastId, id) ? 1 : 0)
            : RunOfNewRoute(id);
        // The leading route may repeat an id, as a paused server does.
        bool isFirst = _newest is not { } newest || route == newest.Route || restarts > newest.Restarts
            || (restarts == newest.Restarts && IsAfter(id, newest.Id)) || now > newest.Time + SilenceSeconds;
        _routes[route] = (id, restarts);
        if (isFirst)
            _newest = (id, restarts, now, route);
        return isFirst;
    }

    /// <summary>A route's first frame, if it is well past the newest, is a late one from before a restart.</summary>
    private int RunOfNewRoute(uint id) => _newest is not { Restarts: > 0 } newest ? 0
        : newest.Restarts - (IsAfter(id, newest.Id + 1) ? 1 : 0);

    private static bool IsAfter(uint id, uint other) => (int)(id - other) > 0;
}
