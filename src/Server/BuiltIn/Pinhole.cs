using DataStream.Core.Geometry;
using DataStream.Core.Wire;

namespace DataStream.Server.BuiltIn;

/// <summary>A camera with no distortion. It looks along its Z axis; X is right and Y down the picture.</summary>
internal readonly record struct Pinhole(uint Id, Pose Pose, int Width, int Height, double FocalLength)
{
    private readonly Pose _fromWorld = Pose.Inverse();

    public CalibrationRecord Calibration => new(
        Id, Pose, new Vec2(Width / 2.0, Height / 2.0), RadialDistortion: default, FocalLength, Skew: 0,
        ImageError: 0.1);

    public static Pose Looking(Vec3 from, Vec3 at) => new(from, Motion.Aim(at - from, (at - from).Cross(Motion.Up)));

    /// <summary>The image of a marker at a point; null when that is out of view.</summary>
    public CentroidRecord? Project(Vec3 point)
    {
        Vec3 seen = _fromWorld * point;
        double scale = FocalLength / seen.Z;
        double x = (Width / 2.0) + (scale * seen.X), y = (Height / 2.0) + (scale * seen.Y);
        return seen.Z > 300 && x >= 0 && x < Width && y >= 0 && y < Height
            ? new CentroidRecord(new Vec2(x, y), scale * VisibleMarker.Radius, Accuracy: 0.95)
            : null;
    }

    /// <summary>How much of a pixel a disc covers, from 0 to 255. Pixel (0, 0) has its centre at (0.5, 0.5).</summary>
    public static byte Coverage(in CentroidRecord disc, int x, int y)
    {
        double dx = x + 0.5 - disc.Position.X, dy = y + 0.5 - disc.Position.Y;
        return (byte)(255 * Math.Clamp(disc.Radius + 0.5 - Math.Sqrt((dx * dx) + (dy * dy)), 0, 1));
    }

    /// <summary>The pixels that a disc can touch, ends excluded.</summary>
    public (int Left, int Top, int Right, int Bottom) Bounds(in CentroidRecord disc) => (
        Math.Max((int)(disc.Position.X - disc.Radius), 0), Math.Max((int)(disc.Position.Y - disc.Radius), 0),
        Math.Min((int)(disc.Position.X + disc.Radius) + 1, Width),
        Math.Min((int)(disc.Position.Y + disc.Radius) + 1, Height));
}
