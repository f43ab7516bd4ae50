using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;
using DataStream.Formats;
using DataStream.Formats.Mcap;

namespace DataStream.Tests.Mcap;

/// <summary>
/// A server that says nothing twice, as it is recorded. Ann and Bob are there from the start, and Cat from frame 250.
/// A latency is stated only in every 70th frame, and a device's blocks do not divide the frames.
/// </summary>
internal static class Sparing
{
    private static readonly string[] Names = ["Ann", "Bob", "Cat"];

    /// <param name="keeps">Which frames' chunks reach the file. Each has 20, and frame 0's has the greeting.</param>
    public static byte[] Record(int frames, bool compress = false, Func<int, bool>? keeps = null)
    {
        var (file, log, chunk, decoding) = (new MemoryStream(), new RecordingLog(), new McapChunk(), new Decoding());
        using McapWriter writer = RecordingLog.StartFile(file, "lab", compress);
        decoding.Feed(Packets.Greeting);
        log.Add(chunk, Packets.Greeting, new Arrival(0, 1.8e9));
        for (uint id = 0; id < frames; id++)
        {
            byte[] packet = Packets.Of(objects => Write(objects, id));
            Frame frame = decoding.Feed(packet)!;
            frame.Arrival = new Arrival(id / 100.0, 1.8e9 + (id / 100.0));
            log.Add(chunk, packet, frame.Arrival);
            log.RepeatScene(chunk, frame, decoding.Decoder.Offered);
            if (id % 20 != 19)
                continue;
            if (keeps?.Invoke((int)id - 19) ?? true)
                writer.Write(chunk);
            chunk.Clear();
        }
        writer.Write(chunk);
        writer.Finish();
        return file.ToArray();
    }

    public static RecordingFile Open(byte[] file) => new(new McapFile(new MemoryStream(file)));

    /// <summary>All that a program would read of each frame, as text.</summary>
    public static List<string> Read(IFrameReader reader, int most = int.MaxValue)
    {
        var walker = new FrameWalker();
        List<string> frames = [];
        while (frames.Count < most && reader.Next() is { } frame)
        {
            using var view = FrameView.Of(frame);
            IEnumerable<string> names = frame.Scene.Subjects.All.Select(subject => (char)subject.Name[0] + "");
            frames.Add($"{frame.Id} {string.Concat(names)} {walker.Walk(view)} {frame.Arrival.WallClock:F4}");
        }
        return frames;
    }

    private static void Write(WireWriter objects, uint id)
    {
        bool isNews = id is 0 or 250;
        objects.WriteUnchanged(
            [.. isNews ? [] : SceneObjects.Types, .. id % 70 == 0 ? [] : (ObjectType[])[ObjectType.Latency]]);
        objects.WriteObject(ObjectType.Frame, id);
        if (id % 70 == 0)
            objects.WriteNamedValues(ObjectType.Latency, ("Solver".Utf8(), 0.001 * (id + 1)));
        var device = new WireWriter();
        device.Counter(id, 9, "EMG", 3 * Recorded.Period, perBlock: 4);
        foreach (WireObject item in new ObjectList(device.Written))
            objects.WriteBytes(isNews || !item.Type.IsStatic() ? item.Bytes : default);
        if (isNews)
            objects.WriteObject(ObjectType.Stream, Recorded.Period);
        uint[] subjects = id < 250 ? [1, 2] : [1, 2, 3];
        foreach (uint subject in subjects)
        {
            if (isNews)
                objects.Subject(subject, Names[subject - 1], "M");
            objects.WritePose(subject, Packets.At(id * subject));
            objects.WriteObject(ObjectType.Quality, new QualityRecord(subject, id / 7.0));
        }
        objects.WriteListObject<LabeledMarkerRecord>(ObjectType.LabeledMarkers,
            [.. subjects.Select(subject => new LabeledMarkerRecord(subject, 1, Point(id, subject)))]);
    }

    private static PointRecord Point(uint id, uint subject) => new(7, new Vec3(0, id + subject, 0), default, 0);
}
