using System.CommandLine;
using DataStream.Server;
using DataStream.Server.BuiltIn;

namespace DataStream.Cli.View;

internal sealed class ViewCommand : VdsCommand
{
    private readonly Argument<string?> _source = new("HOST|FILE")
    {
        Description = "A server as name[:port], or a file to replay. Without one, the built-in scene is shown.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<int?> _port = new("--port")
    {
        Description = $"The page's port; 0 picks a free one. By default {WebServer.UsualPort}, if that is free.",
        HelpName = "N",
        CustomParser = result => Syntax.ParsePort(result),
    };

    public ViewCommand() : base("view", "Show a server or a file in 3D, on a web page for this machine.")
    {
        Add(_source.Checked(word => SourceFile.IsNamedBy(word) ? Syntax.PathError(word) : Syntax.HostError(word)));
        Add(_port);
        AddAll(SourceFile.Options);
    }

    public override IReadOnlyList<(string Line, string Purpose)> Examples { get; } =
    [
        ("vds view vicon-pc", "Watch a live system in a browser."),
        ("vds view walk.c3d", "Replay a capture."),
        ("vds view", "Try it on the built-in scene."),
    ];

    protected override async Task<ExitCode> Run(ParseResult parsed, CancellationToken stop)
    {
        string? word = parsed.GetValue(_source);
        IFrameSource? source = word is null ? new BuiltInScene()
            : SourceFile.IsNamedBy(word) ? SourceFile.Open(word, parsed, stop) : null;
        using var file = source as IDisposable;
        try
        {
            using StreamServer? replay = source is null ? null : new StreamServer(source);
            using var feed = new Feed(word is null ? "Built-in scene" : source is null ? word : Path.GetFileName(word));
            await feed.Stream.Follow(replay?.EndPoint.ToString() ?? word!, stop);
            using var web = new WebServer(parsed.GetValue(_port), feed);
            Terminal.Status(web.Url);
            if (!Console.IsErrorRedirected)
                Terminal.Hint("Open that address in a browser. Ctrl-C stops.");
            Task serving = web.Serve();
            await await Task.WhenAny(serving, replay?.Ended ?? serving).WaitAsync(stop);
            return ExitCode.Success;
        }
        catch (Exception error) when (source is not null && SourceFile.IsUnreadable(error))
        {
            throw new CommandException(ExitCode.File, error.Message);
        }
    }
}
