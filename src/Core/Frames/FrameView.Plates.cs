using System.Runtime.CompilerServices;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;

namespace DataStream.Core.Frames;

// The calls about force plates.
internal readonly ref partial struct FrameView
{
    private const double MillimetresPerMetre = 1000;

    public Result GetForcePlateCount(out uint forcePlateCount) =>
        Give((uint)Scene.Devices.Plates.Length, out forcePlateCount);

    public Result GetForcePlateDeviceId(uint forcePlateIndex, out uint deviceId) =>
        PlateAt(forcePlateIndex) is { } plate
            ? Give(plate.Device.Id, out deviceId)
            : Fail(Result.InvalidIndex, out deviceId);

    public Result GetForcePlateSubsamples(uint forcePlateIndex, out uint forcePlateSubsamples)
    {
        if (PlateAt(forcePlateIndex) is not { } plate)
            return Fail(Result.InvalidIndex, out forcePlateSubsamples);
        SampleWindow window = Frame.Samples[plate.Force];
        return window.BlockCount == 0
            ? Fail(Result.Unknown, out forcePlateSubsamples)
            : Give((uint)window.Count, out forcePlateSubsamples);
    }

    public Result GetLocalForceVector(uint forcePlateIndex, uint subsample, out Vec3 forceVector) =>
        ReadVector(PlateAt(forcePlateIndex)?.Force, subsample, out forceVector);

    public Result GetLocalMomentVector(uint forcePlateIndex, uint subsample, out Vec3 momentVector) =>
        ReadVector(PlateAt(forcePlateIndex)?.Moment, subsample, out momentVector);

    public Result GetLocalCentreOfPressure(uint forcePlateIndex, uint subsample, out Vec3 centreOfPressure) =>
        ReadVector(PlateAt(forcePlateIndex)?.CentreOfPressure, subsample, out centreOfPressure);

    public Result GetGlobalForceVector(uint forcePlateIndex, out Vec3 forceVector) =>
        GetGlobalForceVector(forcePlateIndex, 0, out forceVector);

    public Result GetGlobalForceVector(uint forcePlateIndex, uint subsample, out Vec3 forceVector) =>
        ToWorld(GetLocalForceVector(forcePlateIndex, subsample, out forceVector),
            forcePlateIndex, isPoint: false, ref forceVector);

    public Result GetGlobalMomentVector(uint forcePlateIndex, out Vec3 momentVector) =>
        GetGlobalMomentVector(forcePlateIndex, 0, out momentVector);

    public Result GetGlobalMomentVector(uint forcePlateIndex, uint subsample, out Vec3 momentVector) =>
        ToWorld(GetLocalMomentVector(forcePlateIndex, subsample, out momentVector),
            forcePlateIndex, isPoint: false, ref momentVector);

    public Result GetGlobalCentreOfPressure(uint forcePlateIndex, out Vec3 centreOfPressure) =>
        GetGlobalCentreOfPressure(forcePlateIndex, 0, out centreOfPressure);

    public Result GetGlobalCentreOfPressure(uint forcePlateIndex, uint subsample, out Vec3 centreOfPressure) =>
        ToWorld(GetLocalCentreOfPressure(forcePlateIndex, subsample, out centreOfPressure),
            forcePlateIndex, isPoint: true, ref centreOfPressure);

    public Result GetForcePlateVoltageCount(uint forcePlateIndex, out uint voltageCount, out uint subsamples)
    {
        Rows<DeviceOutput>? outputs = PlateAt(forcePlateIndex)?.Voltages;
        voltageCount = (uint)(outputs?.Length ?? 0);
        subsamples = outputs is [var first, ..] ? (uint)Frame.Samples[first.Channel].Count : 0;
        return outputs is null ? Result.InvalidIndex : Result.Success;
    }

    public Result GetForcePlateVoltage(
        uint forcePlateIndex, uint voltageIndex, uint subsample, out double value, out bool occluded)
    {
        Rows<DeviceOutput> outputs = PlateAt(forcePlateIndex)?.Voltages ?? default;
        (Result, DeviceOutput?) found =
            voltageIndex < outputs.Length ? (Result.Success, outputs[voltageIndex]) : (Result.InvalidIndex, null);
        return ReadSample(found, subsample, out value, out occluded);
    }

    private ForcePlate? PlateAt(uint index) => index < Scene.Devices.Plates.Length ? Scene.Devices.Plates[index] : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Result ReadVector(Channel? channel, uint subsample, out Vec3 vector)
    {
        if (channel is null)
            return Fail(Result.InvalidIndex, out vector);
        ref readonly SampleWindow window = ref Frame.Samples[channel];
        if (subsample >= window.Count)
            return Fail(window.BlockCount == 0 ? Result.Unknown : Result.InvalidIndex, out vector);
        int x = Frame.Samples.OffsetOf(window, 0, (int)subsample), stride = window.PerBlock * sizeof(float);
        return x == 0
            ? Fail(Result.Unknown, out vector)
            : Give(new(Frame.At<float>(x), Frame.At<float>(x + stride), Frame.At<float>(x + (2 * stride))), out vector);
    }

    private Result ToWorld(Result local, uint index, bool isPoint, ref Vec3 vector)
    {
        if (local != Result.Success)
            return local;
        ForcePlate plate = Scene.Devices.Plates[index];
        if (!plate.IsPlaced)
            return Fail(Result.Unknown, out vector);
        vector = plate.WorldPose.Rotation * vector;
        if (isPoint)
            vector += plate.WorldPose.Translation / MillimetresPerMetre;
        return Give(_axes.Map(vector), out vector);
    }
}
