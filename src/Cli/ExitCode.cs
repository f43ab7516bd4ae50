namespace DataStream.Cli;

/// <summary>How every command ends. docs/vds.md lists these for users.</summary>
internal enum ExitCode
{
    /// <summary>Done, or stopped by Ctrl-C or SIGTERM.</summary>
    Success = 0,

    /// <summary>Anything that the other codes do not cover.</summary>
    Failure = 1,

    /// <summary>The command line is wrong.</summary>
    Usage = 2,

    /// <summary>A file cannot be read, understood or written.</summary>
    File = 3,

    /// <summary>It cannot listen or connect.</summary>
    Network = 4,
}

/// <summary>Ends a command with a message for the user.</summary>
internal sealed class CommandException(ExitCode code, string message) : Exception(message)
{
    public ExitCode Code { get; } = code;
}
