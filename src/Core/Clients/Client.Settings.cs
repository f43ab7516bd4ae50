using DataStream.Core.Frames;
using DataStream.Core.Platform;
using DataStream.Core.Wire;

namespace DataStream.Core.Clients;

// What the server is asked to send. Each change goes out at once, and all but haptics outlast the connection.
internal sealed partial class Client
{
    private readonly Filters _filters = new();
    private volatile DataKinds _switches;

    public override bool LacksScale => IsSegmentDataEnabled() && Offered?.Contains(ObjectType.Scale) == false;

    public Result EnableSegmentData() => Switch(on: DataKinds.Segment, off: DataKinds.LightweightSegment);

    public Result DisableSegmentData() => Switch(off: DataKinds.Segment);

    public bool IsSegmentDataEnabled() => _switches.HasFlag(DataKinds.Segment);

    public Result EnableLightweightSegmentData() => Offered?.Contains(ObjectType.LightweightPoses) == false
        ? Result.InvalidOperation
        : Switch(on: DataKinds.LightweightSegment, off: ~DataKinds.CameraCalibration);

    public Result DisableLightweightSegmentData() => Switch(off: DataKinds.LightweightSegment);

    public bool IsLightweightSegmentDataEnabled() => _switches.HasFlag(DataKinds.LightweightSegment);

    public Result EnableMarkerData() => Switch(on: DataKinds.Marker);

    public Result DisableMarkerData() => Switch(off: DataKinds.Marker);

    public bool IsMarkerDataEnabled() => _switches.HasFlag(DataKinds.Marker);

    public Result EnableUnlabeledMarkerData() => Switch(on: DataKinds.UnlabeledMarker);

    public Result DisableUnlabeledMarkerData() => Switch(off: DataKinds.UnlabeledMarker);

    public bool IsUnlabeledMarkerDataEnabled() => _switches.HasFlag(DataKinds.UnlabeledMarker);

    public Result EnableMarkerRayData() => Switch(on: DataKinds.MarkerRay);

    public Result DisableMarkerRayData() => Switch(off: DataKinds.MarkerRay);

    public bool IsMarkerRayDataEnabled() => _switches.HasFlag(DataKinds.MarkerRay);

    public Result EnableDeviceData() => Switch(on: DataKinds.Device);

    public Result DisableDeviceData() => Switch(off: DataKinds.Device);

    public bool IsDeviceDataEnabled() => _switches.HasFlag(DataKinds.Device);

    public Result EnableCentroidData() => Switch(on: DataKinds.Centroid);

    public Result DisableCentroidData() => Switch(off: DataKinds.Centroid);

    public bool IsCentroidDataEnabled() => _switches.HasFlag(DataKinds.Centroid);

    public Result EnableGreyscaleData() => Switch(on: DataKinds.Greyscale);

    public Result DisableGreyscaleData() => Switch(off: DataKinds.Greyscale);

    public bool IsGreyscaleDataEnabled() => _switches.HasFlag(DataKinds.Greyscale);

    public Result EnableVideoData() => Switch(on: DataKinds.Video);

    public Result DisableVideoData() => Switch(off: DataKinds.Video);

    public bool IsVideoDataEnabled() => _switches.HasFlag(DataKinds.Video);

    public Result EnableCameraCalibrationData() => Switch(on: DataKinds.CameraCalibration);

    public Result DisableCameraCalibrationData() => Switch(off: DataKinds.CameraCalibration);

    public bool IsCameraCalibrationDataEnabled() => _switches.HasFlag(DataKinds.CameraCalibration);

    public Result EnableDebugData() => Switch(on: DataKinds.Debug);

    public Result DisableDebugData() => Switch(off: DataKinds.Debug);

    public bool IsDebugDataEnabled() => _switches.HasFlag(DataKinds.Debug);

    /// <summary>Turns some switches off, and then some on.</summary>
    public Result Switch(DataKinds on = DataKinds.None, DataKinds off = DataKinds.None)
    {
        lock (Gate)
        {
            if (_session is not { } session)
                return Result.NotConnected;
            DataKinds switches = (_switches & ~off) | on;
            if (switches == _switches)
                return Result.Success;
            _switches = switches;
            WriteWantedTypes(session);
            return FlushSettings(session);
        }
    }

    public Result AddToSubjectFilter(ReadOnlySpan<byte> subjectName)
    {
        lock (Gate)
        {
            if (_session is not { } session || Fetched.Current is not { } frame)
                return WhyNoFrame;
            if (frame.Scene.Subjects.Find(subjectName) is null)
                return Result.InvalidSubjectName;
            _filters.AddSubject(subjectName);
            return SendSubjectFilter(session);
        }
    }

    public Result ClearSubjectFilter()
    {
        lock (Gate)
        {
            _filters.ClearSubjects();
            return _session is { } session ? SendSubjectFilter(session) : Result.Success;
        }
    }

    public Result SetCameraFilter(
        ReadOnlySpan<uint> cameraIdsForCentroids, ReadOnlySpan<uint> cameraIdsForBlobs,
        ReadOnlySpan<uint> cameraIdsForVideo)
    {
        lock (Gate)
        {
            if (_session is not { } session)
                return Result.NotConnected;
            if (!_filters.SetCameras(cameraIdsForCentroids, cameraIdsForBlobs, cameraIdsForVideo))
                return Result.Success;
            WriteFilters();
            return FlushSettings(session);
        }
    }

    public Result SetApexDeviceFeedback(ReadOnlySpan<byte> deviceName, bool on)
    {
        lock (Gate)
        {
            if (_session is not { } session || Fetched.Current is not { } frame)
                return WhyNoFrame;
            if (frame.Scene.Devices.Find(deviceName) is not { } device)
                return Result.InvalidDeviceName;
            if (!(on ? session.Buzzing.Add(device.Id) : session.Buzzing.Remove(device.Id)))
                return Result.HapticAlreadySet;
            using (_outbox.BeginPacket())
                _outbox.WriteListObject<uint>(ObjectType.Haptics, [.. session.Buzzing]);
            return Flush(session);
        }
    }

    public Result SetTimingLogFile(ReadOnlySpan<byte> clientLog, ReadOnlySpan<byte> streamLog)
    {
        lock (Gate)
            return !_disposed && _timingLog.Open(clientLog, streamLog) ? Result.Success : Result.InvalidOperation;
    }

    private Result SendSubjectFilter(Session session)
    {
        if (!_filters.Resolve(session.Scene))
            return Result.Success;
        WriteFilters();
        return FlushSettings(session);
    }

    private void WriteWantedTypes(Session session)
    {
        if (session.Offered is not { } offered)
            return;
        ObjectType[] wanted = [.. Subscription.TypesFor(_switches).Where(offered.Contains)];
        using (_outbox.BeginPacket())
            _outbox.WriteListObject<ObjectType>(ObjectType.TypeList, wanted);
    }

    private void WriteFilters()
    {
        using (_outbox.BeginPacket())
            _filters.Write(_outbox);
    }

    private Result FlushSettings(Session session)
    {
        _requests.SettingsChanged(Clock.System.Now);
        return Flush(session);
    }
}
