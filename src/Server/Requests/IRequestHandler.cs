using DataStream.Core.Wire;
using DataStream.Server.Frames;

namespace DataStream.Server.Requests;

internal enum FrameRequest
{
    /// <summary>The latest frame; it also ends pushing.</summary>
    Latest,
    Next,
    Push,
}

/// <summary>What a client can ask of the server.</summary>
internal interface IRequestHandler
{
    void Subscribe(Subscription subscription);

    void Request(FrameRequest request);

    void Ping(ulong id);

    /// <summary>Replaces the set of devices that the client wants buzzing.</summary>
    void Buzz(ReadOnlySpan<uint> deviceIds);

    void StartMulticast(MulticastRecord target);

    void StopMulticast();
}
