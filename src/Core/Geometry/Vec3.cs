using System.Runtime.InteropServices;

namespace DataStream.Core.Geometry;

// Packed, so that these types can sit unaligned in wire records and in the C ABI's structs.

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct Vec2(double X, double Y);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct Vec3(double X, double Y, double Z)
{
    public static Vec3 Missing => new(double.NaN, double.NaN, double.NaN);

    public double Length => Math.Sqrt(Dot(this));

    public Vec3 Normalized => this / Length;

    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Vec3 operator +(Vec3 a, Vec3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vec3 operator -(Vec3 a, Vec3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vec3 operator -(Vec3 v) => new(-v.X, -v.Y, -v.Z);

    public static Vec3 operator *(Vec3 v, double factor) => new(v.X * factor, v.Y * factor, v.Z * factor);

    public static Vec3 operator /(Vec3 v, double divisor) => new(v.X / divisor, v.Y / divisor, v.Z / divisor);

    public double Dot(Vec3 other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vec3 Cross(Vec3 other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    // The generated text would print Normalized, and so never end.
    public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z})");
}
