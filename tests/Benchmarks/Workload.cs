using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Tests.Support;

namespace DataStream.Benchmarks;

/// <summary>A kind of lab. Every device has ten samples a frame.</summary>
internal sealed record Workload(
    string Name, int Hz, int Subjects, int Segments, int Markers, int Plates = 0, int Emg = 0)
{
    public static readonly Workload[] All =
    [
        new("drones", Hz: 500, Subjects: 10, Segments: 1, Markers: 4),
        new("gait", Hz: 200, Subjects: 1, Segments: 19, Markers: 39, Plates: 4, Emg: 16),
        new("stage", Hz: 240, Subjects: 8, Segments: 60, Markers: 53),
        new("swarm", Hz: 200, Subjects: 200, Segments: 1, Markers: 4),
        new("swarm10", Hz: 50, Subjects: 2000, Segments: 1, Markers: 4),
    ];

    private static readonly (ObjectType Type, string Letter)[] PlateChannels =
        [(ObjectType.ForceSamples, "F"), (ObjectType.MomentSamples, "M"), (ObjectType.CentreOfPressureSamples, "C")];

    /// <summary>A frame with the static objects, or one without. Its last 8 bytes take the time of sending.</summary>
    public byte[] Frame(bool first) => Packets.Of(objects =>
    {
        var random = new Random(1);
        WireWriter statics = first ? objects : new WireWriter();
        objects.WriteUnchanged(first ? [] : [.. Enum.GetValues<ObjectType>().Where(type => type.IsStatic())]);
        statics.WriteObject(ObjectType.Stream, Protocol.TicksPerSecond / Hz);
        objects.WriteObject(ObjectType.Frame, 0);
        WriteSubjects(statics, objects, random);
        WriteDevices(statics, objects, random);
        objects.WriteNamedValues(ObjectType.Latency, ("sent".Utf8(), 0));
    });

    private void WriteSubjects(WireWriter statics, WireWriter objects, Random random)
    {
        Vec3 Any(double size) => new Vec3(random.NextDouble(), random.NextDouble(), random.NextDouble()) * size;
        PoseRecord[] Poses() =>
            [.. Ids(Segments).Select(id => new PoseRecord(id, new(Any(2000), Rotations.FromRotationVector(Any(2)))))];

        foreach (uint subject in Ids(Subjects))
        {
            statics.WriteSubject(subject, $"Subject{subject:000}".Utf8(),
                [.. Ids(Segments).Select(id => new SegmentSpec(id, id - 1, $"Segment{id:00}".Utf8()))],
                [.. Ids(Markers).Select(id => new MarkerSpec(id, 1, $"Marker{id:00}".Utf8()))]);
            statics.WriteListObject<uint, PoseRecord>(ObjectType.StaticPoses, subject, Poses());
            objects.WriteListObject<uint, PoseRecord>(ObjectType.LocalPoses, subject, Poses());
            objects.WriteListObject<uint, PoseRecord>(ObjectType.GlobalPoses, subject, Poses());
        }
        objects.WriteListObject<LabeledMarkerRecord>(ObjectType.LabeledMarkers, [.. Ids(Subjects).SelectMany(subject =>
            Ids(Markers).Select(id => new LabeledMarkerRecord(subject, id, new(7, Any(2000), Mat3.Identity, id))))]);
    }

    private void WriteDevices(WireWriter statics, WireWriter objects, Random random)
    {
        void WriteChannel(uint device, uint id, ObjectType type, string[] names)
        {
            statics.WriteChannel(device, id, $"Channel{id}".Utf8(), [.. names.Select(name => name.Utf8())]);
            objects.WriteListObject<SampleBlockHeader, float>(
                type, new(0, device, id), [.. Ids(10 * names.Length).Select(_ => random.NextSingle())]);
        }

        var level = new ForcePlateRecord { WorldRotation = new Mat3F(Mat3.Identity) };
        foreach (uint device in Ids(Plates + Math.Sign(Emg)))
        {
            statics.WriteDevice(device, (ulong)(Protocol.TicksPerSecond / Hz), $"Device{device}".Utf8());
            if (device > Plates)
            {
                foreach (uint id in Ids(Emg))
                    WriteChannel(device, id, ObjectType.OtherSamples, [$"EMG{id}"]);
                continue;
            }
            statics.WriteObject(ObjectType.ForcePlate, level with { DeviceId = device });
            foreach ((int index, (ObjectType type, string letter)) in PlateChannels.Index())
                WriteChannel(device, (uint)index + 1, type, [letter + "x", letter + "y", letter + "z"]);
        }
    }

    private static IEnumerable<uint> Ids(int count) => Enumerable.Range(1, count).Select(id => (uint)id);
}
