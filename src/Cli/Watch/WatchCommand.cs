using System.CommandLine;
using System.Text;
using DataStream.Cli.Live;

namespace DataStream.Cli.Watch;

internal sealed class WatchCommand : VdsCommand
{
    private readonly Argument<string> _host = Syntax.Host();

    private readonly Option<bool> _jsonl =
        Syntax.Flag("--jsonl", "Print every frame as a line of JSON instead, with null for what is missing.");

    public WatchCommand() : base("watch", "Show a live table of a server's subjects and devices.")
    {
        Add(_host);
        Add(_jsonl);
    }

    public override IReadOnlyList<(string Line, string Purpose)> Examples { get; } =
    [
        ("vds watch vicon-pc", "See what is being tracked."),
        ("vds watch vicon-pc --jsonl | head -1 | jq", "Look at all of one frame."),
        ("vds watch vicon-pc --jsonl > frames.jsonl", "Keep every frame as text."),
    ];

    protected override async Task<ExitCode> Run(ParseResult parsed, CancellationToken stop)
    {
        string host = parsed.GetRequiredValue(_host);
        using var output = new OutputQueue();
        await (parsed.GetValue(_jsonl) ? PrintFrames(host, output, stop) : PrintTables(host, output, stop));
        return ExitCode.Success;
    }

    private static async Task PrintFrames(string host, OutputQueue output, CancellationToken stop)
    {
        using var lines = new FrameLines(output);
        using var stream = new LiveStream
        {
            OnFrame = lines.Add,
            OnLost = loss => Terminal.Warning($"connection lost, reconnecting: {loss.Reason}"),
            OnFlaw = Terminal.Warning,
            OnRestored = () => Terminal.Hint("vds: reconnected"),
        };
        await stream.Follow(host, stop);
        await output.Ended.WaitAsync(stop);
    }

    private static async Task PrintTables(string host, OutputQueue output, CancellationToken stop)
    {
        using var stream = new LiveStream();
        await stream.Follow(host, stop);
        bool isTerminal = Cell.IsTerminal;
        var frame = new WholeFrame();
        void Print(string text) => output.Add(Encoding.UTF8.GetBytes(text));
        if (isTerminal)
            Print(Screen.Enter);
        try
        {
            // The first table comes early, but late enough to have a rate.
            for (int pause = 200; !output.Ended.IsCompleted; pause = isTerminal ? 100 : 1000)
            {
                await Task.WhenAny(output.Ended, Task.Delay(pause, stop));
                stop.ThrowIfCancellationRequested();
                // Tables are skipped while the reader is busy, so that it never gets an old one.
                if (output.Waiting > 0)
                    continue;
                string[] lines = [.. WatchTable.Lines(host, stream.Status(), stream.ReadLatest(frame) ? frame : null,
                    isTerminal ? Screen.Width : int.MaxValue)];
                Print(isTerminal ? Screen.Redraw(lines) : string.Join('\n', [.. lines, "", ""]));
            }
            await output.Ended;
        }
        finally
        {
            if (isTerminal)
                Print(Screen.Leave);
        }
    }
}
