using System.Runtime.CompilerServices;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using Name = System.ReadOnlySpan<byte>;

namespace DataStream.Core.Frames;

// The calls that give a segment's or a camera's pose: each is a place to find it and a form to give it in.
internal readonly ref partial struct FrameView
{
    public Result GetSegmentStaticTranslation(Name subject, Name segment, out Vec3 value) =>
        AsTranslation(StaticPose(subject, segment, ifLeftOut: Result.InvalidSegmentName), out value);

    public Result GetSegmentStaticRotationHelical(Name subject, Name segment, out Vec3 value) =>
        AsHelical(StaticPose(subject, segment), out value);

    public Result GetSegmentStaticRotationMatrix(Name subject, Name segment, out Mat3 value) =>
        AsMatrix(StaticPose(subject, segment), out value);

    public Result GetSegmentStaticRotationQuaternion(Name subject, Name segment, out Quat value) =>
        AsQuaternion(StaticPose(subject, segment), out value);

    public Result GetSegmentStaticRotationEulerXYZ(Name subject, Name segment, out Vec3 value) =>
        AsEuler(StaticPose(subject, segment), out value);

    public Result GetSegmentGlobalTranslation(Name subject, Name segment, out Vec3 value, out bool occluded) =>
        AsTranslation(Locate(Frame.GlobalPoses, subject, segment, out occluded), out value);

    public Result GetSegmentGlobalRotationHelical(Name subject, Name segment, out Vec3 value, out bool occluded) =>
        AsHelical(Locate(Frame.GlobalPoses, subject, segment, out occluded), out value);

    public Result GetSegmentGlobalRotationMatrix(Name subject, Name segment, out Mat3 value, out bool occluded) =>
        AsMatrix(Locate(Frame.GlobalPoses, subject, segment, out occluded), out value);

    public Result GetSegmentGlobalRotationQuaternion(Name subject, Name segment, out Quat value, out bool occluded) =>
        AsQuaternion(Locate(Frame.GlobalPoses, subject, segment, out occluded), out value);

    public Result GetSegmentGlobalRotationEulerXYZ(Name subject, Name segment, out Vec3 value, out bool occluded) =>
        AsEuler(Locate(Frame.GlobalPoses, subject, segment, out occluded), out value);

    public Result GetSegmentLocalTranslation(Name subject, Name segment, out Vec3 value, out bool occluded) =>
        AsTranslation(Locate(Frame.LocalPoses, subject, segment, out occluded), out value);

    public Result GetSegmentLocalRotationHelical(Name subject, Name segment, out Vec3 value, out bool occluded) =>
        AsHelical(Locate(Frame.LocalPoses, subject, segment, out occluded), out value);

    public Result GetSegmentLocalRotationMatrix(Name subject, Name segment, out Mat3 value, out bool occluded) =>
        AsMatrix(Locate(Frame.LocalPoses, subject, segment, out occluded), out value);

    public Result GetSegmentLocalRotationQuaternion(Name subject, Name segment, out Quat value, out bool occluded) =>
        AsQuaternion(Locate(Frame.LocalPoses, subject, segment, out occluded), out value);

    public Result GetSegmentLocalRotationEulerXYZ(Name subject, Name segment, out Vec3 value, out bool occluded) =>
        AsEuler(Locate(Frame.LocalPoses, subject, segment, out occluded), out value);

    public Result GetCameraGlobalTranslation(Name camera, out Vec3 value) =>
        AsTranslation(CameraPose(camera), out value);

    public Result GetCameraGlobalRotationHelical(Name camera, out Vec3 value) =>
        AsHelical(CameraPose(camera), out value);

    public Result GetCameraGlobalRotationMatrix(Name camera, out Mat3 value) =>
        AsMatrix(CameraPose(camera), out value);

    public Result GetCameraGlobalRotationQuaternion(Name camera, out Quat value) =>
        AsQuaternion(CameraPose(camera), out value);

    public Result GetCameraGlobalRotationEulerXYZ(Name camera, out Vec3 value) =>
        AsEuler(CameraPose(camera), out value);

    private Result AsTranslation(Found found, out Vec3 value) =>
        found.IsMissing ? Fail(found.Result, out value) : GiveMapped(found.Pose.Translation, out value);

    private Result AsHelical(Found found, out Vec3 value) =>
        found.IsMissing ? Fail(found.Result, out value) : Give(_axes.Map(found.Pose.Rotation).ToHelical(), out value);

    private Result AsMatrix(Found found, out Mat3 value) =>
        found.IsMissing ? Fail(found.Result, out value) : Give(_axes.Map(found.Pose.Rotation), out value);

    private Result AsQuaternion(Found found, out Quat value)
    {
        if (found.IsMissing)
            return Fail(found.Result, out value);
        _axes.MapToQuaternion(found.Pose.Rotation, out value);
        return Result.Success;
    }

    private Result AsEuler(Found found, out Vec3 value) =>
        found.IsMissing ? Fail(found.Result, out value) : Give(_axes.Map(found.Pose.Rotation).ToEulerXYZ(), out value);

    private Found Locate(int[] offsets, Name subject, Name segment, out bool occluded)
    {
        Result result = FindSegment(subject, segment, out int index);
        if (result == Result.Success && Frame.SubjectResults is { } retimed)
            result = retimed[Scene.Subjects.Segments[index].Subject.Slot];
        int offset = result == Result.Success ? offsets[Scene.Subjects.SegmentIds.SlotOf(index)] : 0;
        occluded = result == Result.Success && offset == 0;
        return offset == 0 ? new Found(result) : new Found(in Frame.At<Pose>(offset));
    }

    /// <param name="ifLeftOut">The answer for a segment that its subject's static pose does not list.</param>
    private Found StaticPose(Name subject, Name segment, Result ifLeftOut = Result.Unknown)
    {
        if (FindSegment(subject, segment, out int index) is var result and not Result.Success)
            return new Found(result);
        Segment found = Scene.Subjects.Segments[index];
        return found.StaticPose is { } pose ? new Found(in pose.Value)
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
