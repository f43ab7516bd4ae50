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

    /// <summary>How long a caller waits for the last lines, which go on being written after that.</summary>
    private const int PatienceMilliseconds = 1000;

    /// <summary>A write that lasts this long has stalled, so a flush no longer waits for it.</summary>
    private const double StallSeconds = 0.25;

    /// <summary>A backlog is written in pieces, so that a slow disk is not taken for a stalled one.</summary>
    private const int PieceBytes = 16 * 1024;

    private const string Stalled = "the disk has stalled, and the last lines are not written yet";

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

    /// <summary>Waits until the rows so far are in the file, unless the disk has stalled.</summary>
    public void Flush() => _writer?.Flush();

    public void Dispose() => Interlocked.Exchange(ref _writer, null)?.End();

    private sealed class Writer
    {
        private readonly Gate _gate = new();
        private readonly Signal _changed = new();
        private readonly Signal _progressed = new();
        private readonly Action<string> _fail;
        private readonly Worker _thread;
        private WireWriter _waiting = new();
        private string? _header;
        private long _rowsAdded, _rowsWritten;
        private double _writingSince = double.PositiveInfinity;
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
                _rowsAdded++;
            }
            _changed.Raise();
        }

        public void Flush()
        {
            long rows = Volatile.Read(ref _rowsAdded);
            double end = Clock.System.Now + (PatienceMilliseconds / 1000.0);
            for (int seen = _progressed.Count; Volatile.Read(ref _rowsWritten) < rows && !_isEnding;
                seen = _progressed.Count)
            {
                double left = Math.Min(end, Volatile.Read(ref _writingSince) + StallSeconds) - Clock.System.Now;
                if (left <= 0)
                {
                    _fail(Stalled);
                    return;
                }
                _progressed.Wait(seen, Math.Min(left, StallSeconds));
            }
        }

        public void End()
        {
            _isEnding = true;
            _changed.Raise();
            if (!_thread.Join(PatienceMilliseconds))
                _fail(Stalled);
        }

        private void Abandon(string reason)
        {
            _isEnding = true;
            _fail(reason);
            _progressed.Raise();
        }

        private void WriteTo(FileStream file)
        {
            using FileStream closed = file;
            var lines = new WireWriter();
            for (bool isLast = false; !isLast; lines.Clear())
            {
                int seen = _changed.Count;
                long rows;
                using (_gate.Enter())
                    (lines, _waiting, rows, isLast) = (_waiting, lines, _rowsAdded, _isEnding);
                if (lines.Length > 0)
                    Write(file, lines.Written, rows);
                else if (!isLast)
                    _changed.Wait(seen, double.PositiveInfinity);
            }
        }

        private void Write(FileStream file, ReadOnlySpan<byte> lines, long rowsSoFar)
        {
            for (int at = 0; at < lines.Length; at += PieceBytes)
            {
                Volatile.Write(ref _writingSince, Clock.System.Now);
                file.Write(lines.Slice(at, Math.Min(PieceBytes, lines.Length - at)));
            }
            Volatile.Write(ref _writingSince, double.PositiveInfinity);
            Volatile.Write(ref _rowsWritten, rowsSoFar);
            _progressed.Raise();
        }
    }
}
