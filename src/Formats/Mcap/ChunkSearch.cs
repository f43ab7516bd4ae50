using System.Runtime.InteropServices;

namespace DataStream.Formats.Mcap;

/// <summary>
/// Finds the way back into a file after damage. MCAP has no marker for that, but a chunk states its size twice and
/// names its compression, which other bytes do not do by chance.
/// </summary>
internal static class ChunkSearch
{
    public const int WindowBytes = 64 * 1024;

    private const int LongestName = 4, LongestOpening = Opening.Size + LongestName + sizeof(ulong);

    /// <summary>Where the next chunk starts, if one does.</summary>
    public static long? Find(McapFile file, long from)
    {
        byte[] buffer = new byte[Math.Clamp(file.Length - from, 0, WindowBytes + LongestOpening - 1)];
        for (long start = from; file.Length - start >= LongestOpening; start += WindowBytes)
        {
            Span<byte> window = buffer.AsSpan(0, (int)Math.Min(buffer.Length, file.Length - start));
            file.ReadAt(start, window);
            for (int at = 0; at <= window.Length - LongestOpening; at++)
            {
                if (window[at] == (byte)McapOp.Chunk && IsChunk(window[at..]))
                    return start + at;
            }
        }
        return null;
    }

    /// <summary>Whether a whole chunk record states the same size twice, whatever its compression.</summary>
    public static bool SizesAgree(McapFile file, long at)
    {
        Span<byte> bytes = stackalloc byte[Opening.Size];
        if (file.Length - at < bytes.Length)
            return false;
        file.ReadAt(at, bytes);
        Opening opening = MemoryMarshal.Read<Opening>(bytes);
        long sizeAt = at + Opening.Size + opening.NameLength;
        if (sizeAt + sizeof(ulong) > file.Length)
            return false;
        file.ReadAt(sizeAt, bytes[..sizeof(ulong)]);
        return opening.Holds(MemoryMarshal.Read<ulong>(bytes));
    }

    private static bool IsChunk(ReadOnlySpan<byte> bytes)
    {
        Opening opening = MemoryMarshal.Read<Opening>(bytes);
        (_, ChunkHeader chunk, uint nameLength) = opening;
        if (nameLength > LongestName)
            return false;
        ReadOnlySpan<byte> name = bytes.Slice(Opening.Size, (int)nameLength);
        ulong stored = MemoryMarshal.Read<ulong>(bytes[(Opening.Size + name.Length)..]);
        return stored > 0 && opening.Holds(stored)
            && (name.IsEmpty
                ? stored == chunk.UncompressedSize
                : name.SequenceEqual(McapFormat.Zstd) || name.SequenceEqual("lz4"u8));
    }

    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private readonly record struct Opening(RecordHeader Record, ChunkHeader Chunk, uint NameLength)
    {
        public const int Size = 41;

        public bool Holds(ulong stored) =>
            Record.Length == stored + Size + NameLength + sizeof(ulong) - RecordHeader.Size;
    }
}
