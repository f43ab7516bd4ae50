using DataStream.Cli.Live;

namespace DataStream.Cli.Check;

/// <summary>A report for people.</summary>
internal static class ReportText
{
    private const int LabelWidth = 13, TextWidth = 80;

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
            "", .. Figures(census).Where(row => row.Text != "")
                .SelectMany(row => Wrap(row.Text, row.Label.PadRight(LabelWidth))),
            .. Subjects(census).Lines(), .. Devices(census).Lines(),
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
        string stated = census.StatedRate is double rate ? $"{rate:0.###} Hz" : "none";
        yield return ("Rate", $"{(timing is null ? "unknown" : $"{timing.Rate:0.0} Hz")} (the server states {stated})");
        if (timing is not null)
            yield return ("Jitter", $"{Time(timing.Jitter)}; the longest wait was {Time(timing.LongestInterval)}");
        yield return ("Gaps", (health.Gaps == 0 ? "none" : $"{health.Gaps} ({health.Missed} missed)")
            + $" in {health.Frames} frames over {census.Seconds:0.0} s");
        string stages = string.Join(", ", census.Latencies.Select(stage => $"{stage.Name} {Time(stage.Seconds)}"));
        yield return ("Latency", census.HasLatency
            ? $"{Time(census.Latencies.Sum(stage => stage.Seconds))}: {stages}"
            : $"not stated by the server{(stages == "" ? "" : $"; {stages}")}");
        yield return ("Up axis", census.UpAxis ?? "not stated");
        yield return ("Sent", Kinds(kind => kind.IsIn(census.Sent)));
        yield return ("Only offered", Kinds(census.IsWithheld));
        yield return ("Not offered", Kinds(kind => !kind.IsIn(census.Offered) && !kind.IsIn(census.Sent)));
        if (!census.Subjects.Any())
            yield return ("Subjects", "none: load or enable one in the Vicon software to get poses");
        if (!census.Devices.Any())
            yield return ("Devices", "none");
    }

    private static TextTable Subjects(Census census)
    {
        var table = new TextTable("Subject", " Segments", " Markers", " Pose seen", " Markers seen");
        foreach (SubjectTally tally in census.Subjects)
        {
            table.Add(
                Cell.Name(tally.Subject.Name), $"{tally.Subject.SegmentNames.Count}",
                $"{tally.Subject.MarkerNames.Count}", Percent(tally.PoseFraction), Percent(tally.MarkerFraction));
        }
        return table;
    }

    private static TextTable Devices(Census census)
    {
        var table = new TextTable("Device", "Type", " Outputs", " Rate");
        foreach (DeviceTally tally in census.Devices)
        {
            table.Add(
                Cell.Name(tally.Device.Name), tally.Kind.Replace('_', ' '), $"{tally.Device.Outputs.Length}",
                census.SampleRate(tally) is > 0 and double rate ? $"{rate:0.#} Hz" : "-");
        }
        return table;
    }

    private static string Kinds(Func<DataKind, bool> isListed) =>
        string.Join(", ", DataKind.All.Where(isListed).Select(kind => kind.Title));

    private static string Time(double seconds) => $"{seconds * 1000:0.00} ms";

    // Only all of it is 100%, and only none of it 0%.
    private static Cell Percent(double fraction) => fraction switch
    {
        0 => new Cell("0%", Tone.Warn),
        1 => "100%",
        double.NaN => "-",
        _ => $"{Math.Clamp(fraction * 100, 1, 99):0}%",
    };

    /// <summary>Breaks text into lines that start under the end of the lead.</summary>
    private static IEnumerable<string> Wrap(string text, string lead)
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
