using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector128<double>;

namespace DataStream.Core.Geometry;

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

    public static void ToQuaternion(this in Mat3 m, out Quat quaternion) => ToQuaternions(m, m, out quaternion, out _);

    /// <summary>Two at once, one in each lane, and with no branch: rotations defeat a predictor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ToQuaternions(in Mat3 a, in Mat3 b, out Quat ofA, out Quat ofB)
    {
        Lanes xx = Vector128.Create(a.Row0.X, b.Row0.X), yy = Vector128.Create(a.Row1.Y, b.Row1.Y);
        Lanes zz = Vector128.Create(a.Row2.Z, b.Row2.Z), one = Lanes.One;
        Lanes m01 = Vector128.Create(a.Row0.Y, b.Row0.Y), m10 = Vector128.Create(a.Row1.X, b.Row1.X);
        Lanes m02 = Vector128.Create(a.Row0.Z, b.Row0.Z), m20 = Vector128.Create(a.Row2.X, b.Row2.X);
        Lanes m12 = Vector128.Create(a.Row1.Z, b.Row1.Z), m21 = Vector128.Create(a.Row2.Y, b.Row2.Y);

        // The quaternion times 4w, 4x, 4y or 4z, whichever of them is surely large.
        Lanes xy = m01 + m10, xz = m02 + m20, yz = m12 + m21, wx = m21 - m12, wy = m02 - m20, wz = m10 - m01;
        Lanes isX = Vector128.GreaterThanOrEqual(xx, yy) & Vector128.GreaterThanOrEqual(xx, zz);
        Lanes isY = Vector128.GreaterThanOrEqual(yy, zz), isW = Vector128.GreaterThan(xx + yy + zz, Lanes.Zero);
        Lanes x = Pick(isW, wx, Pick(isX, one + xx - yy - zz, Pick(isY, xy, xz)));
        Lanes y = Pick(isW, wy, Pick(isX, xy, Pick(isY, one + yy - xx - zz, yz)));
        Lanes z = Pick(isW, wz, Pick(isX, xz, Pick(isY, yz, one + zz - xx - yy)));
        Lanes w = Pick(isW, one + xx + yy + zz, Pick(isX, wx, Pick(isY, wy, wz)));

        Lanes scale = one / Vector128.Sqrt((x * x) + (y * y) + (z * z) + (w * w));
        (x, y, z, w) = (x * scale, y * scale, z * scale, w * scale);
        Store(out ofB, Vector128.Create(x[1], y[1]), Vector128.Create(z[1], w[1]));
        Store(out ofA, Vector128.Create(x[0], y[0]), Vector128.Create(z[0], w[0]));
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Pick(Lanes mask, Lanes ifSet, Lanes otherwise) =>
        Vector128.ConditionalSelect(mask, ifSet, otherwise);

    /// <summary>In two halves, which the caller can read back without stalling the CPU.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(out Quat quaternion, Lanes xy, Lanes zw)
    {
        Unsafe.SkipInit(out quaternion);
        xy.StoreUnsafe(ref Unsafe.As<Quat, double>(ref quaternion));
        zw.StoreUnsafe(ref Unsafe.As<Quat, double>(ref quaternion), 2);
    }
}
