using System.Runtime.CompilerServices;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using Name = System.ReadOnlySpan<byte>;

namespace DataStream.Core.Frames;

// The calls about subjects and their trees.
internal readonly ref partial struct FrameView
{
    public Result GetSubjectCount(out uint count) => Give((uint)Scene.Subjects.All.Length, out count);

    public Result GetSubjectName(uint index, out Name name) => Scene.Subjects.Names.NameAt(index, out name);

    public Result GetSubjectRootSegmentName(Name subjectName, out Name name) => Scene.Subjects.Find(subjectName) switch
    {
        null => Fail(Result.InvalidSubjectName, out name),
        { Root: < 0 } => Fail(Result.Unknown, out name),
        var subject => Give(Scene.Subjects.Segments[subject.Root].Name, out name),
    };

    public Result GetSegmentCount(Name subjectName, out uint count) => Scene.Subjects.Find(subjectName) is { } subject
        ? Give((uint)subject.SegmentNames.Count, out count)
        : Fail(Result.InvalidSubjectName, out count);

    public Result GetSegmentName(Name subjectName, uint index, out Name name) =>
        Scene.Subjects.Find(subjectName) is { } subject
            ? subject.SegmentNames.NameAt(index, out name)
            : Fail(Result.InvalidSubjectName, out name);

    public Result GetSegmentChildCount(Name subject, Name segment, out uint count) =>
        FindSegment(subject, segment, out int index) is var result and not Result.Success
            ? Fail(result, out count)
            : Give((uint)Scene.Subjects.Segments[index].Children.Length, out count);

    public Result GetSegmentChildName(Name subject, Name segment, uint child, out Name name)
    {
        if (FindSegment(subject, segment, out int index) is var result and not Result.Success)
            return Fail(result, out name);
        int[] children = Scene.Subjects.Segments[index].Children;
        return child < children.Length
            ? Give(Scene.Subjects.Segments[children[child]].Name, out name)
            : Fail(Result.InvalidIndex, out name);
    }

    public Result GetSegmentParentName(Name subject, Name segment, out Name name)
    {
        if (FindSegment(subject, segment, out int index) is var result and not Result.Success)
            return Fail(result, out name);
        Segment found = Scene.Subjects.Segments[index];
        name = found.Parent < 0 ? default : Scene.Subjects.Segments[found.Parent].Name;
        // Engine plug-ins divide a translation by its scale unless this fails. The vendor's retimer never fails it.
        bool isScaledRoot = found.Parent < 0 && Frame.SubjectResults is null && found.Scale is not (null or (1, 1, 1));
        return found.IsOrphan || isScaledRoot ? Result.Unknown : Result.Success;
    }

    public Result GetSegmentStaticScale(Name subject, Name segment, out Vec3 scale)
    {
        if (FindSegment(subject, segment, out int index) is var result and not Result.Success)
            return Fail(result, out scale);
        Segment found = Scene.Subjects.Segments[index];
        scale = found.Scale ?? default;
        return found.Scale is not null ? Result.Success : found.Subject.HasScale ? Result.Unknown : Result.NotPresent;
    }

    public Result GetObjectQuality(Name subjectName, out double quality)
    {
        if (Scene.Subjects.Find(subjectName) is not { } subject)
            return Fail(Result.InvalidSubjectName, out quality);
        int offset = Frame.Qualities[subject.Slot];
        return offset == 0 ? Fail(Result.NotImplemented, out quality) : Give(Frame.At<double>(offset), out quality);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Result FindSegment(Name subjectName, Name segmentName, out int index)
    {
        if (Scene.Subjects.Find(subjectName) is not { } subject)
            return Fail(Result.InvalidSubjectName, out index);
        int within = subject.SegmentNames.IndexOf(segmentName);
        return within < 0 ? Fail(Result.InvalidSegmentName, out index) : Give(subject.FirstSegment + within, out index);
    }
}
