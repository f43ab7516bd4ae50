using DataStream.Core.Geometry;

namespace DataStream.Formats.Export;

/// <summary>
/// A pose in metres, with a unit quaternion. A chain of these comes out as readers will work it out, even where the
/// server's matrices are a little off.
/// </summary>
internal readonly record struct Placement(Vec3 Position, Quat Rotation)
{
    public const double MetresPerMillimetre = 0.001;

    /// <summary>Anything further is rubbish, and could overflow a reader's floats.</summary>
    private const double FurthestMillimetres = 1e30;

    public static Placement Identity => new(default, new Quat(0, 0, 0, 1));

    public static Vec3 operator *(in Placement placement, Vec3 point) => placement.Turn(point) + placement.Position;

    public static Placement operator *(in Placement parent, in Placement child) =>
        new(parent * child.Position, parent.Rotation * child.Rotation);

    /// <summary>A point as a placement that is not turned.</summary>
    public static Placement? At(Vec3? point) => point is { } position ? Identity with { Position = position } : null;

    /// <summary>From millimetres; null for what is not a position.</summary>
    public static Vec3? Of(Vec3? point) => point?.Length < FurthestMillimetres ? point * MetresPerMillimetre : null;

    /// <summary>From millimetres; null for what is not a pose, such as the zeros of a body that is lost.</summary>
    public static Placement? Of(Pose? pose) =>
        pose is { IsFinite: true, Rotation.IsZero: false } found && Of(found.Translation) is { } position
            ? new Placement(position, found.Rotation.ToQuaternion())
            : null;

    public Vec3 Turn(Vec3 vector) => (Rotation * new Quat(vector, 0) * Rotation.Inverse).Axis;

    public Placement Inverse()
    {
        var back = new Placement(default, Rotation.Inverse);
        return back with { Position = -back.Turn(Position) };
    }

    public Placement In(AxisMap axes) => new(axes.Map(Position), axes.Map(Rotation));
}
