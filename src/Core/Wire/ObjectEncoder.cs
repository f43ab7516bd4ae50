using System.Text;

namespace DataStream.Core.Wire;

/// <summary>A segment as a subject object lists it. A root has parent 0.</summary>
internal readonly record struct SegmentSpec(
    uint Id, uint ParentId, byte[] Name, Vec3F LowerBound = default, Vec3F UpperBound = default);

/// <summary>A marker as a subject object lists it. Segment 0 means attached to none.</summary>
internal readonly record struct MarkerSpec(uint Id, uint SegmentId, byte[] Name);

/// <summary>
/// Writes the objects of variable size. An object that is one record goes through
/// <see cref="WireWriter.WriteObject"/>.
/// </summary>
internal static class ObjectEncoder
{
    public static byte[] Utf8(this string text) => Encoding.UTF8.GetBytes(text);

    /// <summary>An object that is one list: markers, the type list, haptics.</summary>
    public static void WriteListObject<T>(this WireWriter writer, ObjectType type, ReadOnlySpan<T> items)
        where T : unmanaged
    {
        using (writer.BeginObject(type))
            writer.WriteList(items);
    }

    /// <summary>An object that is a header and a list: poses, scales, samples, centroids, weights.</summary>
    public static void WriteListObject<THeader, T>(
        this WireWriter writer, ObjectType type, THeader header, ReadOnlySpan<T> items)
        where THeader : unmanaged
        where T : unmanaged
    {
        using (writer.BeginObject(type))
            writer.Write(header).WriteList(items);
    }

    /// <summary>Latency samples or named rates.</summary>
    public static void WriteNamedValues(
        this WireWriter writer, ObjectType type, params ReadOnlySpan<(byte[] Name, double Value)> values)
    {
        using WireWriter.Block block = writer.BeginObject(type);
        writer.Write(values.Length);
        foreach ((byte[] name, double value) in values)
            writer.WriteText(name).Write(value);
    }

    public static void WriteSubject(
        this WireWriter writer, uint id, ReadOnlySpan<byte> name, ReadOnlySpan<SegmentSpec> segments,
        ReadOnlySpan<MarkerSpec> markers)
    {
        using WireWriter.Block block = writer.BeginObject(ObjectType.Subject);
        writer.Write(id).WriteText(name).Write(segments.Length);
        foreach (SegmentSpec segment in segments)
        {
            writer.Write(segment.ParentId).Write(segment.Id).Write(segment.LowerBound).Write(segment.UpperBound)
                .WriteText(segment.Name);
        }
        writer.Write(markers.Length);
        List<AttachmentRecord> attachments = [];
        foreach (MarkerSpec marker in markers)
        {
            writer.Write(marker.Id).WriteText(marker.Name);
            if (marker.SegmentId != 0)
                attachments.Add(new AttachmentRecord(marker.Id, marker.SegmentId));
        }
        writer.WriteList<AttachmentRecord>([.. attachments]);
    }

    public static void WriteDevice(this WireWriter writer, uint id, ulong ticksPerBlock, ReadOnlySpan<byte> name)
    {
        using (writer.BeginObject(ObjectType.Device))
            writer.Write(id).Write(ticksPerBlock).WriteText(name);
    }

    public static void WriteChannel(
        this WireWriter writer, uint deviceId, uint id, ReadOnlySpan<byte> name, params ReadOnlySpan<byte[]> components)
    {
        using WireWriter.Block block = writer.BeginObject(ObjectType.Channel);
        writer.Write(deviceId).Write(id).WriteText(name).Write(components.Length);
        foreach (byte[] component in components)
            writer.WriteText(component);
    }

    /// <summary>Writes a channel's unit, in lower case with spaces: "meter per second".</summary>
    public static void WriteChannelUnit(
        this WireWriter writer, uint deviceId, uint channelId, ReadOnlySpan<byte> unit, ReadOnlySpan<byte> kind)
    {
        using (writer.BeginObject(ObjectType.ChannelUnit))
            writer.Write(deviceId).Write(channelId).WriteText(unit).WriteText(kind);
    }
}
