using DataStream.Core.Wire;
using static DataStream.Server.BuiltIn.Motion;

namespace DataStream.Server.BuiltIn;

/// <summary>What the made-up scenes share: their clock, their axes, and the objects that go with any subject.</summary>
internal static class SimulatedScene
{
    /// <summary>The types of object in the first frame, which must have every type that any frame has.</summary>
    public static HashSet<ObjectType> TypesOf(IFrameSource source)
    {
        var first = new WireWriter();
        using (IFrameCursor cursor = source.Open())
            cursor.WriteNext(first);
        HashSet<ObjectType> types = [];
        foreach (WireObject item in new ObjectList(first.Written))
            types.Add(item.Type);
        return types;
    }

    public static void WriteStatics(WireWriter objects, params IEnumerable<Body> bodies)
    {
        objects.WriteObject(ObjectType.Stream, Protocol.TicksPerSecond / FrameRate);
        objects.WriteObject(ObjectType.Application, (byte)0); // Z is up.
        foreach (Body body in bodies)
            body.WriteStatics(objects);
    }

    /// <param name="otherRates">The named rates beside that of the cameras.</param>
    public static void WriteTiming(WireWriter objects, long index, params ReadOnlySpan<(byte[], double)> otherRates)
    {
        const int PalRate = 25, SubFrames = FrameRate / PalRate, FramesBeforeStart = 1000;
        objects.WriteObject(ObjectType.Frame, (uint)index);
        objects.WriteObject(ObjectType.HardwareFrame, (uint)(index + FramesBeforeStart));
        long seconds = index / FrameRate, subFrame = index % SubFrames;
        objects.WriteObject(ObjectType.Timecode, new TimecodeRecord(
            (byte)(seconds / 3600 % 24), (byte)(seconds / 60 % 60), (byte)(seconds % 60),
            (byte)(index / SubFrames % PalRate), (ushort)subFrame, SubFrames, Standard: 0, UserBits: 0,
            Field: (byte)(2 * subFrame / SubFrames)));
        objects.WriteNamedValues(ObjectType.NamedRates, [.. otherRates, ("Cameras".Utf8(), FrameRate)]);
        objects.WriteNamedValues(ObjectType.Latency,
            ("Capture".Utf8(), 0.0015), ("Processing".Utf8(), 0.001 + (0.0002 * Noise(index, stream: 100))));
    }

    /// <summary>Quality here is the marker error of the fit, in mm; 0 for a subject that is not seen.</summary>
    public static void WriteQuality(WireWriter objects, Body body, long index, bool isSeen)
    {
        double error = isSeen ? 0.4 + (0.1 * Noise(index, stream: 100 + (int)body.Id)) : 0;
        objects.WriteObject(ObjectType.Quality, new QualityRecord(body.Id, error));
    }

    public static void WriteMarkers(WireWriter objects, List<VisibleMarker> labeled, VisibleMarker[] unlabeled)
    {
        using (objects.BeginObject(ObjectType.LabeledMarkers))
        {
            objects.Write(labeled.Count);
            foreach (VisibleMarker marker in labeled)
                objects.Write(new LabeledMarkerRecord(marker.SubjectId, marker.MarkerId, marker.Point));
        }
        objects.WriteListObject<PointRecord>(ObjectType.UnlabeledMarkers, [.. unlabeled.Select(u => u.Point)]);
    }
}
