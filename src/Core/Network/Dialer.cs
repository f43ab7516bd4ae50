using DataStream.Core.Platform;

namespace DataStream.Core.Network;

/// <summary>Something to connect to. <paramref name="Open"/> gets a deadline, and can block resolving.</summary>
internal sealed record RouteTarget(string Name, Func<double, CancellationToken, Route> Open);

/// <summary>
/// One attempt to open all routes at once. Each has a thread, because name resolution can be neither bounded nor
/// cancelled: the attempt ends on time all the same, and a route that opens too late is closed.
/// </summary>
internal sealed class Dialer
{
    /// <summary>How long the other routes get once one is open.</summary>
    private const double StragglerSeconds = 1;

    /// <summary>Lets a route that keeps its deadline give its own reason.</summary>
    private const double ReportSeconds = 0.05;

    private readonly object _gate = new();
    private readonly List<Route> _opened = [];
    private readonly List<ConnectionException> _failures = [];
    private bool _over;

    /// <summary>At least one open route.</summary>
    /// <exception cref="ConnectionException">None opened.</exception>
    public static Route[] Dial(IReadOnlyList<RouteTarget> targets, double seconds, CancellationToken cancel)
    {
        var dialer = new Dialer();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        CancellationToken token = stop.Token;
        using CancellationTokenRegistration wake = token.Register(dialer.End);
        double deadline = Clock.System.Now + seconds;
        try
        {
            Thread[] threads = [.. targets.Select(target =>
                Threads.Start("vds connect", () => dialer.Add(target.Open(deadline, token)), dialer.Fail))];
            if (dialer.Await(targets.Count, deadline + ReportSeconds))
                Array.ForEach(threads, thread => thread.Join());
        }
        finally
        {
            stop.Cancel();
        }
        return dialer._opened.Count > 0 ? [.. dialer._opened] : throw dialer.Failure(targets);
    }

    /// <summary>True when every route has reported.</summary>
    private bool Await(int routes, double deadline)
    {
        lock (_gate)
        {
            while (!_over && _opened.Count + _failures.Count < routes)
            {
                if (_opened.Count > 0)
                    deadline = Math.Min(deadline, Clock.System.Now + StragglerSeconds);
                _over = !Monitor.Wait(_gate, Clock.System.MillisecondsUntil(deadline)) || _over;
            }
            _over = true;
            return _opened.Count + _failures.Count == routes;
        }
    }

    private ConnectionException Failure(IReadOnlyList<RouteTarget> targets) => _failures.Count == 0
        ? new(ConnectionStage.Name, $"timed out: the host name '{targets[0].Name}' did not resolve in time")
        : new(_failures.Max(failure => failure.Stage), string.Join("; ", _failures.Select(failure => failure.Message)));

    private void Add(Route route)
    {
        lock (_gate)
        {
            if (_over)
                route.Dispose();
            else
                _opened.Add(route);
            Monitor.Pulse(_gate);
        }
    }

    private void Fail(Exception exception)
    {
        lock (_gate)
        {
            if (!_over)
                _failures.Add(exception as ConnectionException ?? new(ConnectionStage.Tcp, exception.Message));
            Monitor.Pulse(_gate);
        }
    }

    private void End()
    {
        lock (_gate)
        {
            _over = true;
            Monitor.Pulse(_gate);
        }
    }
}
