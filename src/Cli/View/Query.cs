using System.Collections.Specialized;
using System.Globalization;

namespace DataStream.Cli.View;

/// <summary>What a page asks for, and what it has already.</summary>
internal sealed class Query(NameValueCollection words)
{
    public string? this[string key] => words[key] is { Length: > 0 } word ? word : null;

    /// <summary>Null unless it is a finite number.</summary>
    public double? Number(string key) =>
        double.TryParse(words[key], CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : null;
}
