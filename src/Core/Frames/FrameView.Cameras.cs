using System.Runtime.InteropServices;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;
using Name = System.ReadOnlySpan<byte>;

namespace DataStream.Core.Frames;

// The calls that describe cameras.
internal readonly ref partial struct FrameView
{
    public Result GetCameraCount(out uint count) => Give((uint)Scene.Cameras.All.Length, out count);

    public Result GetCameraName(uint index, out Name name) => Scene.Cameras.Names.NameAt(index, out name);

    public Result GetDynamicCameraCount(out uint count) => Give((uint)Frame.MovingCameras.Count, out count);

    public Result GetDynamicCameraName(uint index, out Name name)
    {
        if (index >= Frame.MovingCameras.Count)
            return Fail(Result.InvalidIndex, out name);
        uint id = Frame.At<CalibrationRecord>(Frame.MovingCameras[(int)index]).CameraId;
        return GetCameraName((uint)Scene.Cameras.Ids.IndexOf(new WireId(id)), out name);
    }

    public Result GetCameraId(Name name, out uint id) =>
        FindCamera(name) is { } camera ? Give(camera.Id, out id) : Fail(Result.InvalidCameraName, out id);

    public Result GetCameraUserId(Name name, out uint id) =>
        FindCamera(name) is { } camera ? Give(camera.Details.UserId, out id) : Fail(Result.InvalidCameraName, out id);

    public Result GetCameraType(Name name, out Name type) =>
        FindCamera(name) is { } camera ? Give(camera.Type, out type) : Fail(Result.InvalidCameraName, out type);

    public Result GetCameraDisplayName(Name name, out Name text) =>
        FindCamera(name) is { } camera ? Give(camera.DisplayName, out text) : Fail(Result.InvalidCameraName, out text);

    public Result GetIsVideoCamera(Name name, out bool isVideo) => FindCamera(name) is { } camera
        ? Give(camera.Details.IsVideo != 0, out isVideo)
        : Fail(Result.InvalidCameraName, out isVideo);

    public Result GetCameraResolution(Name name, out uint width, out uint height)
    {
        Camera? camera = FindCamera(name);
        (width, height) = camera is null ? default : (camera.Details.Width, camera.Details.Height);
        return camera is null ? Result.InvalidCameraName : Result.Success;
    }

    public Result GetCameraSensorMode(Name name, out Name mode)
    {
        Camera? camera = FindCamera(name);
        mode = camera?.Sensor?.Mode;
        return SensorResult(camera);
    }

    public Result GetCameraWindowSize(Name name, out uint x, out uint y, out uint width, out uint height)
    {
        Camera? camera = FindCamera(name);
        (x, y, width, height) = camera?.Sensor?.Window ?? default;
        return SensorResult(camera);
    }

    public Result GetCameraPrincipalPoint(Name name, out double x, out double y)
    {
        ReadOnlySpan<CalibrationRecord> calibration = FindCalibration(name, out Result result);
        (x, y) = calibration.IsEmpty ? default : calibration[0].PrincipalPoint;
        return result;
    }

    public Result GetCameraFocalLength(Name name, out double length) =>
        FindCalibration(name, out Result result) is [var found]
            ? Give(found.FocalLength, out length)
            : Fail(result, out length);

    public Result GetCameraLensParameters(Name name, out Vec3 terms) =>
        FindCalibration(name, out Result result) is [var found]
            ? Give(found.RadialDistortion, out terms)
            : Fail(result, out terms);

    private Found CameraPose(Name name)
    {
        Name calibration = MemoryMarshal.AsBytes(FindCalibration(name, out Result result));
        return calibration.IsEmpty
            ? new Found(result)
            : new Found(in MemoryMarshal.AsRef<Pose>(calibration[sizeof(uint)..]));
    }

    private static Result SensorResult(Camera? camera) =>
        camera is null ? Result.InvalidCameraName : camera.Sensor is null ? Result.NotPresent : Result.Success;

    private Camera? FindCamera(Name name) =>
        Scene.Cameras.Names.IndexOf(name) is >= 0 and int index ? Scene.Cameras.All[index] : null;

    /// <summary>The camera's calibration in place, or nothing.</summary>
    private ReadOnlySpan<CalibrationRecord> FindCalibration(Name name, out Result result)
    {
        int index = Scene.Cameras.Names.IndexOf(name);
        result = index < 0 ? Result.InvalidCameraName : Result.Success;
        if (index < 0)
            return default;
        int slot = Scene.Cameras.Ids.SlotOf(index);
        if (Scene.Cameras.All[slot].Calibration is { } stationary)
            return new(in stationary.Value);
        if (Frame.Cameras[slot].Calibration is not 0 and int moving)
            return new(in Frame.At<CalibrationRecord>(moving));
        result = Result.NotPresent;
        return default;
    }
}
