using DataStream.Core.Frames;

namespace DataStream.Core.Conversation;

/// <summary>Frames that wait for GetFrame. When it is full the oldest is dropped, and counted.</summary>
internal sealed class FrameQueue
{
    /// <summary>The most memory that waiting frames hold, whatever the capacity. One frame always fits.</summary>
    public const long MaxBytes = 128 * 1024 * 1024;

    private readonly Queue<(Frame Frame, long Place, long Bytes)> _frames = new();
    private long _bytes;
    private uint _newestScene;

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

    /// <summary>The oldest first.</summary>
    public IEnumerable<Frame> All => _frames.Select(waiting => waiting.Frame);

    public ulong Dropped { get; private set; }

    public void Add(Frame frame, long place)
    {
        long bytes = frame.MemoryHeld + (frame.Scene.Version == _newestScene ? 0 : frame.Scene.MemoryAdded);
        _newestScene = frame.Scene.Version;
        _frames.Enqueue((frame.Retain(), place, bytes));
        _bytes += bytes;
        DropExcess();
    }

    /// <summary>The oldest frame, which the caller then owns.</summary>
    public Frame Take(out long place)
    {
        (Frame frame, place, long bytes) = _frames.Dequeue();
        _bytes -= bytes;
        return frame;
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
        Take(out _).Release();
        Dropped++;
    }
}
