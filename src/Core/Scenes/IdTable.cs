using System.Runtime.CompilerServices;

namespace DataStream.Core.Scenes;

/// <summary>An id on the wire, with the id of the subject or device that it belongs to, if any.</summary>
internal readonly record struct WireId(uint Id, uint OwnerId = 0)
{
    // Seeded for each process, so that no choice of ids makes lookups slow.
    public override int GetHashCode() => HashCode.Combine(Id, OwnerId);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Equals(WireId other) => Id == other.Id && OwnerId == other.OwnerId;
}

/// <summary>Finds an id's index. Equal ids share the index of the first, and with it their data in a frame.</summary>
internal sealed class IdTable
{
    private readonly (WireId Id, int First)[] _entries;
    private readonly Dictionary<WireId, int> _indices;

    public IdTable(IEnumerable<WireId> ids)
    {
        _entries = [.. ids.Select(id => (id, 0))];
        _indices = new Dictionary<WireId, int>(_entries.Length);
        for (int i = 0; i < _entries.Length; i++)
            _entries[i].First = _indices.TryAdd(_entries[i].Id, i) ? i : _indices[_entries[i].Id];
    }

    /// <summary>The first index that has the same id as this one.</summary>
    public int SlotOf(int index) => _entries[index].First;

    /// <summary>The index, or -1. Frames mostly keep the scene's order, so a guess saves the hashing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(WireId id, int guess = 0) =>
        (uint)guess < (uint)_entries.Length && _entries[guess].Id == id ? _entries[guess].First : Search(id);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Search(WireId id) => _indices.TryGetValue(id, out int index) ? index : -1;
}
