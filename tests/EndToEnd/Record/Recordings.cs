using System.Diagnostics;
using DataStream.Core.Conversation;
using DataStream.Core.Frames;
using DataStream.Formats.Mcap;
using DataStream.Server.BuiltIn;
using DataStream.Server.Frames;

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

    /// <summary>Writes what recording the built-in scene's subjects and devices would, without the wait.</summary>
    public static void OfBuiltInScene(string path, int frames)
    {
        const DataKinds Kinds = DataKinds.Segment | DataKinds.Marker | DataKinds.UnlabeledMarker | DataKinds.Device;
        Subscription wanted = Subscription.Initial with { Types = [.. WantedTypes.For(Kinds).Select(t => (uint)t)] };
        using var scene = new FrameReader(new BuiltInScene());
        var (encoder, writer) = (new PacketEncoder(), new RecordingWriter(() => File.Create(path), "lab"));
        writer.Start();
        for (int i = 0; i < frames; i++)
            writer.Add(encoder.Encode(scene.Next(), wanted), new Arrival(i / 100.0, 1.8e9));
        writer.Finish();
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
