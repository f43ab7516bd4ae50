using System.Net.Sockets;
using DataStream.Core.Platform;
using DataStream.Core.Wire;

namespace DataStream.Core.Network;

internal class TcpRoute(Socket socket, string name) : Route(socket, name)
{
    /// <summary>Requests are tiny, so a server whose buffers stay full this long has stopped reading them.</summary>
    private const double SendTimeoutSeconds = 1;

    public override bool IsMulticast => false;

    /// <summary>What has arrived and has not been taken.</summary>
    public ReadOnlySpan<byte> Pending => Assembler.Pending;

    protected PacketAssembler Assembler { get; } = new();

    /// <summary>Why the route has ended, when that was found outside <see cref="Receive"/>.</summary>
    protected string? Failure { get; set; }

    public override bool Receive()
    {
        Span<byte> space = Assembler.GetSpace().Span;
        int received = ReceiveSome(space, out SocketError error);
        if (error == SocketError.WouldBlock)
            return false;
        if (received <= 0)
            throw new ConnectionException(ConnectionStage.Greeting, $"{Name}: {Failure ?? Describe(error)}");
        Assembler.Advance(received);
        return received == space.Length;
    }

    public override bool HasPacket() => PacketAssembler.WholePacketSize(Pending) > 0;

    public override void Take(WireWriter packet) => Assembler.TryTake(packet);

    public override void Send(ReadOnlySpan<byte> packets)
    {
        double? deadline = null;
        while (!packets.IsEmpty && Failure is null)
        {
            int sent = SendSome(packets, out SocketError error);
            if (error == SocketError.Success)
                packets = packets[sent..];
            else if (error != SocketError.WouldBlock)
                Failure = Describe(error);
            else if (!AwaitRoom(deadline ??= Clock.System.Now + SendTimeoutSeconds))
                Failure = "the server has stopped reading requests";
        }
        if (Failure is not null)
            ShutDown();
    }

    protected virtual int ReceiveSome(Span<byte> space, out SocketError error) =>
        Socket.Receive(space, SocketFlags.None, out error);

    protected virtual int SendSome(ReadOnlySpan<byte> bytes, out SocketError error) =>
        Socket.Send(bytes, SocketFlags.None, out error);

    private bool AwaitRoom(double deadline) =>
        Socket.Poll(Clock.System.MillisecondsUntil(deadline) * 1000, SelectMode.SelectWrite);

    protected static string Describe(SocketError error) => error switch
    {
        SocketError.Success or SocketError.ConnectionReset or SocketError.Shutdown or SocketError.ConnectionAborted =>
            "the connection was closed by the server",
        SocketError.TimedOut or SocketError.HostUnreachable or SocketError.NetworkUnreachable =>
            "the link is dead: the server's machine stopped answering, and the connection timed out",
        _ => $"the connection failed: {new SocketException((int)error).Message}",
    };
}
