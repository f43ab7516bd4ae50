using System.Net.Sockets;

namespace DataStream.Core.Network;

/// <summary>Waits for a connection's sockets. This portable form serves only the background reader.</summary>
internal class SocketWatcher(IEnumerable<Socket> sockets) : IDisposable
{
    /// <summary>Shutting a TCP socket down ends a wait at once; this bounds it for multicast.</summary>
    private const int CloseCheckMicroseconds = 50_000;

    private readonly List<Socket> _ready = [];

    protected List<Socket> Sockets { get; } = [.. sockets];

    /// <summary>Waits for bytes, or for <see cref="WakeForGood"/>. It can return for no reason.</summary>
    public virtual void WaitInBackground()
    {
        _ready.Clear();
        _ready.AddRange(Sockets);
        if (_ready.Count > 0)
            Socket.Select(_ready, null, null, CloseCheckMicroseconds);
    }

    /// <summary>Called only by the thread that is reading.</summary>
    public virtual void Remove(Socket socket) => Sockets.Remove(socket);

    /// <summary>Ends present and future waits.</summary>
    public virtual void WakeForGood() { }

    public virtual void Dispose() { }
}
