using DataStream.Cli.Live;

namespace DataStream.Cli.Watch;

/// <summary>The part of the tables that fits the terminal. The lines above the first table stay in place.</summary>
internal sealed class Viewport
{
    private int _top, _lastTop, _page = 1;

    public void Scroll(ConsoleKey key) => _top = Math.Clamp(key switch
    {
        ConsoleKey.UpArrow => _top - 1,
        ConsoleKey.DownArrow => _top + 1,
        ConsoleKey.PageUp => _top - _page,
        ConsoleKey.PageDown => _top + _page,
        ConsoleKey.Home => 0,
        ConsoleKey.End => _lastTop,
        _ => _top,
    }, 0, _lastTop);

    /// <param name="lines">Each table is an empty line, its headings and its rows.</param>
    public string[] Fit(string[] lines, int room, bool hasKeys)
    {
        const int FewestScrolled = 3;
        _lastTop = 0;
        if (lines.Length <= room)
            return hasKeys && lines.Length + 2 <= room ? [.. lines, "", Note("q quits")] : lines;
        int pinned = Array.IndexOf(lines, ""), shown = room - pinned - 1;
        if (!hasKeys || pinned < 0 || shown < FewestScrolled)
            return [.. lines[..(room - 1)], Note($"… {lines.Length - room + 1} more lines need a taller window")];

        string[] tables = lines[pinned..];
        (_lastTop, _page) = (tables.Length - shown, shown - 1);
        int top = Math.Min(_top, _lastTop);
        // The first line gives way to the headings of the rows under it, which is why a page is one line short.
        string first = tables[top] == "" || tables[top + 1] == "" ? "" : tables[Array.LastIndexOf(tables, "", top) + 1];
        return
        [
            .. lines[..pinned], first, .. tables[(top + 1)..(top + shown)],
            Note($"{top} lines above, {_lastTop - top} below. Up, Down, PgUp, PgDn, Home and End scroll; q quits"),
        ];
    }

    private static string Note(string text) => new Cell(text, Tone.Dim).ToString();
}
