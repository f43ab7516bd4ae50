using DataStream.Core.Wire;
using DataStream.Server;
using DataStream.Server.Frames;

namespace DataStream.Tests.Server;

/// <summary>A 100 Hz source whose frames hold a stream object, their index as id, and what the script adds.</summary>
internal sealed class ScriptedSource(Action<uint, WireWriter>? script = null) : IFrameSource
{
    public IReadOnlySet<ObjectType> Types { get; } = new HashSet<ObjectType> { ObjectType.Stream, ObjectType.Frame };

    public static uint IdOf(SourceFrame? frame) =>
        BitConverter.ToUInt32(frame!.Find(ObjectType.Frame)!.Bytes, Protocol.HeaderSize);

    public IFrameCursor Open() => new Cursor(script);

    public SourceFrame[] Take(int count)
    {
        using var reader = new FrameReader(this);
        return [.. Enumerable.Range(0, count).Select(_ => reader.Next())];
    }

    private sealed class Cursor(Action<uint, WireWriter>? script) : IFrameCursor
    {
        private uint _next;

        public double WriteNext(WireWriter objects)
        {
            objects.WriteObject(ObjectType.Stream, Protocol.TicksPerSecond / 100);
            objects.WriteObject(ObjectType.Frame, _next);
            script?.Invoke(_next, objects);
            return _next++ / 100.0;
        }

        public void Dispose()
        {
        }
    }
}
