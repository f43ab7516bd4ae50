using System.Runtime.InteropServices;

namespace DataStream.Formats.Mcap;

/// <summary>
/// Finds the way back into a file after damage. MCAP has no marker for that, but an uncompressed chunk states its
/// size three times, which other bytes do not do by chance.
/// </summary>
internal static class ChunkSearch
{
    public const int WindowBytes = 64 * 1024;

    /// <summary>Where the next uncompressed chunk starts, if one does.</summary>
    public static long? Find(McapFile file, long from)
    {
        byte[] buffer = new byte[Math.Clamp(file.Length - from, 0, WindowBytes + Opening.Size - 1)];
        for (long start = from; file.Length - start >= Opening.Size; start += WindowBytes)
        {
            Span<byte> window = buffer.AsSpan(0, (int)Math.Min(buffer.Length, file.Length - start));
            file.ReadAt(start, window);
            for (int at = 0; at <= window.Length - Opening.Size; at++)
            {
                if (window[at] == (byte)McapOp.Chunk && MemoryMarshal.Read<Opening>(window[at..]).IsConsistent)
                    return start + at;
            }
        }
        return null;
    }

    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private readonly record struct Opening(RecordHeader Record, ChunkHeader Chunk, uint NameLength, ulong StoredSize)
    {
        public const int Size = 49;

        public bool IsConsistent => NameLength == 0 && StoredSize > 0 && StoredSize == Chunk.UncompressedSize
            && Record.Length == StoredSize + Size - RecordHeader.Size;
    }
}
