using DataStream.Core.Platform;
using DataStream.Core.Wire;

namespace DataStream.Core.Clients;

/// <summary>
/// An optional CSV log, which a thread of its own writes so that no caller waits for the disk. A failure ends the log
/// and is reported, never thrown.
/// </summary>
internal sealed class LogFile(Action<string> reportError) : IDisposable
{
    public const int MaxWaitingBytes = 8 * 1024 * 1024;

    /// <summary>How long ending a log waits for its last lines, which go on being written after that.</summary>
    private const int EndingMilliseconds = 1000;

    private volatile Writer? _writer;

    public bool IsOpen => _writer is { IsEnding: false };

    /// <summary>Ends the present log, and starts another unless the path is empty.</summary>
    public bool Open(ReadOnlySpan<byte> path)
    {
        if (path.IsNull())
            return false;
        if (!path.IsEmpty)
            Worker.RequireStartable();
        Dispose();
        string name = NativePath.Text(path);
        try
        {
            if (name != "")
                Interlocked.Exchange(ref _writer, new Writer(NativePath.Create(path), Fail))?.End();
            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            Fail(exception.Message);
            return false;
        }

        void Fail(string reason) => reportError($"cannot write the log '{name}': {reason}");
    }

    /// <summary>Writes a row, after its header if that differs from the last one.</summary>
    public void Write(string header, string row) => _writer?.Add(header, row);

    public void Dispose() => Interlocked.Exchange(ref _writer, null)?.End();

    private sealed class Writer
    {
        private readonly Gate _gate = new();
        private readonly Signal _changed = new();
        private readonly Action<string> _fail;
        private readonly Worker _thread;
        private WireWriter _waiting = new();
        private string? _header;
        private volatile bool _isEnding;

        public Writer(FileStream file, Action<string> fail)
        {
            _fail = fail;
            _thread = Worker.Start("vds log", () => WriteTo(file), exception => Abandon(exception.Message));
        }

        public bool IsEnding => _isEnding;

        public void Add(string header, string row)
        {
            using (_gate.Enter())
            {
                if (_waiting.Length > MaxWaitingBytes && !_isEnding)
                    Abandon($"the disk is too slow: it fell {MaxWaitingBytes >> 20} MiB behind");
                if (_isEnding)
                    return;
                _waiting.WriteBytes((header == _header ? $"{row}\n" : $"{header}\n{row}\n").Utf8());
                _header = header;
            }
            _changed.Raise();
        }

        public void End()
        {
            _isEnding = true;
            _changed.Raise();
            if (!_thread.Join(EndingMilliseconds))
                _fail("the disk has stalled, and the last lines are not written yet");
        }

        private void Abandon(string reason)
        {
            _isEnding = true;
            _fail(reason);
        }

        private void WriteTo(FileStream file)
        {
            using FileStream closed = file;
            var lines = new WireWriter();
            for (bool isLast = false; !isLast; lines.Clear())
            {
                int seen = _changed.Count;
                using (_gate.Enter())
                    (lines, _waiting, isLast) = (_waiting, lines, _isEnding);
                if (lines.Length > 0)
                    file.Write(lines.Written);
                else if (!isLast)
                    _changed.Wait(seen, double.PositiveInfinity);
            }
        }
    }
}
