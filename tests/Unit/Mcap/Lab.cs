using DataStream.Core.Geometry;
using DataStream.Core.Wire;

namespace DataStream.Tests.Mcap;

/// <summary>Small things to put in a frame.</summary>
internal static class Lab
{
    /// <summary>A subject with the one segment Root and these markers, numbered from 1.</summary>
    public static void Subject(this WireWriter objects, uint id, string name, params string[] markers) =>
        objects.WriteSubject(id, name.Utf8(), [new SegmentSpec(1, 0, "Root".Utf8())],
            [.. markers.Select((marker, i) => new MarkerSpec((uint)i + 1, 1, marker.Utf8()))]);

    public static void Marker(this WireWriter objects, uint subject, uint marker, Vec3 position) =>
        objects.WriteListObject<LabeledMarkerRecord>(
            ObjectType.LabeledMarkers, [new(subject, marker, new PointRecord(7, position, default, 0))]);

    /// <summary>
    /// A device with one output, and the blocks that a frame needs. Each sample's value is its number.
    /// </summary>
    public static void Counter(this WireWriter objects, uint frame, uint id, string name, long ticksPerBlock,
        int perBlock = 1, long start = 0)
    {
        objects.WriteDevice(id, (ulong)ticksPerBlock, name.Utf8());
        objects.WriteChannel(id, 1, [], "v".Utf8());
        objects.WriteChannelUnit(id, 1, "mV"u8, []);
        if (start > 0)
            objects.WriteObject(ObjectType.DeviceStart, new DeviceStartRecord(id, (ulong)start));
        long length = ticksPerBlock / perBlock * perBlock, tick = (frame * Recorded.Period) - start;
        for (long block = Math.Max(tick, 0) / length; block * length < tick + Recorded.Period; block++)
        {
            objects.WriteListObject<SampleBlockHeader, float>(ObjectType.OtherSamples, new((uint)block, id, 1),
                [.. Enumerable.Range(0, perBlock).Select(i => (float)(((block * perBlock) + i) % 1_000_000))]);
        }
    }
}
