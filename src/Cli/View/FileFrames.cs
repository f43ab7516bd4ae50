using DataStream.Cli.Live;
using DataStream.Core.Frames;
using DataStream.Formats;

namespace DataStream.Cli.View;

/// <summary>
/// Any frame of a file. The stretches that were used last are kept, and the pass that read the last one is carried on
/// where it can be, so that only a leap starts another.
/// </summary>
internal sealed class FileFrames(IFrameFile file, FileOutline outline, long mostBytes)
{
    /// <summary>Reading on through so many frames costs about as much as starting a pass.</summary>
    private const int LongestWalk = 300;

    private readonly WholeFrame _buffer = new();
    private readonly OrderedDictionary<int, Snapshot[]> _kept = [];
    private (IFrameReader Reader, Placer Placer)? _pass;
    private long _bytes;

    /// <summary>The nearest, if there is none with that index.</summary>
    public Snapshot AtIndex(double index) => Last(place => place.Index <= index);

    /// <summary>The last frame at or before a time; the first, if there is none.</summary>
    public Snapshot AtTime(double seconds) => Last(place => place.Seconds <= seconds);

    /// <summary>Where the numbers restart, several frames can have it: this is the one nearest to an index.</summary>
    public Snapshot? WithNumber(double number, long near) => outline.Stretches.Index()
        .Where(stretch => stretch.Item.Lowest <= number && number <= stretch.Item.Highest)
        .OrderBy(stretch => Math.Abs(stretch.Item.Start.Index + (stretch.Item.Count / 2) - near))
        .Select(stretch => Load(stretch.Index).Where(frame => frame.Number == number)
            .MinBy(frame => Math.Abs(frame.Place.Index - near)))
        .OfType<Snapshot>().Take(2).MinBy(frame => Math.Abs(frame.Place.Index - near));

    public IEnumerable<Snapshot> Between(double from, double to)
    {
        int first = outline.LastStretch(place => place.Seconds < from);
        int last = outline.LastStretch(place => place.Seconds <= to);
        return Enumerable.Range(first, last - first + 1).SelectMany(Load)
            .Where(frame => from <= frame.Place.Seconds && frame.Place.Seconds <= to);
    }

    private Snapshot Last(Func<Place, bool> isEarlyEnough)
    {
        Snapshot[] frames = Load(outline.LastStretch(isEarlyEnough));
        return frames.LastOrDefault(frame => isEarlyEnough(frame.Place), frames[0]);
    }

    private Snapshot[] Load(int stretch)
    {
        if (!_kept.Remove(stretch, out Snapshot[]? frames))
        {
            frames = Read(outline.Stretches[stretch]);
            _bytes += frames.Sum(frame => frame.Size);
        }
        for (; _bytes > mostBytes && _kept.Count > 0; _kept.RemoveAt(0))
            _bytes -= _kept.GetAt(0).Value.Sum(frame => frame.Size);
        return _kept[stretch] = frames;
    }

    private Snapshot[] Read(Stretch stretch)
    {
        long first = stretch.Start.Index;
        if (first - _pass?.Placer.NextIndex is not (>= 0 and <= LongestWalk))
            _pass = (file.Read(first), new Placer(stretch.Start));
        (IFrameReader reader, Placer placer) = _pass!.Value;
        var frames = new Snapshot[stretch.Count];
        while (placer.NextIndex < first + frames.Length)
        {
            Frame frame = reader.Next() ?? throw Changed();
            Place place = placer.Advance(frame);
            if (place.Index < first)
                continue;
            using var view = FrameView.Of(frame);
            Snapshot taken = frames[place.Index - first] = Snapshot.Take(view, place, _buffer)
                ?? throw new InvalidDataException($"frame {frame.Id + 1} has too many samples to be shown");
            if (taken.Number < stretch.Lowest || taken.Number > stretch.Highest)
                throw Changed();
        }
        return frames;
    }

    private static IOException Changed() => new("the file has changed since it was opened");
}
