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

    public static void WriteOffer(this WireWriter objects, IEnumerable<ObjectType> types) =>
        objects.WriteListObject<ObjectType>(ObjectType.TypeList, [.. types.Order()]);

    public static void WriteScene(this WireWriter objects, Scene scene)
    {
        for (int i = 0; i < SceneObjects.Types.Length; i++)
            objects.WriteBytes(scene.Objects[i].Whole);
    }

    /// <param name="isSceneKnown">Whether the packet before had this scene, so that it can be left out.</param>
    /// <param name="write">Writes each object, or what is wanted of it. By default all are copied.</param>
    public static void WriteFrame(
        this WireWriter objects, Frame frame, bool isSceneKnown, Action<WireWriter, WireObject>? write = null)
    {
        write ??= static (into, item) => into.WriteBytes(item.Bytes);
        if (isSceneKnown)
            objects.WriteUnchangedScene(frame.Scene);
        foreach (ObjectType type in isSceneKnown ? [] : SceneObjects.Types)
        {
            foreach (WireObject item in frame.Scene.Objects.Of(type))
                write(objects, item);
        }
        foreach (WireObject item in Of(frame))
        {
            if (IsData(item.Type))
                write(objects, item);
        }
    }

    /// <summary>False for the scene, what is only about the connection, and what the decoder struck out.</summary>
    private static bool IsData(ObjectType type) => SceneObjects.IndexOf(type) < 0
        && type is not (0 or ObjectType.Contents or ObjectType.TypeList or ObjectType.Ping);

    private static void WriteUnchangedScene(this WireWriter objects, Scene scene)
    {
        using (objects.BeginObject(ObjectType.Contents))
            objects.WriteList<TypeCountRecord>([]).WriteList<ObjectType>(Unchanged);
        objects.WriteBytes(scene.Objects[SceneObjects.IndexOf(ObjectType.Stream)].Whole);
    }
}
