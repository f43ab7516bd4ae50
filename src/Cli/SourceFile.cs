using DataStream.Server;
using DataStream.Server.Replay;

namespace DataStream.Cli;

/// <summary>The one place that turns a path into frames.</summary>
internal static class SourceFile
{
    /// <summary>Opens a file and prints its warnings. Dispose the result if it is disposable.</summary>
    /// <exception cref="CommandException">The file cannot be read, or is in no format that we know.</exception>
    public static IFrameSource Open(string path)
    {
        try
        {
            var source = C3dSource.Open(path);
            foreach (string warning in source.Warnings)
                Terminal.Warning($"{path}: {warning}");
            return source;
        }
        catch (Exception error) when (IsUnreadable(error))
        {
            throw new CommandException(ExitCode.File, error.Message);
        }
    }

    /// <summary>Whether an error is one by which a source refuses its file, with a message for the user.</summary>
    public static bool IsUnreadable(Exception error) =>
        error is InvalidDataException or IOException or UnauthorizedAccessException;
}
