using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary>
/// Works out the scene that a packet defines, and builds one only when its bytes differ. All routes and connections
/// of a client share a builder, so the same scene keeps its version.
/// </summary>
internal sealed class SceneBuilder
{
    public const int MaxSceneBytes = 32 * 1024 * 1024;

    private readonly WireWriter[] _received = [.. SceneObjects.Types.Select(_ => new WireWriter())];
    private readonly ObjectMender _mender = new();
    private Scene _latest = Scene.Empty;

    /// <summary>The scene after a packet that holds at least one static object.</summary>
    /// <param name="notice">If null, it gets words for the user when one of those objects is short.</param>
    public Scene Next(Scene previous, ReadOnlySpan<byte> packet, ReadOnlySpan<ObjectType> unchanged, ref string? notice)
    {
        foreach (WireWriter objects in _received)
            objects.Clear();
        int size = 0;
        foreach (WireObject item in ObjectList.OfPacket(packet))
        {
            if (!item.Type.IsStatic() || SceneObjects.IndexOf(item.Type) is not (>= 0 and int index))
                continue;
            CheckSize(size += item.Bytes.Length);
            _received[index].WriteBytes(item.Bytes);
        }

        Span<bool> carried = stackalloc bool[_received.Length];
        foreach (ObjectType type in unchanged)
        {
            if (SceneObjects.IndexOf(type) is >= 0 and int index)
                carried[index] = true;
        }
        Scene scene = Matches(previous, previous, carried) ? previous
            : Matches(_latest, previous, carried) ? _latest
            : Build(previous, carried);
        for (int i = 0; i < carried.Length; i++)
            notice ??= carried[i] ? null : scene.Objects[i].Notice;
        return scene;
    }

    private bool Matches(Scene candidate, Scene previous, ReadOnlySpan<bool> carried)
    {
        for (int i = 0; i < _received.Length; i++)
        {
            if (carried[i] && candidate == previous)
                continue;
            ReadOnlySpan<byte> wanted = carried[i] ? previous.Objects[i].Received : _received[i].Written;
            if (!wanted.SequenceEqual(candidate.Objects[i].Received))
                return false;
        }
        return true;
    }

    private Scene Build(Scene previous, ReadOnlySpan<bool> carried)
    {
        var byType = new StaticObjects[_received.Length];
        for (int i = 0; i < byType.Length; i++)
        {
            bool same = carried[i] || _received[i].Written.SequenceEqual(previous.Objects[i].Received);
            byType[i] = same ? previous.Objects[i] : Mended(_received[i].Written.ToArray());
        }
        var objects = new SceneObjects(byType);
        CheckSize(objects.Size);
        return _latest = new Scene(objects, _latest.Version + 1, previous);
    }

    private StaticObjects Mended(byte[] received)
    {
        var whole = new WireWriter();
        string? notice = null;
        foreach (WireObject item in new ObjectList(received))
            _mender.Write(whole, item, ref notice);
        return new(received, whole.Written.SequenceEqual(received) ? received : whole.Written.ToArray(), notice);
    }

    private static void CheckSize(long size)
    {
        if (size > MaxSceneBytes)
            throw new MalformedPacketException($"its scene is past the limit of {MaxSceneBytes} bytes");
    }
}
