using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;
using DataStream.Core.Wire;
using K4os.Compression.LZ4.Streams;
using ZstdSharp;

namespace DataStream.Formats.Mcap;

/// <summary>Where a record is: at a position in the file, and if a chunk is there, this far into its records.</summary>
internal readonly record struct McapPlace(long Position, int InChunk);

/// <summary>
/// Reads the channel and message records of a file in order, chunked or not. It needs no index, so it also reads a
/// file that was cut off, and it passes over a damaged chunk.
/// </summary>
internal sealed class McapReader(McapFile file)
{
    public const int MaxRecordBytes = 512 << 20;

    private const int LongestChannelBytes = 1 << 20;

    private byte[] _record = [];
    private byte[] _unpacked = [];
    private ReadOnlyMemory<byte> _chunk;
    private McapPlace _next;
    private bool _hasEnded;

    /// <summary>Up to here every chunk has been met. A damaged length can leap over later ones.</summary>
    private long _searchFrom = McapFormat.Magic.Length;

    public long Position { get; private set; } = McapFormat.Magic.Length;

    /// <summary>Whether the reading stopped before the record that ends the data.</summary>
    public bool IsCutOff { get; private set; }

    public int DamagedChunks { get; private set; }

    /// <summary>Why a chunk was skipped that may be sound, but is beyond this reader.</summary>
    public string? Refusal { get; private set; }

    /// <summary>That of the last chunk: empty for none.</summary>
    public string Compression { get; private set; } = "";

    /// <summary>Of the record that was read last.</summary>
    public McapPlace Place { get; private set; }

    /// <summary>Makes a record that another reader of the file has read the next one.</summary>
    public void GoTo(McapPlace place)
    {
        Position = _searchFrom = place.Position;
        if (place.InChunk == 0 || !TryReadInFile(out _, out _) || place.InChunk > _chunk.Length)
            return;
        (_chunk, _next) = (_chunk[place.InChunk..], place);
    }

    /// <summary>The body is valid until the next call.</summary>
    public bool TryRead(out McapOp op, out ReadOnlySpan<byte> body)
    {
        while (TryReadInChunk(out op, out body) || TryReadInFile(out op, out body))
        {
            if (op is McapOp.Channel or McapOp.Message)
                return true;
        }
        return false;
    }

    private bool TryReadInChunk(out McapOp op, out ReadOnlySpan<byte> body)
    {
        if (!MemoryMarshal.TryRead(_chunk.Span, out RecordHeader header)
            || header.Length > (ulong)(_chunk.Length - RecordHeader.Size))
        {
            if (!_chunk.IsEmpty && !IsCutOff)
                DamagedChunks++;
            (op, _chunk) = (default, default);
            body = default;
            return false;
        }
        op = header.Op;
        body = _chunk.Span.Slice(RecordHeader.Size, (int)header.Length);
        _chunk = _chunk[(RecordHeader.Size + body.Length)..];
        (Place, _next) = (_next, _next with { InChunk = _next.InChunk + RecordHeader.Size + body.Length });
        return true;
    }

    private bool TryReadInFile(out McapOp op, out ReadOnlySpan<byte> body)
    {
        op = default;
        body = default;
        if (_hasEnded)
            return false;
        long left = file.Length - Position - RecordHeader.Size;
        RecordHeader header = left < 0 ? default : MemoryMarshal.Read<RecordHeader>(Load(Position, RecordHeader.Size));
        // No record has the code 0, which is what a power cut can leave at the end of a file.
        bool isBroken = header.Op == 0 || header.Length > (ulong)left;
        bool isLast = isBroken || header.Op is McapOp.DataEnd or McapOp.Footer;
        bool isDoubtful = isBroken || !IsPlausible(header);
        // Damage to a record's header only looks like the end.
        if ((isDoubtful || isLast) && NextChunk(isDoubtful ? _searchFrom : Position + 1) is long next)
        {
            (Position, _searchFrom) = (next, next + 1);
            DamagedChunks++;
            return true;
        }
        (IsCutOff, _hasEnded) = (isBroken, isLast);
        if (_hasEnded && header.Op != McapOp.Chunk)
            return false;

        op = header.Op;
        Place = _next = new McapPlace(Position, 0);
        long start = Position + RecordHeader.Size, size = (long)Math.Min(header.Length, (ulong)left);
        if (op is McapOp.Channel or McapOp.Message)
            body = Load(start, size);
        else if (op == McapOp.Chunk && !TryOpenChunk(Load(start, size)) && !IsCutOff)
            DamagedChunks++;
        // MCAP reserves these codes, so one that turns up was most likely a chunk's.
        else if (op is > McapOp.DataEnd and < McapOp.FirstPrivate)
            DamagedChunks++;
        if (!IsCutOff)
            Position = start + size;
        if (op == McapOp.Chunk && !isDoubtful)
            _searchFrom = Math.Max(_searchFrom, Position);
        return true;
    }

    private bool IsPlausible(RecordHeader header) => header.Op switch
    {
        McapOp.Chunk => ChunkSearch.SizesAgree(file, Position),
        McapOp.Channel => header.Length <= LongestChannelBytes,
        McapOp.Message => header.Length <= MaxRecordBytes,
        McapOp.DataEnd => header.Length == sizeof(uint),
        _ => header.Op is not (McapOp.Footer or (> McapOp.DataEnd and < McapOp.FirstPrivate)),
    };

    /// <summary>The first from there on, but for the present one. A search in vain is not repeated.</summary>
    private long? NextChunk(long from)
    {
        long? next = ChunkSearch.Find(file, from);
        if (next == Position)
            next = ChunkSearch.Find(file, Position + 1);
        if (next is null)
            _searchFrom = file.Length;
        return next;
    }

    private bool TryOpenChunk(ReadOnlySpan<byte> body)
    {
        try
        {
            var reader = new WireReader(body);
            ChunkHeader header = reader.Read<ChunkHeader>();
            ReadOnlySpan<byte> compression = reader.ReadText();
            ulong stated = reader.Read<ulong>();
            var stored =
                new ArraySegment<byte>(_record, reader.Position, (int)Math.Min(stated, (ulong)reader.Remaining));
            ReadOnlyMemory<byte> records = compression.IsEmpty ? stored : Unpack(compression, stored, header);
            // The whole messages of a chunk that was cut off are worth having, though their checksum cannot be tested.
            bool isPart = IsCutOff && stated > (ulong)stored.Count;
            if (!isPart && header.Checksum != 0 && Crc32.HashToUInt32(records.Span) != header.Checksum)
                return false;
            (_chunk, Compression) = (records, Encoding.Latin1.GetString(compression));
            return true;
        }
        catch (InvalidDataException refusal)
        {
            // One damaged byte in a compressed chunk's header can look like this, and must not cost the whole file.
            Refusal = refusal.Message;
            return false;
        }
        catch (MalformedPacketException)
        {
            return false;
        }
    }

    private ReadOnlyMemory<byte> Unpack(ReadOnlySpan<byte> compression, ArraySegment<byte> stored, ChunkHeader header)
    {
        using var packed = new MemoryStream(stored.Array!, stored.Offset, stored.Count);
        using Stream unpacking = Encoding.Latin1.GetString(compression) switch
        {
            "zstd" => new DecompressionStream(packed),
            "lz4" => LZ4Stream.Decode(packed),
            { Length: < 16 } name when name.All(char.IsAsciiLetterOrDigit) => throw new InvalidDataException(
                $"the recording is compressed with '{name}'; only zstd and lz4 are supported"),
            _ => throw new MalformedPacketException("the name of the compression is damaged"),
        };
        Span<byte> records = Room(ref _unpacked, (long)Math.Min(header.UncompressedSize, long.MaxValue));
        try
        {
            unpacking.ReadExactly(records);
            return _unpacked.AsMemory(0, records.Length);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Each library has exceptions of its own for bad data, and no file is read here.
            throw new MalformedPacketException(error.Message);
        }
    }

    private Span<byte> Load(long offset, long size)
    {
        // The whole messages of a chunk whose stated length runs past the end of the file lie at its start.
        Span<byte> bytes = Room(ref _record, IsCutOff ? Math.Min(size, MaxRecordBytes) : size);
        file.ReadAt(offset, bytes);
        return bytes;
    }

    private static Span<byte> Room(ref byte[] buffer, long size)
    {
        if (size > MaxRecordBytes)
            throw new InvalidDataException($"a record in it has {size} bytes; the limit is {MaxRecordBytes}");
        if (size > buffer.Length)
            buffer = GC.AllocateUninitializedArray<byte>((int)(size + (size / 4)));
        return buffer.AsSpan(0, (int)size);
    }
}
