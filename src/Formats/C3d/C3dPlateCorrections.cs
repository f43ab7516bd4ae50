using DataStream.Core.Geometry;

namespace DataStream.Formats.C3d;

/// <summary>
/// Applies the baselines and Kistler's polynomials that the user asks for, and names the options where they would help.
/// </summary>
internal static class C3dPlateCorrections
{
    // About a twentieth of an adult's weight, and twice what usually counts as a foot strike.
    private const double LargeOffsetNewtons = 40;

    // More than this in the frames to zero is someone standing there.
    private const double HeaviestOffsetNewtons = 150;

    // Kistler's corrections reach a few centimetres at a plate's edge.
    private const double LargestCorrectionMillimetres = 150;

    public static C3dPlate[] Apply(C3dFile file, IEnumerable<C3dPlate> plates) =>
        WithPolynomials(file, WithBaselines(file, [.. plates]));

    private static C3dPlate[] WithBaselines(C3dFile file, C3dPlate[] plates)
    {
        const string Flag = C3dOptions.ZeroPlatesFlag;
        // The range counts from the start of the file, whatever number its first frame has.
        double[] range = file.Parameters.Numbers("FORCE_PLATFORM:ZERO", unsigned: true).Padded(2, 0);
        (long first, long last) = (Math.Max((long)range[0], 1), Math.Min((long)range[1], file.FrameCount));
        if (plates.Length == 0 || last < first)
        {
            if (file.Options.ZeroPlates)
            {
                file.Warn($"{Flag} does nothing: "
                    + (plates.Length == 0 ? "there is no force plate" : "FORCE_PLATFORM:ZERO names no frames"));
            }
            return plates;
        }

        Wrench[] means = MeanReactions(file, plates, first - 1, last);
        string frames = $"in frames {first} to {last} of the file";
        foreach ((C3dPlate plate, Wrench mean) in plates.Zip(means))
        {
            double weight = plate.WeightIn(mean);
            if (Math.Abs(weight) < LargeOffsetNewtons || IsOffset(file, plate, weight) == file.Options.ZeroPlates)
                continue;
            if (!file.Options.ZeroPlates)
                file.UnappliedCorrections.Add(Flag);
            file.Warn(file.Options.ZeroPlates
                ? $"force plate {plate.Number} seems to bear a real load {frames}, and {Flag} takes those "
                    + $"{weight:F0} N off every frame"
                : $"force plate {plate.Number} reads Fz = {-weight:+0;-0} N {frames}, where it seems unloaded; "
                    + $"{Flag} subtracts that");
        }
        return file.Options.ZeroPlates
            ? [.. plates.Zip(means, (plate, mean) => plate with { Baseline = mean })]
            : plates;
    }

    private static Wrench[] MeanReactions(C3dFile file, C3dPlate[] plates, long from, long to)
    {
        var sums = new (Vec3 Force, Vec3 Moment, long Count)[plates.Length];
        var frame = new C3dFrame(file);
        for (long index = from; index < to; index++)
        {
            frame.Load(index);
            for (int i = 0; i < plates.Length; i++)
            {
                for (int sample = 0; sample < file.Layout.SamplesPerFrame; sample++)
                {
                    (Vec3 force, Vec3 moment) = plates[i].Reaction(frame, sample);
                    if (double.IsFinite(force.Length + moment.Length))
                        sums[i] = (sums[i].Force + force, sums[i].Moment + moment, sums[i].Count + 1);
                }
            }
        }
        return [.. sums.Select(
            sum => sum.Count == 0 ? default : new Wrench(sum.Force / sum.Count, sum.Moment / sum.Count))];
    }

    // Nothing pulls a plate upwards. A light load is an offset if the plate never reads less, and is stepped on.
    private static bool IsOffset(C3dFile file, C3dPlate plate, double weight)
    {
        if (weight is < 0 or > HeaviestOffsetNewtons)
            return weight < 0;
        double[] weights = [.. file.Probe().Select(frame => plate.WeightIn(plate.Reaction(frame, 0)))];
        return !weights.Any(other => other < weight / 2)
            && weights.Any(other => other > weight + HeaviestOffsetNewtons);
    }

    private static C3dPlate[] WithPolynomials(C3dFile file, C3dPlate[] plates)
    {
        const string Flag = C3dOptions.KistlerCorrectionFlag;
        const int Length = C3dPlate.PolynomialLength;
        double[] all = file.Parameters.Numbers("FORCE_PLATFORM:FPCOPPOLY")
            .Padded(Length * (plates.LastOrDefault()?.Number ?? 0), 0);
        List<int> found = [];
        for (int i = 0; i < plates.Length; i++)
        {
            C3dPlate plate = plates[i] with { Polynomial = all[(Length * (plates[i].Number - 1))..][..Length] };
            if (plate.Type != 3 || plate.Polynomial.All(term => term == 0))
                continue;
            var corner = new Vec3(plate.HalfSize.X, plate.HalfSize.Y, 0);
            if (!(plate.CentreErrorAt(corner).Length < LargestCorrectionMillimetres))
            {
                file.Warn($"force plate {plate.Number} has a correction polynomial that makes no sense; it is ignored");
                continue;
            }
            found.Add(plate.Number);
            if (file.Options.KistlerCorrection)
                plates[i] = plate;
        }
        if (file.Options.KistlerCorrection && found.Count == 0)
            file.Warn($"{Flag} does nothing: no plate of type 3 has a polynomial in FORCE_PLATFORM:FPCOPPOLY");
        if (!file.Options.KistlerCorrection && found.Count > 0)
        {
            file.UnappliedCorrections.Add(Flag);
            file.Warn("the file has Kistler's correction of the centre of pressure for force plate "
                + $"{string.Join(", ", found)}; {Flag} applies it");
        }
        return plates;
    }
}
