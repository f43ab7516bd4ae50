using System.Text;
using DataStream.Core;
using Wcwidth;

namespace DataStream.Cli.Live;

/// <summary>The values are ANSI codes.</summary>
internal enum Tone { Plain = 0, Bold = 1, Dim = 2, Bad = 31, Good = 32, Warn = 33 }

/// <summary>Text that is safe to print, wherever it came from.</summary>
internal readonly record struct Cell(string Raw, Tone Tone = Tone.Plain)
{
    private const int LongestName = 40;

    private static readonly bool HasColour = IsTerminal && Environment.GetEnvironmentVariable("NO_COLOR") is null or "";

    public static bool IsTerminal =>
        !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public string Text { get; } = Terminal.Printable(Raw);

    /// <summary>In terminal columns, of which an East Asian letter takes two.</summary>
    public int Width => Text.EnumerateRunes().Sum(rune => Math.Max(UnicodeCalculator.GetWidth(rune), 0));

    public static implicit operator Cell(string text) => new(text);

    /// <summary>A name from the network, cut short so that it cannot push other columns off the screen.</summary>
    public static Cell Name(ReadOnlySpan<byte> name, Tone tone = Tone.Plain)
    {
        Rune[] runes = [.. Csv.Readable(name).EnumerateRunes().Take(LongestName + 1)];
        if (runes.Length > LongestName)
            runes = [.. runes[..(LongestName - 1)], new Rune('…')];
        return new(string.Concat(runes), tone);
    }

    public override string ToString() => HasColour && Tone != Tone.Plain ? $"\e[{(int)Tone}m{Text}\e[0m" : Text;
}

/// <summary>Lines up cells under headings. A heading that starts with a space has its column aligned right.</summary>
internal sealed class TextTable(params string[] headings)
{
    private readonly List<Cell[]> _rows = [[.. headings.Select(heading => new Cell(heading, Tone.Bold))]];

    public void Add(params Cell[] row) => _rows.Add(row);

    /// <summary>An empty line and the table, or nothing when it has no rows.</summary>
    /// <param name="room">Columns that end past this width are left out, since half a number would mislead.</param>
    public IEnumerable<string> Lines(int room = int.MaxValue)
    {
        if (_rows.Count == 1)
            return [];
        int[] widths = [.. headings.Select((_, column) => _rows.Max(row => row[column].Width))];
        int shown = Math.Max(widths.Where((_, i) => widths[..(i + 1)].Sum() + (2 * i) < room).Count(), 1);
        return _rows.Select(row => string.Join("  ", row.Take(shown).Select((cell, column) =>
        {
            string padding = new(' ', widths[column] - cell.Width);
            return headings[column].StartsWith(' ') ? padding + cell : cell + padding;
        })).TrimEnd()).Prepend("");
    }
}
