using System.Net.Sockets;
using DataStream.Server.Frames;

namespace DataStream.Server.Delivery;

/// <summary>Sends everything from the client's own thread, which also makes its frames.</summary>
internal sealed class StepWriter(Socket socket, StepOutbox outbox, MulticastSender multicast) : ClientWriter(socket)
{
    public override void Run(byte[] greeting)
    {
        SendAll(greeting);
        var encoder = new PacketEncoder();
        while (outbox.Take() is { } next)
        {
            if (next.Frame is not null)
                multicast.Send(next.Frame, next.Subscription);
            SendAll(next.Frame is null ? EchoOf(next.PingId) : encoder.Encode(next.Frame, next.Subscription));
        }
    }
}
