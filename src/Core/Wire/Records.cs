using System.Runtime.InteropServices;
using DataStream.Core.Geometry;

namespace DataStream.Core.Wire;

// The protocol's records of fixed size, laid out as on the wire. Lengths are millimetres.

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct Vec3F(float X, float Y, float Z)
{
    public Vec3F(Vec3 v) : this((float)v.X, (float)v.Y, (float)v.Z) { }

    public Vec3 Widened => new(X, Y, Z);
}

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct Mat3F(Vec3F Row0, Vec3F Row1, Vec3F Row2)
{
    public Mat3F(Mat3 m) : this(new(m.Row0), new(m.Row1), new(m.Row2)) { }

    public Mat3 Widened => new(Row0.Widened, Row1.Widened, Row2.Widened);
}

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct PoseRecord(uint SegmentId, Pose Pose);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct LightweightPoseRecord(uint SegmentId, Vec3F Translation, Vec3F RotationVector);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct ScaleRecord(uint SegmentId, Vec3 Scale);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct AttachmentRecord(uint MarkerId, uint SegmentId);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct QualityRecord(uint SubjectId, double Quality);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct PointRecord(double Radius, Vec3 Position, Mat3 Covariance, uint TrajectoryId);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct LabeledMarkerRecord(uint SubjectId, uint MarkerId, PointRecord Point);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct RayRecord(uint FrameId, uint CameraId, uint CentroidIndex);

/// <summary><paramref name="Standard"/>: 0 PAL, 1 NTSC, 2 NTSC drop, 3 film, 4 NTSC film, 5 ATSC.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct TimecodeRecord(
    byte Hours, byte Minutes, byte Seconds, byte Frames, ushort SubFrame, ushort SubFramesPerFrame,
    uint Standard, uint UserBits, byte Field);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct DeviceStartRecord(uint DeviceId, ulong Tick);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct ForcePlateRecord(
    uint DeviceId, Vec3F WorldPosition, Mat3F WorldRotation, Vec3F LowerBound, Vec3F UpperBound,
    Vec3F LocalPosition, Mat3F LocalRotation);

/// <summary>Followed by a list of floats: every sample of the first component, then of the next.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct SampleBlockHeader(uint BlockNumber, uint DeviceId, uint ChannelId);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct EyeTrackerRecord(
    uint DeviceId, uint SubjectId, uint SegmentId, Vec3F Offset, Mat3F Rotation);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct GazeRecord(uint FrameId, uint DeviceId, Vec3F Direction);

/// <summary>The end of a camera object, after its names.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct CameraDetailsRecord(
    uint Width, uint Height, double PixelAspect, double Circularity, byte IsTracking, byte IsVideo, uint UserId,
    double MarkerVelocity);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct SensorWindowRecord(uint X, uint Y, uint Width, uint Height);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct CalibrationRecord(
    uint CameraId, Pose Pose, Vec2 PrincipalPoint, Vec3 RadialDistortion, double FocalLength, double Skew,
    double ImageError);

/// <summary>The start of every per-frame object of a camera, calibration excepted.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct CameraFrameHeader(uint FrameId, uint CameraId);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct CentroidRecord(Vec2 Position, double Radius, double Accuracy);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct SubsamplingRecord(
    ushort TwiceOffsetX, ushort TwiceOffsetY, byte SensorPixelsPerImagePixelX, byte SensorPixelsPerImagePixelY);

/// <summary>Between a video object's <see cref="CameraFrameHeader"/> and its list of bytes.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct VideoHeader(short X, short Y, ushort Width, ushort Height, uint Format);

/// <summary>Addresses are numbers: 224.0.0.0 is 0xE0000000.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct MulticastRecord(uint Group, uint ServerInterface, ushort Port);

[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct TypeCountRecord(ObjectType Type, uint Count);
