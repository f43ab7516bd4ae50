using System.Text;

namespace DataStream.Core.Clients;

/// <summary>An optional CSV log, written line by line. A failure ends the log and is reported, never thrown.</summary>
internal sealed class LogFile(Action<string> reportError) : IDisposable
{
    private FileStream? _file;
    private string? _header;

    public bool IsOpen => _file is not null;

    /// <summary>Ends the present log, and starts another unless the path is empty.</summary>
    public bool Open(ReadOnlySpan<byte> path)
    {
        if (path.IsNull())
            return false;
        Dispose();
        _header = null;
        string name = Encoding.UTF8.GetString(path);
        return name == "" || Try(name, () => _file = new(name, FileMode.Create, FileAccess.Write, FileShare.Read, 0));
    }

    /// <summary>Writes a row, after its header if that differs from the last one.</summary>
    public void Write(string header, string row)
    {
        if (_file is not { } file)
            return;
        string text = header == _header ? $"{row}\n" : $"{header}\n{row}\n";
        _header = header;
        if (!Try(file.Name, () => file.Write(Encoding.UTF8.GetBytes(text))))
            Dispose();
    }

    public void Dispose()
    {
        _file?.Dispose();
        _file = null;
    }

    private bool Try(string name, Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            reportError($"cannot write the log '{name}': {exception.Message}");
            return false;
        }
    }
}
