using System.Runtime.CompilerServices;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;

namespace DataStream.Core.Frames;

// The calls about force plates.
internal readonly ref partial struct FrameView
{
    private const double MillimetresPerMetre = 1000;

    public Result GetForcePlateCount(out uint count) => Give((uint)Scene.Devices.Plates.Length, out count);

    public Result GetForcePlateDeviceId(uint index, out uint id) =>
        PlateAt(index) is { } plate ? Give(plate.Device.Id, out id) : Fail(Result.InvalidIndex, out id);

    public Result GetForcePlateSubsamples(uint index, out uint count)
    {
        if (PlateAt(index) is not { } plate)
            return Fail(Result.InvalidIndex, out count);
        SampleWindow window = Frame.Samples[plate.Force];
        return window.BlockCount == 0 ? Fail(Result.Unknown, out count) : Give((uint)window.Count, out count);
    }

    public Result GetLocalForceVector(uint index, uint subsample, out Vec3 force) =>
        ReadVector(PlateAt(index)?.Force, subsample, out force);

    public Result GetLocalMomentVector(uint index, uint subsample, out Vec3 moment) =>
        ReadVector(PlateAt(index)?.Moment, subsample, out moment);

    public Result GetLocalCentreOfPressure(uint index, uint subsample, out Vec3 centre) =>
        ReadVector(PlateAt(index)?.CentreOfPressure, subsample, out centre);

    public Result GetGlobalForceVector(uint index, out Vec3 force) => GetGlobalForceVector(index, 0, out force);

    public Result GetGlobalForceVector(uint index, uint subsample, out Vec3 force) =>
        ToWorld(GetLocalForceVector(index, subsample, out force), index, isPoint: false, ref force);

    public Result GetGlobalMomentVector(uint index, out Vec3 moment) => GetGlobalMomentVector(index, 0, out moment);

    public Result GetGlobalMomentVector(uint index, uint subsample, out Vec3 moment) =>
        ToWorld(GetLocalMomentVector(index, subsample, out moment), index, isPoint: false, ref moment);

    public Result GetGlobalCentreOfPressure(uint index, out Vec3 centre) =>
        GetGlobalCentreOfPressure(index, 0, out centre);

    public Result GetGlobalCentreOfPressure(uint index, uint subsample, out Vec3 centre) =>
        ToWorld(GetLocalCentreOfPressure(index, subsample, out centre), index, isPoint: true, ref centre);

    public Result GetForcePlateVoltageCount(uint index, out uint voltages, out uint subsamples)
    {
        DeviceOutput[]? outputs = PlateAt(index)?.Voltages;
        voltages = (uint)(outputs?.Length ?? 0);
        subsamples = outputs is [var first, ..] ? (uint)Frame.Samples[first.Channel].Count : 0;
        return outputs is null ? Result.InvalidIndex : Result.Success;
    }

    public Result GetForcePlateVoltage(uint index, uint voltage, uint subsample, out double value, out bool occluded)
    {
        DeviceOutput[] outputs = PlateAt(index)?.Voltages ?? [];
        (Result, DeviceOutput?) found =
            voltage < outputs.Length ? (Result.Success, outputs[voltage]) : (Result.InvalidIndex, null);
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
