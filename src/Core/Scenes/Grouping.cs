namespace DataStream.Core.Scenes;

/// <summary>Sorts items into numbered groups, keeping their order, in linear time and with no garbage.</summary>
internal sealed class Grouping<T>
{
    private readonly Store<(int Group, T Item)> _added = new();
    private readonly Store<int> _ends = new();
    private readonly Store<T> _sorted = new();

    public Rows<T> this[int group]
    {
        get
        {
            int start = group == 0 ? 0 : _ends[group - 1];
            return _sorted.All.Slice(start, _ends[group] - start);
        }
    }

    public void Add(int group, T item) => _added.Add((group, item));

    public void Clear() => _added.Clear();

    /// <summary>Follows the last <see cref="Add"/>.</summary>
    public void Seal(int groups)
    {
        Span<int> next = _ends.Fill(groups, 0);
        foreach ((int group, _) in _added.All)
            next[group]++;
        for (int group = 0, start = 0; group < groups; group++)
            (next[group], start) = (start, start + next[group]);
        _sorted.Clear();
        Span<T> sorted = _sorted.Extend(_added.Count);
        foreach ((int group, T item) in _added.All)
            sorted[next[group]++] = item;
    }
}
