using System.Net.Sockets;
using DataStream.Core.Wire;

namespace DataStream.Core.Network;

/// <summary>A non-blocking socket that packets come from.</summary>
internal abstract class Route(Socket socket, string name) : IDisposable
{
    public Socket Socket { get; } = socket;

    /// <summary>The other end, for messages.</summary>
    public string Name { get; } = name;

    /// <summary>Whether packets stand alone, so that a malformed one can be dropped; nothing is sent.</summary>
    public abstract bool IsMulticast { get; }

    /// <summary>Reads what has arrived, once. True when there may be more.</summary>
    /// <exception cref="ConnectionException">The route has ended.</exception>
    public abstract bool Receive();

    /// <summary>Moves the next whole packet that was received into <paramref name="packet"/>.</summary>
    /// <exception cref="MalformedPacketException">The bytes are not a packet.</exception>
    public abstract bool TryTake(WireWriter packet);

    /// <summary>A failure shows in the next <see cref="Receive"/>.</summary>
    public virtual void Send(ReadOnlySpan<byte> packets) { }

    /// <summary>Tells the other end at once. The descriptor stays, since another thread may be waiting on it.</summary>
    public void ShutDown()
    {
        try
        {
            Socket.Shutdown(SocketShutdown.Both);
        }
        catch (SocketException)
        {
            // Already down, or never connected.
        }
    }

    public void Dispose() => Socket.Dispose();
}
