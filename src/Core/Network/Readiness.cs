using System.Net.Sockets;
using DataStream.Core.Platform;

namespace DataStream.Core.Network;

internal static class Readiness
{
    [ThreadStatic]
    private static List<Socket>? _ready;

    /// <summary>Whether one of the routes has bytes or has ended, within that long. It can give up early.</summary>
    public static bool Await(ReadOnlySpan<Route> routes, double seconds)
    {
        int held = 0, milliseconds = Clock.Milliseconds(Math.Min(seconds, Route.LongestWaitSeconds));
        try
        {
            while (held < routes.Length && routes[held].TryHold())
                held++;
            return held < routes.Length
                || (routes[0] is LinuxRoute ? Poll(routes, milliseconds) : Select(routes, milliseconds));
        }
        finally
        {
            foreach (Route route in routes[..held])
                route.Release();
        }
    }

    // The runtime's own poll starts afresh after each signal, and so would never time out under a fast timer.
    private static bool Poll(ReadOnlySpan<Route> routes, int milliseconds)
    {
        Span<Linux.PollEntry> entries = stackalloc Linux.PollEntry[routes.Length];
        for (int i = 0; i < routes.Length; i++)
            entries[i] = new Linux.PollEntry(((LinuxRoute)routes[i]).Descriptor, Linux.Readable);
        return Linux.Poll(entries, (nuint)entries.Length, milliseconds) > 0;
    }

    private static bool Select(ReadOnlySpan<Route> routes, int milliseconds)
    {
        List<Socket> ready = _ready ??= [];
        foreach (Route route in routes)
            ready.Add(route.Socket);
        try
        {
            Socket.Select(ready, null, null, milliseconds * 1000);
            return ready.Count > 0;
        }
        finally
        {
            ready.Clear();
        }
    }
}
