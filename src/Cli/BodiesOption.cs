using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using DataStream.Server.BuiltIn;

namespace DataStream.Cli;

/// <summary>The names of rigid bodies: a list, or how many to make up. Without the option there are none.</summary>
internal sealed class BodiesOption : Option<string[]>
{
    private const int Most = RigidBodyScene.MaxBodies;

    public BodiesOption() : base("--bodies")
    {
        Description = "Serve only rigid bodies, as Tracker does: their names with commas between, or how many.";
        HelpName = "NAMES|N";
        Arity = ArgumentArity.ExactlyOne;
        CustomParser = Parse;
    }

    private static string[] Parse(ArgumentResult result)
    {
        string text = result.Tokens[0].Value;
        if (text.Any(char.IsAsciiDigit)
            && double.TryParse(text, NumberStyles.Float & ~NumberStyles.AllowExponent, null, out double count))
        {
            return count is >= 1 and <= Most && double.IsInteger(count)
                ? [.. Enumerable.Range(1, (int)count).Select(number => $"Body{number}")]
                : Syntax.Refuse<string[]>(result, $"names, or a whole number from 1 to {Most}", []);
        }
        string[] names = text.Split(',', StringSplitOptions.TrimEntries);
        if (ErrorIn(names) is { } error)
            result.AddError($"--bodies {error}.");
        return names;
    }

    private static string? ErrorIn(string[] names)
    {
        if (names.Length > Most)
            return $"has {names.Length} names, past the limit of {Most}";
        HashSet<string> seen = [];
        return names.Select((name, i) => name switch
        {
            "" => $"has an empty name in place {i + 1}; write the names as in Wand,Drone",
            ['-', ..] when i == 0 => $"needs names or a number, not the option '{name}'",
            // The runtime puts U+FFFD in place of bytes that are not UTF-8.
            _ when name.Any(letter => char.IsControl(letter) || letter == '\uFFFD') =>
                $"has the name '{name}', which is not printable UTF-8",
            _ when !seen.Add(name) => $"has the name '{name}' twice; programs find a body by its name",
            _ => null,
        }).FirstOrDefault(error => error is not null);
    }
}
