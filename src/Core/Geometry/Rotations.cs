using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace DataStream.Core.Geometry;

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct Quat(double X, double Y, double Z, double W);

/// <summary>Converts between rotation forms, with the signs and branches that the vendor's library chooses.</summary>
internal static class Rotations
{
    private const double GimbalLockMargin = 10 * 2.220446049250313e-16;

    /// <summary>A smaller turn is none. Kept, it could tip a half turn above it in the tree from -π to π.</summary>
    private const double LeastAngle = 100 * 2.220446049250313e-16;

    /// <summary>W is positive when the trace is; otherwise the component with the largest diagonal entry is.</summary>
    public static Quat ToQuaternion(this in Mat3 m)
    {
        m.ToQuaternion(out Quat quaternion);
        return quaternion;
    }

    /// <summary>Writes in place, in two halves that the caller can read back without stalling the CPU.</summary>
    [SkipLocalsInit]
    public static void ToQuaternion(this in Mat3 m, out Quat quaternion)
    {
        double xx = m.Row0.X, yy = m.Row1.Y, zz = m.Row2.Z;
        double xy = m.Row0.Y + m.Row1.X, xz = m.Row0.Z + m.Row2.X, yz = m.Row1.Z + m.Row2.Y;
        double wx = m.Row2.Y - m.Row1.Z, wy = m.Row0.Z - m.Row2.X, wz = m.Row1.X - m.Row0.Y;
        // The quaternion times 4x, 4y, 4z and 4w. Choosing by index avoids branches, which rotations defeat.
        ReadOnlySpan<double> multiples =
        [
            1 + xx - yy - zz, xy, xz, wx,
            xy, 1 + yy - xx - zz, yz, wy,
            xz, yz, 1 + zz - xx - yy, wz,
            wx, wy, wz, 1 + xx + yy + zz,
        ];
        int largest = ((xx >= yy ? 0 : 1) | (xx >= zz ? 0 : 1)) << (yy >= zz ? 0 : 1);
        ReadOnlySpan<double> row = multiples.Slice(4 * (largest | (3 * (xx + yy + zz > 0 ? 1 : 0))), 4);
        double x = row[0], y = row[1], z = row[2], w = row[3];
        double scale = 1 / Math.Sqrt((x * x) + (y * y) + (z * z) + (w * w));
        Unsafe.SkipInit(out quaternion);
        ref double first = ref Unsafe.As<Quat, double>(ref quaternion);
        (Vector128.Create(x, y) * scale).StoreUnsafe(ref first);
        (Vector128.Create(z, w) * scale).StoreUnsafe(ref first, 2);
    }

    /// <summary>Axis times angle. It passes π where <see cref="ToQuaternion(in Mat3)"/> gives a negative W.</summary>
    public static Vec3 ToHelical(this in Mat3 m) => ToRotationVector(m.ToQuaternion());

    /// <summary>Axis times angle, the short way round.</summary>
    public static Vec3 ToShortestRotationVector(this in Mat3 m)
    {
        Quat q = m.ToQuaternion();
        return ToRotationVector(q.W < 0 ? new Quat(-q.X, -q.Y, -q.Z, -q.W) : q);
    }

    /// <summary>The angles of R = Rx·Ry·Rz. In gimbal lock z is 0 and x takes the whole turn.</summary>
    public static Vec3 ToEulerXYZ(this in Mat3 m)
    {
        (Vec3 row0, Vec3 row1, Vec3 row2) = m;
        if (1 - Math.Abs(row0.Z) <= GimbalLockMargin)
            return new Vec3(Math.Atan2(row0.Z > 0 ? row1.X : -row1.X, row1.Y), Math.CopySign(Math.PI / 2, row0.Z), 0);
        return new Vec3(Math.Atan2(-row1.Z, row2.Z), Math.Asin(row0.Z), Math.Atan2(-row0.Y, row0.X));
    }

    public static Mat3 FromRotationVector(Vec3 vector)
    {
        double angle = vector.Length;
        if (angle < LeastAngle)
            return Mat3.Identity;
        (double x, double y, double z) = vector / angle;
        (double sin, double cos) = Math.SinCos(angle);
        double k = 1 - cos;
        return new Mat3(
            new(cos + (k * x * x), (k * x * y) - (sin * z), (k * x * z) + (sin * y)),
            new((k * x * y) + (sin * z), cos + (k * y * y), (k * y * z) - (sin * x)),
            new((k * x * z) - (sin * y), (k * y * z) + (sin * x), cos + (k * z * z)));
    }

    public static Vec3 ToRotationVector(Quat q)
    {
        var axis = new Vec3(q.X, q.Y, q.Z);
        double sine = axis.Length;
        return sine == 0 ? default : axis * (2 * Math.Atan2(sine, q.W) / sine);
    }
}
