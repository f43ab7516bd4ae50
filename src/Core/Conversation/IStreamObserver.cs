using DataStream.Core.Frames;
using DataStream.Core.Network;

namespace DataStream.Core.Conversation;

/// <summary>
/// Sees a client's stream as it arrives, in place of GetFrame: each frame counts as fetched at once. It is called
/// under the client's lock, so it must be quick, do no I/O, and neither call the client nor wait for one who does.
/// </summary>
internal interface IStreamObserver
{
    /// <summary>Whether to measure the network's latency, as GetFrame does.</summary>
    bool WantsPings => false;

    /// <summary>Whether it uses a frame's scene after the call, which must then never be reused.</summary>
    bool KeepsScenes => true;

    /// <summary>Asked after <see cref="ConnectionEnded"/>: whether a lost connection is left so.</summary>
    bool HasGivenUp => false;

    /// <summary>Every packet as received, the greeting included, before it is decoded.</summary>
    void PacketArrived(ReadOnlySpan<byte> packet, Arrival arrival) { }

    /// <summary>All that has come so far of a packet that is not whole yet.</summary>
    void PacketBegan(ReadOnlySpan<byte> bytes, Arrival arrival) { }

    /// <summary>Bytes that are no packet at all, and so end their route.</summary>
    void UnframedBytesArrived(ReadOnlySpan<byte> bytes, Arrival arrival) { }

    /// <summary>The frame is valid during the call.</summary>
    void FrameArrived(Frame frame) { }

    /// <summary>The stream has a flaw that it survives, in words for the user.</summary>
    void Noticed(string flaw) { }

    /// <summary>The connection was lost, or with null was closed; a later one starts afresh.</summary>
    void ConnectionEnded(RouteEnd? loss) { }
}
