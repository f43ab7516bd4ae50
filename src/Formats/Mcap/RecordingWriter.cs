using DataStream.Core.Frames;
using DataStream.Core.Wire;

namespace DataStream.Formats.Mcap;

/// <summary>
/// Takes packets from the thread that reads the network, which never waits for the disk, and writes them from a thread
/// of its own. It leaves nothing out: if the disk fails or falls too far behind, the recording ends there and says so.
/// </summary>
internal sealed class RecordingWriter(Func<Stream> create, string host, bool compress = false)
{
    private const int SpareChunks = 4;
    private const int FlushMilliseconds = 200;

    private readonly object _gate = new();
    private readonly Queue<McapChunk> _full = [];
    private readonly Stack<McapChunk> _spare = [];
    private readonly RecordingLog _log = new();
    private McapChunk _filling = new();
    private Task? _writing;
    private long _waitingBytes;
    private long _bytesWritten;
    private bool _isClosed;
    private bool _hasOverflowed;

    public long MaxWaitingBytes { get; init; } = 256 << 20;

    /// <summary>Whether it has stopped taking packets. <see cref="Finish"/> tells why.</summary>
    public bool IsClosed => Volatile.Read(ref _isClosed);

    public long BytesWritten => Interlocked.Read(ref _bytesWritten);

    /// <summary>Creates the file. Until then packets wait in memory.</summary>
    public void Start() => _writing ??= Task.Factory.StartNew(WriteFile, TaskCreationOptions.LongRunning);

    /// <returns>False once it has stopped taking packets.</returns>
    public bool Add(ReadOnlySpan<byte> packet, Arrival arrival)
    {
        lock (_gate)
        {
            if (!_isClosed && _waitingBytes + packet.Length > MaxWaitingBytes)
                _isClosed = _hasOverflowed = true;
            if (_isClosed)
                return false;
            int before = _filling.Records.Length;
            _log.Add(_filling, packet, arrival);
            CountAddedSince(before);
            return true;
        }
    }

    /// <summary>Tells it that the last packet was this frame.</summary>
    public void Decoded(Frame frame, IEnumerable<ObjectType>? offered)
    {
        lock (_gate)
        {
            int before = _filling.Records.Length;
            if (!_isClosed)
                _log.RepeatScene(_filling, frame, offered);
            CountAddedSince(before);
        }
    }

    /// <summary>The next packet is the first of a new connection.</summary>
    public void EndConnection()
    {
        lock (_gate)
            _log.EndConnection();
    }

    /// <summary>Writes what waits, ends the file, and throws whatever stopped the recording early.</summary>
    public void Finish()
    {
        lock (_gate)
        {
            _isClosed = true;
            Monitor.Pulse(_gate);
        }
        _writing?.GetAwaiter().GetResult();
        if (_hasOverflowed)
            throw new IOException($"the disk is too slow: it fell {MaxWaitingBytes >> 20} MiB behind the stream");
    }

    private void CountAddedSince(int length)
    {
        _waitingBytes += _filling.Records.Length - length;
        if (!_filling.IsFull)
            return;
        _full.Enqueue(TakeFilling());
        Monitor.Pulse(_gate);
    }

    private McapChunk TakeFilling()
    {
        McapChunk chunk = _filling;
        _filling = _spare.TryPop(out McapChunk? spare) ? spare : new McapChunk();
        return chunk;
    }

    private void WriteFile()
    {
        try
        {
            using Stream output = create();
            using McapWriter writer = RecordingLog.StartFile(output, host, compress);
            while (NextChunk() is { } chunk)
            {
                writer.Write(chunk);
                Recycle(chunk, writer.BytesWritten);
            }
            writer.Finish();
            (output as FileStream)?.Flush(flushToDisk: true);
        }
        finally
        {
            lock (_gate)
                _isClosed = true;
        }
    }

    /// <summary>Null when the recording has ended and all of it has been handed out.</summary>
    private McapChunk? NextChunk()
    {
        lock (_gate)
        {
            // The first chunk goes at once, so that a file never exists without a frame in it.
            for (bool isDue = _bytesWritten == 0; _full.Count == 0; isDue = true)
            {
                if ((isDue || _isClosed) && !_filling.IsEmpty)
                    return TakeFilling();
                if (_isClosed)
                    return null;
                Monitor.Wait(_gate, FlushMilliseconds);
            }
            return _full.Dequeue();
        }
    }

    private void Recycle(McapChunk chunk, long fileSize)
    {
        lock (_gate)
        {
            _waitingBytes -= chunk.Records.Length;
            _bytesWritten = fileSize;
            chunk.Clear();
            if (_spare.Count < SpareChunks)
                _spare.Push(chunk);
        }
    }
}
