using System.Runtime.InteropServices;

namespace DataStream.Core.Geometry;

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct Quat(double X, double Y, double Z, double W);

/// <summary>Converts between rotation forms, with the signs and branches that the vendor's library chooses.</summary>
internal static class Rotations
{
    private const double GimbalLockMargin = 10 * 2.220446049250313e-16;

    /// <summary>W is positive when the trace is; otherwise the component with the largest diagonal entry is.</summary>
    public static Quat ToQuaternion(this in Mat3 m)
    {
        double xx = m.Row0.X, yy = m.Row1.Y, zz = m.Row2.Z;
        double x, y, z, w;
        if (xx + yy + zz > 0)
            (x, y, z, w) = (m.Row2.Y - m.Row1.Z, m.Row0.Z - m.Row2.X, m.Row1.X - m.Row0.Y, 1 + xx + yy + zz);
        else if (xx >= yy && xx >= zz)
            (x, y, z, w) = (1 + xx - yy - zz, m.Row0.Y + m.Row1.X, m.Row0.Z + m.Row2.X, m.Row2.Y - m.Row1.Z);
        else if (yy >= zz)
            (x, y, z, w) = (m.Row0.Y + m.Row1.X, 1 + yy - xx - zz, m.Row1.Z + m.Row2.Y, m.Row0.Z - m.Row2.X);
        else
            (x, y, z, w) = (m.Row0.Z + m.Row2.X, m.Row1.Z + m.Row2.Y, 1 + zz - xx - yy, m.Row1.X - m.Row0.Y);
        double scale = 1 / Math.Sqrt((x * x) + (y * y) + (z * z) + (w * w));
        return new Quat(x * scale, y * scale, z * scale, w * scale);
    }

    /// <summary>Axis times angle. The angle passes π where <see cref="ToQuaternion"/> gives a negative W.</summary>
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
        if (angle == 0)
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
