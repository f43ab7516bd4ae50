using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using DataStream.Core.Network;

namespace DataStream.Cli;

/// <summary>The kinds of argument and option that several commands take.</summary>
internal static class Syntax
{
    public const string FileAdvice = "'vds info FILE' says what a file holds, 'vds view FILE' shows it, and "
        + "'vds serve FILE' plays it as a server.";

    public static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<bool> Force() => Flag("--force", "Overwrite what exists.");

    public static Argument<string> Host() =>
        new Argument<string>("HOST") { Description = "The server, as name[:port]. The usual port is 801." }
            .Checked(HostError);

    public static Argument<string> Path(string name, string description) =>
        new Argument<string>(name) { Description = description }.Checked(PathError);

    /// <param name="errorIn">Says what is wrong with the word, if anything. The first check to object is heard.</param>
    public static Argument<T> Checked<T>(this Argument<T> argument, Func<string, string?> errorIn)
    {
        argument.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var word }] && !result.Errors.Any() && errorIn(word) is { } error)
                result.AddError(error);
        });
        return argument;
    }

    // Any word fits a host or a path, so without a check a mistyped option would be taken for one.
    public static string? HostError(string word) => word.StartsWith('-') ? UnknownOption(word)
        : HostAddress.ParseRoutes(word, out string error).Count > 0 ? null
        : File.Exists(word) ? $"{NotAHost(word)}. {FileAdvice}"
        : error;

    /// <summary>For a word that names a file, once it has failed as a host: a host can share a file's name.</summary>
    public static string NotAHost(string word) =>
        $"'{word}' {(File.Exists(word) ? "is" : "looks like")} a file, not a host";

    public static string? PathError(string word) => word switch
    {
        "" => "A file name is empty.",
        _ when File.Exists(word) => null,
        ['-', ..] => UnknownOption(word),
        // The runtime has put this in place of the bytes, so the path would lead to another file.
        _ when word.Contains('\uFFFD') => $"The path '{word}' is not valid UTF-8; use another name, or a link to it.",
        _ => null,
    };

    public static bool HasExtension(string path, params string[] extensions) =>
        extensions.Any(extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    public static int ParsePort(ArgumentResult result) =>
        ushort.TryParse(result.Tokens[0].Value, NumberStyles.None, CultureInfo.InvariantCulture, out ushort port)
            ? port
            : Refuse(result, "a whole number from 0 to 65535", 0);

    public static double ParseNumber(ArgumentResult result, double least, double most, string expected) =>
        double.TryParse(result.Tokens[0].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && number >= least && number <= most
            ? number
            : Refuse(result, expected, least);

    public static T Refuse<T>(ArgumentResult result, string expected, T placeholder)
    {
        string option = ((OptionResult)result.Parent!).Option.Name;
        result.AddError($"{option} needs {expected}, not '{result.Tokens[0].Value}'.");
        return placeholder;
    }

    private static string UnknownOption(string word) => $"Unrecognized option '{word}'.";
}
