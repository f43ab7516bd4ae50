using DataStream.Core.Geometry;

namespace DataStream.Formats.C3d;

/// <summary>Builds the plates from the FORCE_PLATFORM group, and says why it skips one.</summary>
internal sealed class C3dPlateReader(C3dFile file)
{
    public const int MaxPlates = 255;
    public const int MaxPlateSamplesPerFrame = 1 << 18;

    private const double LoadedNewtons = 50, FurthestMillimetres = 1e7;
    private const int MaxListLength = 1 << 16;

    private readonly Dictionary<string, double[]> _lists = [];

    public static List<C3dPlate> Read(C3dFile file)
    {
        long count = file.Parameters.Count("FORCE_PLATFORM:USED");
        int limit = Math.Min(MaxPlates, MaxPlateSamplesPerFrame / Math.Max(file.Layout.SamplesPerFrame, 1));
        if (count > limit)
            file.Warn($"force plates after the first {limit} of {count} are skipped: that is the limit");
        var reader = new C3dPlateReader(file);
        return [.. Enumerable.Range(0, (int)Math.Min(count, limit)).Select(reader.ReadPlate).OfType<C3dPlate>()];
    }

    private C3dPlate? ReadPlate(int index)
    {
        if (Values("TYPE", index, 1) is not [double type])
            return Skip(index, "it has no type");
        if (type is not (1 or 2 or 3 or 4))
            return Skip(index, $"its type is {type}, and only types 1 to 4 are supported");

        int needed = type == 3 ? 8 : 6;
        int listed = file.Parameters.Dimensions("FORCE_PLATFORM:CHANNEL") is [byte rows, _, ..] ? rows : needed;
        int[] channels = [.. Values("CHANNEL", index, listed).Take(needed).Select(number => (int)number - 1)];
        if (channels.Length < needed || channels.Any(channel => (uint)channel >= file.Channels.Count))
            return Skip(index, "the file lacks one of its analog channels");

        Vec3[] corners = [.. Values("CORNERS", index, 12).Chunk(3).Where(xyz => xyz.Length == 3).Select(Position)];
        if (corners.Length < 4 || Place(corners) is not Pose pose)
            return Skip(index, "its corners are missing or enclose no area");
        // Some writers leave the corners of a plate that is not in use as whatever was in memory.
        if (corners.Any(corner => corner.Length > FurthestMillimetres))
            return Skip(index, "it has a corner over 10 km away");
        var halfSize = new Vec2((corners[0] - corners[1]).Length / 2, (corners[0] - corners[3]).Length / 2);

        // The surface is above the sensor, so a positive Z means that the writer stored the opposite vector. In type 3,
        // X and Y are the sensors' distances from the centre, and negating those would mirror the centre of pressure.
        Vec3 origin = Values("ORIGIN", index, 3) is { Length: 3 } stored ? Position(stored) : default;
        if (origin.Z > 0)
            origin = type == 3 ? new Vec3(Math.Abs(origin.X), Math.Abs(origin.Y), -origin.Z) : -origin;
        if (type == 3 && origin.X * origin.Y == 0)
        {
            file.Warn($"force plate {index + 1} is of type 3 and has a zero origin, which should place its sensors: "
                + "its moments and centre of pressure are wrong");
        }
        var plate = new C3dPlate(
            index + 1, (int)type, pose, halfSize, origin, channels,
            type == 4 ? Calibration(index) : [], file.MillimetresPerUnit, file.MillimetresPerUnit);
        return type == 3 ? plate : WithChannelUnits(plate);
    }

    private static Pose? Place(Vec3[] corners)
    {
        Vec3 x = (corners[0] - corners[1]).Normalized, z = x.Cross(corners[0] - corners[3]).Normalized;
        Vec3 centre = (corners[0] + corners[1] + corners[2] + corners[3]) / 4;
        return double.IsFinite(z.Length + centre.Length)
            ? new Pose(centre, new Mat3(x, z.Cross(x), z).Transposed)
            : null;
    }

    private double[] Calibration(int index)
    {
        (int rows, int columns) =
            file.Parameters.Dimensions("FORCE_PLATFORM:CAL_MATRIX") is [>= 6 and var height, >= 6 and var width, ..]
                ? (height, width)
                : (6, 6);
        double[] stored = Values("CAL_MATRIX", index, rows * columns);
        if (stored.Length == rows * columns)
            return [.. Enumerable.Range(0, 36).Select(i => stored[(i / 6 * rows) + (i % 6)])];
        file.Warn($"force plate {index + 1} has no calibration matrix; its channels are taken as calibrated");
        return [];
    }

    // The format measures moments with the points' unit, but tools that convert the points leave the channels alone,
    // and others label channels carelessly. Where the two differ the load decides, if there is one: with a unit that
    // is too large, it acts far off the plate.
    private C3dPlate WithChannelUnits(C3dPlate plate)
    {
        string UnitOf(int channel) => file.Channels[plate.Channels[channel]].Unit;
        C3dPlate labelled = plate with
        {
            MomentUnit = C3dUnits.NewtonMillimetres(UnitOf(plate.Type == 1 ? 5 : 3)) ?? plate.MomentUnit,
            WholeFrameUnit = C3dUnits.Millimetres(UnitOf(3)) ?? plate.WholeFrameUnit,
        };
        if (plate.Type == 1 || labelled.MomentUnit == plate.MomentUnit)
            return labelled;
        (C3dPlate smaller, C3dPlate larger) =
            labelled.MomentUnit < plate.MomentUnit ? (labelled, plate) : (plate, labelled);
        Wrench peak = GreatestLoad(larger);
        if (Math.Abs(peak.Force.Z) < LoadedNewtons)
            return labelled;
        return peak.CentreOfPressure.Length > plate.HalfSize.X + plate.HalfSize.Y ? smaller : larger;
    }

    private Wrench GreatestLoad(C3dPlate plate)
    {
        Wrench peak = default;
        foreach (C3dFrame frame in file.Probe())
        {
            Wrench load = plate.Reaction(frame, 0);
            if (Math.Abs(load.Force.Z) > Math.Abs(peak.Force.Z))
                peak = load;
        }
        return peak;
    }

    private double[] Values(string name, int plate, int count)
    {
        if (!_lists.TryGetValue(name, out double[]? all))
            _lists[name] = all = [.. file.Parameters.Numbers($"FORCE_PLATFORM:{name}").Take(MaxListLength)];
        return [.. all.Skip(plate * count).Take(count)];
    }

    private Vec3 Position(double[] xyz) => new Vec3(xyz[0], xyz[1], xyz[2]) * file.MillimetresPerUnit;

    private C3dPlate? Skip(int index, string reason)
    {
        file.Warn($"force plate {index + 1} is skipped: {reason}");
        return null;
    }
}
