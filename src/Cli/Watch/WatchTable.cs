using DataStream.Cli.Live;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;

namespace DataStream.Cli.Watch;

/// <summary>What <c>vds watch</c> shows of a frame. Numbers have fixed widths, so that columns hold still.</summary>
internal static class WatchTable
{
    private static readonly Vec3 Unknown = new(double.NaN, double.NaN, double.NaN);

    public static IEnumerable<string> Lines(string host, StreamStatus status, WholeFrame? frame, int width)
    {
        Cell state = status.State switch
        {
            StreamState.Live => new("live", Tone.Good),
            StreamState.Waiting => new("connected, but no frames are coming", Tone.Warn),
            _ => new("connection lost, reconnecting", Tone.Bad),
        };
        string title = $"{new Cell(host, Tone.Bold)}  {state}";
        if (frame is null)
            return status.Error is null ? [title] : [title, new Cell(status.Error).ToString()];
        return
        [
            $"{title}  frame {frame.Number}  {frame.TimecodeText()}".TrimEnd(),
            string.Join("  ", Figures(status, frame)),
            .. Subjects(frame).Lines(width), .. Plates(frame).Lines(width), .. Outputs(frame).Lines(width),
        ];
    }

    private static IEnumerable<Cell> Figures(StreamStatus status, WholeFrame frame)
    {
        if (status.Timing is { } timing)
            yield return $"{timing.Rate,5:0.0} Hz  jitter {timing.Jitter * 1000:0.00} ms";
        if (double.IsFinite(frame.Latency))
            yield return $"latency {frame.Latency * 1000:0.0} ms";
        yield return new($"missed {status.Missed}", status.Missed > 0 ? Tone.Warn : Tone.Plain);
        yield return $"unlabeled {frame.Unlabeled.Length}";
        if (status.Reconnects > 0)
            yield return new($"reconnects {status.Reconnects}", Tone.Warn);
    }

    private static TextTable Subjects(WholeFrame frame)
    {
        var table = new TextTable(
            "Subject", "State   ", " Markers", "   X mm", "   Y mm", "   Z mm", " RX °", " RY °", " RZ °");
        foreach (Subject subject in frame.Scene.Subjects.All)
        {
            int segments = frame.VisibleSegments(subject), markers = frame.VisibleMarkers(subject);
            Cell state = segments == 0 ? markers > 0 ? new("no pose", Tone.Warn) : new("occluded", Tone.Bad)
                : segments < subject.SegmentNames.Count ? new("partial", Tone.Warn)
                : new("tracked", Tone.Good);
            Vec3 position = subject.Root < 0 ? Unknown : frame.Positions[subject.Root];
            Vec3 angles = WholeFrame.IsPresent(position) ? EulerDegrees(frame.Quaternions[subject.Root]) : Unknown;
            table.Add([
                Cell.Name(subject.Name), state, $"{markers}/{subject.MarkerNames.Count}",
                .. Numbers(position, "0.0", 7), .. Numbers(angles, "0.0", 6)]);
        }
        return table;
    }

    private static TextTable Plates(WholeFrame frame)
    {
        var table = new TextTable("Force plate", " Fx N", " Fy N", " Fz N", " CoP X mm", " CoP Y mm", " CoP Z mm");
        for (int i = 0; i < frame.Scene.Devices.Plates.Length; i++)
        {
            PlateSample sample = frame.PlateSamples(i) is [.., var last] ? last : new(Unknown, Unknown, Unknown);
            table.Add([
                Cell.Name(frame.Scene.Devices.Plates[i].Device.Name), .. Numbers(sample.Force, "0.0", 8),
                .. Numbers(sample.IsLoaded ? sample.CentreOfPressure : Unknown, "0.0", 8)]);
        }
        return table;
    }

    private static TextTable Outputs(WholeFrame frame)
    {
        var table = new TextTable("Device", "Output", " Value", "Unit");
        Rows<DeviceOutput> outputs = frame.Scene.Devices.Outputs;
        HashSet<Device> plates = [.. frame.Scene.Devices.Plates.Select(plate => plate.Device)];
        for (int i = 0; i < outputs.Length; i++)
        {
            if (plates.Contains(outputs[i].Channel.Device))
                continue;
            table.Add(
                Cell.Name(outputs[i].Channel.Device.Name), Cell.Name(outputs[i].Label()),
                Number(frame.Samples(i) is [.., var last] ? last : double.NaN, "G4", 11), outputs[i].Unit.Symbol());
        }
        return table;
    }

    private static Vec3 EulerDegrees(Quat q) =>
        Rotations.FromRotationVector(Rotations.ToRotationVector(q)).ToEulerXYZ() * (180 / Math.PI);

    private static Cell[] Numbers(Vec3 v, string format, int width) =>
        [Number(v.X, format, width), Number(v.Y, format, width), Number(v.Z, format, width)];

    // Adding zero turns -0 into 0.
    private static Cell Number(double value, string format, int width) => double.IsFinite(value)
        ? (value + 0.0).ToString(format, null).PadLeft(width)
        : new Cell("-".PadLeft(width), Tone.Dim);
}
