using DataStream.Cli.Live;
using static DataStream.Cli.Live.Prose;

namespace DataStream.Cli.Check;

/// <summary>A report for people.</summary>
internal static class ReportText
{
    public static string Line(Stage stage) => stage.Passed switch
    {
        true => $"{stage.Title,-LabelWidth}{new Cell("ok", Tone.Good)}      {new Cell(stage.Detail!)}",
        false => $"{stage.Title,-LabelWidth}{new Cell("FAILED", Tone.Bad)}  {new Cell(stage.Detail!)}",
        null => new Cell($"{stage.Title,-LabelWidth}not reached", Tone.Dim).ToString(),
    };

    /// <summary>All that follows the stages.</summary>
    public static IEnumerable<string> Lines(Report report)
    {
        if (report.Census is not { } census)
            return ["", .. Wrap(report.Problems[0].Advice, "")];
        return
        [
            "", .. Labelled(Figures(census)), .. census.Inventory.Tables(),
            .. report.Problems.Count == 0
                ? ["", new Cell("No problems found.", Tone.Good).ToString()]
                : report.Problems.SelectMany(problem => Wrap(problem.Advice, "  ")
                    .Prepend(new Cell($"Problem: {problem.Message}", Tone.Warn).ToString()).Prepend("")),
        ];
    }

    private static IEnumerable<(string Label, string Text)> Figures(Census census)
    {
        StreamHealth health = census.Health;
        Timing? timing = health.Measure();
        string stated = census.Inventory.StatedRate is double rate ? $"{rate:0.###} Hz" : "none";
        yield return ("Rate", $"{(timing is null ? "unknown" : $"{timing.Rate:0.0} Hz")} (the server states {stated})");
        if (timing is not null)
            yield return ("Jitter", $"{Time(timing.Jitter)}; the longest wait was {Time(timing.LongestInterval)}");
        yield return ("Gaps", (health.Gaps == 0 ? "none" : $"{health.Gaps} ({health.Missed} missed)")
            + $" in {health.Frames} frames over {census.Seconds:0.0} s");
        string stages = string.Join(", ", census.Latencies.Select(stage => $"{stage.Name} {Time(stage.Seconds)}"));
        yield return ("Latency", census.HasLatency
            ? $"{Time(census.Latencies.Sum(stage => stage.Seconds))}: {stages}"
            : $"not stated by the server{(stages == "" ? "" : $"; {stages}")}");
        yield return ("Up axis", census.Inventory.UpAxis ?? "not stated");
        yield return ("Sent", Kinds(kind => kind.IsIn(census.Sent)));
        yield return ("Only offered", Kinds(census.IsWithheld));
        yield return ("Not offered", Kinds(kind => !kind.IsIn(census.Offered) && !kind.IsIn(census.Sent)));
        if (!census.Inventory.Subjects.Any())
            yield return ("Subjects", "none: load or enable one in the Vicon software to get poses");
        if (!census.Inventory.Devices.Any())
            yield return ("Devices", "none");
    }

    private static string Kinds(Func<DataKind, bool> isListed) =>
        string.Join(", ", DataKind.All.Where(isListed).Select(kind => kind.Title));

    private static string Time(double seconds) => $"{seconds * 1000:0.00} ms";
}
