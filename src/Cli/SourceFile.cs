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
    public static IEnumerable<Option> Options => CaptureOptions.All;

    /// <summary>Opens a file and prints its warnings. Dispose the result if it is disposable.</summary>
    /// <exception cref="CommandException">The file cannot be read, or is in no format that we know.</exception>
    public static IFrameSource Open(string path, ParseResult parsed, CancellationToken stop = default)
    {
        switch (OpenFile(path, parsed, file => new RecordingSource(file, stop)))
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
        (IFrameFile)OpenFile(path, parsed, recording => new RecordingFile(recording));

    /// <summary>For a command that was given no file.</summary>
    /// <param name="source">What it has instead, such as "the built-in scene".</param>
    /// <exception cref="CommandException">An option for captures was given.</exception>
    public static void RefuseOptions(ParseResult parsed, string source)
    {
        if (CaptureOptions.FirstGiven(parsed) is { } option)
            throw new CommandException(ExitCode.Usage, $"{option} is for C3D captures, not for {source}");
    }

    /// <exception cref="CommandException">The output would state an up axis that is probably wrong.</exception>
    public static void RequireUpright(IFrameFile file, string path, string output)
    {
        const string Flag = C3dOptions.UpAxisFlag;
        // These two keep the numbers and claim no more than the capture. Every other format has its own idea of up.
        if (file is C3dCapture { SeemsOnItsSide: true } && !Syntax.HasExtension(output, ".c3d", ".csv"))
        {
            throw new CommandException(ExitCode.Usage, $"{path}: Y seems to be up, so {output} would lie on its side; "
                + $"add {Flag} y, or {Flag} z if Z is up");
        }
    }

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

    private static IDisposable OpenFile(string path, ParseResult parsed, Func<McapFile, IDisposable> openRecording)
    {
        try
        {
            return FileErrors.Open(path, stream =>
            {
                if (!McapFile.Claims(stream, path))
                    return C3dCapture.Open(stream, CaptureOptions.Read(parsed));
                RefuseOptions(parsed, $"the recording {path}");
                return openRecording(new McapFile(stream));
            });
        }
        catch (Exception error) when (IsUnreadable(error))
        {
            throw new CommandException(ExitCode.File, error.Message);
        }
    }
}
