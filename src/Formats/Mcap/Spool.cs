using DataStream.Core.Wire;
using Microsoft.Win32.SafeHandles;

namespace DataStream.Formats.Mcap;

/// <summary>
/// Bytes kept for later in a temporary file, or in memory while they are few or there is no room there.
/// </summary>
internal sealed class Spool : IDisposable
{
    private const int MaxPending = 64 * 1024;

    private SafeFileHandle? _file;
    private long _spilled;
    private bool _hasFailed;

    /// <summary>Where to append.</summary>
    public WireWriter Pending { get; } = new();

    public void SpillIfLarge()
    {
        if (Pending.Length < MaxPending || _hasFailed)
            return;
        try
        {
            RandomAccess.Write(_file ??= CreateFile(), Pending.Written, _spilled);
            _spilled += Pending.Length;
            Pending.Clear();
        }
        catch (Exception error) when (FileErrors.IsWriteFailure(error))
        {
            _hasFailed = true;
        }
    }

    public void CopyTo(Action<ReadOnlySpan<byte>> write)
    {
        byte[] buffer = new byte[MaxPending];
        for (long at = 0; at < _spilled;)
        {
            int size = RandomAccess.Read(_file!, buffer.AsSpan(0, (int)Math.Min(buffer.Length, _spilled - at)), at);
            if (size == 0)
                throw new IOException("the temporary file that holds the index was cut short");
            write(buffer.AsSpan(0, size));
            at += size;
        }
        write(Pending.Written);
    }

    public void Dispose() => _file?.Dispose();

    // Deleted at once, so that not even a killed process leaves it behind.
    private static SafeFileHandle CreateFile()
    {
        string path = Path.GetTempFileName();
        SafeFileHandle file = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        File.Delete(path);
        return file;
    }
}
