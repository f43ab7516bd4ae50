using System.Text;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Server;
using DataStream.Server.BuiltIn;
using DataStream.Server.Frames;

namespace DataStream.Tests.Server;

/// <summary>A frame of the built-in scene, read back from its bytes.</summary>
internal sealed class LabFrame(SourceFrame frame)
{
    public const uint WalkerId = 1, DroneId = 2;

    public delegate T Decode<out T>(ref WireReader body);

    /// <summary>One loop and the first frame of the next.</summary>
    public static LabFrame[] Loop { get; } = Read(Motion.LoopFrames + 1);

    public SourceFrame Source => frame;

    public LabeledMarkerRecord[] Markers =>
        All(ObjectType.LabeledMarkers, (ref body) => body.ReadList<LabeledMarkerRecord>().ToArray()).Single();

    public static LabFrame[] Read(int count, IFrameSource? scene = null)
    {
        using var reader = new FrameReader(scene ?? new BuiltInScene());
        return [.. Enumerable.Range(0, count).Select(_ => new LabFrame(reader.Next()))];
    }

    public List<T> All<T>(ObjectType type, Decode<T> decode)
    {
        List<T> items = [];
        foreach (WireObject item in new ObjectList(frame.Find(type)?.Bytes))
        {
            WireReader body = item.Reader;
            items.Add(decode(ref body));
        }
        return items;
    }

    public List<T> Records<T>(ObjectType type) where T : unmanaged => All(type, (ref body) => body.Read<T>());

    public Dictionary<THeader, T[]> Lists<THeader, T>(ObjectType type) where THeader : unmanaged where T : unmanaged =>
        All(type, (ref body) => (body.Read<THeader>(), body.ReadList<T>().ToArray())).ToDictionary();

    public Pose Segment(string name)
    {
        int index = Walker.Body.Bones.ToList().FindIndex(bone => bone.Name == name);
        return Lists<uint, PoseRecord>(ObjectType.GlobalPoses)[WalkerId][index].Pose;
    }

    /// <summary>A plate's first sample of the frame, in its own axes.</summary>
    public Vec3 Sample(ObjectType type, uint device)
    {
        float[] block = Lists<SampleBlockHeader, float>(type).Single(each => each.Key.DeviceId == device).Value;
        return new Vec3(block[0], block[block.Length / 3], block[2 * block.Length / 3]);
    }

    public float[] Emg(string muscle)
    {
        (uint device, int index, int count) = All(ObjectType.Channel, (ref body) =>
        {
            uint id = body.ReadUInt32();
            body.ReadUInt32();
            body.ReadText();
            string[] names = new string[body.ReadUInt32()];
            for (int i = 0; i < names.Length; i++)
                names[i] = Encoding.UTF8.GetString(body.ReadText());
            return (id, Index: Array.IndexOf(names, muscle), names.Length);
        }).Single(channel => channel.Index >= 0);
        float[] block =
            Lists<SampleBlockHeader, float>(ObjectType.OtherSamples).Single(each => each.Key.DeviceId == device).Value;
        return block.Chunk(block.Length / count).ElementAt(index);
    }
}
