using DataStream.Core.Wire;
using DataStream.Server.Frames;
using DataStream.Server.Requests;

namespace DataStream.Tests.Support;

/// <summary>Takes requests as the server would, encoding the frame if given one, but opens no socket.</summary>
internal sealed class SilentHandler(SourceFrame? frame = null) : IRequestHandler
{
    private readonly PacketEncoder _encoder = new();
    private Subscription _subscription = Subscription.Initial;

    public void Subscribe(Subscription subscription) => _subscription = subscription;

    public void Request(FrameRequest request)
    {
        if (frame is not null)
            _encoder.Encode(frame, _subscription);
    }

    public void Ping(ulong id) { }

    public void Buzz(ReadOnlySpan<uint> deviceIds) { }

    public void StartMulticast(MulticastRecord target) { }

    public void StopMulticast() { }
}
