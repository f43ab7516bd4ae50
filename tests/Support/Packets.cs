using DataStream.Core.Geometry;
using DataStream.Core.Wire;

namespace DataStream.Tests.Support;

/// <summary>Small packets for tests. A body is a subject with one segment of the same name, and a marker M.</summary>
internal static class Packets
{
    public const long TicksAt100Hz = Protocol.TicksPerSecond / 100;

    public static byte[] Greeting { get; } = Of(objects => objects.WriteListObject<ObjectType>(
        ObjectType.TypeList, [.. Enum.GetValues<ObjectType>()]));

    public static byte[] Of(Action<WireWriter> write)
    {
        var packet = new WireWriter();
        using (packet.BeginPacket())
            write(packet);
        return packet.Written.ToArray();
    }

    /// <summary>A whole frame of bodies, whose ids count from 1 and whose x is the frame id.</summary>
    public static byte[] Bodies(uint frameId, params string[] names) => Of(objects =>
    {
        objects.WriteObject(ObjectType.Stream, TicksAt100Hz);
        objects.WriteObject(ObjectType.Frame, frameId);
        for (uint id = 1; id <= names.Length; id++)
        {
            objects.WriteBody(id, names[id - 1]);
            objects.WritePose(id, At(frameId));
        }
    });

    public static Pose At(double x, double y = 0, double z = 0) => new(new Vec3(x, y, z), Mat3.Identity);

    public static void WriteBody(this WireWriter objects, uint id, string name) =>
        objects.WriteSubject(id, name.Utf8(), [new SegmentSpec(1, 0, name.Utf8())], [new MarkerSpec(1, 1, "M".Utf8())]);

    public static void WritePose(this WireWriter objects, uint subjectId, Pose pose) =>
        objects.WriteListObject<uint, PoseRecord>(ObjectType.GlobalPoses, subjectId, [new PoseRecord(1, pose)]);

    public static void WriteUnchanged(this WireWriter objects, params ObjectType[] types)
    {
        using (objects.BeginObject(ObjectType.Contents))
            objects.Write(0).WriteList<ObjectType>(types);
    }
}
