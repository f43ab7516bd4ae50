using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Scenes;

namespace DataStream.Cli.Live;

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

    public double SumOfRates { get; set; }

    /// <summary>In Hz, by the server's clock; null when it states no frame rate.</summary>
    public double? Rate => double.IsNaN(SumOfRates) ? null : SumOfRates / Frames;

    public string Kind => Device.Type switch
    {
        DeviceType.ForcePlate => "force_plate",
        DeviceType.EyeTracker => "eye_tracker",
        _ => "other",
    };
}

/// <summary>The subjects and devices that frames have held, and how much was seen of each.</summary>
internal sealed class Inventory
{
    public const int MarkersForAPose = 3;

    // Bounds memory against a server whose names keep changing; no scene can have more.
    public const int MostTallies = NameStore.MaxNames;

    private readonly WholeFrame _frame = new();
    private readonly OrderedDictionary<(string Name, int Namesakes), SubjectTally> _subjects = [];
    private readonly OrderedDictionary<(string Name, int Namesakes), DeviceTally> _devices = [];
    private readonly Dictionary<string, int> _namesakes = [];

    public Scene Scene { get; private set; } = Scene.Empty;

    public double? StatedRate => Scene.FrameRate > 0 ? Scene.FrameRate : null;

    public string? UpAxis =>
        Scene.Orientation switch { ServerOrientation.YUp => "Y", ServerOrientation.ZUp => "Z", _ => null };

    public IEnumerable<SubjectTally> Subjects => _subjects.Values;

    public IEnumerable<DeviceTally> Devices => _devices.Values;

    public void Add(FrameView view)
    {
        Scene = view.Scene;
        if (!_frame.Read(view))
            return;
        _namesakes.Clear();
        AddSubjects();
        _namesakes.Clear();
        AddDevices();
    }

    private void AddSubjects()
    {
        foreach (Subject subject in Scene.Subjects.All)
        {
            if (Tally(_subjects, subject.Name, () => new SubjectTally(subject)) is not { } tally)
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
            if (Tally(_devices, device.Name, () => new DeviceTally(device)) is not { } tally)
                continue;
            int samples = Enumerable.Range(first, device.Outputs.Length)
                .Select(output => _frame.Samples(output).Length).DefaultIfEmpty().Max();
            tally.Device = device;
            tally.Frames++;
            tally.Samples += samples;
            tally.SumOfRates += samples * (StatedRate ?? double.NaN);
        }
    }

    /// <summary>By name, since ids change when a server restarts. Those of one name in one scene stay apart.</summary>
    private T? Tally<T>(OrderedDictionary<(string, int), T> tallies, Rows<byte> name, Func<T> create)
        where T : class
    {
        string text = Csv.Readable(name);
        (string, int) key = (text, _namesakes[text] = _namesakes.GetValueOrDefault(text) + 1);
        if (!tallies.TryGetValue(key, out T? tally) && tallies.Count < MostTallies)
            tallies[key] = tally = create();
        return tally;
    }
}
