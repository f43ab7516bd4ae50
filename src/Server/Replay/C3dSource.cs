using DataStream.Core.Wire;
using DataStream.Formats.C3d;

namespace DataStream.Server.Replay;

/// <summary>Replays a C3D capture, which it takes over.</summary>
internal sealed class C3dSource(C3dCapture capture) : IFrameSource, IDisposable
{
    public IReadOnlySet<ObjectType> Types => capture.Types;

    public IFrameCursor Open() => new Cursor(capture.Loop());

    public void Dispose() => capture.Dispose();

    private sealed class Cursor(C3dCapture.Cursor frames) : IFrameCursor
    {
        public double WriteNext(WireWriter objects) => frames.WriteNext(objects);

        public void Dispose()
        {
        }
    }
}
