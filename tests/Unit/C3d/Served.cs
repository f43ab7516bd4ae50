using System.Text;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.C3d;

namespace DataStream.Tests.C3d;

/// <summary>One frame of a source, decoded from its objects.</summary>
internal sealed class Served
{
    private readonly Dictionary<uint, string> _subjects = [], _devices = [];
    private readonly Dictionary<(uint, uint), string> _markers = [];
    private readonly Dictionary<(uint, uint), string[]> _components = [];

    private Served(ReadOnlySpan<byte> objects, double due)
    {
        Due = due;
        foreach (WireObject item in new ObjectList(objects))
        {
            WireReader reader = item.Reader;
            Types.Add(item.Type);
            ReadMotion(item.Type, ref reader);
            ReadDevices(item.Type, ref reader);
        }
    }

    public double Due { get; }

    public uint Id { get; private set; }

    public long Ticks { get; private set; }

    public HashSet<ObjectType> Types { get; } = [];

    /// <summary>By "subject/marker"; null when occluded.</summary>
    public OrderedDictionary<string, Vec3?> Markers { get; } = [];

    public List<Vec3> Unlabeled { get; } = [];

    public Dictionary<(string Subject, ObjectType Type), Pose> Roots { get; } = [];

    public Dictionary<string, double> Quality { get; } = [];

    /// <summary>By "device/component".</summary>
    public OrderedDictionary<string, float[]> Outputs { get; } = [];

    public List<string> Units { get; } = [];

    public HashSet<long> BlockTicks { get; } = [];

    public HashSet<uint> BlockNumbers { get; } = [];

    public List<ForcePlateRecord> Plates { get; } = [];

    public static IEnumerable<Served> Frames(C3dCapture source)
    {
        C3dCapture.Cursor cursor = source.Loop();
        var objects = new WireWriter();
        while (true)
        {
            objects.Clear();
            double due = cursor.WriteNext(objects);
            yield return new Served(objects.Written, due);
        }
    }

    /// <summary>The first sample of F, M or C, in the plate's axes.</summary>
    public Vec3 PlateVector(char letter, int plate = 1)
    {
        double Component(char axis) => Outputs[$"Force Plate {plate}/{letter}{axis}"][0];
        return new Vec3(Component('x'), Component('y'), Component('z'));
    }

    private static string Text(ref WireReader reader) => Encoding.Latin1.GetString(reader.ReadText());

    private void ReadMotion(ObjectType type, ref WireReader reader)
    {
        switch (type)
        {
            case ObjectType.Stream:
                Ticks = reader.Read<long>();
                break;
            case ObjectType.Frame:
                Id = reader.ReadUInt32();
                break;
            case ObjectType.Subject:
                ReadSubject(ref reader);
                break;
            case ObjectType.LabeledMarkers:
                foreach (LabeledMarkerRecord marker in reader.ReadList<LabeledMarkerRecord>())
                    Markers[_markers[(marker.SubjectId, marker.MarkerId)]] = marker.Point.Position;
                break;
            case ObjectType.UnlabeledMarkers:
                Unlabeled.AddRange(reader.ReadList<PointRecord>().ToArray().Select(point => point.Position));
                break;
            case ObjectType.StaticPoses or ObjectType.GlobalPoses or ObjectType.LocalPoses:
                Roots.Add((_subjects[reader.ReadUInt32()], type), reader.ReadList<PoseRecord>()[0].Pose);
                break;
            case ObjectType.LightweightPoses:
                string subject = _subjects[reader.ReadUInt32()];
                (_, Vec3F translation, Vec3F rotation) = reader.ReadList<LightweightPoseRecord>()[0];
                Roots.Add((subject, type), new(translation.Widened, Rotations.FromRotationVector(rotation.Widened)));
                break;
            case ObjectType.Quality:
                Quality.Add(_subjects[reader.ReadUInt32()], reader.Read<double>());
                break;
        }
    }

    private void ReadSubject(ref WireReader reader)
    {
        uint id = reader.ReadUInt32();
        _subjects.Add(id, Text(ref reader));
        for (uint segments = reader.ReadUInt32(); segments > 0; segments--)
        {
            reader.Take(32);
            reader.ReadText();
        }
        for (uint markers = reader.ReadUInt32(); markers > 0; markers--)
            Markers.Add(_markers[(id, reader.ReadUInt32())] = $"{_subjects[id]}/{Text(ref reader)}", null);
    }

    private void ReadDevices(ObjectType type, ref WireReader reader)
    {
        switch (type)
        {
            case ObjectType.Device:
                uint id = reader.ReadUInt32();
                BlockTicks.Add(reader.Read<long>());
                _devices.Add(id, Text(ref reader));
                break;
            case ObjectType.Channel:
                (uint, uint) key = (reader.ReadUInt32(), reader.ReadUInt32());
                reader.ReadText();
                string[] names = _components[key] = new string[reader.ReadUInt32()];
                for (int i = 0; i < names.Length; i++)
                    names[i] = Text(ref reader);
                break;
            case ObjectType.ChannelUnit:
                reader.Take(8);
                Units.Add(Text(ref reader));
                break;
            case ObjectType.ForcePlate:
                Plates.Add(reader.Read<ForcePlateRecord>());
                break;
            case var _ when type.IsSampleBlock():
                (uint block, uint device, uint channel) = reader.Read<SampleBlockHeader>();
                BlockNumbers.Add(block);
                string[] components = _components[(device, channel)];
                float[] all = [.. reader.ReadList<float>()];
                foreach ((string name, float[] values) in components.Zip(all.Chunk(all.Length / components.Length)))
                    Outputs.Add($"{_devices[device]}/{name}", values);
                break;
        }
    }
}
