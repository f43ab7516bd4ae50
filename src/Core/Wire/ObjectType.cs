using System.Runtime.CompilerServices;

namespace DataStream.Core.Wire;

/// <summary>The objects that a packet can hold. docs/protocol.md gives their bodies.</summary>
internal enum ObjectType : uint
{
    Stream = 1,
    Subject = 2,
    Device = 3,
    Channel = 4,
    Frame = 5,
    LabeledMarkers = 6,
    UnlabeledMarkers = 7,
    LocalPoses = 8,
    GlobalPoses = 9,
    ForceSamples = 10,
    MomentSamples = 11,
    CentreOfPressureSamples = 12,
    OtherSamples = 13,
    Camera = 14,
    Centroids = 16,
    Greyscale = 17,
    FixedCalibration = 19,
    ForcePlate = 20,
    Video = 22,
    Timecode = 23,
    Rays = 25,
    Latency = 26,
    UnreadStatic = 27,
    StaticPoses = 28,
    Health = 29,
    Gaze = 32,
    EyeTracker = 33,
    ChannelUnit = 34,
    Haptics = 35,
    HardwareFrame = 36,
    Application = 37,
    DeviceStart = 38,
    NamedRates = 39,
    Quality = 40,
    CentroidWeights = 41,
    Ping = 42,
    MovingCalibration = 43,
    LightweightPoses = 901,
    Sensor = 1401,
    SubsampledGreyscale = 1701,
    Scale = 28001,
    TypeList = 100001,
    FrameRequest = 100002,
    KeepAlive = 100003,
    Contents = 100004,
    StartMulticast = 100005,
    StopMulticast = 100006,
    Filter = 100007,
    NextFrameRequest = 100008,
}

internal static class ObjectTypes
{
    private const int LowTypes = 62;

    private static readonly ulong LowFrameBits = Enumerable.Range(0, LowTypes)
        .Where(type => ((ObjectType)type).IsPerFrame() || ((ObjectType)type).IsUnreadPerFrame())
        .Aggregate(0ul, (bits, type) => bits | (1ul << type));

    /// <summary>A bit of its own for each type that makes its packet a frame, read or not; otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong FrameBit(this ObjectType type) => (uint)type < LowTypes ? LowFrameBits & (1ul << (int)type)
        : type == ObjectType.LightweightPoses ? 1ul << LowTypes
        : type == ObjectType.SubsampledGreyscale ? 2ul << LowTypes
        : 0;

    /// <summary>Whether the type describes the scene, and so stays in force until a packet replaces it.</summary>
    public static bool IsStatic(this ObjectType type) => type is ObjectType.Stream or ObjectType.Subject
        or ObjectType.Device or ObjectType.Channel or ObjectType.Camera or ObjectType.FixedCalibration
        or ObjectType.ForcePlate or ObjectType.UnreadStatic or ObjectType.StaticPoses or ObjectType.Health
        or ObjectType.EyeTracker or ObjectType.ChannelUnit or ObjectType.Application or ObjectType.DeviceStart
        or ObjectType.Quality or ObjectType.Sensor or ObjectType.Scale;

    /// <summary>Whether an object of the type makes its packet a frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPerFrame(this ObjectType type) => type.IsSampleBlock() || type is ObjectType.Frame
        or ObjectType.LabeledMarkers or ObjectType.UnlabeledMarkers or ObjectType.LocalPoses or ObjectType.GlobalPoses
        or ObjectType.Centroids or ObjectType.Greyscale or ObjectType.Video or ObjectType.Timecode or ObjectType.Rays
        or ObjectType.Latency or ObjectType.Gaze or ObjectType.HardwareFrame or ObjectType.NamedRates
        or ObjectType.CentroidWeights or ObjectType.MovingCalibration or ObjectType.LightweightPoses
        or ObjectType.SubsampledGreyscale;

    /// <summary>Whether it is one of the per-frame types that no call reads, and so nobody subscribes to.</summary>
    public static bool IsUnreadPerFrame(this ObjectType type) => (uint)type is 15 or 18 or 30 or 31;

    /// <summary>Whether its body starts with the id of the subject that it is about.</summary>
    public static bool IsOfOneSubject(this ObjectType type) => type is ObjectType.Subject or ObjectType.StaticPoses
        or ObjectType.Scale or ObjectType.Health or ObjectType.Quality or ObjectType.LocalPoses
        or ObjectType.GlobalPoses or ObjectType.LightweightPoses;

    public static bool IsSampleBlock(this ObjectType type) =>
        type is >= ObjectType.ForceSamples and <= ObjectType.OtherSamples;
}
