using DataStream.Core.Frames;
using DataStream.Core.Geometry;

namespace DataStream.Formats.Export;

/// <summary>
/// The load on a plate, in the lab's axes with Z up: N, N·m about the plate's origin, and m. The centre of pressure
/// need not be finite.
/// </summary>
/// <param name="Tick">After the frame's start.</param>
/// <param name="Plate">Its place in <see cref="PlateSamples.Plates"/>.</param>
internal readonly record struct TimedLoad(long Tick, long Period, int Plate, Vec3 Force, Vec3 Moment, Vec3 Centre);

/// <summary>Reads the samples of all of a file's plates, a frame at a time.</summary>
internal sealed class PlateSamples
{
    private readonly Survey _survey;
    private readonly List<TimedLoad> _samples = [];
    private readonly SignalSource[][] _sources;
    private SceneMap? _map;

    public PlateSamples(Survey survey)
    {
        _survey = survey;
        ILookup<int, long> periods = survey.Sampled.ToLookup(each => each.Signal, each => each.Period);
        Plates = [.. survey.Plates.Where(plate => plate.IsUsable && periods.Contains(plate.Signals[0]))];
        Periods = [.. Plates.SelectMany(plate => periods[plate.Signals[0]]).Distinct()];
        (Now, _sources) = (new PlacedPlate?[Plates.Length], new SignalSource[Plates.Length][]);
    }

    /// <summary>Those that ever have a sample.</summary>
    public PlacedPlate[] Plates { get; }

    /// <summary>Each period, in ticks, at which a plate is ever sampled.</summary>
    public long[] Periods { get; }

    /// <summary>Where each plate is in the frame that was read last; null if it is not in that scene.</summary>
    public PlacedPlate?[] Now { get; }

    public IEnumerable<string> Warnings
    {
        get
        {
            if (_survey.HasUnplacedPlate)
                yield return "samples of a force plate are left out, as the server does not say where it is";
            foreach (PlacedPlate plate in _survey.Plates.Where(plate => plate.IsUsable).Except(Plates))
                yield return $"{Names.Readable(plate.Name)} has no samples, and is left out";
        }
    }

    /// <summary>In order of time, without those that did not come. The list is reused.</summary>
    public List<TimedLoad> Read(Frame frame)
    {
        Follow(_survey.MapOf(frame));
        using var view = FrameView.Of(frame);
        _samples.Clear();
        for (int plate = 0; plate < Plates.Length; plate++)
        {
            SignalSource[] sources = _sources[plate];
            SampleTimes times = Now[plate] is null ? default : sources[0].TimesIn(frame);
            for (int i = 0; i < times.Count; i++)
            {
                Vec3 force = Vector(view, sources.AsSpan(0, 3), i), moment = Vector(view, sources.AsSpan(3, 3), i);
                if (double.IsFinite(force.Length + moment.Length))
                    _samples.Add(new(times[i], times.Period, plate, force, moment, Vector(view, sources.AsSpan(6), i)));
            }
        }
        _samples.Sort((a, b) => (a.Tick, a.Plate).CompareTo((b.Tick, b.Plate)));
        return _samples;
    }

    private static Vec3 Vector(in FrameView view, ReadOnlySpan<SignalSource> axes, int sample) =>
        new(axes[0].Read(view, sample), axes[1].Read(view, sample), axes[2].Read(view, sample));

    private void Follow(SceneMap map)
    {
        if (map == _map)
            return;
        _map = map;
        ILookup<int, SignalSource> sources = map.Signals.ToLookup(source => source.Index);
        foreach ((int i, PlacedPlate plate) in Plates.Index())
        {
            Now[i] = map.Plates.Find(placed => placed.Name == plate.Name && placed.IsUsable);
            _sources[i] = [.. Now[i]?.Signals.Select(signal => sources[signal].First()) ?? []];
        }
    }
}
