using DataStream.Core.Geometry;
using DataStream.Core.Wire;

namespace DataStream.Formats.C3d;

/// <summary>Writes a capture's subjects, markers and root poses. One serves every cursor.</summary>
internal sealed class C3dSubjectWriter
{
    private const uint RootId = 1;

    // The file does not say; this is the common 14 mm marker.
    private const double MarkerRadius = 7;

    private readonly C3dPointRoles _roles;
    private readonly ReferenceShape[] _shapes;

    public C3dSubjectWriter(C3dFile file)
    {
        _roles = new C3dPointRoles(file);
        _shapes = ReferenceShape.Find(file, _roles.Subjects);
        ModelOutputs = [.. _roles.Outputs.Select(point => file.PointLabels[point])];
    }

    public IReadOnlyList<string> ModelOutputs { get; }

    public void WriteScene(WireWriter objects)
    {
        for (int i = 0; i < _shapes.Length; i++)
        {
            C3dSubject subject = _roles.Subjects[i];
            (Vec3 lower, Vec3 upper) = _shapes[i].Bounds();
            objects.WriteSubject(
                Id(i), subject.Name, [new SegmentSpec(RootId, 0, subject.Name, new Vec3F(lower), new Vec3F(upper))],
                [.. subject.MarkerNames.Select((name, marker) => new MarkerSpec(Id(marker), RootId, name))]);
            objects.WriteListObject(ObjectType.StaticPoses, Id(i), [new PoseRecord(RootId, Pose.Identity)]);
        }
    }

    /// <param name="room">Working space, with a place for each of the file's points.</param>
    public void WriteFrame(WireWriter objects, C3dFrame frame, Span<Vec3?> room)
    {
        int labeled = 0;
        for (int i = 0; i < _shapes.Length; i++)
        {
            ReadOnlySpan<Vec3?> markers = _roles.Subjects[i].Read(frame, room);
            foreach (Vec3? marker in markers)
                labeled += marker is null ? 0 : 1;
            if (RigidFit.Of(_shapes[i].Points, markers) is RigidFit fit)
                WriteRoot(objects, Id(i), fit);
        }
        WriteLabeled(objects, frame, labeled);
        WriteUnlabeled(objects, frame);
    }

    private static uint Id(int index) => (uint)index + 1;

    private static PointRecord Record(Vec3 position, int point) => new(MarkerRadius, position, default, Id(point));

    private static void WriteRoot(WireWriter objects, uint subject, in RigidFit fit)
    {
        var pose = new PoseRecord(RootId, fit.Pose);
        var lightweight = new LightweightPoseRecord(
            RootId, new Vec3F(fit.Pose.Translation), new Vec3F(fit.Pose.Rotation.ToShortestRotationVector()));
        objects.WriteListObject(ObjectType.GlobalPoses, subject, [pose]);
        objects.WriteListObject(ObjectType.LocalPoses, subject, [pose]);
        objects.WriteListObject(ObjectType.LightweightPoses, subject, [lightweight]);
        objects.WriteObject(ObjectType.Quality, new QualityRecord(subject, fit.RmsError));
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
