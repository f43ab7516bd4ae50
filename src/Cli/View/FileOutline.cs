using System.Text.Json;
using DataStream.Cli.Live;
using DataStream.Core.Frames;
using DataStream.Formats;

namespace DataStream.Cli.View;

/// <summary>About a second of a file's frames, which are read together, and the range of their numbers.</summary>
internal readonly record struct Stretch(Place Start, int Count, uint Lowest, uint Highest);

/// <summary>
/// What one pass through a file tells its timeline. It keeps nothing for each frame or each gap, as a recording can
/// have millions of both.
/// </summary>
internal sealed class FileOutline
{
    private const int MostFramesInAStretch = 100, MostBytesInAStretch = 4 * 1024 * 1024, MostBreaks = 500;

    private readonly List<Stretch> _stretches = [];
    private readonly List<Mark> _marks = [];
    private readonly Mark _last = new("", "", 0, null, null);
    private long _stretchBytes;
    private int _breaks;

    /// <exception cref="InvalidDataException">The file is refused, or has no frame.</exception>
    public FileOutline(IFrameFile file, CancellationToken stop)
    {
        IFrameReader reader = file.Read();
        var events = new Queue<CaptureEvent>(file.Events.Where(one => double.IsFinite(one.Seconds)));
        var placer = new Placer();
        for (int percent = 0; reader.Next() is { } frame;)
        {
            stop.ThrowIfCancellationRequested();
            Place place = placer.Advance(frame);
            var here = new Mark("", "", place.Seconds, place.Index, frame.Id + 1);
            double period = Placer.PeriodOf(frame.Scene);
            if (place.Index > 0 && !place.IsJoined)
                AddBreak(here, placer, period);
            AddToStretch(frame, place);
            AddEvents(events, here, period);
            (_last, Seconds) = (here, place.Seconds + period);
            if (percent != (percent = (int)(100 * reader.Progress)))
                Terminal.Progress($"reading the file: {percent}%");
        }
        if (_stretches.Count == 0)
            throw new InvalidDataException("it holds no frames");
        _marks.AddRange(events.Select(late => new Mark(late.Context, late.Label, late.Seconds, null, null)));
        Warnings = [.. reader.Warnings];
    }

    public IReadOnlyList<string> Warnings { get; }

    public IReadOnlyList<Stretch> Stretches => _stretches;

    public long Count => _stretches[^1].Start.Index + _stretches[^1].Count;

    /// <summary>To the end of the last frame.</summary>
    public double Seconds { get; }

    /// <summary>The frames that gaps in the numbers stand for.</summary>
    public long Missed { get; private set; }

    /// <summary>The last stretch whose start passes a test that later starts fail; the first, if all fail.</summary>
    public int LastStretch(Func<Place, bool> isEarlyEnough)
    {
        int low = 0;
        for (int high = _stretches.Count; high - low > 1;)
        {
            int middle = (low + high) / 2;
            (low, high) = isEarlyEnough(_stretches[middle].Start) ? (middle, high) : (low, middle);
        }
        return low;
    }

    public void Write(Utf8JsonWriter json)
    {
        using JsonValues.Scope whole = json.Object("file");
        json.WriteNumber("count", Count);
        json.WriteNumber("seconds", Seconds);
        json.WriteNumber("lastSeconds", _last.Seconds);
        json.WriteNumber("lowest", _stretches.Min(stretch => stretch.Lowest));
        json.WriteNumber("highest", _stretches.Max(stretch => stretch.Highest));
        json.Strings("warnings", Warnings);
        using JsonValues.Scope list = json.Array("events");
        foreach (Mark mark in _marks)
        {
            using JsonValues.Scope one = json.Object();
            json.WriteString("context", mark.Context);
            json.WriteString("label", mark.Label);
            json.WriteNumber("seconds", mark.Seconds);
            json.Number("index", mark.Index);
            json.Number("number", mark.Number);
        }
    }

    private void AddToStretch(Frame frame, Place place)
    {
        uint number = frame.Id + 1;
        if (_stretches is [] or [.., { Count: MostFramesInAStretch }] || _stretchBytes > MostBytesInAStretch)
        {
            _stretches.Add(new Stretch(place, 0, number, number));
            _stretchBytes = 0;
        }
        (Place start, int count, uint lowest, uint highest) = _stretches[^1];
        _stretches[^1] = new Stretch(start, count + 1, Math.Min(lowest, number), Math.Max(highest, number));
        _stretchBytes += frame.Bytes.Length;
    }

    /// <summary>An event goes to the nearest frame. A cropped capture can have some that no frame shows.</summary>
    private void AddEvents(Queue<CaptureEvent> events, Mark here, double period)
    {
        while (events.TryPeek(out CaptureEvent? next) && next.Seconds < here.Seconds + (period / 2))
        {
            var mark = new Mark(next.Context, next.Label, events.Dequeue().Seconds, null, null);
            _marks.Add(next.Seconds < -period / 2 ? mark : mark with { Index = here.Index, Number = here.Number });
        }
    }

    private void AddBreak(Mark here, Placer placer, double period)
    {
        Missed += placer.Timeline.Missed;
        double pause = placer.Timeline.Missing * period;
        bool isLong = pause >= FrameNumbering.JitterSeconds;
        bool isRestart = placer.Timeline.HasRestarted && (!isLong || here.Number <= _last.Number);
        if ((!isLong && !isRestart) || _breaks++ >= MostBreaks)
            return;
        string length = FormattableString.Invariant($"{pause:0.#} s");
        string label = !isRestart ? $"Gap of {length}" : isLong ? $"Restart after {length}" : "Restart";
        _marks.Add(here with { Label = label });
    }

    /// <summary>An event, or a break in a recording, with the index and the number of its frame.</summary>
    private sealed record Mark(string Context, string Label, double Seconds, long? Index, uint? Number);
}
