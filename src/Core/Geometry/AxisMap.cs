using System.Runtime.CompilerServices;

namespace DataStream.Core.Geometry;

/// <summary>Turns a server's vectors and rotations into the axes that the user chose.</summary>
internal sealed class AxisMap
{
    public static readonly AxisMap Default = new(Direction.Forward, Direction.Left, Direction.Up);

    private readonly Mat3 _matrix;

    /// <summary>The axes may be left-handed.</summary>
    public AxisMap(Direction x, Direction y, Direction z, bool fromYUp = false)
    {
        (X, Y, Z) = (x, y, z);
        _matrix = RowsOf(x, y, z);
        if (fromYUp)
            _matrix *= RowsOf(Direction.Forward, Direction.Up, Direction.Right).Transposed;
        Handedness = _matrix.Row0.Cross(_matrix.Row1).Dot(_matrix.Row2);
        IsIdentity = _matrix == Mat3.Identity;
        ForYUpServer = fromYUp ? this : new AxisMap(x, y, z, fromYUp: true);
    }

    public Direction X { get; }

    public Direction Y { get; }

    public Direction Z { get; }

    public bool IsIdentity { get; }

    /// <summary>
    /// 1, or −1 for left-handed axes. A moment or an angular velocity is a cross product, and takes this sign too.
    /// </summary>
    public double Handedness { get; }

    /// <summary>The same choice of axes, for data that has Y up.</summary>
    public AxisMap ForYUpServer { get; }

    public static Result Create(Direction x, Direction y, Direction z, out AxisMap? map)
    {
        map = null;
        if (!Enum.IsDefined(x) || !Enum.IsDefined(y) || !Enum.IsDefined(z))
            return Result.ArgumentOutOfRange;
        var axes = new AxisMap(x, y, z);
        if (axes.Handedness <= 0)
            return axes.Handedness == 0 ? Result.CoLinearAxes : Result.LeftHandedAxes;
        map = axes;
        return Result.Success;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Map(in Vec3 vector) => IsIdentity ? vector : _matrix * vector;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Mat3 Map(in Mat3 rotation) => IsIdentity ? rotation : Conjugate(rotation);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MapToQuaternion(in Mat3 rotation, out Quat quaternion)
    {
        if (IsIdentity)
            rotation.ToQuaternion(out quaternion);
        else
            Conjugate(rotation).ToQuaternion(out quaternion);
    }

    /// <summary>Unlike going by way of a matrix, this keeps the quaternion's sign.</summary>
    public Quat Map(Quat rotation) => new(Map(rotation.Axis) * Handedness, rotation.W);

    /// <summary>The rotation that takes a vector in the other axes to these. Both must have the same hand.</summary>
    public Quat RotationFrom(AxisMap other) => (_matrix * other._matrix.Transposed).ToQuaternion();

    /// <summary>Which component of a server's vector becomes this one, and with which sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Component, double Sign) SourceOf(int component) => IsIdentity ? (component, 1) : Unmapped(component);

    private (int Component, double Sign) Unmapped(int component)
    {
        Vec3 row = component == 0 ? _matrix.Row0 : component == 1 ? _matrix.Row1 : _matrix.Row2;
        return row.X != 0 ? (0, row.X) : row.Y != 0 ? (1, row.Y) : (2, row.Z);
    }

    private Mat3 Conjugate(in Mat3 rotation)
    {
        (Vec3 row0, Vec3 row1, Vec3 row2) = _matrix * rotation * _matrix.Transposed;
        // Adding zero turns -0 into 0, which decides the sign of a half turn as the vendor's library does.
        return new Mat3(row0 + default(Vec3), row1 + default(Vec3), row2 + default(Vec3));
    }

    private static Mat3 RowsOf(Direction x, Direction y, Direction z) => new(VectorOf(x), VectorOf(y), VectorOf(z));

    private static Vec3 VectorOf(Direction direction) => direction switch
    {
        Direction.Forward => new(1, 0, 0),
        Direction.Backward => new(-1, 0, 0),
        Direction.Left => new(0, 1, 0),
        Direction.Right => new(0, -1, 0),
        Direction.Up => new(0, 0, 1),
        _ => new(0, 0, -1),
    };
}
