using DataStream.Core.Wire;

namespace DataStream.Server.Frames;

/// <summary>A frame as encoded for a subscription, with the static objects that its receivers then hold.</summary>
internal sealed record Packet(
    SourceFrame Frame, Subscription Subscription, byte[] Bytes, IReadOnlyDictionary<ObjectType, byte[]> Scene);

/// <summary>
/// Encodes the newest frame once for all clients that want the same and were last sent the same. Older frames are not
/// kept, so a slow client's backlog holds no one else's packets.
/// </summary>
internal sealed class SharedPackets
{
    private readonly Lock _gate = new();
    private readonly Dictionary<(Subscription, SourceFrame?, Subscription?), Packet> _packets = [];
    private SourceFrame? _newest;

    public void Begin(SourceFrame newest)
    {
        lock (_gate)
        {
            _newest = newest;
            _packets.Clear();
        }
    }

    /// <param name="last">What the client was last sent.</param>
    /// <param name="encoder">The caller's own, so that no one waits while it encodes.</param>
    public Packet Get(SourceFrame frame, Subscription subscription, Packet? last, PacketEncoder encoder)
    {
        (Subscription, SourceFrame?, Subscription?) key = (subscription, last?.Frame, last?.Subscription);
        lock (_gate)
        {
            if (frame == _newest && _packets.TryGetValue(key, out Packet? shared))
                return shared;
        }
        encoder.Scene = last?.Scene ?? PacketEncoder.NoScene;
        byte[] bytes = encoder.Encode(frame, subscription).ToArray();
        var packet = new Packet(frame, subscription, bytes, encoder.Scene);
        lock (_gate)
        {
            if (frame == _newest)
                _packets[key] = packet;
        }
        return packet;
    }
}
