using System.CommandLine;
using DataStream.Formats;
using DataStream.Formats.C3d;
using DataStream.Formats.Mcap;
using DataStream.Server;
using DataStream.Server.Replay;

namespace DataStream.Cli;

/// <summary>The one place that turns a path into frames.</summary>
internal static class SourceFile
{
    /// <summary>The options that say how to read a capture, for each command that takes a file.</summary>
    public static IEnumerable<Option> Options => [];

    /// <summary>Opens a file and prints its warnings. Dispose the result if it is disposable.</summary>
    /// <exception cref="CommandException">The file cannot be read, or is in no format that we know.</exception>
    public static IFrameSource Open(string path, ParseResult parsed, CancellationToken stop = default)
    {
        switch (OpenFile(path, file => new RecordingSource(file, stop)))
        {
            case RecordingSource recording:
                Warn(path, recording.Warnings);
                return recording;
            case var other:
                var capture = (C3dCapture)other;
                Warn(path, capture.Warnings);
                return new C3dSource(capture);
        }
    }

    /// <summary>Opens a file to be read from end to end, any number of times.</summary>
    /// <exception cref="CommandException">The file cannot be read, or is in no format that we know.</exception>
    public static IFrameFile OpenForPasses(string path, ParseResult parsed) =>
        (IFrameFile)OpenFile(path, recording => new RecordingFile(recording));

    /// <summary>Whether a word that could be a host is meant as a file, which may be missing.</summary>
    public static bool IsNamedBy(string word) => File.Exists(word)
        || (word.AsSpan().ContainsAny('/', '\\') && !word.Contains("://"))
        || Syntax.HasExtension(word, ".c3d", ".mcap");

    public static void Warn(string path, IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
            Terminal.Warning($"{path}: {warning}");
    }

    /// <summary>Whether an error is one by which a source refuses its file, with a message for the user.</summary>
    public static bool IsUnreadable(Exception error) =>
        error is InvalidDataException or IOException or UnauthorizedAccessException;

    private static IDisposable OpenFile(string path, Func<McapFile, IDisposable> openRecording)
    {
        try
        {
            return FileErrors.Open(path, stream =>
                McapFile.Claims(stream, path) ? openRecording(new McapFile(stream)) : C3dCapture.Open(stream));
        }
        catch (Exception error) when (IsUnreadable(error))
        {
            throw new CommandException(ExitCode.File, error.Message);
        }
    }
}
