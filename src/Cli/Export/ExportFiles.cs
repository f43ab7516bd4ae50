using DataStream.Formats;

namespace DataStream.Cli.Export;

/// <summary>
/// An export's files. They have temporary names until all are complete, and vanish if they never are.
/// </summary>
internal sealed class ExportFiles(string input, string output, bool force) : IDisposable
{
    private const int BufferSize = 256 * 1024;

    private static readonly StringComparer LetterCase =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    private readonly List<(string Path, string Target, FileStream Draft)> _files = [];

    /// <summary>Starts the file that is named like the output, with this before its extension.</summary>
    public Stream Create(string suffix)
    {
        string extension = Path.GetExtension(output), path = output[..^extension.Length] + suffix + extension;
        string target = OutputFile.Resolve(path), name = $".vds-{Path.GetRandomFileName()}.tmp";
        var draft = new FileStream(
            Beside(target, name), FileMode.CreateNew, FileAccess.Write, FileShare.None, BufferSize);
        _files.Add((path, target, draft));

        // Two paths can reach one folder in many ways, but only then does the draft show in both.
        string source = OutputFile.Resolve(input);
        if (File.Exists(Beside(source, name)) && LetterCase.Equals(Path.GetFileName(source), Path.GetFileName(target)))
            throw new CommandException(ExitCode.File, $"{path} is the file being exported; choose another name");
        OutputFile.RefuseExisting(path, force);
        return draft;
    }

    /// <summary>Gives the files their names, the main one last, and returns those.</summary>
    public List<string> Commit()
    {
        foreach ((_, _, FileStream draft) in _files)
        {
            draft.Flush(flushToDisk: true);
            draft.Dispose();
        }
        foreach ((_, string target, FileStream draft) in Enumerable.Reverse(_files))
            File.Move(draft.Name, target, overwrite: force);
        return [.. _files.Select(file => file.Path)];
    }

    /// <summary>Files that are named as if this export had made them with such a suffix.</summary>
    public IEnumerable<string> Strays(string suffixStart)
    {
        string start = Path.GetFileNameWithoutExtension(output) + suffixStart, extension = Path.GetExtension(output);
        string folder = Path.GetDirectoryName(Path.GetFullPath(output))!;
        return Directory.EnumerateFiles(folder, "*", new EnumerationOptions { AttributesToSkip = 0 })
            .Select(path => Path.GetFileName(path))
            .Where(name => name.StartsWith(start, StringComparison.Ordinal)
                && name.EndsWith(extension, StringComparison.Ordinal))
            .Except(_files.Select(file => Path.GetFileName(file.Path)), LetterCase)
            .Order(StringComparer.Ordinal);
    }

    public void Dispose()
    {
        foreach ((_, _, FileStream draft) in _files)
        {
            try
            {
                draft.Dispose();
            }
            catch (Exception error) when (FileErrors.IsWriteFailure(error))
            {
                // What could not be written is being thrown away.
            }
            File.Delete(draft.Name);
        }
    }

    private static string Beside(string path, string name) => Path.Combine(Path.GetDirectoryName(path) ?? path, name);
}
