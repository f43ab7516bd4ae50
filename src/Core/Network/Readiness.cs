using System.Net.Sockets;
using DataStream.Core.Platform;

namespace DataStream.Core.Network;

internal static class Readiness
{
    [ThreadStatic]
    private static List<Socket>? _ready;

    /// <summary>Waits until one of the routes has bytes or has ended, or for that long. It can return early.</summary>
    public static void Await(ReadOnlySpan<Route> routes, double seconds)
    {
        int held = 0, milliseconds = Clock.Milliseconds(Math.Min(seconds, Route.LongestWaitSeconds));
        try
        {
            while (held < routes.Length && routes[held].TryHold())
                held++;
            if (held < routes.Length)
                return;
            if (routes[0] is LinuxRoute)
                Poll(routes, milliseconds);
            else
                Select(routes, milliseconds);
        }
        finally
        {
            foreach (Route route in routes[..held])
                route.Release();
        }
    }

    // The runtime's own poll starts afresh after each signal, and so would never time out under a fast timer.
    private static void Poll(ReadOnlySpan<Route> routes, int milliseconds)
    {
        Span<Linux.PollEntry> entries = stackalloc Linux.PollEntry[routes.Length];
        for (int i = 0; i < routes.Length; i++)
            entries[i] = new Linux.PollEntry(((LinuxRoute)routes[i]).Descriptor, Linux.Readable);
        _ = Linux.Poll(entries, (nuint)entries.Length, milliseconds);
    }

    private static void Select(ReadOnlySpan<Route> routes, int milliseconds)
    {
        List<Socket> ready = _ready ??= [];
        foreach (Route route in routes)
            ready.Add(route.Socket);
        try
        {
            Socket.Select(ready, null, null, milliseconds * 1000);
        }
        finally
        {
            ready.Clear();
        }
    }
}
