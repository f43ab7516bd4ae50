namespace DataStream.Formats.Export;

/// <summary>Makes names fit a format's rules, and keeps note of those that had to change.</summary>
internal sealed class Renaming
{
    private const int MostListed = 5;

    private readonly Catalog<string> _changes = new();

    public IEnumerable<string> Warnings => _changes.Count == 0
        ? []
        : [$"names are changed to fit the format: {Names.Listed(_changes.Items, MostListed)}"];

    /// <summary>Gives distinct names. One that fits is kept, and another that would become the same gains _2.</summary>
    /// <param name="names">With a byte in each char.</param>
    /// <param name="mend">From text to text that fits.</param>
    /// <param name="reserved">What none may be called.</param>
    public string[] Fit(IEnumerable<string> names, Func<string, string> mend, params string[] reserved)
    {
        string[] given = [.. names.Select(Names.Readable)], fitted = [.. given.Select(mend)];
        HashSet<string> taken = [.. reserved];
        foreach (int i in Enumerable.Range(0, given.Length).OrderBy(i => fitted[i] != given[i]).ToArray())
        {
            string stem = fitted[i];
            for (int suffix = 2; !taken.Add(fitted[i]); suffix++)
                fitted[i] = $"{stem.TrimEnd('_')}_{suffix}";
            if (fitted[i] != given[i])
                _changes.IndexOf($"'{OnOneLine(given[i])}' to {fitted[i]}");
        }
        return fitted;
    }

    public static string OnOneLine(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));
}
