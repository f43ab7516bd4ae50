using DataStream.Core.Frames;
using DataStream.Core.Network;
using DataStream.Core.Wire;

namespace DataStream.Core.Conversation;

internal enum LinkState { Dialing, Greeting, Up, Closed }

/// <summary>One attempt on a route, from dialing until it closes. The driver gives it a socket.</summary>
internal sealed class Link(int route, HostAddress host, double deadline, StreamDecoder decoder)
{
    private volatile LinkState _state;

    /// <summary>Which of the connection's routes it is.</summary>
    public int Route { get; } = route;

    public HostAddress Host { get; } = host;

    /// <summary>When it must be up.</summary>
    public double Deadline { get; } = deadline;

    public StreamDecoder Decoder { get; } = decoder;

    /// <summary>Any thread may read it. The driver closes the socket of a link that is closed.</summary>
    public LinkState State { get => _state; set => _state = value; }

    public double UpSince { get; set; }

    /// <summary>Whether a whole packet has come, so that the other end speaks this protocol.</summary>
    public bool HasSentPackets { get; set; }

    /// <summary>Whether the last bytes that came left a packet unfinished.</summary>
    public bool IsInsidePacket { get; set; }

    /// <summary>Packets for the driver to take and send.</summary>
    public WireWriter Outbox { get; } = new();

    /// <summary>
    /// Asks the driver to have what arrived acknowledged without the usual delay. A server without TCP_NODELAY holds
    /// its next frame back until then.
    /// </summary>
    public bool WantsAcknowledgement { get; set; }

    /// <summary>The decoder's last warning, kept so that it is reported only once.</summary>
    public string? Notice { get; set; }
}
