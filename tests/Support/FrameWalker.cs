using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using Name = System.ReadOnlySpan<byte>;

namespace DataStream.Tests.Support;

/// <summary>Asks a frame everything, as a user's loops would, and allocates nothing itself.</summary>
internal sealed class FrameWalker
{
    private const uint MostSubsamples = 64;

    private readonly double[] _values = new double[1 << 16];
    private readonly uint[] _counts = new uint[1 << 12];
    private readonly byte[] _pixels = new byte[1 << 16];

    /// <summary>A sum over the main values, to compare frames by.</summary>
    public double Walk(FrameView frame)
    {
        frame.GetTimecode(out _);
        frame.GetLatencyTotal(out double sum);
        for (uint i = 0; frame.GetLatencySampleName(i, out Name name) == Result.Success; i++)
            frame.GetLatencySampleValue(name, out _);
        for (uint i = 0; frame.GetFrameRateName(i, out Name name) == Result.Success; i++)
            frame.GetFrameRateValue(name, out _);
        for (uint i = 0; frame.GetSubjectName(i, out Name name) == Result.Success; i++)
            sum += Subject(frame, name);
        for (uint i = 0; frame.GetUnlabeledMarkerGlobalTranslation(i, out Vec3 at, out _) == Result.Success; i++)
            sum += at.X;
        for (uint i = 0; frame.GetLabeledMarkerGlobalTranslation(i, out Vec3 at, out _) == Result.Success; i++)
            sum += at.X;
        for (uint i = 0; frame.GetDeviceName(i, out Name name, out _) == Result.Success; i++)
            sum += Device(frame, name);
        for (uint i = 0; frame.GetForcePlateDeviceId(i, out _) == Result.Success; i++)
            sum += Plate(frame, i);
        for (uint i = 0; frame.GetEyeTrackerGlobalPosition(i, out _, out _) == Result.Success; i++)
            frame.GetEyeTrackerGlobalGazeVector(i, out _, out _);
        for (uint i = 0; frame.GetDynamicCameraName(i, out _) == Result.Success; i++)
            sum++;
        for (uint i = 0; frame.GetCameraName(i, out Name name) == Result.Success; i++)
            sum += Camera(frame, name);
        frame.ReadWholeFrame(
            WholeFrameUnit.Meters, _values, _values, _values, _values, _values, _counts, _values, _counts, out _);
        return sum;
    }

    /// <summary>For a frame whose time and motion have been tracked.</summary>
    public void WalkMotion(FrameView frame)
    {
        frame.GetFrameCaptureTime(out _, out _);
        for (uint i = 0; frame.GetSubjectName(i, out Name subject) == Result.Success; i++)
        {
            for (uint j = 0; frame.GetSegmentName(subject, j, out Name segment) == Result.Success; j++)
                frame.GetSegmentGlobalVelocity(subject, segment, out _, out _, out _);
        }
        frame.ReadWholeFrameIn(WholeFrameConvention.Ned, uint.MaxValue, _values, _values, _values, _values, _values,
            _counts, _values, _counts, _values, _values, _values, _values, _values, out _);
    }

    private static double Subject(FrameView frame, Name subject)
    {
        frame.GetSubjectRootSegmentName(subject, out _);
        frame.GetObjectQuality(subject, out double sum);
        for (uint i = 0; frame.GetSegmentName(subject, i, out Name segment) == Result.Success; i++)
        {
            frame.GetSegmentParentName(subject, segment, out _);
            frame.GetSegmentChildName(subject, segment, 0, out _);
            frame.GetSegmentStaticScale(subject, segment, out _);
            frame.GetSegmentStaticRotationHelical(subject, segment, out _);
            frame.GetSegmentLocalRotationEulerXYZ(subject, segment, out _, out _);
            frame.GetSegmentGlobalRotationQuaternion(subject, segment, out Quat rotation, out _);
            frame.GetSegmentGlobalTranslation(subject, segment, out Vec3 at, out _);
            sum += at.X + rotation.W;
        }
        for (uint i = 0; frame.GetMarkerName(subject, i, out Name marker) == Result.Success; i++)
        {
            frame.GetMarkerParentName(subject, marker, out _);
            frame.GetMarkerRayContribution(subject, marker, 0, out _, out _);
            frame.GetMarkerGlobalTranslation(subject, marker, out Vec3 at, out _);
            sum += at.Y;
        }
        return sum;
    }

    private static double Device(FrameView frame, Name device)
    {
        double sum = 0;
        for (uint i = 0; frame.GetDeviceOutputComponentName(device, i, out Name channel, out Name name, out _)
            == Result.Success; i++)
        {
            frame.GetDeviceOutputSubsamples(device, channel, name, out uint count, out _);
            frame.GetDeviceOutputValue(device, channel, name, count - 1, out _, out _);
            for (uint sample = 0; sample <= Math.Min(count, MostSubsamples); sample++)
            {
                frame.GetDeviceOutputValue(device, name, sample, out double value, out _);
                sum += value;
            }
        }
        return sum;
    }

    private static double Plate(FrameView frame, uint plate)
    {
        frame.GetForcePlateSubsamples(plate, out uint count);
        frame.GetForcePlateVoltage(plate, 0, 0, out _, out _);
        frame.GetGlobalMomentVector(plate, count - 1, out _);
        frame.GetGlobalCentreOfPressure(plate, count / 2, out _);
        frame.GetGlobalForceVector(plate, out Vec3 force);
        return force.Z;
    }

    private double Camera(FrameView frame, Name camera)
    {
        frame.GetCameraSensorMode(camera, out _);
        frame.GetCameraGlobalRotationMatrix(camera, out _);
        frame.GetCameraFocalLength(camera, out double sum);
        frame.GetGreyscaleBlobSubsampleInfo(camera, out _, out _, out _, out _);
        frame.GetVideoFrame(camera, _pixels, out _);
        for (uint i = 0; frame.GetCentroidPosition(camera, i, out _, out _) == Result.Success; i++)
            frame.GetCentroidWeight(camera, i, out _);
        for (uint i = 0; frame.GetGreyscaleBlob(camera, i, _counts, _pixels, out _, out uint n) == Result.Success; i++)
            sum += n;
        return sum;
    }
}
