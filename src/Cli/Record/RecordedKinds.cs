using System.CommandLine;
using System.CommandLine.Parsing;
using DataStream.Core.Conversation;

namespace DataStream.Cli.Record;

/// <summary>The kinds of data that a recording can hold, by the names that <c>check</c> reports.</summary>
internal static class RecordedKinds
{
    public const DataKinds Usual = DataKinds.Segment | DataKinds.Marker | DataKinds.UnlabeledMarker
        | DataKinds.MarkerRay | DataKinds.Device | DataKinds.Centroid | DataKinds.CameraCalibration;

    public static IReadOnlyList<(string Name, DataKinds Kind)> All { get; } =
    [
        ("segments", DataKinds.Segment), ("markers", DataKinds.Marker),
        ("unlabeled_markers", DataKinds.UnlabeledMarker), ("marker_rays", DataKinds.MarkerRay),
        ("devices", DataKinds.Device), ("centroids", DataKinds.Centroid),
        ("calibration", DataKinds.CameraCalibration), ("greyscale", DataKinds.Greyscale), ("video", DataKinds.Video),
    ];

    private static string Names => string.Join(", ", All.Select(kind => kind.Name));

    public static Option<DataKinds?> Option() => new("--data")
    {
        Description = $"Record only these: {Names}. By default, all but the last two.",
        HelpName = "KIND,KIND",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = result => Parse(result),
    };

    private static DataKinds Parse(ArgumentResult result)
    {
        DataKinds kinds = DataKinds.None;
        foreach (string word in result.Tokens.SelectMany(token => token.Value.Split(',')))
        {
            DataKinds kind = All.FirstOrDefault(
                known => known.Name.Equals(word.Trim().Replace('-', '_'), StringComparison.OrdinalIgnoreCase)).Kind;
            if (kind == DataKinds.None)
                result.AddError($"--data knows no '{word}'. The kinds are {Names}.");
            kinds |= kind;
        }
        return kinds;
    }
}
