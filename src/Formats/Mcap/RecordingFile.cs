namespace DataStream.Formats.Mcap;

/// <summary>A recording as frames. It takes over the file.</summary>
internal sealed class RecordingFile(McapFile file) : IFrameFile
{
    public IReadOnlyList<CaptureEvent> Events => [];

    public IFrameReader Read(long skipped = 0)
    {
        var reader = new RecordingReader(file);
        while (skipped > 0 && reader.Next() is not null)
            skipped--;
        return reader;
    }

    public void Dispose() => file.Dispose();
}
