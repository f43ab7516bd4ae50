using System.Runtime.CompilerServices;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using Name = System.ReadOnlySpan<byte>;

namespace DataStream.Core.Frames;

// The calls about markers and their rays.
internal readonly ref partial struct FrameView
{
    public Result GetMarkerCount(Name subjectName, out uint count) => Scene.Subjects.Find(subjectName) is { } subject
        ? Give((uint)subject.MarkerNames.Count, out count)
        : Fail(Result.InvalidSubjectName, out count);

    public Result GetMarkerName(Name subjectName, uint index, out Name name) =>
        Scene.Subjects.Find(subjectName) is { } subject
            ? subject.MarkerNames.NameAt(index, out name)
            : Fail(Result.InvalidSubjectName, out name);

    public Result GetMarkerParentName(Name subject, Name marker, out Name name)
    {
        if (FindMarker(subject, marker, out int index) is var result and not Result.Success)
            return Fail(result, out name);
        int segment = Scene.Subjects.Markers[index].Segment;
        return segment < 0
            ? Fail(Result.InvalidMarkerName, out name)
            : Give(Scene.Subjects.Segments[segment].Name, out name);
    }

    public Result GetMarkerGlobalTranslation(Name subject, Name marker, out Vec3 position, out bool occluded)
    {
        Result result = FindMarker(subject, marker, out int index);
        int offset = result == Result.Success ? Frame.MarkerPositions[Scene.Subjects.MarkerIds.SlotOf(index)] : 0;
        occluded = result == Result.Success && offset == 0;
        return offset == 0 ? Fail(result, out position) : GiveMapped(Frame.At<Vec3>(offset), out position);
    }

    public Result GetMarkerRayContributionCount(Name subject, Name marker, out uint count)
    {
        Result result = FindRays(subject, marker, out ReadOnlySpan<RayRecord> rays);
        count = (uint)rays.Length;
        return result;
    }

    public Result GetMarkerRayContribution(Name subject, Name marker, uint index, out uint camera, out uint centroid)
    {
        Result result = FindRays(subject, marker, out ReadOnlySpan<RayRecord> rays);
        (_, camera, centroid) = index < rays.Length ? rays[(int)index] : default;
        return result == Result.Success && index >= rays.Length ? Result.InvalidIndex : result;
    }

    public Result GetUnlabeledMarkerCount(out uint count) => Give((uint)Frame.UnlabeledMarkers.Count, out count);

    public Result GetUnlabeledMarkerGlobalTranslation(uint index, out Vec3 position, out uint trajectory)
    {
        (position, trajectory) = (default, 0);
        if (index >= Frame.UnlabeledMarkers.Count)
            return Result.InvalidIndex;
        ref readonly PointRecord point = ref Frame.At<PointRecord>(Frame.UnlabeledMarkers[(int)index]);
        (position, trajectory) = (_axes.Map(point.Position), point.TrajectoryId);
        return Result.Success;
    }

    public Result GetLabeledMarkerCount(out uint count) => Give((uint)Frame.LabeledMarkers.Count, out count);

    public Result GetLabeledMarkerGlobalTranslation(uint index, out Vec3 position, out uint trajectory) =>
        GetLabeledMarkerData(index, out position, out trajectory, out _, out _);

    public Result GetLabeledMarkerData(
        uint index, out Vec3 position, out uint trajectory, out uint subjectId, out uint markerId)
    {
        (position, trajectory, subjectId, markerId) = (default, 0, 0, 0);
        if (index >= Frame.LabeledMarkers.Count)
            return Result.InvalidIndex;
        LabeledMarkerRecord record = Frame.At<LabeledMarkerRecord>(Frame.LabeledMarkers[(int)index]);
        (subjectId, markerId) = (record.SubjectId, record.MarkerId);
        (position, trajectory) = (_axes.Map(record.Point.Position), record.Point.TrajectoryId);
        return Result.Success;
    }

    private Result FindRays(Name subject, Name marker, out ReadOnlySpan<RayRecord> rays)
    {
        Result result = FindMarker(subject, marker, out int index);
        int offset = result == Result.Success ? Frame.Rays[Scene.Subjects.MarkerIds.SlotOf(index)] : 0;
        rays = offset == 0 ? default : Frame.ReaderAt(offset).ReadList<RayRecord>();
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Result FindMarker(Name subjectName, Name markerName, out int index)
    {
        if (Scene.Subjects.Find(subjectName) is not { } subject)
            return Fail(Result.InvalidSubjectName, out index);
        int within = subject.MarkerNames.IndexOf(markerName);
        return within < 0 ? Fail(Result.InvalidMarkerName, out index) : Give(subject.FirstMarker + within, out index);
    }
}
