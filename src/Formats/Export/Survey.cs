using DataStream.Core.Frames;

namespace DataStream.Formats.Export;

/// <summary>
/// Writes the second pass through a file, in the shape that the <see cref="Survey"/> of the first gave.
/// </summary>
internal interface IExporter
{
    /// <summary>What the format could not keep; complete after <see cref="Finish"/>.</summary>
    IEnumerable<string> Warnings { get; }

    void Write(Frame frame);

    /// <summary>Hands all that is left to the streams, which stay open.</summary>
    void Finish();
}

/// <summary>
/// All that a file ever holds, from a first pass through it: a header must list it before the first row.
/// </summary>
internal sealed class Survey
{
    /// <summary>C3D has a frame for each that is missing, and a server may have been off all night.</summary>
    public const int LongestFilledGapSeconds = 60;

    private readonly Timeline _timeline = new();
    private readonly Dictionary<string, PlacedPlate> _plates = [];
    private SceneMap? _map;

    /// <summary>The file that the frames come from, for what it holds beside them.</summary>
    public IFrameFile? Source { get; init; }

    /// <summary>How many of its frames come before the first that is exported.</summary>
    public long Skipped { get; init; }

    /// <summary>The only subjects that the frames still hold; null when none was left out.</summary>
    public IReadOnlySet<string>? Subjects { get; init; }

    public Catalog<Part> Markers { get; } = new();

    public Catalog<Part> Segments { get; } = new();

    public SegmentTree Tree { get; } = new();

    public Sightings Sightings { get; } = new();

    public Catalog<Signal> Signals { get; } = new();

    /// <summary>Each signal that has samples, with each of its periods in ticks.</summary>
    public HashSet<(int Signal, long Period)> Sampled { get; } = [];

    /// <summary>Each where it was first.</summary>
    public IEnumerable<PlacedPlate> Plates => _plates.Values;

    /// <summary>The ticks per frame that were ever stated.</summary>
    public HashSet<long> Periods { get; } = [];

    public bool HasUnplacedPlate { get; private set; }

    public int MostUnlabeled { get; private set; }

    public bool HasTimecode { get; private set; }

    public bool HasArrivalTimes { get; private set; }

    public StartClock Start { get; } = new();

    /// <summary>From the first frame to the last.</summary>
    public long Ticks => _timeline.Ticks;

    public uint FirstId { get; private set; }

    public long Frames { get; private set; }

    public long Missing { get; private set; }

    /// <summary>The missing frames when each gap is cut to <see cref="LongestFilledGapSeconds"/>.</summary>
    public long Filled { get; private set; }

    public bool HasRestart { get; private set; }

    /// <summary>Whether there are more poses than those of rigid bodies, which their markers give again.</summary>
    public bool HasPosesOfTheirOwn
    {
        get
        {
            HashSet<string> marked = [.. Markers.Items.Select(marker => marker.Subject)];
            return Segments.Items.CountBy(segment => segment.Subject)
                .Any(subject => subject.Value > 1 || !marked.Contains(subject.Key));
        }
    }

    public static long FramesToFill(Timeline timeline, Frame frame) =>
        Math.Min(timeline.Missing, (long)(LongestFilledGapSeconds * frame.Scene.FrameRate));

    public SceneMap MapOf(Frame frame)
    {
        if (_map?.Scene == frame.Scene)
            return _map;
        _map = new SceneMap(frame.Scene, this);
        _map.Plates.ForEach(plate => _plates.TryAdd(plate.Name, plate));
        HasUnplacedPlate |= _map.Plates.Count(plate => plate.IsUsable) < frame.Scene.Devices.Plates.Length;
        Tree.Add(_map);
        return _map;
    }

    public void Add(Frame frame)
    {
        if (Frames++ == 0)
            FirstId = frame.Id;
        _timeline.Advance(frame);
        Missing += _timeline.Missing;
        Filled += FramesToFill(_timeline, frame);
        HasRestart |= _timeline.HasRestarted;
        HasTimecode |= frame.Timecode != 0;
        HasArrivalTimes |= frame.Arrival.WallClock != 0;
        MostUnlabeled = Math.Max(MostUnlabeled, frame.UnlabeledMarkers.Count);
        Start.Add(frame, Ticks);
        Sightings.Add(this, frame);
        if (frame.Scene.TicksPerFrame > 0)
            Periods.Add(frame.Scene.TicksPerFrame);
        foreach (SignalSource source in MapOf(frame).Signals)
        {
            if (source.TimesIn(frame) is { Count: > 0 } times)
                Sampled.Add((source.Index, times.Period));
        }
    }
}
