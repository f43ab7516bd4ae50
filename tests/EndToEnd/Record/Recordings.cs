using System.Diagnostics;
using DataStream.Formats.Mcap;

namespace DataStream.Tests.Record;

internal static class Recordings
{
    /// <summary>The frame ids in a recording, which may still be growing.</summary>
    public static List<uint> Ids(string path, out string[] warnings)
    {
        using var file = new McapFile(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        var reader = new RecordingReader(file);
        List<uint> ids = [];
        while (reader.Next() is { } frame)
            ids.Add(frame.Id);
        warnings = [.. reader.Warnings];
        return ids;
    }

    /// <summary>Waits until the frames that have reached the file are enough.</summary>
    public static void Await(this RunningProgram recorder, string path, Func<List<uint>, bool> isEnough)
    {
        var watch = Stopwatch.StartNew();
        for (; watch.Elapsed < RunningProgram.Patience && !recorder.Process.HasExited; Thread.Sleep(50))
        {
            try
            {
                if (isEnough(Ids(path, out _)))
                    return;
            }
            catch (Exception error) when (error is IOException or InvalidDataException)
            {
                // The first frame is not there yet.
            }
        }
        Assert.Fail($"The frames did not come: {recorder.Stop("KILL")}");
    }
}
