using System.Runtime.InteropServices;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;

namespace DataStream.Core.Frames;

// The calls that need earlier frames too, and the whole frame in a convention.
internal readonly ref partial struct FrameView
{
    /// <summary>The size of the struct as it was first released. The exports cut a grown one to fit.</summary>
    private const uint FirstOutputSize = 76;

    public Result GetFrameCaptureTime(out double monotonic, out double wallClock)
    {
        (monotonic, wallClock) = (Frame.CaptureTime, Frame.CaptureWallClock);
        return Result.Success;
    }

    public Result GetSegmentGlobalVelocity(
        NameKey subjectName, NameKey segmentName, out Vec3 linear, out Vec3 angular, out bool occluded)
    {
        (linear, angular, occluded) = (default, default, false);
        if (FindSegment(subjectName, segmentName, out int index) is var result and not Result.Success)
            return result;
        SegmentMotion motion = Frame.Motions[index];
        occluded = double.IsNaN(motion.Linear.X);
        if (!occluded)
            (linear, angular) = (_axes.Map(motion.Linear), _axes.Map(motion.Angular));
        return Result.Success;
    }

    /// <summary>Arrays are taken as <see cref="ReadWholeFrame"/> takes them.</summary>
    public Result ReadWholeFrameIn(
        WholeFrameConvention convention, uint outputSize, Span<double> positions, Span<double> quaternions,
        Span<double> markers, Span<double> unlabeled, Span<double> analog, Span<uint> analogLengths,
        Span<double> plates, Span<uint> plateLengths, Span<double> localPositions, Span<double> localQuaternions,
        Span<double> velocities, Span<double> angularVelocities, Span<double> qualities,
        out COutput_ReadWholeFrameIn output)
    {
        if (Convention.Of(convention, _axes) is not { } target || outputSize < FirstOutputSize)
            return Fail(Result.InvalidOperation, out output);
        target = Scene.Orientation == ServerOrientation.YUp ? target.ForYUpServer : target;
        COutput_ReadWholeFrame counts = MeasureWholeFrame();
        if (IsTooLarge(counts))
            return Fail(Result.NotSupported, out output);
        output = WithCaptureTime(counts);
        uint segments = counts.SegmentCount;
        if (!(Trim(ref quaternions, 4 * segments) && Trim(ref analog, AnalogSize(counts))
            && Trim(ref localPositions, 3 * segments) && Trim(ref localQuaternions, 4 * segments)
            && Trim(ref velocities, 3 * segments) && Trim(ref angularVelocities, 3 * segments)
            && Trim(ref qualities, output.SubjectCount)
            && new FrameView(Frame, target.World).CopyIfAllFit(
                counts, target.Scale, positions, default, markers, unlabeled, default, analogLengths, plates,
                plateLengths)))
        {
            return Result.ArgumentOutOfRange;
        }

        // A plate's own outputs are in the plate's axes, which no convention has a word on.
        bool isMapped = convention is WholeFrameConvention.Mapped or WholeFrameConvention.MappedMeters;
        if (!analog.IsEmpty)
            new FrameView(Frame, isMapped ? _axes : AxisMap.Default).CopyAnalog(analog, (int)counts.AnalogSubsamples);
        CopyMotions(target, Quaternions(quaternions), Vectors(velocities), Vectors(angularVelocities));
        CopyLocalPoses(target, Vectors(localPositions), Quaternions(localQuaternions));
        for (int i = 0; i < qualities.Length; i++)
        {
            int offset = Frame.Qualities[Scene.Subjects.All[i].Slot];
            qualities[i] = offset == 0 ? double.NaN : Frame.At<double>(offset);
        }
        return Result.Success;
    }

    private static Span<Quat> Quaternions(Span<double> values) => MemoryMarshal.Cast<double, Quat>(values);

    private COutput_ReadWholeFrameIn WithCaptureTime(in COutput_ReadWholeFrame counts)
    {
        COutput_ReadWholeFrameIn output = default;
        // The newer struct begins as the older one does.
        MemoryMarshal.Write(MemoryMarshal.AsBytes(new Span<COutput_ReadWholeFrameIn>(ref output)), counts);
        output.SubjectCount = (uint)Scene.Subjects.All.Length;
        GetFrameCaptureTime(out output.CaptureMonotonic, out output.CaptureWallClock);
        return output;
    }

    private void CopyMotions(Convention target, Span<Quat> quaternions, Span<Vec3> linear, Span<Vec3> angular)
    {
        Quat bodyTurn = target.BodyTurn;
        for (int i = 0; i < quaternions.Length; i++)
            quaternions[i] = target.World.Map(Frame.Motions[i].Rotation) * bodyTurn;
        for (int i = 0; i < linear.Length; i++)
            linear[i] = target.World.Map(Frame.Motions[i].Linear) * target.Scale;
        for (int i = 0; i < angular.Length; i++)
            angular[i] = target.World.Map(Frame.Motions[i].Angular) * target.World.Handedness;
    }

    // A root's parent is the world, and any other segment's is a body.
    private void CopyLocalPoses(Convention target, Span<Vec3> positions, Span<Quat> quaternions)
    {
        (Quat bodyTurn, SubjectSet subjects) = (target.BodyTurn, Scene.Subjects);
        for (int i = 0; i < positions.Length; i++)
        {
            AxisMap parent = subjects.Segments[i].Parent < 0 ? target.World : target.Body;
            positions[i] = double.IsNaN(Frame.Motions[i].LocalRotation.W) ? Vec3.Missing
                : parent.Map(Frame.At<Vec3>(Frame.LocalPoses[subjects.SegmentIds.SlotOf(i)])) * target.Scale;
        }
        for (int i = 0; i < quaternions.Length; i++)
        {
            Quat local = Frame.Motions[i].LocalRotation;
            quaternions[i] =
                subjects.Segments[i].Parent < 0 ? target.World.Map(local) * bodyTurn : target.Body.Map(local);
        }
    }
}
