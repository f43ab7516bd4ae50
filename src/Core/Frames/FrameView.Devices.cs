using System.Runtime.CompilerServices;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;
using Name = System.ReadOnlySpan<byte>;

namespace DataStream.Core.Frames;

// The calls about devices, their outputs, and eye trackers.
internal readonly ref partial struct FrameView
{
    public Result GetDeviceCount(out uint deviceCount) => Give((uint)Scene.Devices.All.Length, out deviceCount);

    public Result GetDeviceName(uint deviceIndex, out Name deviceName, out DeviceType deviceType)
    {
        deviceType = deviceIndex < Scene.Devices.All.Length ? Scene.Devices.All[deviceIndex].Type : default;
        return Scene.Devices.Names.NameAt(deviceIndex, out deviceName);
    }

    public Result GetDeviceOutputCount(NameKey deviceName, out uint deviceOutputCount) =>
        Scene.Devices.Find(deviceName) is { } device
            ? Give((uint)device.Outputs.Length, out deviceOutputCount)
            : Fail(Result.InvalidDeviceName, out deviceOutputCount);

    public Result GetDeviceOutputName(
        NameKey deviceName, uint deviceOutputIndex, out Name deviceOutputName, out Unit deviceOutputUnit) =>
        GetDeviceOutputComponentName(deviceName, deviceOutputIndex, out _, out deviceOutputName, out deviceOutputUnit);

    public Result GetDeviceOutputComponentName(
        NameKey deviceName, uint deviceOutputIndex, out Name deviceOutputName, out Name deviceOutputComponentName,
        out Unit deviceOutputUnit)
    {
        Device? device = Scene.Devices.Find(deviceName);
        DeviceOutput? output = deviceOutputIndex < device?.Outputs.Length ? device.Outputs[deviceOutputIndex] : null;
        deviceOutputName = output?.Channel.Name ?? default;
        deviceOutputUnit = output?.Unit ?? default;
        return device?.OutputNames.NameAt(deviceOutputIndex, out deviceOutputComponentName)
            ?? Fail(Result.InvalidDeviceName, out deviceOutputComponentName);
    }

    public Result GetDeviceOutputSubsamples(
        NameKey deviceName, NameKey deviceOutputName, out uint deviceOutputSubsamples, out bool occluded) =>
        CountSamples(FindOutput(deviceName, deviceOutputName), out deviceOutputSubsamples, out occluded);

    public Result GetDeviceOutputSubsamples(
        NameKey deviceName, NameKey deviceOutputName, NameKey deviceOutputComponentName,
        out uint deviceOutputSubsamples, out bool occluded) =>
        CountSamples(
            FindOutput(deviceName, deviceOutputName, deviceOutputComponentName),
            out deviceOutputSubsamples, out occluded);

    public Result GetDeviceOutputValue(
        NameKey deviceName, NameKey deviceOutputName, out double value, out bool occluded) =>
        ReadSample(FindOutput(deviceName, deviceOutputName), 0, out value, out occluded);

    public Result GetDeviceOutputValue(
        NameKey deviceName, NameKey deviceOutputName, uint subsample, out double value, out bool occluded) =>
        ReadSample(FindOutput(deviceName, deviceOutputName), subsample, out value, out occluded);

    public Result GetDeviceOutputValue(
        NameKey deviceName, NameKey deviceOutputName, NameKey deviceOutputComponentName, out double value,
        out bool occluded) =>
        ReadSample(FindOutput(deviceName, deviceOutputName, deviceOutputComponentName), 0, out value, out occluded);

    public Result GetDeviceOutputValue(
        NameKey deviceName, NameKey deviceOutputName, NameKey deviceOutputComponentName, uint subsample,
        out double value, out bool occluded) =>
        ReadSample(
            FindOutput(deviceName, deviceOutputName, deviceOutputComponentName), subsample, out value, out occluded);

    public Result GetEyeTrackerCount(out uint eyeTrackerCount) =>
        Give((uint)Scene.Devices.EyeTrackers.Length, out eyeTrackerCount);

    public Result GetEyeTrackerDeviceId(uint eyeTrackerIndex, out uint deviceId) =>
        eyeTrackerIndex < Scene.Devices.EyeTrackers.Length
            ? Give(Scene.Devices.EyeTrackers[eyeTrackerIndex].DeviceId, out deviceId)
            : Fail(Result.InvalidIndex, out deviceId);

    public Result GetEyeTrackerGlobalPosition(uint eyeTrackerIndex, out Vec3 position, out bool occluded)
    {
        (position, occluded) = (default, false);
        if (eyeTrackerIndex >= Scene.Devices.EyeTrackers.Length)
            return Result.InvalidIndex;
        EyeTrackerRecord tracker = Scene.Devices.EyeTrackers[eyeTrackerIndex];
        int head = HeadPoseOf(tracker);
        occluded = head == 0;
        if (!occluded)
            position = _axes.Map(Frame.At<Pose>(head) * tracker.Offset.Widened);
        return Result.Success;
    }

    public Result GetEyeTrackerGlobalGazeVector(uint eyeTrackerIndex, out Vec3 gazeVector, out bool occluded)
    {
        (gazeVector, occluded) = (default, false);
        if (eyeTrackerIndex >= Scene.Devices.EyeTrackers.Length)
            return Result.InvalidIndex;
        EyeTrackerRecord tracker = Scene.Devices.EyeTrackers[eyeTrackerIndex];
        int head = HeadPoseOf(tracker), gaze = Frame.Gazes[Scene.Devices.EyeTrackerIds.SlotOf((int)eyeTrackerIndex)];
        occluded = head == 0 || gaze == 0;
        if (occluded)
            return Result.Success;
        Vec3 inHead = tracker.Rotation.Widened * Frame.At<GazeRecord>(gaze).Direction.Widened;
        return Give(_axes.Map(Frame.At<Pose>(head).Rotation * inHead), out gazeVector);
    }

    private int HeadPoseOf(in EyeTrackerRecord tracker) =>
        Scene.Subjects.SegmentIds.IndexOf(new WireId(tracker.SegmentId, tracker.SubjectId)) is >= 0 and int slot
            ? Frame.GlobalPoses[slot]
            : SearchForPose(tracker.SubjectId, tracker.SegmentId);

    /// <summary>The offset of the global pose of a segment that the scene does not describe, or 0.</summary>
    private int SearchForPose(uint subjectId, uint segmentId)
    {
        foreach (WireObject item in ObjectList.OfPacket(Frame.Bytes.Written[..Frame.ObjectsEnd]))
        {
            WireReader reader = item.Reader;
            if (item.Type != ObjectType.GlobalPoses || reader.ReadUInt32() != subjectId)
                continue;
            for (uint left = reader.ReadUInt32(); left > 0; left--)
            {
                (uint id, int pose) = (reader.ReadUInt32(), reader.Skip<Pose>());
                if (id == segmentId)
                    return pose;
            }
        }
        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Result, DeviceOutput?) FindOutput(NameKey deviceName, NameKey component) =>
        Scene.Devices.Find(deviceName) is { } device
            ? OutputAt(device, device.OutputNames.IndexOf(component))
            : (Result.InvalidDeviceName, null);

    /// <summary>An empty channel name matches any channel.</summary>
    private (Result, DeviceOutput?) FindOutput(NameKey deviceName, NameKey channel, NameKey component)
    {
        if (channel.IsBlank)
            return FindOutput(deviceName, component);
        if (Scene.Devices.Find(deviceName) is not { } device)
            return (Result.InvalidDeviceName, null);
        return OutputAt(device, Scene.Devices.IndexOfOutput(device, channel, component));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Result, DeviceOutput?) OutputAt(Device device, int index) =>
        index < 0 ? (Result.InvalidDeviceOutputName, null) : (Result.Success, device.Outputs[index]);

    private Result CountSamples((Result Result, DeviceOutput? Output) found, out uint count, out bool occluded)
    {
        SampleWindow window = found.Output is null ? default : Frame.Samples[found.Output.Channel];
        (count, occluded) = ((uint)window.Count, found.Output is not null && window.BlockCount == 0);
        return found.Result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Result ReadSample(
        (Result Result, DeviceOutput? Output) found, uint subsample, out double value, out bool occluded)
    {
        (value, occluded) = (0, false);
        if (found.Output is not { } output)
            return found.Result;
        ref readonly SampleWindow window = ref Frame.Samples[output.Channel];
        if (window.BlockCount > 0 && subsample >= window.Count)
            return Result.InvalidIndex;
        (int component, double sign) = SourceOf(output);
        int offset = window.BlockCount == 0 ? 0 : Frame.Samples.OffsetOf(window, component, (int)subsample);
        occluded = offset == 0;
        value = occluded ? 0 : sign * Frame.At<float>(offset);
        return Result.Success;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Component, double Sign) SourceOf(DeviceOutput output) =>
        output.Channel.IsVector ? _axes.SourceOf(output.Component) : (output.Component, 1);
}
