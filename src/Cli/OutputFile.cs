using System.Runtime.InteropServices;
using DataStream.Formats;

namespace DataStream.Cli;

/// <summary>What the commands that write files have in common.</summary>
internal static class OutputFile
{
    private const PosixSignal FileSizeSignal = (PosixSignal)25;

    // Never disposed: the signal is handled on another thread, perhaps after the command has returned.
    private static PosixSignalRegistration? _sizeLimit;

    public static void RefuseExisting(string path, bool force)
    {
        if (Directory.Exists(path))
            throw new CommandException(ExitCode.File, $"cannot write {path}: it is a folder");
        if (!force && Path.Exists(path))
            throw new CommandException(ExitCode.File, $"{path} exists; use another name, or --force to overwrite it");
    }

    public static CommandException Failure(string path, Exception error, string outcome = "") =>
        new(ExitCode.File, $"cannot write {path}: {FileErrors.WriteCause(error)}{outcome}");

    /// <summary>The path of the file that a symbolic link leads to, which need not exist.</summary>
    public static string Resolve(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
    }

    /// <summary>Makes a write past the process's file size limit an error, where it would end the process.</summary>
    public static void SurviveSizeLimit()
    {
        if (!OperatingSystem.IsWindows())
            _sizeLimit ??= PosixSignalRegistration.Create(FileSizeSignal, context => context.Cancel = true);
    }
}
