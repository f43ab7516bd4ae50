using System.Runtime.CompilerServices;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using Name = System.ReadOnlySpan<byte>;

namespace DataStream.Core.Frames;

// The calls about subjects and their trees.
internal readonly ref partial struct FrameView
{
    public Result GetSubjectCount(out uint subjectCount) => Give((uint)Scene.Subjects.All.Length, out subjectCount);

    public Result GetSubjectName(uint subjectIndex, out Name subjectName) =>
        Scene.Subjects.Names.NameAt(subjectIndex, out subjectName);

    public Result GetSubjectRootSegmentName(NameKey subjectName, out Name segmentName) =>
        Scene.Subjects.Find(subjectName) switch
        {
            null => Fail(Result.InvalidSubjectName, out segmentName),
            { Root: < 0 } => Fail(Result.Unknown, out segmentName),
            var subject => Give(Scene.Subjects.Segments[subject.Root].Name.Span, out segmentName),
        };

    public Result GetSegmentCount(NameKey subjectName, out uint segmentCount) =>
        Scene.Subjects.Find(subjectName) is { } subject
            ? Give((uint)subject.SegmentNames.Count, out segmentCount)
            : Fail(Result.InvalidSubjectName, out segmentCount);

    public Result GetSegmentName(NameKey subjectName, uint segmentIndex, out Name segmentName) =>
        Scene.Subjects.Find(subjectName) is { } subject
            ? subject.SegmentNames.NameAt(segmentIndex, out segmentName)
            : Fail(Result.InvalidSubjectName, out segmentName);

    public Result GetSegmentChildCount(NameKey subjectName, NameKey segmentName, out uint segmentCount) =>
        FindSegment(subjectName, segmentName, out int index) is var result and not Result.Success
            ? Fail(result, out segmentCount)
            : Give((uint)Scene.Subjects.Segments[index].Children.Length, out segmentCount);

    public Result GetSegmentChildName(
        NameKey subjectName, NameKey segmentName, uint segmentIndex, out Name outSegmentName)
    {
        if (FindSegment(subjectName, segmentName, out int index) is var result and not Result.Success)
            return Fail(result, out outSegmentName);
        Rows<int> children = Scene.Subjects.Segments[index].Children;
        return segmentIndex < children.Length
            ? Give(Scene.Subjects.Segments[children[segmentIndex]].Name.Span, out outSegmentName)
            : Fail(Result.InvalidIndex, out outSegmentName);
    }

    public Result GetSegmentParentName(NameKey subjectName, NameKey segmentName, out Name outSegmentName)
    {
        if (FindSegment(subjectName, segmentName, out int index) is var result and not Result.Success)
            return Fail(result, out outSegmentName);
        Segment found = Scene.Subjects.Segments[Scene.Subjects.Segments[index].FirstWithId];
        outSegmentName = found.Parent < 0 ? default : Scene.Subjects.Segments[found.Parent].Name.Span;
        // Vicon's engine plug-ins skip dividing by the scale when this call fails. Its retimer never fails it.
        bool isScaledRoot = found.Parent < 0 && Frame.SubjectResults is null && found.Scale is not (null or (1, 1, 1));
        return found.IsOrphan || isScaledRoot ? Result.Unknown : Result.Success;
    }

    public Result GetSegmentStaticScale(NameKey subjectName, NameKey segmentName, out Vec3 scale)
    {
        if (FindSegment(subjectName, segmentName, out int index) is var result and not Result.Success)
            return Fail(result, out scale);
        Segment found = Scene.Subjects.Segments[index];
        scale = found.Scale ?? default;
        return found.Scale is not null ? Result.Success : found.Subject.HasScale ? Result.Unknown : Result.NotPresent;
    }

    public Result GetObjectQuality(NameKey objectName, out double quality)
    {
        if (Scene.Subjects.Find(objectName) is not { } subject)
            return Fail(Result.InvalidSubjectName, out quality);
        int offset = Frame.Qualities[subject.Slot];
        return offset == 0 ? Fail(Result.NotImplemented, out quality) : Give(Frame.At<double>(offset), out quality);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Result FindSegment(NameKey subjectName, NameKey segmentName, out int index)
    {
        if (Scene.Subjects.Find(subjectName) is not { } subject)
            return Fail(Result.InvalidSubjectName, out index);
        int within = subject.SegmentNames.IndexOf(segmentName);
        return within < 0 ? Fail(Result.InvalidSegmentName, out index) : Give(subject.FirstSegment + within, out index);
    }
}
