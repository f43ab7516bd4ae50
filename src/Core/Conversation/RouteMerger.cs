namespace DataStream.Core.Conversation;

/// <summary>Keeps the first copy of each frame that comes over several routes, though ids can restart.</summary>
internal sealed class RouteMerger
{
    /// <summary>
    /// A route that was held up catches up at once. One whose ids stay behind for this long, in this many separate
    /// arrivals, while no other brings a frame, has another numbering and takes the lead.
    /// </summary>
    private const double BehindSeconds = 1;
    private const int BehindArrivals = 4;

    private const int NoRoute = -1;

    private readonly Dictionary<int, (uint LastId, int Restarts)> _routes = [];
    private (uint Id, int Restarts, int Route)? _newest;
    private double _newestAt;
    private (double Since, double Last, int Arrivals) _behind;

    /// <summary>If a new route brings an id below the newest frame's, the server has restarted.</summary>
    public void RouteBegan(int route)
    {
        if (_newest is { } newest)
            _routes[route] = (newest.Id, newest.Restarts);
    }

    public void RouteEnded(int route)
    {
        if (_newest is { } newest && newest.Route == route)
            _newest = newest with { Route = NoRoute };
    }

    public bool IsFirstCopy(int route, uint id, double now)
    {
        // An id that falls on its own route starts a new run; frames are ordered by run, then by id.
        bool isKnown = _routes.TryGetValue(route, out (uint LastId, int Restarts) seen);
        int restarts = isKnown ? seen.Restarts + (IsAfter(seen.LastId, id) ? 1 : 0) : 0;
        _routes[route] = (id, restarts);
        // The leading route may repeat an id, as a paused server does; with the leader gone or silent, any may.
        bool isLeaderless = _newest?.Route == NoRoute || now > _newestAt + (BehindSeconds / 2);
        bool isFirst = _newest is not { } newest || route == newest.Route || restarts > newest.Restarts
            || (restarts == newest.Restarts && IsAfter(id, newest.Id))
            || (isLeaderless && isKnown && id == newest.Id && id == seen.LastId) || StaysBehind(now);
        if (isFirst)
            (_newest, _newestAt, _behind) = ((id, restarts, route), now, default);
        return isFirst;
    }

    private bool StaysBehind(double now)
    {
        if (_behind.Arrivals == 0)
            _behind = (now, now, 1);
        else if (now > _behind.Last + (BehindSeconds / BehindArrivals))
            _behind = (_behind.Since, now, _behind.Arrivals + 1);
        return _behind.Arrivals >= BehindArrivals && now > _behind.Since + BehindSeconds;
    }

    private static bool IsAfter(uint id, uint other) => (int)(id - other) > 0;
}
