using System.Net.Sockets;
using DataStream.Core.Wire;

namespace DataStream.Core.Network;

/// <summary>A non-blocking socket that packets come from.</summary>
internal abstract class Route(Socket socket, string name) : IDisposable
{
    public Socket Socket { get; } = socket;

    /// <summary>Its place among the routes of its connection.</summary>
    public int Index { get; set; }

    /// <summary>The other end, for messages.</summary>
    public string Name { get; } = name;

    /// <summary>Whether packets stand alone, so that a malformed one can be dropped; nothing is sent.</summary>
    public abstract bool IsMulticast { get; }

    /// <summary>Reads what has arrived, once. True when there may be more.</summary>
    /// <exception cref="ConnectionException">The route has ended.</exception>
    public abstract bool Receive();

    /// <exception cref="MalformedPacketException">The bytes received are not a packet.</exception>
    public abstract bool HasPacket();

    /// <summary>Moves the packet that it has into <paramref name="packet"/>.</summary>
    /// <exception cref="MalformedPacketException">A datagram is not a packet.</exception>
    public abstract void Take(WireWriter packet);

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
