namespace DataStream.Formats.Export;

/// <summary>Numbers distinct things in the order in which they first come.</summary>
internal sealed class Catalog<T> where T : notnull
{
    private readonly Dictionary<T, int> _indices = [];
    private readonly List<T> _items = [];

    public IReadOnlyList<T> Items => _items;

    public int Count => _items.Count;

    public T this[int index] => _items[index];

    public int IndexOf(T item)
    {
        if (_indices.TryAdd(item, _items.Count))
            _items.Add(item);
        return _indices[item];
    }
}
