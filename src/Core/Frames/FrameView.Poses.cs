using System.Runtime.CompilerServices;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;

namespace DataStream.Core.Frames;

// The calls that give a segment's or a camera's pose: each is a place to find it and a form to give it in.
internal readonly ref partial struct FrameView
{
    public Result GetSegmentStaticTranslation(NameKey subjectName, NameKey segmentName, out Vec3 translation) =>
        AsTranslation(StaticPose(subjectName, segmentName, ifLeftOut: Result.InvalidSegmentName), out translation);

    public Result GetSegmentStaticRotationHelical(NameKey subjectName, NameKey segmentName, out Vec3 rotation) =>
        AsHelical(StaticPose(subjectName, segmentName), out rotation);

    public Result GetSegmentStaticRotationMatrix(NameKey subjectName, NameKey segmentName, out Mat3 rotation) =>
        AsMatrix(StaticPose(subjectName, segmentName), out rotation);

    public Result GetSegmentStaticRotationQuaternion(NameKey subjectName, NameKey segmentName, out Quat rotation) =>
        AsQuaternion(StaticPose(subjectName, segmentName), out rotation);

    public Result GetSegmentStaticRotationEulerXYZ(NameKey subjectName, NameKey segmentName, out Vec3 rotation) =>
        AsEuler(StaticPose(subjectName, segmentName), out rotation);

    public Result GetSegmentGlobalTranslation(
        NameKey subjectName, NameKey segmentName, out Vec3 translation, out bool occluded) =>
        AsTranslation(Locate(Frame.GlobalPoses, subjectName, segmentName, out occluded), out translation);

    public Result GetSegmentGlobalRotationHelical(
        NameKey subjectName, NameKey segmentName, out Vec3 rotation, out bool occluded) =>
        AsHelical(Locate(Frame.GlobalPoses, subjectName, segmentName, out occluded), out rotation);

    public Result GetSegmentGlobalRotationMatrix(
        NameKey subjectName, NameKey segmentName, out Mat3 rotation, out bool occluded) =>
        AsMatrix(Locate(Frame.GlobalPoses, subjectName, segmentName, out occluded), out rotation);

    public Result GetSegmentGlobalRotationQuaternion(
        NameKey subjectName, NameKey segmentName, out Quat rotation, out bool occluded) =>
        AsQuaternion(Locate(Frame.GlobalPoses, subjectName, segmentName, out occluded), out rotation);

    public Result GetSegmentGlobalRotationEulerXYZ(
        NameKey subjectName, NameKey segmentName, out Vec3 rotation, out bool occluded) =>
        AsEuler(Locate(Frame.GlobalPoses, subjectName, segmentName, out occluded), out rotation);

    public Result GetSegmentLocalTranslation(
        NameKey subjectName, NameKey segmentName, out Vec3 translation, out bool occluded) =>
        AsTranslation(Locate(Frame.LocalPoses, subjectName, segmentName, out occluded), out translation);

    public Result GetSegmentLocalRotationHelical(
        NameKey subjectName, NameKey segmentName, out Vec3 rotation, out bool occluded) =>
        AsHelical(Locate(Frame.LocalPoses, subjectName, segmentName, out occluded), out rotation);

    public Result GetSegmentLocalRotationMatrix(
        NameKey subjectName, NameKey segmentName, out Mat3 rotation, out bool occluded) =>
        AsMatrix(Locate(Frame.LocalPoses, subjectName, segmentName, out occluded), out rotation);

    public Result GetSegmentLocalRotationQuaternion(
        NameKey subjectName, NameKey segmentName, out Quat rotation, out bool occluded) =>
        AsQuaternion(Locate(Frame.LocalPoses, subjectName, segmentName, out occluded), out rotation);

    public Result GetSegmentLocalRotationEulerXYZ(
        NameKey subjectName, NameKey segmentName, out Vec3 rotation, out bool occluded) =>
        AsEuler(Locate(Frame.LocalPoses, subjectName, segmentName, out occluded), out rotation);

    public Result GetCameraGlobalTranslation(NameKey cameraName, out Vec3 translation) =>
        AsTranslation(CameraPose(cameraName), out translation);

    public Result GetCameraGlobalRotationHelical(NameKey cameraName, out Vec3 rotation) =>
        AsHelical(CameraPose(cameraName), out rotation);

    public Result GetCameraGlobalRotationMatrix(NameKey cameraName, out Mat3 rotation) =>
        AsMatrix(CameraPose(cameraName), out rotation);

    public Result GetCameraGlobalRotationQuaternion(NameKey cameraName, out Quat rotation) =>
        AsQuaternion(CameraPose(cameraName), out rotation);

    public Result GetCameraGlobalRotationEulerXYZ(NameKey cameraName, out Vec3 rotation) =>
        AsEuler(CameraPose(cameraName), out rotation);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Result AsTranslation(Found found, out Vec3 value) =>
        found.IsMissing ? Fail(found.Result, out value) : GiveMapped(found.Pose.Translation, out value);

    private Result AsHelical(Found found, out Vec3 value) =>
        found.IsMissing ? Fail(found.Result, out value) : Give(_axes.Map(found.Pose.Rotation).ToHelical(), out value);

    private Result AsMatrix(Found found, out Mat3 value) =>
        found.IsMissing ? Fail(found.Result, out value) : Give(_axes.Map(found.Pose.Rotation), out value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Result AsQuaternion(Found found, out Quat value)
    {
        if (found.IsMissing)
            return Fail(found.Result, out value);
        _axes.MapToQuaternion(found.Pose.Rotation, out value);
        return Result.Success;
    }

    private Result AsEuler(Found found, out Vec3 value) =>
        found.IsMissing ? Fail(found.Result, out value) : Give(_axes.Map(found.Pose.Rotation).ToEulerXYZ(), out value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Found Locate(int[] offsets, NameKey subject, NameKey segment, out bool occluded)
    {
        Result result = FindSegment(subject, segment, out int index);
        if (result == Result.Success && Frame.SubjectResults is { } retimed)
            result = retimed[Scene.Subjects.Segments[index].Subject.Slot];
        int offset = result == Result.Success ? offsets[Scene.Subjects.SegmentIds.SlotOf(index)] : 0;
        occluded = result == Result.Success && offset == 0;
        return offset == 0 ? new Found(result) : new Found(in Frame.At<Pose>(offset));
    }

    /// <param name="ifLeftOut">The answer for a segment that its subject's static pose does not list.</param>
    private Found StaticPose(NameKey subject, NameKey segment, Result ifLeftOut = Result.Unknown)
    {
        if (FindSegment(subject, segment, out int index) is var result and not Result.Success)
            return new Found(result);
        Segment found = Scene.Subjects.Segments[index];
        return found.HasStaticPose ? new Found(in found.StaticPose)
            : new Found(found.Subject.HasStaticPose ? ifLeftOut : Result.InvalidSubjectName);
    }

    /// <summary>A pose in place, or the answer to give for its absence.</summary>
    private readonly ref struct Found
    {
        public readonly ref readonly Pose Pose;

        public Found(ref readonly Pose pose)
        {
            Pose = ref pose;
            Result = Result.Success;
        }

        public Found(Result result) => Result = result;

        public Result Result { get; }

        public bool IsMissing => Unsafe.IsNullRef(in Pose);
    }
}
