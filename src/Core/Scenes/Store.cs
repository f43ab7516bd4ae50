namespace DataStream.Core.Scenes;

/// <summary>
/// A list that is filled, read in stretches, and filled again with no garbage. A stretch does not follow it when it
/// grows, so take one only of items that are final.
/// </summary>
internal sealed class Store<T>
{
    private T[] _items = [];

    public int Count { get; private set; }

    public Rows<T> All => Since(0);

    public Span<T> Items => _items.AsSpan(0, Count);

    public ref T this[int index] => ref _items[index];

    public void Clear() => Count = 0;

    public Rows<T> Since(int first) => new(_items, first, Count - first);

    public void Add(T item) => Extend(1)[0] = item;

    /// <summary>More items, which hold whatever was there before.</summary>
    public Span<T> Extend(int count)
    {
        if (Count + count > _items.Length)
            Array.Resize(ref _items, Math.Max(Count + count, 2 * _items.Length));
        return _items.AsSpan((Count += count) - count, count);
    }

    /// <summary>Starts afresh with that many of one value.</summary>
    public Span<T> Fill(int count, T value)
    {
        Clear();
        Span<T> items = Extend(count);
        items.Fill(value);
        return items;
    }
}

internal static class Stores
{
    /// <summary>Adds the object that was in this place before, for the caller to set anew in full.</summary>
    public static T Reuse<T>(this Store<T> store) where T : class, new() => store.Extend(1)[0] ??= new T();
}
