using DataStream.Core;
using DataStream.Core.Geometry;

namespace DataStream.Formats.C3d;

/// <summary>
/// Guesses which way is up, in order to warn. POINT:Y_SCREEN is no proof, as writers state +Y of data with Z up.
/// </summary>
internal static class C3dUpAxis
{
    // In millimetres: how far from the floor the lowest marker lies, and the least height of someone upright.
    private const double BelowFloor = -100, AboveFloor = 150, FarBelowFloor = -300, Upright = 500;

    /// <param name="positions">What a frame has of markers and segments.</param>
    public static ServerOrientation Guess(C3dFile file, Func<C3dFrame, IEnumerable<Vec3>> positions)
    {
        bool facesZ = file.Plates.Any(plate => Math.Abs(plate.Normal.Z) > Facing.Cos45);
        bool facesY = file.Plates.Any(plate => Math.Abs(plate.Normal.Y) > Facing.Cos45);
        if (facesZ != facesY)
            return facesZ ? ServerOrientation.ZUp : ServerOrientation.YUp;
        string stated = file.Parameters.Text("POINT:Y_SCREEN").ToUpperInvariant();
        return !stated.EndsWith('Z') && StandsAlongY(file, positions, isStated: stated is "+Y" or "Y")
            ? ServerOrientation.YUp
            : ServerOrientation.Unknown;
    }

    private static bool StandsAlongY(C3dFile file, Func<C3dFrame, IEnumerable<Vec3>> positions, bool isStated)
    {
        List<(double LowY, double SpanY, double LowZ, double SpanZ)> boxes = [];
        foreach (C3dFrame frame in file.Probe())
        {
            Vec3[] seen = [.. positions(frame).Where(position => position != default)];
            if (seen.Length == 0)
                continue;
            (double lowY, double lowZ) = (seen.Min(at => at.Y), seen.Min(at => at.Z));
            boxes.Add((lowY, seen.Max(at => at.Y) - lowY, lowZ, seen.Max(at => at.Z) - lowZ));
        }
        bool Mostly(Predicate<(double LowY, double SpanY, double LowZ, double SpanZ)> holds, double share) =>
            boxes.FindAll(holds).Count > share * boxes.Count;

        bool isTall = Mostly(box => box.SpanY > Upright && box.SpanY > 1.5 * box.SpanZ, 0.5);
        bool zIsNoHeight = Mostly(box => box.LowZ < FarBelowFloor, 0.1);
        return Mostly(box => box.LowY > BelowFloor, 0.9) && (isTall || zIsNoHeight)
            && (isStated || Mostly(box => box.LowY < AboveFloor && box.SpanY > Upright, 0.5));
    }
}
