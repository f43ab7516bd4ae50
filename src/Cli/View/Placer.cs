using DataStream.Core.Frames;
using DataStream.Core.Scenes;
using DataStream.Formats.Export;

namespace DataStream.Cli.View;

/// <summary>Where a frame is in its stream or file.</summary>
/// <param name="Index">How many frames came before it. Frame numbers can leap and repeat, and this cannot.</param>
/// <param name="IsJoined">Whether it carries straight on from the frame before, so that a line may join them.</param>
internal readonly record struct Place(long Index, long Ticks, bool IsJoined)
{
    public double Seconds => Timeline.Seconds(Ticks);
}

/// <summary>Places frames that come in order, of which the first is known to be at <paramref name="start"/>.</summary>
internal sealed class Placer(Place start = default)
{
    private uint _lastId;

    public Timeline Timeline { get; } = new();

    public long NextIndex { get; private set; } = start.Index;

    /// <summary>In seconds. A stand-in serves when the server states none.</summary>
    public static double PeriodOf(Scene scene) => scene.FramePeriod > 0 ? scene.FramePeriod : 0.01;

    public Place Advance(Frame frame)
    {
        Timeline.Advance(frame);
        // A number that stands still is no restart: some servers repeat a frame, and some send no numbers.
        bool isJoined = Timeline.Missing == 0 && (!Timeline.HasRestarted || frame.Id == _lastId);
        _lastId = frame.Id;
        long index = NextIndex++;
        return index == start.Index ? start : new Place(index, start.Ticks + Timeline.Ticks, isJoined);
    }
}
