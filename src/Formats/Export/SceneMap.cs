using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Formats.Export;

/// <summary>A subject's marker or segment. Names hold a byte in each char.</summary>
internal readonly record struct Part(string Subject, string Name);

/// <summary>
/// A force plate, in the lab's axes with Z up, with its global signals: Fx to Fz, Mx to Mz, Cx to Cz. Its own Z is its
/// normal.
/// </summary>
internal sealed record PlacedPlate(string Name, Pose Pose, Vec3 LowerBound, Vec3 UpperBound, int[] Signals)
{
    /// <summary>A rotation of zeros would turn every force into none.</summary>
    public bool IsUsable => Placement.Of(Pose) is not null;
}

/// <summary>
/// Matches one scene's contents with the whole file's by name, since ids and order change as things come and go.
/// </summary>
internal sealed class SceneMap
{
    private static readonly Dictionary<string, string> Symbols = new()
    {
        ["volt"] = "V",
        ["newton"] = "N",
        ["newton meter"] = "N.m",
        ["meter"] = "m",
        ["kilogram"] = "kg",
        ["second"] = "s",
        ["ampere"] = "A",
        ["kelvin"] = "K",
        ["radian"] = "rad",
        ["hertz"] = "Hz",
        ["joule"] = "J",
        ["watt"] = "W",
        ["pascal"] = "Pa",
        ["tesla"] = "T",
        ["siemens"] = "S",
        ["meter per second"] = "m/s",
        ["meter per second squared"] = "m/s^2",
        ["radian per second"] = "rad/s",
        ["radian per second squared"] = "rad/s^2",
    };

    // The slot in a frame, and the index in the survey.
    private readonly List<(int Slot, int Index)> _markers = [], _segments = [];

    public SceneMap(Scene scene, Survey survey)
    {
        Scene = scene;
        SubjectSet subjects = scene.Subjects;
        string[] names = Unique(subjects.All.Select(subject => subject.Name), "Subject");
        foreach ((Subject subject, string name) in subjects.All.Zip(names))
        {
            IEnumerable<Rows<byte>> markers = subjects.Markers[subject.FirstMarker..][..subject.MarkerNames.Count]
                .Select(marker => marker.Name);
            _markers.AddRange(Unique(markers, "Marker").Select((marker, i) =>
                (subjects.MarkerIds.SlotOf(subject.FirstMarker + i), survey.Markers.IndexOf(new Part(name, marker)))));
            IEnumerable<Rows<byte>> segments = subjects.Segments[subject.FirstSegment..][..subject.SegmentNames.Count]
                .Select(segment => segment.Name);
            _segments.AddRange(Unique(segments, "Segment").Select((segment, i) => (
                subjects.SegmentIds.SlotOf(subject.FirstSegment + i),
                survey.Segments.IndexOf(new Part(name, segment)))));
        }
        Dictionary<WireId, string> units = StatedUnits(scene);
        Rows<Device> devices = scene.Devices.All;
        foreach ((Device device, string name) in devices.Zip(Unique(devices.Select(device => device.Name), "Device")))
            MapDevice(device, name, units, survey.Signals);
    }

    public Scene Scene { get; }

    public List<SignalSource> Signals { get; } = [];

    public List<PlacedPlate> Plates { get; } = [];

    public static AxisMap AxesOf(Scene scene) =>
        scene.Orientation == ServerOrientation.YUp ? AxisMap.Default.ForYUpServer : AxisMap.Default;

    /// <summary>The place in <see cref="Survey.Segments"/> of one of the scene's segments.</summary>
    public int SurveyIndexOf(int segment) => _segments[segment].Index;

    /// <summary>Fills in every marker of the file: null for one that is hidden or not in this scene.</summary>
    public void ReadMarkers(Frame frame, Span<Vec3?> positions)
    {
        positions.Clear();
        AxisMap axes = AxesOf(Scene);
        foreach ((int slot, int index) in _markers)
        {
            if (frame.MarkerPositions[slot] is > 0 and int offset)
                positions[index] = axes.Map(frame.At<Vec3>(offset));
        }
    }

    /// <summary>Fills in the global pose of every segment of the file.</summary>
    public void ReadPoses(Frame frame, Span<Pose?> poses)
    {
        poses.Clear();
        AxisMap axes = AxesOf(Scene);
        foreach ((int slot, int index) in _segments)
        {
            if (frame.GlobalPoses[slot] is > 0 and int offset && frame.At<Pose>(offset) is var pose)
                poses[index] = new Pose(axes.Map(pose.Translation), axes.Map(pose.Rotation));
        }
    }

    private static string[] Unique(IEnumerable<Rows<byte>> names, string fallback) =>
    [
        .. Names.Unique([.. names.Select(name => Names.Label(name))], i => $"{fallback}{i + 1}")
            .Select(name => Names.Label(name)),
    ];

    // The API knows SI units only, but a header can say mV.
    private static Dictionary<WireId, string> StatedUnits(Scene scene)
    {
        Dictionary<WireId, string> units = [];
        foreach (WireObject item in scene.Objects.Of(ObjectType.ChannelUnit))
        {
            WireReader reader = item.Reader;
            uint device = reader.ReadUInt32(), channel = reader.ReadUInt32();
            units[new WireId(channel, device)] = Names.Label(reader.ReadText());
        }
        return units;
    }

    private void MapDevice(Device device, string name, Dictionary<WireId, string> units, Catalog<Signal> signals)
    {
        int plateIndex = Scene.Devices.Plates.ToList().FindIndex(plate => plate.Device == device);
        ForcePlate? plate = plateIndex < 0 ? null : Scene.Devices.Plates[plateIndex];
        Channel[] vectors = plate?.Placement is null ? [] : plate.Vectors;
        foreach (IGrouping<string, DeviceOutput> channel in device.Outputs.GroupBy(o => Names.Label(o.Channel.Name)))
        {
            foreach ((DeviceOutput output, string label) in channel.Zip(Unique(channel.Select(o => o.Name), "Output")))
            {
                string unit = output.Unit != Unit.Unknown
                    ? DeviceSet.TextOf(output.Unit)
                    : units.GetValueOrDefault(new WireId(output.Channel.Id, device.Id), "");
                unit = Symbols.GetValueOrDefault(unit, unit);
                SignalKind kind =
                    vectors.Length > 0 && output.Channel.IsVector ? SignalKind.PlateOutput : SignalKind.Output;
                int index = signals.IndexOf(new Signal(name, channel.Key, label, unit, kind));
                Signals.Add(new SignalSource(index, output.Channel, output.Component, null));
            }
        }
        if (plate?.Placement is not { } placement)
            return;
        SignalSource[] globals = [.. vectors.SelectMany(channel => channel.Components.Select((component, i) =>
        {
            string unit = Symbols[DeviceSet.TextOf(DeviceSet.UnitOf(channel, isPlate: true))];
            var signal = new Signal(name, "Global", Names.Label(component), unit, SignalKind.PlateGlobal);
            return new SignalSource(signals.IndexOf(signal), channel, i, (uint)plateIndex);
        }))];
        Signals.AddRange(globals);
        AxisMap axes = AxesOf(Scene);
        (Vec3 x, Vec3 y, Vec3 z) = plate.WorldPose.Rotation.Transposed;
        (x, y, z) = (axes.Map(x), axes.Map(y), axes.Map(z));
        (Vec3 lower, Vec3 upper) = (placement.LowerBound.Widened, placement.UpperBound.Widened);
        // A Y-up server may give a plate its own Y as the normal.
        if (!axes.IsIdentity && y.Z > Facing.Cos45)
            (y, z, lower, upper) = (-z, y, axes.Map(lower), axes.Map(upper));
        var pose = new Pose(axes.Map(plate.WorldPose.Translation), new Mat3(x, y, z).Transposed);
        Plates.Add(new PlacedPlate(name, pose, lower, upper, [.. globals.Select(source => source.Index)]));
    }
}
