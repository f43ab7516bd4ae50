using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.Runtime.InteropServices;
using DataStream.Cli.Check;
using DataStream.Cli.Export;
using DataStream.Cli.Info;
using DataStream.Cli.Record;
using DataStream.Cli.View;
using DataStream.Cli.Watch;

namespace DataStream.Cli;

internal static class Program
{
    private static async Task<int> Main(string[] arguments)
    {
        using WindowsConsole? console = OperatingSystem.IsWindows() ? new WindowsConsole() : null;
        var root = new RootCommand("Serves and inspects motion capture streams that use the DataStream protocol.")
        {
            new ServeCommand(),
            new CheckCommand(),
            new WatchCommand(),
            new ViewCommand(),
            new RecordCommand(),
            new ExportCommand(),
            new InfoCommand(),
        };
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);

        // Without response files, a file whose name starts with @ is just a file.
        ParseResult parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null });
        ExitCode code = parsed.Action is System.CommandLine.Invocation.ParseErrorAction
            ? RefuseUsage(parsed)
            : await Run(parsed);
        Terminal.Flush();
        return (int)code;
    }

    private static ExitCode RefuseUsage(ParseResult parsed)
    {
        foreach (ParseError error in parsed.Errors)
            Terminal.Error(error.Message);
        Command command = parsed.CommandResult.Command;
        Terminal.Hint($"See 'vds {(command is RootCommand ? "" : command.Name + " ")}--help'.");
        return ExitCode.Usage;
    }

    private static async Task<ExitCode> Run(ParseResult parsed)
    {
        using var stop = new CancellationTokenSource();
        using PosixSignalRegistration interrupt = StopOn(PosixSignal.SIGINT, stop);
        using PosixSignalRegistration terminate = StopOn(PosixSignal.SIGTERM, stop);
        using PosixSignalRegistration hangUp = StopOn(PosixSignal.SIGHUP, stop);
        try
        {
            var settings = new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            };
            return (ExitCode)await parsed.InvokeAsync(settings, stop.Token);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return ExitCode.Success;
        }
        catch (Exception error)
        {
            Terminal.Error(error.Message);
            return (error as CommandException)?.Code ?? ExitCode.Failure;
        }
    }

    /// <summary>The first signal asks the command to finish; a second one ends the process.</summary>
    private static PosixSignalRegistration StopOn(PosixSignal signal, CancellationTokenSource stop) =>
        PosixSignalRegistration.Create(signal, context =>
        {
            // A terminal that closes can send its signal twice, by way of the shell and of the system.
            context.Cancel = !stop.IsCancellationRequested || signal == PosixSignal.SIGHUP;
            if (context.Cancel)
                _ = stop.CancelAsync();
        });
}
