using DataStream.Core.Frames;

namespace DataStream.Formats.Export;

/// <summary>The frames of a pass that come before a time, which counts from the first of them.</summary>
internal sealed class FramesUntil(IFrameReader frames, long endTicks) : IFrameReader
{
    private readonly Timeline _timeline = new();

    /// <summary>The time of the frame that ended it, or else of the last.</summary>
    public long Ticks => _timeline.Ticks;

    public long Count { get; private set; }

    /// <summary>Whether the file goes on.</summary>
    public bool IsCut { get; private set; }

    public double Progress => Math.Clamp((double)Ticks / Math.Max(endTicks, 1), frames.Progress, 1);

    public IEnumerable<string> Warnings => frames.Warnings;

    public Frame? Next()
    {
        if (IsCut || frames.Next() is not { } frame)
            return null;
        _timeline.Advance(frame);
        IsCut = Ticks >= endTicks;
        Count += IsCut ? 0 : 1;
        return IsCut ? null : frame;
    }
}
