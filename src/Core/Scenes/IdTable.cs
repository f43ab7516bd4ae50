using System.Numerics;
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
    // Not a Dictionary, which takes as long to clear as it has ever been large.
    private readonly Store<int> _bucketStore = new();
    private readonly Store<(WireId Id, int First)> _entryStore = new();
    private Rows<(WireId Id, int First)> _entries;
    private Rows<int> _buckets = new([-1]);

    /// <summary>Whether each index is its own slot.</summary>
    public bool AreAllDifferent { get; private set; } = true;

    public void Fill<T>(Rows<T> things, Func<T, WireId> idOf)
    {
        Clear();
        foreach (T thing in things)
            Add(idOf(thing));
        Seal();
    }

    public void Clear() => _entryStore.Clear();

    public void Add(WireId id) => _entryStore.Add((id, 0));

    /// <summary>Follows the last <see cref="Add"/>.</summary>
    public void Seal()
    {
        int size = (int)BitOperations.RoundUpToPowerOf2((2 * (uint)_entryStore.Count) + 1);
        Span<int> buckets = _bucketStore.Fill(size, -1);
        (_entries, _buckets, AreAllDifferent) = (_entryStore.All, _bucketStore.All, true);
        for (int i = 0; i < _entries.Length; i++)
        {
            ref int first = ref buckets[BucketOf(_entries[i].Id)];
            AreAllDifferent &= first < 0;
            _entryStore[i].First = first = first < 0 ? i : first;
        }
    }

    /// <summary>The first index that has the same id as this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SlotOf(int index) => AreAllDifferent ? index : _entries[index].First;

    /// <summary>The index, or -1. Frames mostly keep the scene's order, so a guess saves the hashing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(WireId id, int guess = 0) =>
        (uint)guess < (uint)_entries.Length && _entries[guess].Id == id ? _entries[guess].First : Search(id);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Search(WireId id) => _buckets[BucketOf(id)];

    /// <summary>The bucket that holds the id, or else the empty one where it belongs.</summary>
    private int BucketOf(WireId id)
    {
        int mask = _buckets.Length - 1, bucket = id.GetHashCode() & mask;
        while (_buckets[bucket] is >= 0 and int index && _entries[index].Id != id)
            bucket = (bucket + 1) & mask;
        return bucket;
    }
}
