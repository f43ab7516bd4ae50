using DataStream.Cli.Live;
using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Network;
using DataStream.Core.Platform;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Cli.Check;

/// <summary>Counts of frames, but for <see cref="VisibleMarkers"/>, which is the sum over them.</summary>
internal sealed class SubjectTally(Subject subject)
{
    public Subject Subject { get; set; } = subject;

    public long Frames { get; set; }

    public long Posed { get; set; }

    /// <summary>The frames with enough markers for a pose.</summary>
    public long Fittable { get; set; }

    public long VisibleMarkers { get; set; }

    public double PoseFraction => (double)Posed / Frames;

    /// <summary>NaN for a subject without markers.</summary>
    public double MarkerFraction => Math.Min((double)VisibleMarkers / Frames / Subject.MarkerNames.Count, 1);
}

internal sealed class DeviceTally(Device device)
{
    public Device Device { get; set; } = device;

    public long Frames { get; set; }

    /// <summary>The samples of its fastest output.</summary>
    public long Samples { get; set; }

    public string Kind => Device.Type switch
    {
        DeviceType.ForcePlate => "force_plate",
        DeviceType.EyeTracker => "eye_tracker",
        _ => "other",
    };
}

/// <summary>Adds up what a stream holds. Frames after the measurement only show which kinds of data are sent.</summary>
internal sealed class Census
{
    private const int MarkersForAPose = 3;

    // Bounds memory against a server whose names keep changing; no scene can have more.
    private const int MostTallies = NameStore.MaxNames;

    private readonly WholeFrame _frame = new();
    private readonly OrderedDictionary<(uint Id, string Name), SubjectTally> _subjects = [];
    private readonly OrderedDictionary<(uint Id, string Name), DeviceTally> _devices = [];
    private readonly OrderedDictionary<string, (double Sum, long Count)> _latencies = [];
    private readonly HashSet<ObjectType> _sent = [];
    private double? _endedAt;
    private long _probeVotes;

    public IReadOnlySet<ObjectType> Offered { get; set; } = new HashSet<ObjectType>();

    public IReadOnlySet<ObjectType> Sent => _sent;

    public RouteEnd? Loss { get; set; }

    /// <summary>The first flaw that the stream survived.</summary>
    public string? Flaw { get; set; }

    public StreamHealth Health { get; } = new(double.PositiveInfinity);

    public FreezeFinder Freezes { get; private set; } = new(double.PositiveInfinity);

    public Scene Scene { get; private set; } = Scene.Empty;

    public double FirstArrival { get; private set; }

    public double Seconds => _endedAt - FirstArrival ?? 0;

    public double? StatedRate => Scene.FrameRate > 0 ? Scene.FrameRate : null;

    public string? UpAxis =>
        Scene.Orientation switch { ServerOrientation.YUp => "Y", ServerOrientation.ZUp => "Z", _ => null };

    /// <summary>Whether the server states any latency; the network's part is measured here.</summary>
    public bool HasLatency { get; private set; }

    public IEnumerable<SubjectTally> Subjects => _subjects.Values;

    public IEnumerable<DeviceTally> Devices => _devices.Values;

    /// <summary>The mean of each stage, in seconds.</summary>
    public IEnumerable<(string Name, double Seconds)> Latencies =>
        _latencies.Select(stage => (stage.Key, stage.Value.Sum / stage.Value.Count));

    /// <summary>How many frames came after the measurement.</summary>
    public long Probed { get; private set; }

    /// <summary>Whether a subject was in sight in most of those that came without full poses, as asked.</summary>
    public bool ProbeSawSubjects => _probeVotes > 0;

    public bool IsWithheld(DataKind kind) => kind.IsIn(Offered) && !kind.IsIn(Sent);

    /// <summary>In Hz, by the server's clock; null when it states no frame rate.</summary>
    public double? SampleRate(DeviceTally device) => StatedRate * device.Samples / device.Frames;

    public void BeginMeasurement(double now) => Freezes = new FreezeFinder(now);

    public void EndMeasurement(double now) => _endedAt = now;

    public void Add(FrameView view)
    {
        Frame frame = view.Frame;
        bool hasFullPoses = false;
        foreach (WireObject item in ObjectList.OfPacket(frame.Bytes.Written[..frame.ObjectsEnd]))
        {
            if (item.Type.IsPerFrame())
                _sent.Add(item.Type);
            hasFullPoses |= item.Type == ObjectType.GlobalPoses;
        }
        if (_endedAt is not null)
        {
            Probed++;
            bool showsSubjects = !DataKind.Markers.IsIn(Sent) || frame.LabeledMarkers.Count >= MarkersForAPose;
            _probeVotes += hasFullPoses ? 0 : showsSubjects ? 1 : -1;
            return;
        }
        if (Health.Frames == 0)
            FirstArrival = frame.Arrival.Monotonic;
        Scene = frame.Scene;
        Freezes.Add(frame.Arrival.Monotonic, Clock.System.Now, Health.Add(frame), 1 / StatedRate ?? 0);
        AddLatencies(view);
        if (!_frame.Read(view))
            return;
        AddSubjects();
        AddDevices();
    }

    private void AddLatencies(FrameView view)
    {
        HasLatency |= view.Frame.Latencies.Count > 0;
        for (uint i = 0; view.TryGetLatency(i, out ReadOnlySpan<byte> name, out double seconds); i++)
        {
            string key = name.Readable();
            if (_latencies.TryGetValue(key, out (double Sum, long Count) before) || _latencies.Count < MostTallies)
                _latencies[key] = (before.Sum + seconds, before.Count + 1);
        }
    }

    private void AddSubjects()
    {
        foreach (Subject subject in Scene.Subjects.All)
        {
            if (Tally(_subjects, subject.Id, subject.Name, () => new SubjectTally(subject)) is not { } tally)
                continue;
            int markers = _frame.VisibleMarkers(subject);
            tally.Subject = subject;
            tally.Frames++;
            tally.Posed += _frame.VisibleSegments(subject) > 0 ? 1 : 0;
            tally.Fittable += markers >= MarkersForAPose ? 1 : 0;
            tally.VisibleMarkers += markers;
        }
    }

    private void AddDevices()
    {
        foreach ((Device device, int first) in _frame.Devices())
        {
            if (Tally(_devices, device.Id, device.Name, () => new DeviceTally(device)) is not { } tally)
                continue;
            tally.Device = device;
            tally.Frames++;
            tally.Samples += Enumerable.Range(first, device.Outputs.Length)
                .Select(output => _frame.Samples(output).Length).DefaultIfEmpty().Max();
        }
    }

    private static T? Tally<T>(OrderedDictionary<(uint, string), T> tallies, uint id, Rows<byte> name, Func<T> create)
        where T : class
    {
        (uint, string) key = (id, Csv.Readable(name));
        if (!tallies.TryGetValue(key, out T? tally) && tallies.Count < MostTallies)
            tallies[key] = tally = create();
        return tally;
    }
}
