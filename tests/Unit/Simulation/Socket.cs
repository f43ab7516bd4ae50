using DataStream.Core.Conversation;
using DataStream.Core.Network;
using DataStream.Core.Wire;

namespace DataStream.Tests.Simulation;

/// <summary>
/// The client's end of one connection. Bytes come in pieces, and wait here until somebody reads them.
/// </summary>
internal sealed class Socket(World world, Cable cable, Link link, Action<Socket> onReadable)
{
    private readonly WireWriter _unread = new();
    private double _lastDelivery;
    private double _lastSend;

    public Link Link { get; } = link;

    public Peer? Peer { get; set; }

    public PacketAssembler Bytes { get; } = new();

    /// <summary>When the last unread byte came, as the kernel would stamp it.</summary>
    public double ArrivedAt { get; private set; }

    /// <summary>The newest frame that has come whole, read or not.</summary>
    public (uint Serial, double Time) Newest { get; private set; }

    public RouteEnd? End { get; private set; }

    public void Deliver(byte[] packet, uint serial = 0)
    {
        int cut = world.Chance(0.3) ? (int)world.Between(0, packet.Length) : 0;
        if (cut > 0)
            Later(() => Append(packet.AsSpan(0, cut)));
        _lastDelivery += cut > 0 ? 0.0002 : 0;
        Later(() =>
        {
            Append(packet.AsSpan(cut));
            if (serial <= Newest.Serial)
                return;
            Newest = (serial, world.Now);
            world.Log?.Invoke($"frame {serial} reaches route {Link.Route}");
        });
    }

    public void Deliver(RouteEnd end) => Later(() => End = end);

    public void Die()
    {
        End ??= RouteEnd.DeadLink;
        onReadable(this);
    }

    public void Send(Action<Peer> effect) =>
        world.At(_lastSend = Math.Max(_lastSend, cable.Arrival), () => effect(Peer!));

    /// <summary>Moves what waits into <see cref="Bytes"/>. False when nothing does.</summary>
    public bool Receive()
    {
        if (_unread.Length == 0)
            return false;
        _unread.Written.CopyTo(Bytes.GetSpace(_unread.Length).Span);
        Bytes.Advance(_unread.Length);
        _unread.Clear();
        return true;
    }

    private void Append(ReadOnlySpan<byte> bytes)
    {
        _unread.WriteBytes(bytes);
        ArrivedAt = world.Now;
    }

    private void Later(Action arrive) => world.At(_lastDelivery = Math.Max(_lastDelivery, cable.Arrival), () =>
    {
        if (End is not null || Link.State == LinkState.Closed)
            return;
        arrive();
        onReadable(this);
    });
}
