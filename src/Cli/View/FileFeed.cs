using System.Text.Json;
using DataStream.Cli.Live;
using DataStream.Core.Wire;
using DataStream.Formats;

namespace DataStream.Cli.View;

/// <summary>
/// A file's frame at an <c>index</c>, <c>at</c> a time, or with a <c>number</c>. Each page keeps its own place, so
/// asking changes nothing. The plot is sent again when the page's, <c>from</c> one time <c>to</c> another, falls short.
/// </summary>
internal sealed class FileFeed(string title, IFrameFile file, FileOutline outline) : Feed(title)
{
    /// <summary>How much more of a plot is sent on each side than is shown.</summary>
    private const double SpareSeconds = 1;

    private readonly Lock _gate = new();
    private readonly FileFrames _frames = new(file, outline, MostBytes);
    private readonly TaskCompletionSource _failed = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Fails when the file can no longer be read.</summary>
    public Task Failed => _failed.Task;

    public static bool IsUnreadable(Exception error) =>
        SourceFile.IsUnreadable(error) || error is MalformedPacketException;

    protected override Snapshot? Write(Utf8JsonWriter json, Query query, bool isNewPage)
    {
        json.WriteString("state", "file");
        json.WriteNumber("missed", outline.Missed);
        if (isNewPage)
            outline.Write(json);
        try
        {
            lock (_gate)
            {
                Snapshot frame = Choose(query);
                if (frame.Place.Index + 1 < outline.Count)
                    json.WriteNumber("nextSeconds", _frames.AtIndex(frame.Place.Index + 1).Place.Seconds);
                WritePlot(json, query, frame);
                return frame;
            }
        }
        catch (Exception error) when (IsUnreadable(error))
        {
            _failed.TrySetException(error);
            throw new IOException(error.Message, error);
        }
    }

    private Snapshot Choose(Query query)
    {
        if (query.Number("at") is { } seconds)
            return _frames.AtTime(seconds);
        Snapshot frame = _frames.AtIndex(query.Number("index") ?? 0);
        return query.Number("number") is { } number ? _frames.WithNumber(number, frame.Place.Index) ?? frame : frame;
    }

    /// <summary>The frame is in the middle of the plot, but for the ends of the file.</summary>
    private void WritePlot(Utf8JsonWriter json, Query query, Snapshot frame)
    {
        double from = Math.Max(Math.Min(frame.Place.Seconds - (PlotSeconds / 2), outline.Seconds - PlotSeconds), 0);
        double to = Math.Min(from + PlotSeconds, outline.Seconds);
        WriteWindow(json, from, to);
        if (query["trace"] is not { } id || (query.Number("from") <= from && to <= query.Number("to")))
            return;
        using (json.Object("held"))
        {
            json.WriteNumber("from", from - SpareSeconds);
            json.WriteNumber("to", to + SpareSeconds);
        }
        WriteRuns(json, id, _frames.Between(from - SpareSeconds - frame.Period, to + SpareSeconds));
    }
}
