using System.Runtime.CompilerServices;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;
using Name = System.ReadOnlySpan<byte>;

namespace DataStream.Core.Frames;

// The calls about markers and their rays.
internal readonly ref partial struct FrameView
{
    public Result GetMarkerCount(NameKey subjectName, out uint markerCount) =>
        Scene.Subjects.Find(subjectName) is { } subject
            ? Give((uint)subject.MarkerNames.Count, out markerCount)
            : Fail(Result.InvalidSubjectName, out markerCount);

    public Result GetMarkerName(NameKey subjectName, uint markerIndex, out Name markerName) =>
        Scene.Subjects.Find(subjectName) is { } subject
            ? subject.MarkerNames.NameAt(markerIndex, out markerName)
            : Fail(Result.InvalidSubjectName, out markerName);

    public Result GetMarkerParentName(NameKey subjectName, NameKey markerName, out Name segmentName)
    {
        if (FindMarker(subjectName, markerName, out int index) is var result and not Result.Success)
            return Fail(result, out segmentName);
        int segment = Scene.Subjects.Markers[index].Segment;
        return segment < 0
            ? Fail(Result.InvalidMarkerName, out segmentName)
            : Give(Scene.Subjects.Segments[segment].Name.Span, out segmentName);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Result GetMarkerGlobalTranslation(
        NameKey subjectName, NameKey markerName, out Vec3 translation, out bool occluded)
    {
        Result result = FindMarker(subjectName, markerName, out int index);
        int offset = result == Result.Success ? Frame.MarkerPositions[Scene.Subjects.MarkerIds.SlotOf(index)] : 0;
        occluded = result == Result.Success && offset == 0;
        return offset == 0 ? Fail(result, out translation) : GiveMapped(Frame.At<Vec3>(offset), out translation);
    }

    public Result GetMarkerRayContributionCount(
        NameKey subjectName, NameKey markerName, out uint rayContributionsCount) =>
        FindRay(subjectName, markerName, uint.MaxValue, out rayContributionsCount, out _);

    public Result GetMarkerRayContribution(
        NameKey subjectName, NameKey markerName, uint markerRayContributionIndex, out uint cameraID,
        out uint centroidIndex)
    {
        Result result = FindRay(subjectName, markerName, markerRayContributionIndex, out uint count, out RayRecord ray);
        (_, cameraID, centroidIndex) = ray;
        return result == Result.Success && markerRayContributionIndex >= count ? Result.InvalidIndex : result;
    }

    public Result GetUnlabeledMarkerCount(out uint markerCount) =>
        Give((uint)Frame.UnlabeledMarkers.Count, out markerCount);

    public Result GetUnlabeledMarkerGlobalTranslation(uint markerIndex, out Vec3 translation, out uint markerID)
    {
        (translation, markerID) = (default, 0);
        if (markerIndex >= Frame.UnlabeledMarkers.Count)
            return Result.InvalidIndex;
        ref readonly PointRecord point = ref Frame.At<PointRecord>(Frame.UnlabeledMarkers[(int)markerIndex]);
        (translation, markerID) = (_axes.Map(point.Position), point.TrajectoryId);
        return Result.Success;
    }

    public Result GetLabeledMarkerCount(out uint markerCount) =>
        Give((uint)Frame.LabeledMarkers.Count, out markerCount);

    public Result GetLabeledMarkerGlobalTranslation(uint markerIndex, out Vec3 translation, out uint markerID) =>
        GetLabeledMarkerData(markerIndex, out translation, out markerID, out _, out _);

    public Result GetLabeledMarkerData(
        uint markerIndex, out Vec3 translation, out uint trajectoryID, out uint subjectID, out uint markerID)
    {
        (translation, trajectoryID, subjectID, markerID) = (default, 0, 0, 0);
        if (markerIndex >= Frame.LabeledMarkers.Count)
            return Result.InvalidIndex;
        LabeledMarkerRecord record = Frame.At<LabeledMarkerRecord>(Frame.LabeledMarkers[(int)markerIndex]);
        (subjectID, markerID) = (record.SubjectId, record.MarkerId);
        (translation, trajectoryID) = (_axes.Map(record.Point.Position), record.Point.TrajectoryId);
        return Result.Success;
    }

    /// <summary>Counts a marker's rays over all of its entries, and gives the wanted one if there is such.</summary>
    private Result FindRay(NameKey subject, NameKey marker, uint wanted, out uint count, out RayRecord ray)
    {
        (count, ray) = (0, default);
        Result result = FindMarker(subject, marker, out int index);
        int offset = result == Result.Success ? Frame.Rays[Scene.Subjects.MarkerIds.SlotOf(index)] : 0;
        if (offset == 0)
            return result;
        // An entry is a subject's and a marker's id, and then the rays.
        WireReader reader = Frame.ReaderAt(Frame.SplitRays != 0 ? Frame.SplitRays : offset - sizeof(ulong));
        ulong ids = Frame.ReaderAt(offset - sizeof(ulong)).Read<ulong>();
        for (uint entries = Frame.SplitRays != 0 ? reader.ReadUInt32() : 1; entries > 0; entries--)
        {
            bool isOurs = reader.Read<ulong>() == ids;
            ReadOnlySpan<RayRecord> rays = reader.ReadList<RayRecord>();
            if (!isOurs)
                continue;
            if (wanted >= count && wanted - count < rays.Length)
                ray = rays[(int)(wanted - count)];
            count += (uint)rays.Length;
        }
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Result FindMarker(NameKey subjectName, NameKey markerName, out int index)
    {
        if (Scene.Subjects.Find(subjectName) is not { } subject)
            return Fail(Result.InvalidSubjectName, out index);
        int within = subject.MarkerNames.IndexOf(markerName);
        return within < 0 ? Fail(Result.InvalidMarkerName, out index) : Give(subject.FirstMarker + within, out index);
    }
}
