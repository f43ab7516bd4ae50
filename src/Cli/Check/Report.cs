using DataStream.Core.Wire;

namespace DataStream.Cli.Check;

/// <param name="Passed">Null when an earlier stage failed.</param>
internal sealed record Stage(string Key, string Title, bool? Passed, string? Detail);

/// <param name="Code">For scripts; docs/vds-check.md lists them.</param>
/// <param name="Name">The subject, device or kind of data that it is about, if any.</param>
internal sealed record Problem(string Code, string? Name, string Message, string Advice);

/// <summary>A kind of data that a program can ask for, and the types of object that carry it.</summary>
internal sealed record DataKind(string Key, params ObjectType[] Types)
{
    public static readonly DataKind Segments = new("segments", ObjectType.GlobalPoses);
    public static readonly DataKind Lightweight = new("lightweight_segments", ObjectType.LightweightPoses);
    public static readonly DataKind Markers = new("markers", ObjectType.LabeledMarkers);
    public static readonly DataKind Rays = new("marker_rays", ObjectType.Rays);
    public static readonly DataKind Centroids = new("centroids", ObjectType.Centroids);

    // Video and greyscale are never asked for: they could flood the network of a system that is in use.
    public static readonly DataKind[] All =
    [
        Segments, Lightweight, Markers, new("unlabeled_markers", ObjectType.UnlabeledMarkers), Rays,
        new("devices", ObjectType.ForceSamples, ObjectType.MomentSamples, ObjectType.CentreOfPressureSamples,
            ObjectType.OtherSamples, ObjectType.Gaze),
        Centroids, new("timecode", ObjectType.Timecode), new("latency", ObjectType.Latency),
    ];

    public string Title => Key.Replace('_', ' ');

    public bool IsIn(IReadOnlySet<ObjectType> types) => Types.Any(types.Contains);
}

/// <param name="Census">Null when a stage failed.</param>
internal sealed record Report(
    string Host, IReadOnlyList<Stage> Stages, IReadOnlyList<Problem> Problems, Census? Census);
