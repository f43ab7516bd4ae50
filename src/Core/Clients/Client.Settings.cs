using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;
using System.Text;
using DataStream.Core.Conversation;
using DataStream.Core.Network;
using DataStream.Core.Platform;
using DataStream.Core.Wire;

namespace DataStream.Core.Clients;

// The calls that change what the server is asked to send.
internal sealed partial class Client
{
    /// <summary>The types that the server offers; null without a greeting.</summary>
    public IReadOnlySet<ObjectType>? Offered => _machine.Settings.Offered;

    public override bool LacksScale => IsSegmentDataEnabled() && Offered?.Contains(ObjectType.Scale) == false;

    private DataKinds Switches => _machine.Settings.Switches;

    public Result EnableSegmentData() => Switch(on: DataKinds.Segment, off: DataKinds.LightweightSegment);

    public Result DisableSegmentData() => Switch(off: DataKinds.Segment);

    public bool IsSegmentDataEnabled() => Switches.HasFlag(DataKinds.Segment);

    public Result EnableLightweightSegmentData() => Offered?.Contains(ObjectType.LightweightPoses) == false
        ? Result.InvalidOperation
        : Switch(on: DataKinds.LightweightSegment, off: ~DataKinds.CameraCalibration);

    public Result DisableLightweightSegmentData() => Switch(off: DataKinds.LightweightSegment);

    public bool IsLightweightSegmentDataEnabled() => Switches.HasFlag(DataKinds.LightweightSegment);

    public Result EnableMarkerData() => Switch(on: DataKinds.Marker);

    public Result DisableMarkerData() => Switch(off: DataKinds.Marker);

    public bool IsMarkerDataEnabled() => Switches.HasFlag(DataKinds.Marker);

    public Result EnableUnlabeledMarkerData() => Switch(on: DataKinds.UnlabeledMarker);

    public Result DisableUnlabeledMarkerData() => Switch(off: DataKinds.UnlabeledMarker);

    public bool IsUnlabeledMarkerDataEnabled() => Switches.HasFlag(DataKinds.UnlabeledMarker);

    public Result EnableMarkerRayData() => Switch(on: DataKinds.MarkerRay);

    public Result DisableMarkerRayData() => Switch(off: DataKinds.MarkerRay);

    public bool IsMarkerRayDataEnabled() => Switches.HasFlag(DataKinds.MarkerRay);

    public Result EnableDeviceData() => Switch(on: DataKinds.Device);

    public Result DisableDeviceData() => Switch(off: DataKinds.Device);

    public bool IsDeviceDataEnabled() => Switches.HasFlag(DataKinds.Device);

    public Result EnableCentroidData() => Switch(on: DataKinds.Centroid);

    public Result DisableCentroidData() => Switch(off: DataKinds.Centroid);

    public bool IsCentroidDataEnabled() => Switches.HasFlag(DataKinds.Centroid);

    public Result EnableGreyscaleData() => Switch(on: DataKinds.Greyscale);

    public Result DisableGreyscaleData() => Switch(off: DataKinds.Greyscale);

    public bool IsGreyscaleDataEnabled() => Switches.HasFlag(DataKinds.Greyscale);

    public Result EnableVideoData() => Switch(on: DataKinds.Video);

    public Result DisableVideoData() => Switch(off: DataKinds.Video);

    public bool IsVideoDataEnabled() => Switches.HasFlag(DataKinds.Video);

    public Result EnableCameraCalibrationData() => Switch(on: DataKinds.CameraCalibration);

    public Result DisableCameraCalibrationData() => Switch(off: DataKinds.CameraCalibration);

    public bool IsCameraCalibrationDataEnabled() => Switches.HasFlag(DataKinds.CameraCalibration);

    public Result EnableDebugData() => Switch(on: DataKinds.Debug);

    public Result DisableDebugData() => Switch(off: DataKinds.Debug);

    public bool IsDebugDataEnabled() => Switches.HasFlag(DataKinds.Debug);

    /// <summary>Turns some switches off, and then some on.</summary>
    public Result Switch(DataKinds on = DataKinds.None, DataKinds off = DataKinds.None)
    {
        using Connection.Access access = _connection.Use();
        return _machine.TakesSettings ? Follow(access.Machine.Settings.Switch(on, off)) : Result.NotConnected;
    }

    public Result AddToSubjectFilter(ReadOnlySpan<byte> subjectName)
    {
        using Connection.Access access = _connection.Use();
        if (Fetched.Current is not { } frame)
            return WhyNoFrame;
        return frame.Scene.Subjects.Find(subjectName) is null
            ? Result.InvalidSubjectName
            : Follow(access.Machine.Settings.AddSubject(subjectName));
    }

    public Result ClearSubjectFilter()
    {
        using Connection.Access access = _connection.Use();
        return Follow(access.Machine.Settings.ClearSubjects());
    }

    public Result SetCameraFilter(
        ReadOnlySpan<uint> cameraIdsForCentroids, ReadOnlySpan<uint> cameraIdsForBlobs,
        ReadOnlySpan<uint> cameraIdsForVideo)
    {
        using Connection.Access access = _connection.Use();
        return _machine.TakesSettings
            ? Follow(access.Machine.Settings.SetCameras(cameraIdsForCentroids, cameraIdsForBlobs, cameraIdsForVideo))
            : Result.NotConnected;
    }

    public Result SetApexDeviceFeedback(ReadOnlySpan<byte> deviceName, bool on)
    {
        using Connection.Access access = _connection.Use();
        if (Fetched.Current is not { } frame)
            return WhyNoFrame;
        if (frame.Scene.Devices.Find(deviceName) is not { } device)
            return Result.InvalidDeviceName;
        return access.Machine.Settings.SetBuzzing(device.Id, on) ? Result.Success : Result.HapticAlreadySet;
    }

    public Result StartTransmittingMulticast(ReadOnlySpan<byte> serverIP, ReadOnlySpan<byte> multicastIP)
    {
        if (!IsConnected())
            return Result.NotConnected;
        if (HostAddress.ParseMulticast(Encoding.UTF8.GetString(multicastIP), out string error) is not { } group)
            return Refuse(Result.InvalidMulticastIP, error);
        if (ResolveServerAdapter(serverIP) is not { } adapter)
            return Result.InvalidHostName;
        var multicast = new MulticastRecord(NumberOf(group.Address), NumberOf(adapter), (ushort)group.Port);
        using Connection.Access access = _connection.Use();
        if (!IsConnected())
            return Result.NotConnected;
        if (access.Machine.Routes.IsMulticast)
            return Refuse(Result.InvalidOperation, "a multicast receiver cannot control the server");
        return access.Machine.Settings.SetMulticast(multicast)
            ? Result.Success
            : Result.ServerAlreadyTransmittingMulticast;
    }

    public Result StopTransmittingMulticast()
    {
        using Connection.Access access = _connection.Use();
        return !IsConnected() ? Result.NotConnected
            : access.Machine.Settings.SetMulticast(null) ? Result.Success
            : Result.ServerNotTransmittingMulticast;
    }

    private static uint NumberOf(IPAddress address) => BinaryPrimitives.ReadUInt32BigEndian(address.GetAddressBytes());

    /// <summary>Under the lock, after a setting that shows in frames.</summary>
    private Result Follow(bool hasChanged)
    {
        if (hasChanged)
            _machine.SettingsChanged(Clock.System.Now);
        return Result.Success;
    }

    /// <summary>An empty name leaves the choice to the server.</summary>
    private IPAddress? ResolveServerAdapter(ReadOnlySpan<byte> text)
    {
        try
        {
            string name = WithoutPort(text);
            IPAddress address = name == "" ? IPAddress.Any : HostAddress.Resolve(name)[0];
            if (!text.IsNull() && address.AddressFamily == AddressFamily.InterNetwork)
                return address;
            ReportError($"the server's adapter '{name}' has no IPv4 address");
        }
        catch (ConnectionException exception)
        {
            ReportError(exception.Message);
        }
        return null;
    }
}
