using System.CommandLine;
using DataStream.Core.Wire;
using DataStream.Formats;
using DataStream.Formats.Export;

namespace DataStream.Cli.Export;

/// <summary>The part of a file that is to be exported: a stretch of time, and some subjects.</summary>
internal sealed class Selection(ParseResult parsed, string path)
{
    private const double MostSeconds = 1e9;
    private const int MostNamesShown = 20;

    private static readonly Option<double?> FromOption = Seconds("--from", "Start this many seconds into the file.");
    private static readonly Option<double?> ToOption = Seconds("--to", "End before this many seconds into the file.");

    private static readonly Option<string[]> SubjectsOption = new("--subjects")
    {
        Description = "Leave out all other subjects.",
        HelpName = "NAME,NAME",
    };

    private readonly string[] _words = parsed.GetValue(SubjectsOption) ?? [];
    private readonly double _from = parsed.GetValue(FromOption) ?? 0;
    private readonly double _to = parsed.GetValue(ToOption) ?? 2 * MostSeconds;
    private long _startTicks;

    public static IEnumerable<Option> Options => [FromOption, ToOption, SubjectsOption];

    /// <summary>The frames before the first that is chosen.</summary>
    public long Skipped { get; private set; }

    /// <summary>Null for all. Each word is also tried unsplit, since a name can have a comma in it.</summary>
    public IReadOnlySet<string>? Subjects =>
        _words.Length == 0 ? null : _words.SelectMany(Parts).Union(_words).ToHashSet();

    /// <param name="run">Takes a pass to its end.</param>
    public void FindStart(IFrameFile file, Action<IFrameReader> run)
    {
        if (Ticks(_to) <= Ticks(_from))
            throw new CommandException(ExitCode.Usage, $"--to {_to} is not after the start, which is {_from}");
        if (_from == 0)
            return;
        var before = new FramesUntil(file.Read(), Ticks(_from));
        run(before);
        (Skipped, _startTicks) = (before.Count, before.Ticks);
        if (before.IsCut && _startTicks < Ticks(_to))
            return;
        throw new CommandException(ExitCode.File, before.IsCut
            ? $"{path} has no frame from {_from} to {_to} s; the next is at {Timeline.Seconds(_startTicks)} s"
            : $"{path} has no frame from {_from} s on; its last is at {Timeline.Seconds(_startTicks)} s");
    }

    /// <summary>Narrows a pass that starts after the <see cref="Skipped"/> frames.</summary>
    public IFrameReader Of(IFrameReader pass)
    {
        var frames = new FramesUntil(pass, Ticks(_to) - _startTicks);
        return Subjects is { } names ? new ChosenSubjects(frames, names) : frames;
    }

    /// <summary>Refuses a name that a finished pass from <see cref="Of"/> has not met.</summary>
    public void RequireSubjects(IFrameReader pass)
    {
        IReadOnlyList<string> seen = (pass as ChosenSubjects)?.Seen.Items ?? [];
        if (_words.Except(seen).SelectMany(Parts).Except(seen).FirstOrDefault() is not { } absent)
            return;
        string when = _from > 0 || _to <= MostSeconds ? " in that time" : "";
        string names = string.Join(", ", seen.Take(MostNamesShown)) + (seen.Count > MostNamesShown ? " and more" : "");
        throw new CommandException(
            ExitCode.File, $"{path} has no subject '{absent}'{when}; it has {(seen.Count > 0 ? names : "none")}");
    }

    private static string[] Parts(string word) => word.Split(',', StringSplitOptions.TrimEntries);

    // A little early, so that a time that was copied from an export, and so rounded, still names its frame.
    private static long Ticks(double seconds) => (long)Math.Ceiling((seconds - 1e-6) * Protocol.TicksPerSecond);

    private static Option<double?> Seconds(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "S",
        CustomParser = result => Syntax.ParseNumber(result, 0, MostSeconds, "a number of seconds, such as 2.5"),
    };
}
