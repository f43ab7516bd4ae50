using System.Numerics;
using System.Runtime.CompilerServices;

namespace DataStream.Core.Scenes;

/// <summary>
/// Finds a name's index by its bytes. Of equal names the first wins; an empty one is never found. It remembers its
/// last hit, so keep it in a field and use it in place.
/// </summary>
internal struct NameTable
{
    private const int MostToScan = 8;

    private readonly Rows<Rows<byte>> _names;
    private readonly Rows<int> _buckets;
    private readonly bool _allDifferent;

    // Programs ask for a name and pass it straight back in. Threads may race on this: any value is a safe guess.
    private int _lastHit;

    public NameTable(Rows<Rows<byte>> names, Store<int> bucketStore)
    {
        _names = names;
        if (names.Length > MostToScan)
        {
            int first = bucketStore.Count;
            Span<int> buckets = bucketStore.Extend((int)BitOperations.RoundUpToPowerOf2(2 * (uint)names.Length));
            buckets.Fill(-1);
            _buckets = bucketStore.Since(first);
            for (int i = names.Length - 1; i >= 0; i--)
                buckets[BucketOf(names[i])] = i;
        }
        _allDifferent = true;
        for (int i = 0; i < names.Length; i++)
            _allDifferent &= Search(names[i]) == i;
    }

    public readonly int Count => _names.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Result NameAt(uint index, out ReadOnlySpan<byte> name)
    {
        if (index >= (uint)_names.Length)
        {
            name = default;
            return Result.InvalidIndex;
        }
        if (_allDifferent)
            _lastHit = (int)index;
        name = _names[index];
        return Result.Success;
    }

    /// <summary>The index, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(NameKey name)
    {
        int guess = _lastHit;
        return IsAt(guess, name) ? guess : Miss(guess, name);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsAt(int index, NameKey name) =>
        (uint)index < (uint)_names.Length && _names[index].Length > 0 && name.Matches(in _names[index]);

    // A program that knows its names mostly asks for them in the scene's order.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Miss(int guess, NameKey name) => _allDifferent && IsAt(guess + 1, name) ? _lastHit = guess + 1
        : name.Span is [_, ..] bytes ? Search(bytes)
        : -1;

    private int Search(ReadOnlySpan<byte> name)
    {
        if (_buckets.Length > 0)
            return _buckets[BucketOf(name)] is >= 0 and int found ? _lastHit = found : -1;
        for (int i = 0; i < _names.Length; i++)
        {
            if (name.SequenceEqual(_names[i]))
                return _lastHit = i;
        }
        return -1;
    }

    /// <summary>The bucket that holds the name, or else the empty one where it belongs.</summary>
    private readonly int BucketOf(ReadOnlySpan<byte> name)
    {
        int mask = _buckets.Length - 1, bucket = NameComparer.Instance.GetHashCode(name) & mask;
        while (_buckets[bucket] is >= 0 and int index && !name.SequenceEqual(_names[index]))
            bucket = (bucket + 1) & mask;
        return bucket;
    }
}
