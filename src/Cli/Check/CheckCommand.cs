using System.CommandLine;

namespace DataStream.Cli.Check;

internal sealed class CheckCommand : VdsCommand
{
    private const double ShortestSeconds = 0.1, LongestSeconds = 3600;

    private readonly Argument<string> _host = Syntax.Host();
    private readonly Option<double> _duration = Seconds("--duration", 2, "How many seconds to measure the stream for.");

    private readonly Option<double> _timeout =
        Seconds("--timeout", 5, "How many seconds to wait for the connection, and for a frame.");

    private readonly Option<bool> _json = Syntax.Flag("--json", "Print the report as JSON.");

    public CheckCommand() : base("check", "Find out whether a server can be reached, and what is wrong if not.")
    {
        Add(_host);
        Add(_duration);
        Add(_timeout);
        Add(_json);
    }

    public override IReadOnlyList<(string Line, string Purpose)> Examples { get; } =
    [
        ("vds check vicon-pc", "Test the connection and the stream."),
        ("vds check 192.168.10.1:801 --duration 60", "Look for rare gaps."),
        ("vds check vicon-pc --json | jq .problems", "Use the findings in a script."),
    ];

    protected override async Task<ExitCode> Run(ParseResult parsed, CancellationToken stop)
    {
        bool asJson = parsed.GetValue(_json);
        using var checkup = new Checkup(parsed.GetRequiredValue(_host), parsed.GetValue(_timeout))
        {
            OnStage = asJson ? null : stage => Console.Out.WriteLine(ReportText.Line(stage)),
        };
        Report report = await checkup.Run(parsed.GetValue(_duration), stop);
        Console.Out.WriteLine(asJson ? ReportJson.Text(report) : string.Join('\n', ReportText.Lines(report)));
        return report.Census is null ? ExitCode.Network
            : report.Problems.Count > 0 ? ExitCode.Failure : ExitCode.Success;
    }

    private static Option<double> Seconds(string name, double usual, string description) => new(name)
    {
        Description = description,
        HelpName = "S",
        DefaultValueFactory = _ => usual,
        CustomParser = result =>
            Syntax.ParseNumber(result, ShortestSeconds, LongestSeconds,
                $"{ShortestSeconds} to {LongestSeconds} seconds"),
    };
}
