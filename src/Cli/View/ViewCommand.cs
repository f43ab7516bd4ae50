using System.CommandLine;
using DataStream.Formats;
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
        ("vds view walk.c3d", "Play a capture, or step through it."),
        ("vds view", "Try it on the built-in scene."),
    ];

    protected override async Task<ExitCode> Run(ParseResult parsed, CancellationToken stop)
    {
        string? word = parsed.GetValue(_source);
        if (word is not null && SourceFile.IsNamedBy(word))
            return await ShowFile(word, parsed, stop);
        SourceFile.RefuseOptions(parsed, word is null ? "the built-in scene" : $"the server {word}");
        using StreamServer? builtIn = word is null ? new StreamServer(new BuiltInScene()) : null;
        using var feed = new LiveFeed(word ?? "Built-in scene");
        await feed.Stream.Follow(word ?? builtIn!.EndPoint.ToString(), stop);
        return await Serve(feed, builtIn?.Ended, parsed, stop);
    }

    private async Task<ExitCode> ShowFile(string path, ParseResult parsed, CancellationToken stop)
    {
        using IFrameFile file = SourceFile.OpenForPasses(path, parsed);
        try
        {
            var outline = new FileOutline(file, stop);
            SourceFile.Warn(path, outline.Warnings);
            var feed = new FileFeed(Path.GetFileName(path), file, outline);
            return await Serve(feed, feed.Failed, parsed, stop);
        }
        catch (Exception error) when (FileFeed.IsUnreadable(error))
        {
            throw new CommandException(ExitCode.File, $"{path}: {error.Message}");
        }
    }

    private async Task<ExitCode> Serve(Feed feed, Task? ended, ParseResult parsed, CancellationToken stop)
    {
        using var web = new WebServer(parsed.GetValue(_port), feed);
        Terminal.Status(web.Url);
        if (!Console.IsErrorRedirected)
            Terminal.Hint("Open that address in a browser. Ctrl-C stops.");
        Task serving = web.Serve();
        await await Task.WhenAny(serving, ended ?? serving).WaitAsync(stop);
        return ExitCode.Success;
    }
}
