using System.Net.Sockets;
using DataStream.Core.Wire;

namespace DataStream.Server.Delivery;

/// <summary>Empties one client's outbox into its socket, which does not block.</summary>
internal abstract class ClientWriter(Socket socket)
{
    /// <summary>Windows does not promise that Shutdown wakes a wait, but the next send fails.</summary>
    private static readonly TimeSpan RetryPause = TimeSpan.FromMilliseconds(100);

    private readonly WireWriter _echo = new();

    /// <summary>The body of the client's writing thread. It returns once closed.</summary>
    public abstract void Run(byte[] greeting);

    /// <summary>Call after filling the outbox. It never waits for the client, and never throws.</summary>
    public virtual void Flush()
    {
    }

    public virtual void Close()
    {
    }

    /// <returns>The packet, valid until the next call.</returns>
    protected ReadOnlySpan<byte> EchoOf(ulong pingId)
    {
        _echo.Clear();
        _echo.WritePacket(ObjectType.Ping, pingId);
        return _echo.Written;
    }

    /// <returns>How many bytes the socket had room for.</returns>
    protected int SendWhatFits(ReadOnlySpan<byte> bytes)
    {
        int sent = socket.Send(bytes, SocketFlags.None, out SocketError error);
        return error is SocketError.Success or SocketError.WouldBlock ? sent : throw new SocketException((int)error);
    }

    protected void SendAll(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty && !(bytes = bytes[SendWhatFits(bytes)..]).IsEmpty)
            socket.Poll(RetryPause, SelectMode.SelectWrite);
    }
}
