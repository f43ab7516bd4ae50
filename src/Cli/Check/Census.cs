using DataStream.Cli.Live;
using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Network;
using DataStream.Core.Platform;
using DataStream.Core.Wire;
using DataStream.Formats;

namespace DataStream.Cli.Check;

/// <summary>Adds up what a stream holds. Frames after the measurement only show which kinds of data are sent.</summary>
internal sealed class Census
{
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

    public Inventory Inventory { get; } = new();

    public double FirstArrival { get; private set; }

    public double Seconds => _endedAt - FirstArrival ?? 0;

    /// <summary>Whether the server states any latency; the network's part is measured here.</summary>
    public bool HasLatency { get; private set; }

    /// <summary>The mean of each stage, in seconds.</summary>
    public IEnumerable<(string Name, double Seconds)> Latencies =>
        _latencies.Select(stage => (stage.Key, stage.Value.Sum / stage.Value.Count));

    /// <summary>How many frames came after the measurement.</summary>
    public long Probed { get; private set; }

    /// <summary>Whether a subject was in sight in most of those that came without full poses, as asked.</summary>
    public bool ProbeSawSubjects => _probeVotes > 0;

    public bool IsWithheld(DataKind kind) => kind.IsIn(Offered) && !kind.IsIn(Sent);

    public void BeginMeasurement(double now) => Freezes = new FreezeFinder(now);

    public void EndMeasurement(double now) => _endedAt = now;

    public void Add(FrameView view)
    {
        Frame frame = view.Frame;
        bool hasFullPoses = false;
        foreach (WireObject item in FrameObjects.Of(frame))
        {
            if (item.Type.IsPerFrame())
                _sent.Add(item.Type);
            hasFullPoses |= item.Type == ObjectType.GlobalPoses;
        }
        if (_endedAt is not null)
        {
            Probed++;
            bool showsSubjects =
                !DataKind.Markers.IsIn(Sent) || frame.LabeledMarkers.Count >= Inventory.MarkersForAPose;
            _probeVotes += hasFullPoses ? 0 : showsSubjects ? 1 : -1;
            return;
        }
        if (Health.Frames == 0)
            FirstArrival = frame.Arrival.Monotonic;
        Inventory.Add(view);
        Freezes.Add(frame.Arrival.Monotonic, Clock.System.Now, Health.Add(frame), 1 / Inventory.StatedRate ?? 0);
        AddLatencies(view);
    }

    private void AddLatencies(FrameView view)
    {
        HasLatency |= view.Frame.Latencies.Count > 0;
        for (uint i = 0; view.TryGetLatency(i, out ReadOnlySpan<byte> name, out double seconds); i++)
        {
            string key = name.Readable();
            bool isKnown = _latencies.TryGetValue(key, out (double Sum, long Count) before);
            if (isKnown || _latencies.Count < Inventory.MostTallies)
                _latencies[key] = (before.Sum + seconds, before.Count + 1);
        }
    }
}
