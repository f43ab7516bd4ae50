using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DataStream.Core.Geometry;

/// <summary>A 3×3 matrix, row by row, that multiplies column vectors.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct Mat3(Vec3 Row0, Vec3 Row1, Vec3 Row2)
{
    public static Mat3 Identity => new(new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));

    /// <summary>No rotation has this matrix, so a pose with it is none.</summary>
    public bool IsZero => Row0.X == 0 && Row0.Y == 0 && Row0.Z == 0 && Row1 == default && Row2 == default;

    public Mat3 Transposed =>
        new(new(Row0.X, Row1.X, Row2.X), new(Row0.Y, Row1.Y, Row2.Y), new(Row0.Z, Row1.Z, Row2.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator *(in Mat3 m, Vec3 v) => new(m.Row0.Dot(v), m.Row1.Dot(v), m.Row2.Dot(v));

    public static Mat3 operator *(in Mat3 a, in Mat3 b)
    {
        Mat3 columns = b.Transposed;
        return new(columns * a.Row0, columns * a.Row1, columns * a.Row2);
    }

    public override string ToString() => $"[{Row0}, {Row1}, {Row2}]";
}
