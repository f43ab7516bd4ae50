using System.CommandLine;
using System.CommandLine.Parsing;
using DataStream.Core;
using DataStream.Formats;
using DataStream.Formats.C3d;
using DataStream.Formats.Csv;
using DataStream.Formats.Export;
using DataStream.Formats.Gltf;
using DataStream.Formats.Mcap;
using DataStream.Formats.OpenSim;
using DataStream.Formats.Ros;

namespace DataStream.Cli.Export;

/// <summary>Chooses the exporter for an output's name.</summary>
internal static class ExportFormats
{
    /// <summary>The name of the argument that chooses the format.</summary>
    private const string Output = "OUT";

    private static readonly string[] Extensions = [".csv", ".c3d", ".trc", ".mot", ".glb", ".mcap"];

    private static readonly Option<bool> Ros2 =
        Syntax.Flag("--ros2", "Make NAME.mcap a ROS 2 bag, not a recording.").OnlyFor(".mcap");

    private static readonly Option<bool> Compress =
        Syntax.Flag("--compress", "Compress a recording with zstd. A bag always is.").OnlyFor(".mcap");

    private static readonly Option<Direction> Forward = new Option<Direction>("--forward")
    {
        Description = "For TRC and MOT: the lab's axis that becomes OpenSim's X.",
        HelpName = "x|-x|y|-y",
        CustomParser = ParseDirection,
    }.OnlyFor(".trc", ".mot");

    private static readonly Option<double> MinForce = new Option<double>("--min-force")
    {
        Description = "For MOT: a plate with no more newtons than this is unloaded.",
        HelpName = "N",
        DefaultValueFactory = _ => MotExporter.UsualLeastNewtons,
        CustomParser = result => Syntax.ParseNumber(result, 0, double.MaxValue, "a number of newtons, 0 or more"),
    }.OnlyFor(".mot");

    /// <summary>The options that belong to one format.</summary>
    public static IEnumerable<Option> Options => [Ros2, Compress, Forward, MinForce];

    public static string? ErrorIn(string output) => Syntax.HasExtension(output, Extensions)
        ? null
        : $"{Output} must end in {OneOf(Extensions)}, which chooses the format; '{output}' does not.";

    public static bool IsRecording(ParseResult parsed, string output) =>
        Syntax.HasExtension(output, ".mcap") && !parsed.GetValue(Ros2);

    /// <param name="surveyed">The file's own pass, from which the survey was made.</param>
    /// <param name="create">Gives the output for "", or else a file with that suffix before its extension.</param>
    public static IExporter Start(
        ParseResult parsed, string output, Survey survey, IFrameReader surveyed, Func<string, Stream> create)
    {
        Direction forward = parsed.GetResult(Forward) is null ? Direction.Forward : parsed.GetValue(Forward);
        return Path.GetExtension(output).ToLowerInvariant() switch
        {
            ".csv" => new CsvExporter(survey, create),
            ".c3d" => new C3dExporter(survey, create("")),
            ".trc" => new TrcExporter(survey, create(""), Path.GetFileName(output), forward),
            ".mot" => new MotExporter(survey, create(""), forward, parsed.GetValue(MinForce)),
            ".glb" => new GltfExporter(survey, create(""), Path.GetFileNameWithoutExtension(output)),
            _ when parsed.GetValue(Ros2) => new RosBagExporter(survey, create("")),
            _ => new RecordingExporter(create(""), (RecordingReader)surveyed, parsed.GetValue(Compress)),
        };
    }

    private static Option<T> OnlyFor<T>(this Option<T> option, params string[] extensions)
    {
        option.Validators.Add(result =>
        {
            if (!result.Implicit && result.GetResult(Output)?.Tokens is [{ Value: var output }]
                && ErrorIn(output) is null && !Syntax.HasExtension(output, extensions))
            {
                result.AddError($"{option.Name} is only for {OneOf(extensions)}, not for '{output}'.");
            }
        });
        return option;
    }

    private static string OneOf(string[] words) =>
        words.Length == 1 ? words[0] : $"{string.Join(", ", words[..^1])} or {words[^1]}";

    private static Direction ParseDirection(ArgumentResult result) => result.Tokens[0].Value.ToLowerInvariant() switch
    {
        "x" or "+x" => Direction.Forward,
        "-x" => Direction.Backward,
        "y" or "+y" => Direction.Left,
        "-y" => Direction.Right,
        _ => Syntax.Refuse(result, "x, -x, y or -y", Direction.Forward),
    };
}
