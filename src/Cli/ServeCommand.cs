using System.CommandLine;
using System.CommandLine.Parsing;
using System.Net;
using System.Net.Sockets;
using DataStream.Core.Wire;
using DataStream.Server;
using DataStream.Server.BuiltIn;

namespace DataStream.Cli;

internal sealed class ServeCommand : VdsCommand
{
    private const double SlowestRate = 0.001, FastestRate = 100_000;

    private readonly Argument<string?> _file = new("FILE")
    {
        Description = "A recording or C3D capture to replay. Without one, the built-in scene is served.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<int> _port = new("--port")
    {
        Description = "The TCP port; 0 picks a free one.",
        HelpName = "N",
        DefaultValueFactory = _ => Protocol.DefaultPort,
        CustomParser = Syntax.ParsePort,
    };

    private readonly Option<IPAddress> _bind = new("--bind")
    {
        Description = "The address to listen on; 0.0.0.0 lets other machines in.",
        HelpName = "ADDR",
        DefaultValueFactory = _ => IPAddress.Loopback,
        CustomParser = ParseAddress,
    };

    private readonly Option<double> _rate = new("--rate")
    {
        Description = "The speed: 2 is twice as fast, 0.5 half as fast.",
        HelpName = "X",
        DefaultValueFactory = _ => 1,
        CustomParser = result => Syntax.ParseNumber(
            result, SlowestRate, FastestRate, $"a speed factor from {SlowestRate} to {FastestRate}"),
    };

    private readonly Option<bool> _step =
        Syntax.Flag("--step", "For tests: each connection starts at the first frame, and each request gets the next.");

    private readonly BodiesOption _bodies = new();

    public ServeCommand() : base("serve", "Act as a motion capture system, looping the built-in scene or a file.")
    {
        Add(_file.Checked(Syntax.PathError));
        Add(_port);
        Add(_bind);
        Add(_rate);
        Add(_step);
        Add(_bodies);
        AddAll(SourceFile.Options);
        Validators.Add(result =>
        {
            if (result.GetResult(_bodies) is not null && result.GetResult(_file) is { Tokens: [{ Value: var path }] })
            {
                result.AddError($"--bodies makes a scene of its own, so it cannot go with the file '{path}'. "
                    + "If that is a name, put commas between the names, and no spaces.");
            }
        });
    }

    public override IReadOnlyList<(string Line, string Purpose)> Examples { get; } =
    [
        ("vds serve --port 8801", "Serve the built-in scene to localhost:8801."),
        ("vds serve --bodies Wand,Drone", "Serve two rigid bodies and nothing else, as Tracker does."),
        ("vds serve walk.c3d --rate 0.5", "Replay a capture at half speed."),
        ("vds serve walk.mcap", "Replay a recording with its original timing."),
        ("vds serve --bind 0.0.0.0", "Serve other machines too."),
        ("vds serve --step --port 0", "Give a test the same frames every time."),
    ];

    protected override async Task<ExitCode> Run(ParseResult parsed, CancellationToken stop)
    {
        if (parsed.GetValue(_file) is null)
            SourceFile.RefuseOptions(parsed, "a simulated scene");
        IFrameSource source = parsed.GetValue(_file) is { } path ? SourceFile.Open(path, parsed, stop)
            : parsed.GetValue(_bodies) is [_, ..] names ? new RigidBodyScene(names)
            : new BuiltInScene();
        using var file = source as IDisposable;
        using StreamServer server = Listen(source, new ServerOptions
        {
            Address = parsed.GetRequiredValue(_bind),
            Port = parsed.GetValue(_port),
            Rate = parsed.GetValue(_rate),
            Step = parsed.GetValue(_step),
            HapticsChanged = (device, isOn) => Terminal.Status($"haptics: {device} {(isOn ? "on" : "off")}"),
            Warn = Terminal.Warning,
        });
        Terminal.Status($"listening on {server.EndPoint}");
        try
        {
            await server.Ended.WaitAsync(stop);
        }
        catch (Exception error) when (SourceFile.IsUnreadable(error))
        {
            throw new CommandException(ExitCode.File, error.Message);
        }
        return ExitCode.Success;
    }

    private static StreamServer Listen(IFrameSource source, ServerOptions options)
    {
        try
        {
            return new StreamServer(source, options);
        }
        catch (SocketException error)
        {
            string reason = error.SocketErrorCode switch
            {
                SocketError.AccessDenied when options.Port < 1024 =>
                    "ports below 1024 need privileges. Use --port 8801 and connect to \"localhost:8801\"",
                SocketError.AddressAlreadyInUse =>
                    "the port is in use. Stop the program that has it, or choose another with --port (0 picks one)",
                SocketError.AddressNotAvailable => "that is not an address of this machine",
                _ => error.Message,
            };
            throw new CommandException(
                ExitCode.Network, $"cannot listen on {new IPEndPoint(options.Address, options.Port)}: {reason}");
        }
        catch (Exception error) when (SourceFile.IsUnreadable(error))
        {
            throw new CommandException(ExitCode.File, error.Message);
        }
    }

    private static IPAddress ParseAddress(ArgumentResult result)
    {
        string text = result.Tokens[0].Value;
        if (text == "localhost")
            return IPAddress.Loopback;
        // The parser also takes short forms, by which "0" would open the server to the network and "801" mean 0.0.3.33.
        return IPAddress.TryParse(text, out IPAddress? address)
            && (address.AddressFamily == AddressFamily.InterNetworkV6 || address.ToString() == text)
            ? address
            : Syntax.Refuse(result,
                $"an IP address such as 127.0.0.1 or 0.0.0.0{(text.Contains("://") ? ", with no scheme" : "")}",
                IPAddress.Loopback);
    }
}
