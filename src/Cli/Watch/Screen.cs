using DataStream.Cli.Live;

namespace DataStream.Cli.Watch;

/// <summary>Draws over the terminal's alternate screen, so that what was there comes back at the end.</summary>
internal static class Screen
{
    public const string Enter = "\e[?1049h", Leave = "\e[?1049l";

    // The cursor is hidden and wrapping is off only while drawing: a process that is killed leaves both as they were.
    private const string Begin = "\e[?25l\e[?7l\e[H", End = "\e[J\e[?7h\e[?25h", ClearRest = "\e[K";

    public static int Width => Console.WindowWidth is > 0 and int width ? width : 80;

    public static string Redraw(string[] lines)
    {
        int room = Math.Max((Console.WindowHeight is > 0 and int height ? height : 24) - 1, 2);
        if (lines.Length > room)
        {
            var note = new Cell($"… {lines.Length - room + 1} more lines need a taller window", Tone.Dim);
            lines = [.. lines[..(room - 1)], note.ToString()];
        }
        return Begin + string.Concat(lines.Select(line => $"{line}{ClearRest}\r\n")) + End;
    }
}
