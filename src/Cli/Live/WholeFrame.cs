using System.Runtime.InteropServices;
using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;

namespace DataStream.Cli.Live;

/// <summary>The load on a force plate in N and N·m, and where it acts in mm, in the lab's axes.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct PlateSample(Vec3 Force, Vec3 Moment, Vec3 CentreOfPressure)
{
    /// <summary>Under 20 N, a centre of pressure is mostly noise.</summary>
    public bool IsLoaded => Force.Length >= 20;
}

/// <summary>A reusable copy of a frame's values, in millimetres with Z up, and NaN for what is missing.</summary>
internal sealed class WholeFrame
{
    private double[] _positions = [], _quaternions = [], _markers = [], _unlabeled = [], _analog = [], _plates = [];
    private double[] _qualities = [];
    private uint[] _analogLengths = [], _plateLengths = [];
    private COutput_ReadWholeFrame _sizes;

    public Scene Scene { get; private set; } = Scene.Empty;

    public uint Number => _sizes.FrameNumber;

    /// <summary>In seconds since 1970 UTC.</summary>
    public double ArrivalTime => _sizes.ArrivalWallClock;

    /// <summary>In seconds; NaN when the server states none, since the network's part alone would mislead.</summary>
    public double Latency { get; private set; }

    public COutput_GetTimecode? Timecode { get; private set; }

    // By index in the scene.
    public ReadOnlySpan<Vec3> Positions => MemoryMarshal.Cast<double, Vec3>(_positions);

    public ReadOnlySpan<Quat> Quaternions => MemoryMarshal.Cast<double, Quat>(_quaternions);

    public ReadOnlySpan<Vec3> Markers => MemoryMarshal.Cast<double, Vec3>(_markers);

    public ReadOnlySpan<Vec3> Unlabeled => MemoryMarshal.Cast<double, Vec3>(_unlabeled);

    public ReadOnlySpan<double> Qualities => _qualities;

    public static bool IsPresent(Vec3 v) => double.IsFinite(v.X) && double.IsFinite(v.Y) && double.IsFinite(v.Z);

    /// <summary>False for a frame past <see cref="FrameView.MaxWholeFrameValues"/>.</summary>
    public bool Read(FrameView view)
    {
        if (view.ReadWholeFrame(WholeFrameUnit.Millimeters, default, default, default, default, default, default,
            default, default, out COutput_ReadWholeFrame sizes) != Result.Success)
        {
            return false;
        }
        view.ReadWholeFrame(
            WholeFrameUnit.Millimeters, Sized(ref _positions, 3 * sizes.SegmentCount),
            Sized(ref _quaternions, 4 * sizes.SegmentCount), Sized(ref _markers, 3 * sizes.MarkerCount),
            Sized(ref _unlabeled, 3 * sizes.UnlabeledCount),
            Sized(ref _analog, sizes.AnalogCount * sizes.AnalogSubsamples),
            Sized(ref _analogLengths, sizes.AnalogCount),
            Sized(ref _plates, 9 * sizes.PlateCount * sizes.PlateSubsamples),
            Sized(ref _plateLengths, sizes.PlateCount), out _sizes);
        Scene = view.Scene;
        Rows<Subject> subjects = Scene.Subjects.All;
        Span<double> qualities = Sized(ref _qualities, (uint)subjects.Length);
        for (int i = 0; i < subjects.Length; i++)
        {
            int offset = view.Frame.Qualities[subjects[i].Slot];
            qualities[i] = offset == 0 ? double.NaN : view.Frame.At<double>(offset);
        }
        view.GetLatencyTotal(out double latency);
        Latency = view.Frame.Latencies.Count > 0 ? latency : double.NaN;
        view.GetTimecode(out COutput_GetTimecode timecode);
        Timecode = timecode.Standard == TimecodeStandard.None ? null : timecode;
        return true;
    }

    /// <summary>The samples of one of the scene's device outputs.</summary>
    public ReadOnlySpan<double> Samples(int output) =>
        _analog.AsSpan(output * (int)_sizes.AnalogSubsamples, (int)_analogLengths[output]);

    public ReadOnlySpan<PlateSample> PlateSamples(int plate) =>
        MemoryMarshal.Cast<double, PlateSample>(_plates.AsSpan())
            .Slice(plate * (int)_sizes.PlateSubsamples, (int)_plateLengths[plate]);

    public int VisibleSegments(Subject subject) =>
        CountPresent(Positions.Slice(subject.FirstSegment, subject.SegmentNames.Count));

    public int VisibleMarkers(Subject subject) =>
        CountPresent(Markers.Slice(subject.FirstMarker, subject.MarkerNames.Count));

    /// <summary>Each device, with the index in the scene of its first output.</summary>
    public IEnumerable<(Device Device, int FirstOutput)> Devices()
    {
        int first = 0;
        foreach (Device device in Scene.Devices.All)
        {
            yield return (device, first);
            first += device.Outputs.Length;
        }
    }

    public string? TimecodeText() =>
        Timecode is { } at ? $"{at.Hours:00}:{at.Minutes:00}:{at.Seconds:00}:{at.Frames:00}" : null;

    private static int CountPresent(ReadOnlySpan<Vec3> points)
    {
        int count = 0;
        foreach (Vec3 point in points)
            count += IsPresent(point) ? 1 : 0;
        return count;
    }

    private static Span<T> Sized<T>(ref T[] array, uint length) =>
        array.Length == length ? array : array = new T[length];
}
