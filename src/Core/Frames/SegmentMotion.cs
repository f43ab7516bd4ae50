using DataStream.Core.Geometry;

namespace DataStream.Core.Frames;

/// <summary>
/// What a segment's earlier frames add to this one, in the server's axes, with NaN for what is missing. Each
/// quaternion has the sign that keeps it near the one before.
/// </summary>
internal record struct SegmentMotion(Vec3 Linear, Vec3 Angular, Quat Rotation, Quat LocalRotation)
{
    public static SegmentMotion Missing => new(Vec3.Missing, Vec3.Missing, Quat.Missing, Quat.Missing);
}
