using DataStream.Core.Wire;

namespace DataStream.Server.Frames;

/// <summary>
/// Takes frames from a source and sorts their objects by type. A static type that has not changed shares its bytes
/// with the frame before, so comparing the two costs nothing however many clients do it.
/// </summary>
internal sealed class FrameReader(IFrameSource source) : IDisposable
{
    private readonly IFrameCursor _cursor = source.Open();
    private readonly WireWriter _objects = new();
    private readonly Dictionary<ObjectType, Pile> _piles = [];

    public SourceFrame Next()
    {
        _objects.Clear();
        double due = _cursor.WriteNext(_objects);
        foreach (WireObject item in new ObjectList(_objects.Written))
        {
            if (!_piles.TryGetValue(item.Type, out Pile? pile))
                _piles[item.Type] = pile = new Pile(item.Type);
            pile.Add(item.Bytes);
        }
        List<ObjectGroup> groups = new(_piles.Count);
        foreach (Pile pile in _piles.Values)
        {
            if (pile.Take() is { } group)
                groups.Add(group);
            else
                _piles.Remove(pile.Type);
        }
        groups.Sort((a, b) => ((uint)a.Type).CompareTo((uint)b.Type));
        return new SourceFrame(due, [.. groups]);
    }

    public void Dispose() => _cursor.Dispose();

    private sealed class Pile(ObjectType type)
    {
        private readonly WireWriter _bytes = new();
        private int _count;
        private ObjectGroup? _last;

        public ObjectType Type => type;

        public void Add(ReadOnlySpan<byte> item)
        {
            _bytes.WriteBytes(item);
            _count++;
        }

        public ObjectGroup? Take()
        {
            if (_count == 0)
                return null;
            if (_last is null || !_bytes.Written.SequenceEqual(_last.Bytes))
                _last = new ObjectGroup(type, _count, _bytes.Written.ToArray());
            _bytes.Clear();
            _count = 0;
            return _last;
        }
    }
}
