using DataStream.Core.Geometry;
using DataStream.Core.Wire;

namespace DataStream.Formats.C3d;

/// <summary>Puts a capture's subjects, markers and poses in packets. One serves every cursor.</summary>
internal sealed class C3dSubjectEncoder
{
    private const uint RootId = 1;

    // The file does not say; this is the common 14 mm marker.
    private const double MarkerRadius = 7;

    private readonly C3dPointRoles _roles;
    private readonly ReferenceShape[] _shapes;

    public C3dSubjectEncoder(C3dFile file, C3dPointRoles roles) =>
        (_roles, _shapes) = (roles, ReferenceShape.Find(file, roles.Subjects));

    /// <summary>The file's point that a marker's trajectory id stands for.</summary>
    public static int PointOf(uint trajectory) => (int)trajectory - 1;

    public void WriteScene(WireWriter objects)
    {
        for (int i = 0; i < _shapes.Length; i++)
        {
            C3dSubject subject = _roles.Subjects[i];
            (Vec3 lower, Vec3 upper) = _shapes[i].Bounds();
            SegmentSpec[] segments =
                [.. subject.Segments.Select((each, index) => new SegmentSpec(Id(index), Id(each.Parent), each.Name))];
            segments[0] = segments[0] with { LowerBound = new Vec3F(lower), UpperBound = new Vec3F(upper) };
            objects.WriteSubject(Id(i), subject.Name, segments,
                [.. subject.MarkerNames.Select((name, marker) => new MarkerSpec(Id(marker), RootId, name))]);
            objects.WriteListObject<uint, PoseRecord>(
                ObjectType.StaticPoses, Id(i), [.. segments.Select(each => new PoseRecord(each.Id, Pose.Identity))]);
        }
    }

    /// <param name="room">Working space, with a place for each of the file's points.</param>
    /// <param name="poseRoom">Likewise for each of its rotations, and a root.</param>
    public void WriteFrame(WireWriter objects, C3dFrame frame, Span<Vec3?> room, Span<Pose?> poseRoom)
    {
        int labeled = 0;
        for (int i = 0; i < _shapes.Length; i++)
        {
            ReadOnlySpan<Vec3?> markers = _roles.Subjects[i].Read(frame, room);
            foreach (Vec3? marker in markers)
                labeled += marker is null ? 0 : 1;
            RigidFit? fit = RigidFit.Of(_shapes[i].Points, markers);
            C3dSegment[] segments = _roles.Subjects[i].Segments;
            Span<Pose?> poses = poseRoom[..segments.Length];
            for (int segment = 0; segment < poses.Length; segment++)
                poses[segment] = segments[segment].Rotation is int rotation ? frame.Rotation(rotation) : fit?.Pose;
            WritePoses(objects, ObjectType.GlobalPoses, Id(i), poses);
            // Parents come first, so going backwards finds theirs still global.
            for (int segment = poses.Length - 1; segment > 0; segment--)
                poses[segment] = poses[segments[segment].Parent]?.Inverse() * poses[segment];
            WritePoses(objects, ObjectType.LocalPoses, Id(i), poses);
            WritePoses(objects, ObjectType.LightweightPoses, Id(i), poses);
            if (fit?.RmsError is double error)
                objects.WriteObject(ObjectType.Quality, new QualityRecord(Id(i), error));
        }
        WriteLabeled(objects, frame, labeled);
        WriteUnlabeled(objects, frame);
    }

    private static uint Id(int index) => (uint)(index + 1);

    private static PointRecord Record(Vec3 position, int point) => new(MarkerRadius, position, default, Id(point));

    private static void WritePoses(WireWriter objects, ObjectType type, uint subject, ReadOnlySpan<Pose?> poses)
    {
        int count = 0;
        foreach (ref readonly Pose? pose in poses)
            count += pose is null ? 0 : 1;
        if (count == 0)
            return;
        using WireWriter.Block block = objects.BeginObject(type);
        objects.Write(subject).Write(count);
        for (int i = 0; i < poses.Length; i++)
        {
            if (poses[i] is not Pose pose)
                continue;
            if (type == ObjectType.LightweightPoses)
            {
                objects.Write(new LightweightPoseRecord(
                    Id(i), new Vec3F(pose.Translation), new Vec3F(pose.Rotation.ToShortestRotationVector())));
            }
            else
            {
                objects.Write(new PoseRecord(Id(i), pose));
            }
        }
    }

    private void WriteLabeled(WireWriter objects, C3dFrame frame, int count)
    {
        using WireWriter.Block block = objects.BeginObject(ObjectType.LabeledMarkers);
        objects.Write(count);
        for (int subject = 0; subject < _shapes.Length; subject++)
        {
            int[] points = _roles.Subjects[subject].Points;
            for (int marker = 0; marker < points.Length; marker++)
            {
                if (frame.Point(points[marker]) is Vec3 position)
                    objects.Write(new LabeledMarkerRecord(Id(subject), Id(marker), Record(position, points[marker])));
            }
        }
    }

    private void WriteUnlabeled(WireWriter objects, C3dFrame frame)
    {
        int count = 0;
        foreach (int point in _roles.Unlabeled)
            count += frame.Point(point) is null ? 0 : 1;
        using WireWriter.Block block = objects.BeginObject(ObjectType.UnlabeledMarkers);
        objects.Write(count);
        foreach (int point in _roles.Unlabeled)
        {
            if (frame.Point(point) is Vec3 position)
                objects.Write(Record(position, point));
        }
    }
}
