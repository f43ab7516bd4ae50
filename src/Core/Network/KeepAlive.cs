using System.Net.Sockets;

namespace DataStream.Core.Network;

/// <summary>Finds a dead link, as opposed to a quiet peer, after ten seconds without a word from its machine.</summary>
internal static class KeepAlive
{
    private const int IdleSeconds = 4, ProbeSeconds = 2, Probes = 3;
    private const int LinuxTcpUserTimeout = 18;

    /// <param name="boundSending">
    /// Keep-alive pauses while data is unacknowledged; this bounds that case too, on Linux. It also ends the connection
    /// to a peer that merely stops reading, so it is not for a server.
    /// </param>
    public static void Enable(Socket socket, bool boundSending)
    {
        try
        {
            socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.KeepAlive, true);
            socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveTime, IdleSeconds);
            socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveInterval, ProbeSeconds);
            socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveRetryCount, Probes);
            byte[] milliseconds = BitConverter.GetBytes(1000 * (IdleSeconds + (Probes * ProbeSeconds)));
            if (boundSending && OperatingSystem.IsLinux())
                socket.SetRawSocketOption((int)ProtocolType.Tcp, LinuxTcpUserTimeout, milliseconds);
        }
        catch (SocketException)
        {
            // Older systems and emulators lack these options; the connection works without them.
        }
    }
}
