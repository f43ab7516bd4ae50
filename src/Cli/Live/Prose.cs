namespace DataStream.Cli.Live;

/// <summary>Lays out sentences for a terminal.</summary>
internal static class Prose
{
    public const int LabelWidth = 13;

    private const int TextWidth = 80;

    /// <summary>Labels with their text beside them, but for those that have none.</summary>
    public static IEnumerable<string> Labelled(IEnumerable<(string Label, string Text)> rows) =>
        rows.Where(row => row.Text != "").SelectMany(row => Wrap(row.Text, row.Label.PadRight(LabelWidth)));

    /// <summary>Breaks text into lines that start under the end of the lead.</summary>
    public static IEnumerable<string> Wrap(string text, string lead)
    {
        string line = lead;
        foreach (string word in Terminal.Printable(text).Split(' '))
        {
            if (line.Length > lead.Length && line.Length + word.Length > TextWidth)
            {
                yield return line.TrimEnd();
                line = new string(' ', lead.Length);
            }
            line += word + " ";
        }
        yield return line.TrimEnd();
    }
}
