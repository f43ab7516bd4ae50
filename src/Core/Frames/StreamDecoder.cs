using System.Runtime.InteropServices;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Frames;

/// <summary>
/// Turns one route's packets into frames, remembering what later packets may leave out. It owns no socket, and a
/// malformed packet leaves the scene and the carried data as they were.
/// </summary>
internal sealed class StreamDecoder(SceneBuilder scenes)
{
    private readonly FrameIndexer _indexer = new();
    private readonly List<ObjectType> _carried = [];
    private readonly ObjectMender _mender = new();
    private readonly WireWriter _mended = new();
    private WireWriter _qualities = new();
    private WireWriter _nextQualities = new();
    private Scene _scene = Scene.Empty;
    private Frame? _previous;
    private string? _notice;
    private bool _hasScene;
    private bool _hasStatic;
    private bool _keepsQualities;
    private bool _isContradictory;
    private int _unchangedAt;

    /// <summary>The packet's per-frame types, each as its <see cref="ObjectTypes.FrameBit"/>.</summary>
    private ulong _present;

    public Scene Scene => _scene;

    /// <summary>The types that the server offers: a new set each time it says so, and null before it has.</summary>
    public HashSet<ObjectType>? Offered { get; private set; }

    /// <summary>The pings that the last packet echoed.</summary>
    public List<ulong> Echoes { get; } = [];

    /// <summary>Words for the user if the last packet had an object that ends early; otherwise null.</summary>
    public string? Notice => _notice;

    /// <summary>
    /// Decodes the whole packet in the frame's bytes. True for a frame, which is then indexed. Older and short objects
    /// are mended in those bytes, so whoever wants the packet as it came must take it first.
    /// </summary>
    /// <exception cref="MalformedPacketException">The packet is malformed or past a limit.</exception>
    public bool Decode(Frame frame)
    {
        _notice = null;
        if (!Survey(frame.Bytes.Written))
        {
            Mend(frame.Bytes);
            Survey(frame.Bytes.Written);
        }
        // The span stays valid if appending moves the frame to a larger buffer.
        ReadOnlySpan<byte> packet = frame.Bytes.Written;
        ReadOnlySpan<ObjectType> unchanged =
            _unchangedAt == 0 ? default : new WireReader(packet, _unchangedAt).ReadList<ObjectType>();
        bool isFrame = _present != 0;
        ChooseCarried(unchanged);
        if (_isContradictory)
            StrikeCarried(frame.Bytes);
        Scene scene = _hasStatic ? scenes.Next(Scene, packet, _hasScene ? unchanged : default, ref _notice) : Scene;
        bool newQualities = _hasStatic && !_keepsQualities;

        if (isFrame)
        {
            if (!newQualities)
                frame.Bytes.WriteBytes(_qualities.Written);
            CarryOver(frame);
            frame.ObjectsEnd = frame.Bytes.Length;
            _indexer.Index(frame, scene);
            frame.IsFirst = _previous is null;
            _previous?.Release();
            _previous = frame.Retain();
        }
        Scene.Hold(ref _scene, scene);
        _hasScene |= _hasStatic;
        if (newQualities)
            (_qualities, _nextQualities) = (_nextQualities, _qualities);
        return isFrame;
    }

    /// <summary>False at an object that must be mended. The builder of scenes mends its own, and only once.</summary>
    private bool Survey(ReadOnlySpan<byte> packet)
    {
        (_hasStatic, _unchangedAt, _present) = (false, 0, 0);
        _nextQualities.Clear();
        Echoes.Clear();
        foreach (WireObject item in ObjectList.OfPacket(packet))
        {
            if (item.BodyLength < ObjectLayout.LeastSizeOf(item.Type) && SceneObjects.IndexOf(item.Type) < 0)
                return false;
            ulong bit = item.Type.FrameBit();
            _present |= bit;
            if (bit != 0)
                continue;
            _hasStatic |= item.Type.IsStatic();
            WireReader reader = item.Reader;
            switch (item.Type)
            {
                case ObjectType.Quality:
                    _nextQualities.WriteObject(item.Type, reader.Read<QualityRecord>());
                    break;
                case ObjectType.Contents:
                    reader.ReadList<TypeCountRecord>();
                    if (reader.Remaining < sizeof(uint))
                        return false;
                    _unchangedAt = reader.Position;
                    break;
                case ObjectType.TypeList:
                    Offered = KnownTypes(reader.ReadList<ObjectType>());
                    break;
                case ObjectType.Ping:
                    Echoes.Add(reader.Read<ulong>());
                    break;
            }
        }
        return true;
    }

    private void Mend(WireWriter packet)
    {
        _mended.Clear();
        using (_mended.BeginPacket())
        {
            foreach (WireObject item in ObjectList.OfPacket(packet.Written))
            {
                if (SceneObjects.IndexOf(item.Type) >= 0)
                    _mended.WriteBytes(item.Bytes);
                else
                    _mender.Write(_mended, item, ref _notice);
            }
        }
        packet.Exchange(_mended);
    }

    /// <summary>A type listed as unchanged stays so even if the packet holds it, as in the vendor's client.</summary>
    private void ChooseCarried(ReadOnlySpan<ObjectType> unchanged)
    {
        _carried.Clear();
        _keepsQualities = _hasScene && Lists(unchanged, ObjectType.Quality);
        _isContradictory = _keepsQualities && _nextQualities.Length > 0;
        foreach (ObjectType type in _previous is null ? default : unchanged)
        {
            if (!type.IsPerFrame() || type.IsSampleBlock() || _carried.Contains(type))
                continue;
            _carried.Add(type);
            _isContradictory |= (_present & type.FrameBit()) != 0;
        }
    }

    private void StrikeCarried(WireWriter packet)
    {
        foreach (WireObject item in ObjectList.OfPacket(packet.Written))
        {
            if (item.Type == ObjectType.Quality ? _keepsQualities : _carried.Contains(item.Type))
                packet.Strike(item);
        }
    }

    private void CarryOver(Frame frame)
    {
        if (_previous is null || _carried.Count == 0)
            return;
        foreach (WireObject item in ObjectList.OfPacket(_previous.Bytes.Written[.._previous.ObjectsEnd]))
        {
            if (!_carried.Contains(item.Type))
                continue;
            if (frame.Bytes.Length + item.Bytes.Length > Protocol.MaxPacketSize + Protocol.HeaderSize)
                throw new MalformedPacketException("with what it carries over, it is past the size limit");
            frame.Bytes.WriteBytes(item.Bytes);
        }
    }

    private static HashSet<ObjectType> KnownTypes(ReadOnlySpan<ObjectType> types)
    {
        HashSet<ObjectType> known = [];
        foreach (ObjectType type in types)
        {
            if (type.IsStatic() || type.IsPerFrame() || type == ObjectType.Contents)
                known.Add(type);
        }
        return known;
    }

    private static bool Lists(ReadOnlySpan<ObjectType> types, ObjectType type) =>
        MemoryMarshal.Cast<ObjectType, uint>(types).Contains((uint)type);
}
