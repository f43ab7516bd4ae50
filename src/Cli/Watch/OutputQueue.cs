using System.Collections.Concurrent;
using Microsoft.Win32.SafeHandles;

namespace DataStream.Cli.Watch;

/// <summary>Writes to standard output from a thread of its own, so that a slow reader holds up nothing else.</summary>
internal sealed class OutputQueue : IDisposable
{
    public const int MaxWaitingBytes = 64 * 1024 * 1024;

    private const int BrokenPipe = 32;

    private readonly BlockingCollection<byte[]> _pieces = [];
    private readonly TaskCompletionSource _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Thread _writer;
    private long _waitingBytes;
    private int _waiting;

    public OutputQueue()
    {
        _writer = new Thread(WritePieces) { IsBackground = true, Name = "vds output" };
        _writer.Start();
    }

    /// <summary>Completes when the reader has gone, and fails when writing does.</summary>
    public Task Ended => _ended.Task;

    /// <summary>How many pieces are not yet written in full.</summary>
    public int Waiting => Volatile.Read(ref _waiting);

    public bool IsFull => Volatile.Read(ref _waitingBytes) >= MaxWaitingBytes;

    public void Add(byte[] piece)
    {
        Interlocked.Add(ref _waitingBytes, piece.Length);
        Interlocked.Increment(ref _waiting);
        _pieces.Add(piece);
    }

    /// <summary>Takes no more, and gives what waits a moment to get out.</summary>
    public void Finish()
    {
        if (_pieces.IsAddingCompleted)
            return;
        _pieces.CompleteAdding();
        _writer.Join(TimeSpan.FromSeconds(2));
    }

    public void Dispose() => Finish();

    private static Stream Open()
    {
        // The console's stream hides a broken pipe. A FileStream does not, but in a file it would keep a position of
        // its own, and write over what standard error puts there.
        if (!Console.IsOutputRedirected)
            return Console.OpenStandardOutput();
        var stream = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        if (!stream.CanSeek)
            return stream;
        stream.Dispose();
        return Console.OpenStandardOutput();
    }

    /// <summary>False once the reader has gone.</summary>
    private static bool TryWrite(Stream output, byte[] piece)
    {
        try
        {
            output.Write(piece);
            return true;
        }
        catch (IOException error) when (error.HResult == BrokenPipe)
        {
            return false;
        }
    }

    private void WritePieces()
    {
        try
        {
            using Stream? output = OperatingSystem.IsWindows() ? null : Open();
            foreach (byte[] piece in _pieces.GetConsumingEnumerable())
            {
                if (!(output is null ? WindowsConsole.TryWrite(piece) : TryWrite(output, piece)))
                {
                    _ended.SetResult();
                    return;
                }
                Interlocked.Add(ref _waitingBytes, -piece.Length);
                Interlocked.Decrement(ref _waiting);
            }
        }
        catch (Exception error)
        {
            _ended.SetException(new CommandException(ExitCode.File, $"cannot write the output: {error.Message}"));
        }
    }
}
