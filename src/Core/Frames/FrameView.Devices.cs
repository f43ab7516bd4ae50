using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;
using Name = System.ReadOnlySpan<byte>;

namespace DataStream.Core.Frames;

// The calls about devices, their outputs, and eye trackers.
internal readonly ref partial struct FrameView
{
    public Result GetDeviceCount(out uint count) => Give((uint)Scene.Devices.All.Length, out count);

    public Result GetDeviceName(uint index, out Name name, out DeviceType type)
    {
        type = index < Scene.Devices.All.Length ? Scene.Devices.All[index].Type : default;
        return Scene.Devices.Names.NameAt(index, out name);
    }

    public Result GetDeviceOutputCount(Name deviceName, out uint count) => Scene.Devices.Find(deviceName) is { } device
        ? Give((uint)device.Outputs.Length, out count)
        : Fail(Result.InvalidDeviceName, out count);

    public Result GetDeviceOutputName(Name device, uint index, out Name component, out Unit unit) =>
        GetDeviceOutputComponentName(device, index, out _, out component, out unit);

    public Result GetDeviceOutputComponentName(
        Name deviceName, uint index, out Name channel, out Name component, out Unit unit)
    {
        Device? device = Scene.Devices.Find(deviceName);
        DeviceOutput? output = index < device?.Outputs.Length ? device.Outputs[index] : null;
        channel = output?.Channel.Name;
        unit = output?.Unit ?? default;
        return device?.OutputNames.NameAt(index, out component) ?? Fail(Result.InvalidDeviceName, out component);
    }

    public Result GetDeviceOutputSubsamples(Name device, Name component, out uint count, out bool occluded) =>
        CountSamples(FindOutput(device, component), out count, out occluded);

    public Result GetDeviceOutputSubsamples(
        Name device, Name channel, Name component, out uint count, out bool occluded) =>
        CountSamples(FindOutput(device, channel, component), out count, out occluded);

    public Result GetDeviceOutputValue(Name device, Name component, out double value, out bool occluded) =>
        ReadSample(FindOutput(device, component), 0, out value, out occluded);

    public Result GetDeviceOutputValue(
        Name device, Name component, uint subsample, out double value, out bool occluded) =>
        ReadSample(FindOutput(device, component), subsample, out value, out occluded);

    public Result GetDeviceOutputValue(
        Name device, Name channel, Name component, out double value, out bool occluded) =>
        ReadSample(FindOutput(device, channel, component), 0, out value, out occluded);

    public Result GetDeviceOutputValue(
        Name device, Name channel, Name component, uint subsample, out double value, out bool occluded) =>
        ReadSample(FindOutput(device, channel, component), subsample, out value, out occluded);

    public Result GetEyeTrackerCount(out uint count) => Give((uint)Scene.Devices.EyeTrackers.Length, out count);

    public Result GetEyeTrackerDeviceId(uint index, out uint id) => index < Scene.Devices.EyeTrackers.Length
        ? Give(Scene.Devices.EyeTrackers[index].DeviceId, out id)
        : Fail(Result.InvalidIndex, out id);

    public Result GetEyeTrackerGlobalPosition(uint index, out Vec3 position, out bool occluded)
    {
        (position, occluded) = (default, false);
        if (index >= Scene.Devices.EyeTrackers.Length)
            return Result.InvalidIndex;
        EyeTrackerRecord tracker = Scene.Devices.EyeTrackers[index];
        int head = HeadPoseOf(tracker);
        occluded = head == 0;
        if (!occluded)
            position = _axes.Map(Frame.At<Pose>(head) * tracker.Offset.Widened);
        return Result.Success;
    }

    public Result GetEyeTrackerGlobalGazeVector(uint index, out Vec3 direction, out bool occluded)
    {
        (direction, occluded) = (default, false);
        if (index >= Scene.Devices.EyeTrackers.Length)
            return Result.InvalidIndex;
        EyeTrackerRecord tracker = Scene.Devices.EyeTrackers[index];
        int head = HeadPoseOf(tracker), gaze = Frame.Gazes[Scene.Devices.EyeTrackerIds.SlotOf((int)index)];
        occluded = head == 0 || gaze == 0;
        if (occluded)
            return Result.Success;
        Vec3 inHead = tracker.Rotation.Widened * Frame.At<GazeRecord>(gaze).Direction.Widened;
        return Give(_axes.Map(Frame.At<Pose>(head).Rotation * inHead), out direction);
    }

    private int HeadPoseOf(in EyeTrackerRecord tracker) =>
        Scene.Subjects.SegmentIds.IndexOf(new WireId(tracker.SegmentId, tracker.SubjectId)) is >= 0 and int slot
            ? Frame.GlobalPoses[slot]
            : 0;

    private (Result, DeviceOutput?) FindOutput(Name deviceName, Name component) =>
        Scene.Devices.Find(deviceName) is { } device
            ? OutputAt(device, device.OutputNames.IndexOf(component))
            : (Result.InvalidDeviceName, null);

    /// <summary>An empty channel name matches any channel.</summary>
    private (Result, DeviceOutput?) FindOutput(Name deviceName, Name channel, Name component)
    {
        if (channel.IsEmpty && !channel.IsNull())
            return FindOutput(deviceName, component);
        if (Scene.Devices.Find(deviceName) is not { } device)
            return (Result.InvalidDeviceName, null);
        int output = device.OutputNames.IndexOf(component), named = device.ChannelNames.IndexOf(channel);
        var qualified = new WireId((uint)output, (uint)named);
        return OutputAt(device, named < 0 ? -1 : device.QualifiedOutputs.IndexOf(qualified, output));
    }

    private static (Result, DeviceOutput?) OutputAt(Device device, int index) =>
        index < 0 ? (Result.InvalidDeviceOutputName, null) : (Result.Success, device.Outputs[index]);

    private Result CountSamples((Result Result, DeviceOutput? Output) found, out uint count, out bool occluded)
    {
        SampleWindow window = found.Output is null ? default : Frame.Samples[found.Output.Channel];
        (count, occluded) = ((uint)window.Count, found.Output is not null && window.BlockCount == 0);
        return found.Result;
    }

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

    private (int Component, double Sign) SourceOf(DeviceOutput output) =>
        output.Channel.IsVector ? _axes.SourceOf(output.Component) : (output.Component, 1);
}
