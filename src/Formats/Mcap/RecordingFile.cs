namespace DataStream.Formats.Mcap;

/// <summary>A recording as frames. It takes over the file.</summary>
internal sealed class RecordingFile(McapFile file) : IFrameFile
{
    private readonly Bookmarks _bookmarks = new();

    public long Length => file.Length;

    public IReadOnlyList<CaptureEvent> Events => [];

    public IReadOnlyList<string> ModelOutputs => [];

    public RecordingReader Read(long skipped = 0)
    {
        var reader = new RecordingReader(file, _bookmarks);
        if (_bookmarks.Before(skipped) is { } mark)
            reader.StartAt(mark);
        while (reader.Frames < skipped)
        {
            if (reader.Next() is null)
                break;
        }
        return reader;
    }

    IFrameReader IFrameFile.Read(long skipped) => Read(skipped);

    public void Dispose() => file.Dispose();
}
