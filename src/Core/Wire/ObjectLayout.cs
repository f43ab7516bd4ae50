using System.Runtime.CompilerServices;

namespace DataStream.Core.Wire;

/// <summary>
/// The fields of an object that a server sends, as far as they matter when it ends early. Values that mean nothing
/// apart, such as those of a pose, are one field. A list that ends the object is just its count: its reader checks it.
/// </summary>
/// <param name="Needed">How many leading fields it must have to be of any use.</param>
/// <param name="Fields">Each is a size in bytes, or one of the negative constants.</param>
internal sealed record ObjectLayout(string Name, int Needed, params int[] Fields)
{
    private const int Text = -1, Segments = -2, Markers = -3, TypeCounts = -4;
    private const int Id = sizeof(uint), Count = sizeof(uint), Ticks = sizeof(long), Real = sizeof(double);
    private const int Bounds = 6 * sizeof(float), Pose = 12 * sizeof(double), FloatPose = 12 * sizeof(float);

    private static readonly ObjectLayout Calibration =
        new("calibration", 2, Id, Pose, 2 * Real, 3 * Real, Real, Real, Real);

    private static readonly Dictionary<uint, ObjectLayout> ByType = new()
    {
        [(uint)ObjectType.Stream] = Whole("stream", Ticks),
        [(uint)ObjectType.Application] = Whole("application", 1),
        [(uint)ObjectType.Frame] = Whole("frame id", Id),
        [(uint)ObjectType.HardwareFrame] = Whole("hardware frame", Id),
        [(uint)ObjectType.NamedRates] = Whole("named rates", Count),
        [(uint)ObjectType.Latency] = Whole("latency", Count),
        [(uint)ObjectType.Timecode] = new("timecode", 1, 4, 2, 2, 4, 4, 1),
        [(uint)ObjectType.Subject] = new("subject", 2, Id, Text, Segments, Markers, Count),
        [(uint)ObjectType.StaticPoses] = Whole("static poses", Id + Count),
        [(uint)ObjectType.GlobalPoses] = Whole("global poses", Id + Count),
        [(uint)ObjectType.LocalPoses] = Whole("local poses", Id + Count),
        [(uint)ObjectType.LightweightPoses] = Whole("lightweight poses", Id + Count),
        [(uint)ObjectType.Scale] = Whole("scale", Id + Count),
        [(uint)ObjectType.Health] = Whole("health", Id + (2 * Real)),
        [(uint)ObjectType.Quality] = Whole("quality", Id + Real),
        [(uint)ObjectType.UnlabeledMarkers] = Whole("unlabeled markers", Count),
        [(uint)ObjectType.LabeledMarkers] = Whole("labeled markers", Count),
        [(uint)ObjectType.Rays] = Whole("rays", Count),
        [(uint)ObjectType.Device] = new("device", 1, Id, Ticks, Text),
        [(uint)ObjectType.DeviceStart] = Whole("device start", Id + Ticks),
        [(uint)ObjectType.Channel] = Whole("channel", 2 * Id, Text, Count),
        [(uint)ObjectType.ChannelUnit] = new("channel unit", 2, 2 * Id, Text, Text),
        [(uint)ObjectType.ForcePlate] = new("force plate", 2, Id, FloatPose, Bounds, FloatPose),
        [(uint)ObjectType.ForceSamples] = Whole("force samples", (3 * Id) + Count),
        [(uint)ObjectType.MomentSamples] = Whole("moment samples", (3 * Id) + Count),
        [(uint)ObjectType.CentreOfPressureSamples] = Whole("centre of pressure samples", (3 * Id) + Count),
        [(uint)ObjectType.OtherSamples] = Whole("analog samples", (3 * Id) + Count),
        [(uint)ObjectType.EyeTracker] = Whole("eye tracker", (3 * Id) + FloatPose),
        [(uint)ObjectType.Gaze] = Whole("gaze", (2 * Id) + (3 * sizeof(float))),
        [(uint)ObjectType.Camera] = new("camera", 5, Id, Ticks, Text, Text, Text, 8, Real, Real, 1, 1, Id, Real),
        [(uint)ObjectType.Sensor] = new("sensor", 2, Id, Text, 16, 16),
        [(uint)ObjectType.FixedCalibration] = Calibration,
        [(uint)ObjectType.MovingCalibration] = Calibration,
        [(uint)ObjectType.Centroids] = Whole("centroids", (2 * Id) + Count),
        [(uint)ObjectType.CentroidWeights] = Whole("centroid weights", (2 * Id) + Count),
        [(uint)ObjectType.Greyscale] = Whole("greyscale", (2 * Id) + Count),
        [(uint)ObjectType.SubsampledGreyscale] = Whole("subsampled greyscale", (2 * Id) + 6 + Count),
        [(uint)ObjectType.Video] = Whole("video", (2 * Id) + 12 + Count),
        [(uint)ObjectType.Ping] = Whole("ping", sizeof(ulong)),
        [(uint)ObjectType.TypeList] = Whole("type list", Count),
        [(uint)ObjectType.Contents] = Whole("contents", TypeCounts, Count),
    };

    // Every frame asks for these, so they are found without hashing.
    private static readonly int[] LeastSizes =
        [.. Enumerable.Range(0, (int)ObjectType.MovingCalibration + 1).Select(type => SizeOf((ObjectType)type))];

    /// <summary>The size of a whole body whose texts and lists are empty.</summary>
    public int LeastSize { get; } = Fields.Sum(LeastSizeOfField);

    /// <summary>Null for a type that nothing reads.</summary>
    public static ObjectLayout? Of(ObjectType type) => ByType.TryGetValue((uint)type, out ObjectLayout? of) ? of : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LeastSizeOf(ObjectType type) =>
        (uint)type < (uint)LeastSizes.Length ? LeastSizes[(int)type] : SizeOf(type);

    /// <summary>The size of the fields from this one on, when they are empty.</summary>
    public int LeastSizeFrom(int field)
    {
        int size = 0;
        foreach (int next in Fields.AsSpan(field))
            size += LeastSizeOfField(next);
        return size;
    }

    /// <summary>Passes over the fields that are wholly there, and returns how many they are.</summary>
    /// <exception cref="MalformedPacketException">The items of a list do not fit.</exception>
    public int SkipWholeFields(ref WireReader reader)
    {
        int whole = 0;
        for (; whole < Fields.Length && LeastSizeOfField(Fields[whole]) <= reader.Remaining; whole++)
        {
            switch (Fields[whole])
            {
                case Text:
                    reader.ReadText();
                    break;
                case Segments:
                    SkipNamedItems(ref reader, (2 * Id) + Bounds);
                    break;
                case Markers:
                    SkipNamedItems(ref reader, Id);
                    break;
                case TypeCounts:
                    reader.ReadList<TypeCountRecord>();
                    break;
                default:
                    reader.Take(Fields[whole]);
                    break;
            }
        }
        return whole;
    }

    private static ObjectLayout Whole(string name, params int[] fields) => new(name, fields.Length, fields);

    private static int SizeOf(ObjectType type) => Of(type)?.LeastSize ?? 0;

    private static int LeastSizeOfField(int field) => field < 0 ? Count : field;

    private static void SkipNamedItems(ref WireReader reader, int sizeBeforeName)
    {
        for (int left = reader.ReadCount(sizeBeforeName + Count); left > 0; left--)
        {
            reader.Take(sizeBeforeName);
            reader.ReadText();
        }
    }
}
