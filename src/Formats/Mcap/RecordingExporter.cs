using DataStream.Core.Frames;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;
using DataStream.Formats.Export;

namespace DataStream.Formats.Mcap;

/// <summary>Writes frames as a recording of their own, in which each connection begins with its whole scene.</summary>
/// <param name="original">A pass that has come through those frames, and so knows what the server offered.</param>
internal sealed class RecordingExporter(Stream output, RecordingReader original, bool compress) : IExporter, IDisposable
{
    private readonly McapWriter _writer = RecordingLog.StartFile(output, original.Channels.Host, compress);
    private readonly HashSet<ObjectType>? _offered = original.Offered.Count > 0 ? original.Offered : null;
    private readonly RecordingLog _log = new();
    private readonly McapChunk _chunk = new();
    private readonly WireWriter _packet = new();
    private Scene? _scene;

    public IEnumerable<string> Warnings => [];

    public void Write(Frame frame)
    {
        if (frame.IsFirst || _scene is null)
            Greet(frame.Arrival);
        using (_packet.BeginPacket())
            _packet.WriteFrame(frame, isSceneKnown: frame.Scene == _scene);
        _scene = frame.Scene;
        Add(frame.Arrival);
        _log.RepeatScene(_chunk, frame, _offered);
        if (!_chunk.IsFull)
            return;
        _writer.Write(_chunk);
        _chunk.Clear();
    }

    public void Finish()
    {
        _writer.Write(_chunk);
        _writer.Finish();
    }

    public void Dispose() => _writer.Dispose();

    private void Greet(Arrival arrival)
    {
        _log.EndConnection();
        _scene = null;
        if (_offered is null)
            return;
        using (_packet.BeginPacket())
            _packet.WriteOffer(_offered);
        Add(arrival);
    }

    private void Add(Arrival arrival)
    {
        _log.Add(_chunk, _packet.Written, arrival);
        _packet.Clear();
    }
}
