using System.Text.Json;
using DataStream.Cli.Live;
using DataStream.Core.Frames;

namespace DataStream.Cli.View;

/// <summary>
/// A server's newest frame. The last few seconds are kept, so that a plot is full as soon as it is chosen; a page is
/// sent those <c>after</c> an index.
/// </summary>
internal sealed class LiveFeed : Feed, IDisposable
{
    private readonly Lock _gate = new();
    private readonly Queue<Snapshot> _history = new();
    private readonly WholeFrame _buffer = new();
    private readonly Placer _placer = new();
    private long _bytes;

    public LiveFeed(string title) : base(title) => Stream = new LiveStream { OnFrame = (view, _) => Add(view) };

    public LiveStream Stream { get; }

    public void Dispose() => Stream.Dispose();

    protected override Snapshot? Write(Utf8JsonWriter json, Query query, bool isNewPage)
    {
        StreamStatus status = Stream.Status();
        json.WriteString("state", status.State.ToString().ToLowerInvariant());
        json.WriteString("error", status.Error);
        json.Number("rate", status.Timing?.Rate);
        json.WriteNumber("missed", status.Missed);
        Snapshot[] history;
        lock (_gate)
            history = [.. _history];
        if (status.State == StreamState.Lost || history is not [.., var newest])
            return null;
        double now = newest.Place.Seconds + newest.Period, after = query.Number("after") ?? -1;
        WriteWindow(json, now - PlotSeconds, now);
        if (query["trace"] is { } id)
            WriteRuns(json, id, history.Where(frame => frame.Place.Index > after));
        return newest;
    }

    private void Add(FrameView view)
    {
        if (Snapshot.Take(view, _placer.Advance(view.Frame), _buffer) is not { } newest)
            return;
        lock (_gate)
        {
            _history.Enqueue(newest);
            _bytes += newest.Size;
            double oldest = newest.Place.Seconds - PlotSeconds;
            while (_history.Count > 1 && (_history.Peek().Place.Seconds < oldest || _bytes > MostBytes))
                _bytes -= _history.Dequeue().Size;
        }
    }
}
