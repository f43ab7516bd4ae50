using System.Runtime.InteropServices;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;
using Name = System.ReadOnlySpan<byte>;

namespace DataStream.Core.Frames;

// The calls that describe cameras.
internal readonly ref partial struct FrameView
{
    public Result GetCameraCount(out uint cameraCount) => Give((uint)Scene.Cameras.All.Length, out cameraCount);

    public Result GetCameraName(uint cameraIndex, out Name cameraName) =>
        Scene.Cameras.Names.NameAt(cameraIndex, out cameraName);

    public Result GetDynamicCameraCount(out uint cameraCount) => Give((uint)Frame.MovingCameras.Count, out cameraCount);

    public Result GetDynamicCameraName(uint cameraIndex, out Name cameraName)
    {
        if (cameraIndex >= Frame.MovingCameras.Count)
            return Fail(Result.InvalidIndex, out cameraName);
        uint id = Frame.At<CalibrationRecord>(Frame.MovingCameras[(int)cameraIndex]).CameraId;
        return GetCameraName((uint)Scene.Cameras.Ids.IndexOf(new WireId(id)), out cameraName);
    }

    public Result GetCameraId(NameKey cameraName, out uint cameraId) =>
        FindCamera(cameraName) is { } camera
            ? Give(camera.Id, out cameraId)
            : Fail(Result.InvalidCameraName, out cameraId);

    public Result GetCameraUserId(NameKey cameraName, out uint cameraUserId) =>
        FindCamera(cameraName) is { } camera
            ? Give(camera.Details.UserId, out cameraUserId)
            : Fail(Result.InvalidCameraName, out cameraUserId);

    public Result GetCameraType(NameKey cameraName, out Name cameraType) =>
        FindCamera(cameraName) is { } camera
            ? Give(camera.Type.Span, out cameraType)
            : Fail(Result.InvalidCameraName, out cameraType);

    public Result GetCameraDisplayName(NameKey cameraName, out Name cameraDisplayName) =>
        FindCamera(cameraName) is { } camera
            ? Give(camera.DisplayName.Span, out cameraDisplayName)
            : Fail(Result.InvalidCameraName, out cameraDisplayName);

    public Result GetIsVideoCamera(NameKey cameraName, out bool isVideoCamera) => FindCamera(cameraName) is { } camera
        ? Give(camera.Details.IsVideo != 0, out isVideoCamera)
        : Fail(Result.InvalidCameraName, out isVideoCamera);

    public Result GetCameraResolution(NameKey cameraName, out uint resolutionX, out uint resolutionY)
    {
        Camera? camera = FindCamera(cameraName);
        (resolutionX, resolutionY) = camera is null ? default : (camera.Details.Width, camera.Details.Height);
        return camera is null ? Result.InvalidCameraName : Result.Success;
    }

    public Result GetCameraSensorMode(NameKey cameraName, out Name sensorMode)
    {
        Camera? camera = FindCamera(cameraName);
        sensorMode = camera?.Sensor?.Mode ?? default;
        return SensorResult(camera);
    }

    public Result GetCameraWindowSize(
        NameKey cameraName, out uint windowStartX, out uint windowStartY, out uint windowWidth, out uint windowHeight)
    {
        Camera? camera = FindCamera(cameraName);
        (windowStartX, windowStartY, windowWidth, windowHeight) = camera?.Sensor?.Window ?? default;
        return SensorResult(camera);
    }

    public Result GetCameraPrincipalPoint(NameKey cameraName, out double principalPointX, out double principalPointY)
    {
        ReadOnlySpan<CalibrationRecord> calibration = FindCalibration(cameraName, out Result result);
        (principalPointX, principalPointY) = calibration.IsEmpty ? default : calibration[0].PrincipalPoint;
        return result;
    }

    public Result GetCameraFocalLength(NameKey cameraName, out double focalLength) =>
        FindCalibration(cameraName, out Result result) is [var found]
            ? Give(found.FocalLength, out focalLength)
            : Fail(result, out focalLength);

    public Result GetCameraLensParameters(NameKey cameraName, out Vec3 lensParameters) =>
        FindCalibration(cameraName, out Result result) is [var found]
            ? Give(found.RadialDistortion, out lensParameters)
            : Fail(result, out lensParameters);

    private Found CameraPose(NameKey name)
    {
        Name calibration = MemoryMarshal.AsBytes(FindCalibration(name, out Result result));
        return calibration.IsEmpty
            ? new Found(result)
            : new Found(in MemoryMarshal.AsRef<Pose>(calibration[sizeof(uint)..]));
    }

    private static Result SensorResult(Camera? camera) =>
        camera is null ? Result.InvalidCameraName : camera.Sensor is null ? Result.NotPresent : Result.Success;

    private Camera? FindCamera(NameKey name) =>
        Scene.Cameras.Names.IndexOf(name) is >= 0 and int index ? Scene.Cameras.All[index] : null;

    /// <summary>The camera's calibration in place, or nothing.</summary>
    private ReadOnlySpan<CalibrationRecord> FindCalibration(NameKey name, out Result result)
    {
        int index = Scene.Cameras.Names.IndexOf(name);
        result = index < 0 ? Result.InvalidCameraName : Result.Success;
        if (index < 0)
            return default;
        int slot = Scene.Cameras.Ids.SlotOf(index);
        if (Scene.Cameras.All[slot] is { IsCalibrated: true } stationary)
            return new(in stationary.Calibration);
        if (Frame.Cameras[slot].Calibration is not 0 and int moving)
            return new(in Frame.At<CalibrationRecord>(moving));
        result = Result.NotPresent;
        return default;
    }
}
