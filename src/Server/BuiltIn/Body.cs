using DataStream.Core.Geometry;
using DataStream.Core.Wire;

namespace DataStream.Server.BuiltIn;

/// <summary>A segment whose origin lies at a fixed offset in its parent. The root's parent is −1.</summary>
internal sealed record Bone(string Name, int Parent, Vec3 Offset);

internal sealed record BodyMarker(string Name, int Bone, Vec3 Offset);

/// <summary>A marker that the cameras see. An unlabeled one has subject 0.</summary>
internal readonly record struct VisibleMarker(uint SubjectId, uint MarkerId, Vec3 Position)
{
    public const double Radius = 7;

    public PointRecord Point => new(Radius, Position, new Mat3(new(0.04, 0, 0), new(0, 0.04, 0), new(0, 0, 0.04)),
        TrajectoryId: (100 * SubjectId) + MarkerId);
}

/// <summary>A subject. Parents come before their children, and an id is an index plus one.</summary>
internal sealed class Body(uint id, string name, Bone[] bones, BodyMarker[] markers)
{
    public uint Id => id;

    public IReadOnlyList<Bone> Bones => bones;

    public void WriteStatics(WireWriter objects)
    {
        objects.WriteSubject(id, name.Utf8(), [.. bones.Select(Describe)],
            [.. markers.Select((marker, i) => new MarkerSpec((uint)i + 1, (uint)marker.Bone + 1, marker.Name.Utf8()))]);
        objects.WriteListObject<uint, PoseRecord>(ObjectType.StaticPoses, id,
            [.. bones.Select((bone, i) => new PoseRecord((uint)i + 1, new Pose(bone.Offset, Mat3.Identity)))]);
        objects.WriteListObject<uint, ScaleRecord>(ObjectType.Scale, id,
            [.. bones.Select((_, i) => new ScaleRecord((uint)i + 1, new Vec3(1, 1, 1)))]);
    }

    /// <summary>Writes the poses in all three forms, from the root's position and the local rotations.</summary>
    /// <returns>The global poses.</returns>
    public Pose[] WritePoses(WireWriter objects, Vec3 root, ReadOnlySpan<Mat3> rotations)
    {
        var poses = new Pose[bones.Length];
        Span<PoseRecord> locals = stackalloc PoseRecord[bones.Length], globals = stackalloc PoseRecord[bones.Length];
        Span<LightweightPoseRecord> light = stackalloc LightweightPoseRecord[bones.Length];
        for (int i = 0; i < bones.Length; i++)
        {
            int parent = bones[i].Parent;
            var local = new Pose(parent < 0 ? root : bones[i].Offset, rotations[i]);
            poses[i] = parent < 0 ? local : poses[parent] * local;
            locals[i] = new PoseRecord((uint)i + 1, local);
            globals[i] = new PoseRecord((uint)i + 1, poses[i]);
            light[i] = new LightweightPoseRecord(
                (uint)i + 1, new Vec3F(local.Translation), new Vec3F(local.Rotation.ToShortestRotationVector()));
        }
        objects.WriteListObject<uint, PoseRecord>(ObjectType.LocalPoses, id, locals);
        objects.WriteListObject<uint, PoseRecord>(ObjectType.GlobalPoses, id, globals);
        objects.WriteListObject<uint, LightweightPoseRecord>(ObjectType.LightweightPoses, id, light);
        return poses;
    }

    public IEnumerable<VisibleMarker> MarkersAt(Pose[] poses) =>
        markers.Select((marker, i) => new VisibleMarker(id, (uint)i + 1, poses[marker.Bone] * marker.Offset));

    /// <summary>A segment's bounds hold its origin, its markers and its children's origins.</summary>
    private SegmentSpec Describe(Bone bone, int index)
    {
        Vec3[] points =
        [
            default,
            .. markers.Where(marker => marker.Bone == index).Select(marker => marker.Offset),
            .. bones.Where(child => child.Parent == index).Select(child => child.Offset),
        ];
        return new SegmentSpec((uint)index + 1, (uint)(bone.Parent + 1), bone.Name.Utf8(),
            new Vec3F(new Vec3(points.Min(p => p.X), points.Min(p => p.Y), points.Min(p => p.Z))),
            new Vec3F(new Vec3(points.Max(p => p.X), points.Max(p => p.Y), points.Max(p => p.Z))));
    }
}
