using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.Export;

namespace DataStream.Formats.Ros;

/// <summary>A point of the cloud of unlabeled markers, in metres.</summary>
internal readonly record struct CloudPoint(Vec3F Position, uint Trajectory);

/// <summary>Writes messages of <see cref="RosSchemas"/> and their parts. Stamps are nanoseconds since 1970.</summary>
internal static class RosMessages
{
    public const long NanosecondsPerSecond = 1_000_000_000;

    public static byte[] World { get; } = RosNames.World.Utf8();

    public static CdrWriter Header(this CdrWriter cdr, long stamp, ReadOnlySpan<byte> frame) =>
        cdr.Put((int)(stamp / NanosecondsPerSecond), (int)(stamp % NanosecondsPerSecond)).Text(frame);

    public static CdrWriter Vector(this CdrWriter cdr, Vec3 vector) => cdr.Put(vector.X, vector.Y, vector.Z);

    /// <summary>A Pose or a Transform.</summary>
    public static CdrWriter Pose(this CdrWriter cdr, in Placement pose) =>
        cdr.Vector(pose.Position).Vector(pose.Rotation.Axis).Put(pose.Rotation.W);

    /// <summary>A ball, or the order to take one away.</summary>
    public static void Marker(this CdrWriter cdr, long stamp, ReadOnlySpan<byte> name, Vec3 position, bool isSeen)
    {
        const int Id = 0, Sphere = 2, Add = 0, Delete = 2;
        const double Diameter = 0.014;
        cdr.Header(stamp, World).Text(name).Put(Id, Sphere, isSeen ? Add : Delete)
            .Pose(Placement.Identity with { Position = position }).Put(Diameter, Diameter, Diameter)
            .Put(1f, 0.6f, 0.1f, 1f);
        // It lasts until it is deleted, and has no points, colours, texture, text or mesh.
        cdr.Put(0, 0).Put(false).EmptyList().EmptyList().Text([]).Header(0, []).Text([]).EmptyList().EmptyList()
            .Text([]).Text([]).Text([]).EmptyList().Put(false);
    }

    public static CdrWriter Cloud(this CdrWriter cdr, long stamp, ReadOnlySpan<byte> points)
    {
        const byte UInt32 = 6, Float32 = 7;
        const int Height = 1, FieldCount = 4, PointSize = 16;
        cdr.Header(stamp, World).Put(Height, points.Length / PointSize, FieldCount);
        for (int axis = 0; axis < 3; axis++)
            cdr.Text("xyz"u8.Slice(axis, 1)).Put(axis * sizeof(float)).Put(Float32).Put(1);
        cdr.Text("id"u8).Put(3 * sizeof(float)).Put(UInt32).Put(1);
        const bool IsBigEndian = false, IsDense = true;
        return cdr.Put(IsBigEndian).Put(PointSize, points.Length).Bytes(points).Put(IsDense);
    }
}
