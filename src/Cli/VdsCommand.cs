using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace DataStream.Cli;

/// <summary>A command of vds. Each has a file of its own, and a line in <see cref="Program"/>.</summary>
internal abstract class VdsCommand : Command
{
    protected VdsCommand(string name, string description) : base(name, description) =>
        SetAction(async (parsed, stop) => (int)await Run(parsed, stop));

    public abstract IReadOnlyList<(string Line, string Purpose)> Examples { get; }

    protected void AddAll(IEnumerable<Option> options)
    {
        foreach (Option option in options)
            Add(option);
    }

    /// <summary>Ctrl-C and SIGTERM cancel <paramref name="stop"/>; ending by that cancellation is success.</summary>
    /// <exception cref="CommandException">It failed.</exception>
    protected abstract Task<ExitCode> Run(ParseResult parsed, CancellationToken stop);
}

/// <summary>Follows the usual help with the command's examples, or the first of each command's.</summary>
internal sealed class HelpWithExamples(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int code = usual.Invoke(parseResult);
        Command command = parseResult.CommandResult.Command;
        IReadOnlyList<(string Line, string Purpose)> examples = (command as VdsCommand)?.Examples
            ?? [.. command.Subcommands.OfType<VdsCommand>().Select(each => each.Examples[0])];
        int width = examples.Max(example => example.Line.Length);
        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach ((string line, string purpose) in examples)
            output.WriteLine($"  {line.PadRight(width)}  {purpose}");
        return code;
    }
}
