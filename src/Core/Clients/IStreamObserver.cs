using DataStream.Core.Frames;

namespace DataStream.Core.Clients;

/// <summary>
/// Sees a client's stream as it arrives, in place of GetFrame: each frame counts as fetched at once. Called on the
/// reading thread under <see cref="Client.Gate"/>, so it must be quick and must not wait for the client.
/// </summary>
internal interface IStreamObserver
{
    /// <summary>Every packet as received, the greeting included, before it is decoded.</summary>
    void PacketArrived(ReadOnlySpan<byte> packet, Arrival arrival) { }

    /// <summary>The frame is valid during the call.</summary>
    void FrameArrived(Frame frame) { }

    /// <summary>The connection was lost or closed; a later one starts afresh.</summary>
    void ConnectionEnded() { }
}
