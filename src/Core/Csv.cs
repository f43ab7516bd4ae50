using System.Buffers;
using System.Text;

namespace DataStream.Core;

internal static class Csv
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    /// <summary>A name as one cell, which a spreadsheet shows as text and never runs as a formula.</summary>
    public static string Cell(string text)
    {
        if (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..])
            text = "'" + text;
        return text.ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    /// <summary>A name for people to read: as UTF-8 where it is valid, and otherwise as Latin-1.</summary>
    public static string Readable(this ReadOnlySpan<byte> name) =>
        (System.Text.Unicode.Utf8.IsValid(name) ? Encoding.UTF8 : Encoding.Latin1).GetString(name);
}
