using System.Net.Sockets;
using DataStream.Core.Platform;
using DataStream.Core.Wire;

namespace DataStream.Core.Network;

internal sealed class TcpRoute(Socket socket, string name) : Route(socket, name)
{
    /// <summary>Requests are tiny, so a server whose buffers stay full this long has stopped reading them.</summary>
    private const double SendTimeoutSeconds = 1;

    private readonly PacketAssembler _assembler = new();
    private string? _sendFailure;

    public override bool IsMulticast => false;

    /// <summary>What has arrived and has not been taken.</summary>
    public ReadOnlySpan<byte> Pending => _assembler.Pending;

    public override bool Receive()
    {
        Span<byte> space = _assembler.GetSpace().Span;
        int received = Socket.Receive(space, SocketFlags.None, out SocketError error);
        if (error == SocketError.WouldBlock)
            return false;
        if (received <= 0)
            throw new ConnectionException(ConnectionStage.Greeting, $"{Name}: {_sendFailure ?? Describe(error)}");
        _assembler.Advance(received);
        return received == space.Length;
    }

    public override bool HasPacket() => PacketAssembler.WholePacketSize(Pending) > 0;

    public override void Take(WireWriter packet) => _assembler.TryTake(packet);

    public override void Send(ReadOnlySpan<byte> packets)
    {
        double? deadline = null;
        while (!packets.IsEmpty && _sendFailure is null)
        {
            int sent = Socket.Send(packets, SocketFlags.None, out SocketError error);
            if (error == SocketError.Success)
                packets = packets[sent..];
            else if (error != SocketError.WouldBlock)
                _sendFailure = Describe(error);
            else if (!AwaitRoom(deadline ??= Clock.System.Now + SendTimeoutSeconds))
                _sendFailure = "the server has stopped reading requests";
        }
        if (_sendFailure is not null)
            ShutDown();
    }

    private bool AwaitRoom(double deadline) =>
        Socket.Poll(Clock.System.MillisecondsUntil(deadline) * 1000, SelectMode.SelectWrite);

    private static string Describe(SocketError error) => error switch
    {
        SocketError.Success or SocketError.ConnectionReset or SocketError.Shutdown or SocketError.ConnectionAborted =>
            "the connection was closed by the server",
        SocketError.TimedOut or SocketError.HostUnreachable or SocketError.NetworkUnreachable =>
            "the link is dead: the server's machine stopped answering, and the connection timed out",
        _ => $"the connection failed: {new SocketException((int)error).Message}",
    };
}
