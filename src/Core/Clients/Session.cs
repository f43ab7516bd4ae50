using DataStream.Core.Frames;
using DataStream.Core.Network;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Clients;

/// <summary>All that starts afresh with each connection.</summary>
internal sealed class Session(Connection connection, StreamDecoder[] decoders)
{
    public Connection Connection { get; } = connection;

    /// <summary>By <see cref="Route.Index"/>.</summary>
    public StreamDecoder[] Decoders { get; } = decoders;

    /// <summary>Null for a single route.</summary>
    public RouteMerger? Merger { get; } = decoders.Length > 1 ? new RouteMerger() : null;

    public PingTimer Pings { get; } = new();

    public bool PingIsDue { get; set; }

    /// <summary>What the server offers; null for multicast, which has no greeting.</summary>
    public HashSet<ObjectType>? Offered { get; set; }

    /// <summary>The scene of the newest frame received, which can be ahead of the fetched one.</summary>
    public Scene Scene { get; set; } = Scene.Empty;

    /// <summary>The last id while the server is expected to send every frame.</summary>
    public uint? LastPushedId { get; set; }

    /// <summary>The devices that this client wants buzzing. They end here: reconnecting must not set one off.</summary>
    public SortedSet<uint> Buzzing { get; } = [];
}
