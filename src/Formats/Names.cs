using System.Text;
using DataStream.Core;

namespace DataStream.Formats;

/// <summary>Turns a file's labels into names that a client can ask for.</summary>
internal static class Names
{
    /// <summary>The file's own bytes: the reader keeps each in one char.</summary>
    public static byte[] Bytes(string label) => Encoding.Latin1.GetBytes(label);

    /// <summary>The reverse of <see cref="Bytes"/>.</summary>
    public static string Label(ReadOnlySpan<byte> name) => Encoding.Latin1.GetString(name);

    /// <summary>For people to read: as UTF-8 if it is that, and otherwise as Latin-1.</summary>
    public static string Readable(string label) => ((ReadOnlySpan<byte>)Bytes(label)).Readable();

    /// <summary>The first few, and a count of the rest.</summary>
    public static string Listed(IReadOnlyCollection<string> names, int most) =>
        string.Join(", ", names.Take(most)) + (names.Count > most ? $" and {names.Count - most} more" : "");

    /// <summary>
    /// Keeps the first of each label. A repeat gains _2, _3 and so on, an empty one takes its fallback, and neither
    /// takes a name that the file uses.
    /// </summary>
    public static byte[][] Unique(IReadOnlyList<string> labels, Func<int, string> fallback)
    {
        HashSet<string> taken = [.. labels], seen = [];
        Dictionary<string, int> lastSuffix = [];
        byte[][] names = new byte[labels.Count][];
        for (int i = 0; i < labels.Count; i++)
        {
            string stem = labels[i] == "" ? fallback(i) : labels[i], name = stem;
            if (labels[i] == "" || !seen.Add(stem))
            {
                int suffix = lastSuffix.GetValueOrDefault(stem, 1);
                while (!taken.Add(name))
                    name = $"{stem}_{++suffix}";
                lastSuffix[stem] = suffix;
            }
            names[i] = Bytes(name);
        }
        return names;
    }
}
