using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary>A scene's subjects, devices or cameras.</summary>
internal abstract class ScenePart : Reusable
{
    public sealed override long MemoryHeld => NameStore.MemoryHeld;

    protected NameStore NameStore { get; } = new();

    /// <exception cref="MalformedPacketException">A count is impossible, or the part is past the limits.</exception>
    public abstract void Fill(SceneObjects objects);
}

/// <summary>
/// Works out the scene that a packet defines, and builds one only when its bytes differ. All routes and connections
/// of a client share a builder, so the same scene keeps its version.
/// </summary>
/// <param name="reusesScenes">Whether to build from the memory of scenes that have no user left.</param>
/// <param name="subjectsByName">Whether subjects are listed in the order of their names, and not the wire's.</param>
internal sealed class SceneBuilder(bool reusesScenes = false, bool subjectsByName = false)
{
    public const int MaxSceneBytes = 32 * 1024 * 1024;

    private readonly WireWriter[] _received = [.. SceneObjects.Types.Select(_ => new WireWriter())];
    private readonly WireWriter _whole = new();
    private readonly ObjectMender _mender = new();
    private readonly Spares<Scene> _spareScenes = new(reusesScenes);
    private readonly Spares<SubjectSet> _spareSubjects = new(reusesScenes);
    private readonly Spares<DeviceSet> _spareDevices = new(reusesScenes);
    private readonly Spares<CameraSet> _spareCameras = new(reusesScenes);
    private readonly Spares<StaticObjects>?[] _spareObjects = new Spares<StaticObjects>[SceneObjects.Types.Length];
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

    /// <summary>This builder's own form of another builder's scene. It lasts until the next is built.</summary>
    public Scene Copy(Scene scene)
    {
        for (int i = 0; i < _received.Length; i++)
        {
            _received[i].Clear();
            _received[i].WriteBytes(scene.Objects[i].Received);
        }
        return Build(_latest, carried: stackalloc bool[_received.Length]);
    }

    public void Release(Scene scene)
    {
        if (!_spareScenes.Release(scene))
            return;
        // A spare scene must not keep alive a piece that was too large to keep.
        for (int i = 0; i < _received.Length; i++)
        {
            SparesOf(i).Release(scene.Objects[i]);
            scene.Objects[i] = null!;
        }
        _spareSubjects.Release(scene.Subjects);
        _spareDevices.Release(scene.Devices);
        _spareCameras.Release(scene.Cameras);
        (scene.Subjects, scene.Devices, scene.Cameras) = (null!, null!, null!);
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
        Scene scene = _spareScenes.Take();
        (scene.Owner, scene.Version, scene.MemoryAdded) = (reusesScenes ? this : null, _latest.Version + 1, 0);
        long size = 0;
        for (int i = 0; i < _received.Length; i++)
        {
            bool same = carried[i] || _received[i].Written.SequenceEqual(previous.Objects[i].Received);
            scene.Objects[i] = same ? previous.Objects[i] : Mended(i);
            Use(scene.Objects[i], isNew: !same);
            size += scene.Objects[i].Size;
        }
        CheckSize(size);
        scene.ReadBasics();
        scene.Subjects = Part(SceneObjects.OfSubjects, previous.Subjects, _spareSubjects);
        scene.Devices = Part(SceneObjects.OfDevices, previous.Devices, _spareDevices);
        scene.Cameras = Part(SceneObjects.OfCameras, previous.Cameras, _spareCameras);
        Scene.Hold(ref _latest, scene);
        return scene;

        T Part<T>(Range types, T earlier, Spares<T> spares) where T : ScenePart, new()
        {
            T part = scene.Objects.Shares(types, previous.Objects) ? earlier : spares.Take();
            if (part != earlier)
            {
                (part as SubjectSet)?.IsByName = subjectsByName;
                part.Fill(scene.Objects);
            }
            Use(part, isNew: part != earlier);
            return part;
        }

        void Use(Reusable piece, bool isNew)
        {
            piece.AddUser();
            scene.MemoryAdded += isNew ? piece.MemoryHeld : 0;
        }
    }

    private StaticObjects Mended(int index)
    {
        string? notice = null;
        _whole.Clear();
        foreach (WireObject item in new ObjectList(_received[index].Written))
            _mender.Write(_whole, item, ref notice);
        return SparesOf(index).Take().Fill(_received[index].Written, _whole.Written, notice);
    }

    private Spares<StaticObjects> SparesOf(int index) => _spareObjects[index] ??= new(reusesScenes);

    private static void CheckSize(long size)
    {
        if (size > MaxSceneBytes)
            throw new MalformedPacketException($"its scene is past the limit of {MaxSceneBytes} bytes");
    }
}
