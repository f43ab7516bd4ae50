using System.Runtime.CompilerServices;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Frames;

/// <summary>
/// The API's getters over one pinned frame, in one axis mapping; the C header documents each. They only read, so any
/// number of threads can use them at once. This part has the calls about time.
/// </summary>
internal readonly ref partial struct FrameView
{
    private readonly AxisMap _axes;

    /// <summary>A view of a frame that the caller has pinned; <see cref="Dispose"/> gives that pin up.</summary>
    public FrameView(Frame pinned, AxisMap axes)
    {
        Frame = pinned;
        _axes = pinned.Scene.Orientation == ServerOrientation.YUp ? axes.ForYUpServer : axes;
    }

    public Frame Frame { get; }

    public Scene Scene => Frame.Scene;

    private static ReadOnlySpan<byte> NetworkLatencyName => "Network Transmission"u8;

    /// <summary>A view of a frame that the caller owns, with Z up.</summary>
    public static FrameView Of(Frame frame)
    {
        frame.Pin();
        return new FrameView(frame, AxisMap.Default);
    }

    public void Dispose() => Frame.Unpin();

    public Result GetFrameNumber(out uint frameNumber) => Give(Frame.Id + 1, out frameNumber);

    public Result GetHardwareFrameNumber(out uint hardwareFrameNumber) =>
        Give(Frame.HardwareId, out hardwareFrameNumber);

    public Result GetSceneVersion(out uint sceneVersion) => Give(Scene.Version, out sceneVersion);

    public Result GetFrameRate(out double frameRateHz) => Give(Scene.FrameRate, out frameRateHz);

    public Result GetFrameArrivalTime(out double monotonic, out double wallClock)
    {
        (monotonic, wallClock) = Frame.Arrival;
        return Result.Success;
    }

    public Result GetTimecode(out COutput_GetTimecode output)
    {
        output = default;
        if (Frame.Timecode == 0)
            return Result.Success;
        TimecodeRecord record = Frame.At<TimecodeRecord>(Frame.Timecode);
        output = new COutput_GetTimecode
        {
            Hours = record.Hours,
            Minutes = record.Minutes,
            Seconds = record.Seconds,
            Frames = record.Frames,
            SubFrame = record.SubFrame,
            FieldFlag = record.Field != 0 ? 1 : 0,
            Standard = record.Standard < (uint)TimecodeStandard.ATSC ? (TimecodeStandard)(record.Standard + 1) : 0,
            SubFramesPerFrame = record.SubFramesPerFrame,
            UserBits = record.UserBits,
        };
        return Result.Success;
    }

    public Result GetFrameRateCount(out uint count) => Give((uint)Frame.Rates.Count, out count);

    public Result GetFrameRateName(uint frameRateIndex, out ReadOnlySpan<byte> name) =>
        NameAt(Frame.Rates, frameRateIndex, out name);

    public Result GetFrameRateValue(NameKey frameRateName, out double value) =>
        TryFindValue(Frame.Rates, frameRateName.Span, out value) ? Result.Success : Result.Unknown;

    public Result GetLatencySampleCount(out uint count) =>
        Give((uint)Frame.Latencies.Count + (Frame.NetworkLatency is null ? 0u : 1u), out count);

    public Result GetLatencySampleName(uint latencySampleIndex, out ReadOnlySpan<byte> name) =>
        TryGetLatency(latencySampleIndex, out name, out _) ? Result.Success : Result.InvalidIndex;

    /// <summary>A sample by its index, which spares a loop over all of them a search for each.</summary>
    public bool TryGetLatency(uint index, out ReadOnlySpan<byte> name, out double seconds)
    {
        if (index < Frame.Latencies.Count)
        {
            WireReader reader = Frame.ReaderAt(Frame.Latencies[(int)index]);
            name = reader.ReadText();
            seconds = reader.Read<double>();
            return true;
        }
        bool isNetwork = index == Frame.Latencies.Count && Frame.NetworkLatency is not null;
        name = isNetwork ? NetworkLatencyName : default;
        seconds = isNetwork ? Frame.NetworkLatency!.Value : 0;
        return isNetwork;
    }

    public Result GetLatencySampleValue(NameKey latencySampleName, out double value)
    {
        if (TryFindValue(Frame.Latencies, latencySampleName.Span, out value))
            return Result.Success;
        return Frame.NetworkLatency is double network && latencySampleName.Span.SequenceEqual(NetworkLatencyName)
            ? Give(network, out value)
            : Result.InvalidLatencySampleName;
    }

    public Result GetLatencyTotal(out double total)
    {
        total = 0;
        for (uint i = 0; TryGetLatency(i, out _, out double seconds); i++)
            total += seconds;
        return Result.Success;
    }

    private Result NameAt(List<int> offsets, uint index, out ReadOnlySpan<byte> name) => index < offsets.Count
        ? Give(Frame.ReaderAt(offsets[(int)index]).ReadText(), out name)
        : Fail(Result.InvalidIndex, out name);

    private bool TryFindValue(List<int> offsets, ReadOnlySpan<byte> name, out double value)
    {
        foreach (int offset in offsets)
        {
            WireReader reader = Frame.ReaderAt(offset);
            if (reader.ReadText().SequenceEqual(name))
            {
                value = reader.Read<double>();
                return true;
            }
        }
        value = 0;
        return false;
    }

    /// <summary>Copies straight from the frame where it can: a detour over the stack stalls the CPU.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Result GiveMapped(in Vec3 vector, out Vec3 output)
    {
        output = vector;
        if (!_axes.IsIdentity)
            output = _axes.Map(vector);
        return Result.Success;
    }

    private static Result Give<T>(T value, out T output) where T : allows ref struct
    {
        output = value;
        return Result.Success;
    }

    private static Result Fail<T>(Result result, out T? output) where T : allows ref struct
    {
        output = default;
        return result;
    }
}
