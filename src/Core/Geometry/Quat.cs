using System.Runtime.InteropServices;

namespace DataStream.Core.Geometry;

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct Quat(double X, double Y, double Z, double W)
{
    public Quat(Vec3 axis, double w) : this(axis.X, axis.Y, axis.Z, w) { }

    public static Quat Missing => new(Vec3.Missing, double.NaN);

    public Vec3 Axis => new(X, Y, Z);

    /// <summary>Of a unit quaternion.</summary>
    public Quat Inverse => new(-Axis, W);

    public static Quat operator *(Quat a, Quat b) =>
        new((b.Axis * a.W) + (a.Axis * b.W) + a.Axis.Cross(b.Axis), (a.W * b.W) - a.Axis.Dot(b.Axis));

    /// <summary>The same rotation, with whichever sign is nearer to the other.</summary>
    public Quat SignedLike(Quat other) => Axis.Dot(other.Axis) + (W * other.W) < 0 ? new(-Axis, -W) : this;

    // The generated text would print Inverse, and so never end.
    public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z}, {W})");
}
