using DataStream.Core.Wire;

namespace DataStream.Core.Conversation;

[Flags]
internal enum DataKinds
{
    None = 0,
    Segment = 1 << 0,
    LightweightSegment = 1 << 1,
    Marker = 1 << 2,
    UnlabeledMarker = 1 << 3,
    MarkerRay = 1 << 4,
    Device = 1 << 5,
    Centroid = 1 << 6,
    Greyscale = 1 << 7,
    Video = 1 << 8,
    CameraCalibration = 1 << 9,
    Debug = 1 << 10,
}

/// <summary>Which object types each data switch subscribes to.</summary>
internal static class WantedTypes
{
    private static readonly (DataKinds Kinds, ObjectType[] Types)[] Table =
    [
        (DataKinds.None, [
            ObjectType.Stream, ObjectType.Subject, ObjectType.Frame, ObjectType.Timecode, ObjectType.Latency,
            ObjectType.Health, ObjectType.Application, ObjectType.NamedRates, ObjectType.Quality, ObjectType.Contents]),
        (DataKinds.Segment, [ObjectType.LocalPoses, ObjectType.GlobalPoses]),
        (DataKinds.LightweightSegment, [ObjectType.LightweightPoses]),
        (DataKinds.Segment | DataKinds.LightweightSegment, [ObjectType.StaticPoses, ObjectType.Scale]),
        (DataKinds.Marker, [ObjectType.LabeledMarkers]),
        (DataKinds.UnlabeledMarker, [ObjectType.UnlabeledMarkers]),
        (DataKinds.MarkerRay, [ObjectType.Rays]),
        (DataKinds.Device, [
            ObjectType.Device, ObjectType.DeviceStart, ObjectType.Channel, ObjectType.ChannelUnit,
            ObjectType.ForcePlate, ObjectType.EyeTracker, ObjectType.ForceSamples, ObjectType.MomentSamples,
            ObjectType.CentreOfPressureSamples, ObjectType.OtherSamples, ObjectType.Gaze]),
        (DataKinds.Centroid, [ObjectType.Camera, ObjectType.Sensor, ObjectType.Centroids, ObjectType.CentroidWeights]),
        (DataKinds.Greyscale, [
            ObjectType.Camera, ObjectType.Sensor, ObjectType.Greyscale, ObjectType.SubsampledGreyscale]),
        (DataKinds.Video, [ObjectType.Camera, ObjectType.Sensor, ObjectType.Video]),
        (DataKinds.CameraCalibration, [ObjectType.Camera, ObjectType.FixedCalibration, ObjectType.MovingCalibration]),
        (DataKinds.Debug, [ObjectType.HardwareFrame]),
    ];

    /// <summary>The union over the switches that are on, with the types always wanted, in ascending order.</summary>
    public static IEnumerable<ObjectType> For(DataKinds switches) => Table
        .Where(row => row.Kinds == DataKinds.None || (row.Kinds & switches) != 0)
        .SelectMany(row => row.Types).Distinct().OrderBy(type => (uint)type);
}
