using System.CommandLine;
using System.Text;
using DataStream.Cli.Live;
using DataStream.Core.Platform;

namespace DataStream.Cli.Watch;

internal sealed class WatchCommand : VdsCommand
{
    // The first table comes early, but late enough to have a rate.
    private const double FirstTableSeconds = 0.2, RedrawSeconds = 0.1, PipedSeconds = 1;
    private const int KeyMilliseconds = 25;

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
        ("vds watch vicon-pc", "See what is being tracked. The arrows scroll, and q quits."),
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
        var frame = new WholeFrame();
        using Screen? screen = Cell.IsTerminal ? new Screen(output) : null;
        for (double drawAt = Clock.System.Now + FirstTableSeconds; !output.Ended.IsCompleted;)
        {
            await Task.WhenAny(output.Ended, Task.Delay(KeyMilliseconds, stop));
            stop.ThrowIfCancellationRequested();
            if (screen?.TakeKeys() == true)
                drawAt = 0;
            if (screen?.IsQuit == true)
                return;
            // Tables are skipped while the reader is busy, so that it never gets an old one.
            if (Clock.System.Now < drawAt || output.Waiting > 0)
                continue;
            drawAt = Clock.System.Now + (screen is null ? PipedSeconds : RedrawSeconds);
            string[] lines = [.. WatchTable.Lines(host, stream.Status(), stream.ReadLatest(frame) ? frame : null,
                screen is null ? int.MaxValue : Screen.Width)];
            if (screen is null)
                output.Add(Encoding.UTF8.GetBytes(string.Join('\n', [.. lines, "", ""])));
            else
                screen.Draw(lines);
        }
        await output.Ended;
    }
}
