using System.CommandLine;
using DataStream.Formats;

namespace DataStream.Cli.Info;

internal sealed class InfoCommand : VdsCommand
{
    private readonly Argument<string> _file = Syntax.Path("FILE", "A recording or a C3D capture.");
    private readonly Option<bool> _json = Syntax.Flag("--json", "Print it as JSON, with every name.");

    public InfoCommand() : base("info", "Say what a recording or a C3D capture holds.")
    {
        Add(_file);
        Add(_json);
        AddAll(SourceFile.Options);
    }

    public override IReadOnlyList<(string Line, string Purpose)> Examples { get; } =
    [
        ("vds info walk.c3d", "List its subjects, devices and events."),
        ("vds info day.mcap --json | jq .duration_s", "Use the findings in a script."),
    ];

    protected override Task<ExitCode> Run(ParseResult parsed, CancellationToken stop)
    {
        string path = parsed.GetRequiredValue(_file);
        using IFrameFile file = SourceFile.OpenForPasses(path, parsed);
        var summary = new FileSummary(path, file, new FilePass(path, "stopped before the end of the file", stop));
        SourceFile.Warn(path, summary.Warnings);
        Terminal.Flush();
        Console.Out.WriteLine(
            parsed.GetValue(_json) ? SummaryJson.Text(summary) : string.Join('\n', SummaryText.Lines(summary)));
        return Task.FromResult(ExitCode.Success);
    }
}
