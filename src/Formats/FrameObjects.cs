using DataStream.Core.Frames;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Formats;

/// <summary>Turns a decoded frame back into objects, with all that its packet had left out as unchanged.</summary>
internal static class FrameObjects
{
    // The small stream object is always sent: without any static object, the last frame's qualities would be kept.
    private static readonly ObjectType[] Unchanged = [.. SceneObjects.Types.Where(type => type != ObjectType.Stream)];

    /// <summary>The frame's own objects, and those that it carries over.</summary>
    public static ObjectList Of(Frame frame) => ObjectList.OfPacket(frame.Bytes.Written[..frame.ObjectsEnd]);

    /// <summary>False for the scene, what is only about the connection, and what the decoder struck out.</summary>
    public static bool IsData(this ObjectType type) => SceneObjects.IndexOf(type) < 0
        && type is not (0 or ObjectType.Contents or ObjectType.TypeList or ObjectType.Ping);

    public static void WriteOffer(this WireWriter objects, IEnumerable<ObjectType> types) =>
        objects.WriteListObject<ObjectType>(ObjectType.TypeList, [.. types.Order()]);

    public static void WriteScene(this WireWriter objects, Scene scene)
    {
        for (int i = 0; i < SceneObjects.Types.Length; i++)
            objects.WriteBytes(scene.Objects[i].Whole);
    }

    public static void WriteUnchangedScene(this WireWriter objects, Scene scene)
    {
        using (objects.BeginObject(ObjectType.Contents))
            objects.WriteList<TypeCountRecord>([]).WriteList<ObjectType>(Unchanged);
        objects.WriteBytes(scene.Objects[SceneObjects.IndexOf(ObjectType.Stream)].Whole);
    }
}
