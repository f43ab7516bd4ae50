namespace DataStream.Formats.Mcap;

/// <summary>An open MCAP file, up to the length that it had when it was opened. Many threads can read it.</summary>
internal sealed class McapFile : IDisposable
{
    private readonly Stream _stream;
    private readonly Lock _gate = new();

    /// <summary>Takes over a stream that can seek. One that has lost its signature is known by its chunks.</summary>
    public McapFile(Stream stream)
    {
        (_stream, Length) = (stream, stream.Length);
        Span<byte> start = stackalloc byte[(int)Math.Min(Length, 32)];
        ReadAt(0, start);
        if (start.StartsWith(McapFormat.Magic))
            return;
        string? refusal = start switch
        {
            [] => "not a recording: it is empty",
            _ when McapFormat.Magic.StartsWith(start) => "the recording is cut off before its first frame",
            _ when start.StartsWith("version https://git-lfs"u8) =>
                "not a recording but a Git LFS pointer to one; run 'git lfs pull'",
            [0x1F, 0x8B, ..] or [(byte)'P', (byte)'K', 3, 4, ..] => "not a recording but an archive; unpack it first",
            _ when start.StartsWith(McapFormat.Magic[..6]) =>
                "the recording is damaged: its line endings were changed, as when a file is copied as text",
            _ when ChunkSearch.Find(this, 0) is not null => null,
            _ => "not a recording: it does not start with the MCAP signature",
        };
        if (refusal is not null)
            throw new InvalidDataException(refusal);
    }

    public long Length { get; }

    /// <summary>
    /// Whether to read a file as a recording and not as C3D. Its name counts only if its content is neither.
    /// </summary>
    public static bool Claims(Stream stream, string path)
    {
        if (!stream.CanSeek)
            throw new IOException("a capture cannot be read from a pipe; save it to a file first");
        Span<byte> start = stackalloc byte[2];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return McapFormat.Magic.StartsWith(start)
            || (start[1] != C3d.C3dFile.Signature && path.EndsWith(".mcap", StringComparison.OrdinalIgnoreCase));
    }

    public void ReadAt(long offset, Span<byte> bytes)
    {
        lock (_gate)
        {
            _stream.Position = offset;
            if (_stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) < bytes.Length)
                throw new IOException("the recording was cut short while it was being read");
        }
    }

    public void Dispose() => _stream.Dispose();
}
