using DataStream.Core.Frames;

namespace DataStream.Formats.Export;

/// <summary>The frames of a pass that come before a time, which counts from the first of them.</summary>
internal sealed class FramesUntil(IFrameReader frames, long endTicks) : IFrameReader
{
    private readonly Timeline _timeline = new();
    private double _ticks;

    /// <summary>The time of the frame that ended it, or else of the last.</summary>
    public long Ticks => (long)Math.Round(_ticks);

    public long Count { get; private set; }

    /// <summary>Whether the file goes on.</summary>
    public bool IsCut { get; private set; }

    public double Progress => Math.Clamp((double)Ticks / Math.Max(endTicks, 1), frames.Progress, 1);

    public IEnumerable<string> Warnings => frames.Warnings;

    public Frame? Next()
    {
        if (IsCut || frames.Next() is not { } frame)
            return null;
        long before = _timeline.Ticks;
        _timeline.Advance(frame);
        _ticks += (_timeline.Ticks - before) * Stretch(frame.Scene.FrameRate);
        IsCut = Ticks >= endTicks;
        Count += IsCut ? 0 : 1;
        return IsCut ? null : frame;
    }

    // A period is whole ticks, so 85 Hz comes as 85.00002, and the frame that is meant to be at 1 s just before it.
    private static double Stretch(double rate) => rate / Math.Round(rate) is > 1 and < 1.0002 and var ratio ? ratio : 1;
}
