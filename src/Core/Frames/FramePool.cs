namespace DataStream.Core.Frames;

/// <summary>Frames that nobody owns. Used under one lock.</summary>
internal sealed class FramePool
{
    /// <summary>A thread that has ended keeps its pin for good; past this many, pinned frames are let go.</summary>
    private const int MostPinned = 16;

    private readonly List<Frame> _free = [];

    /// <summary>A frame with one owner, the caller. The last returned comes first, being still in the cache.</summary>
    public Frame Rent()
    {
        for (int i = _free.Count - 1; i >= 0; i--)
        {
            Frame frame = _free[i];
            if (frame.IsPinned)
                continue;
            _free.RemoveAt(i);
            return frame.Retain();
        }
        if (_free.Count > MostPinned)
            _free.Clear();
        return new Frame(this).Retain();
    }

    public void Return(Frame frame) => _free.Add(frame);

    public void Clear() => _free.Clear();
}
