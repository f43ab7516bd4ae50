using DataStream.Core.Frames;
using DataStream.Core.Scenes;

namespace DataStream.Core.Clients;

/// <summary>Frames that wait for GetFrame. When it is full the oldest is dropped, and counted.</summary>
internal sealed class FrameQueue
{
    /// <summary>The most memory that waiting frames hold, whatever the capacity. One frame always fits.</summary>
    public const long MaxBytes = 128 * 1024 * 1024;

    private readonly Queue<(Frame Frame, long Bytes)> _frames = new();
    private long _bytes;
    private Scene? _newestScene;

    public uint Capacity
    {
        get;
        set
        {
            field = Math.Max(value, 1);
            DropExcess();
        }
    } = 1;

    public bool IsEmpty => _frames.Count == 0;

    public ulong Dropped { get; private set; }

    public void Add(Frame frame)
    {
        long bytes = frame.MemoryHeld + (frame.Scene == _newestScene ? 0 : frame.Scene.MemoryHeld);
        _newestScene = frame.Scene;
        _frames.Enqueue((frame.Retain(), bytes));
        _bytes += bytes;
        DropExcess();
    }

    /// <summary>The oldest frame, which the caller then owns.</summary>
    public Frame? Take()
    {
        if (!_frames.TryDequeue(out (Frame Frame, long Bytes) oldest))
            return null;
        _bytes -= oldest.Bytes;
        return oldest.Frame;
    }

    public void Clear()
    {
        while (!IsEmpty)
            DropOldest();
    }

    private void DropExcess()
    {
        while (_frames.Count > Capacity || (_bytes > MaxBytes && _frames.Count > 1))
            DropOldest();
    }

    private void DropOldest()
    {
        Take()!.Release();
        Dropped++;
    }
}
