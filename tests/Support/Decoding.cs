using DataStream.Core.Frames;
using DataStream.Core.Scenes;

namespace DataStream.Tests.Support;

/// <summary>The core's decoder, fed by hand.</summary>
internal sealed class Decoding(bool reusesScenes = false)
{
    private readonly StreamDecoder _decoder = new(new SceneBuilder(reusesScenes));
    private readonly FramePool _pool = new();

    public StreamDecoder Decoder => _decoder;

    /// <summary>The frame that the packet is, or null. It is valid until the next frame has been decoded.</summary>
    public Frame? Feed(ReadOnlySpan<byte> packet)
    {
        Frame frame = _pool.Rent();
        try
        {
            frame.Bytes.Clear();
            frame.Bytes.WriteBytes(packet);
            return _decoder.Decode(frame) ? frame : null;
        }
        finally
        {
            frame.Release();
        }
    }
}
