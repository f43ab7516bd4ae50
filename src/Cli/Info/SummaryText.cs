using DataStream.Cli.Live;
using DataStream.Formats;

namespace DataStream.Cli.Info;

/// <summary>A file's summary for people.</summary>
internal static class SummaryText
{
    private const int MostNamesShown = 12;

    public static IEnumerable<string> Lines(FileSummary summary) =>
    [
        .. Prose.Labelled(Figures(summary)),
        .. summary.Inventory.Tables(showsMarkers: summary.Recording is null || summary.Data.Contains("markers")),
        .. Events(summary).Lines(),
    ];

    private static IEnumerable<(string Label, string Text)> Figures(FileSummary summary)
    {
        string size = summary.Bytes < 1e6 ? $"{summary.Bytes / 1e3:0.#} kB" : $"{summary.Bytes / 1e6:0.#} MB";
        yield return ("Format", summary.Recording is not { } recording ? $"C3D capture, {size}"
            : $"recording, version {recording.Version}, {summary.Compression ?? "not compressed"}, {size}");
        if (summary.Start is { } start)
            yield return ("Recorded", $"{start:yyyy-MM-dd HH:mm:ss} UTC, from {summary.Recording!.Host}");
        yield return ("Frames", $"{summary.Frames}; the first is {summary.FirstNumber}, the last {summary.LastNumber}"
            + (summary.Missed > 0 ? $"; missed: {summary.Missed}" : "")
            + (summary.Restarts > 0 ? $"; restarts or pauses: {summary.Restarts}" : ""));
        yield return ("Duration", $"{summary.Seconds:0.###} s");
        yield return ("Rate", Listed(summary.Rates.Select(rate => $"{rate:0.###} Hz"), "not stated"));
        yield return ("Up axis", summary.UpAxis ?? "not stated");
        yield return ("Data", Listed(summary.Data, "none"));
        yield return ("Unlabeled", summary.MostUnlabeled > 0 ? $"up to {summary.MostUnlabeled} in a frame" : "");
        yield return ("Come and go", Listed(summary.Inventory.Subjects.Where(tally => tally.Frames < summary.Frames)
            .Take(MostNamesShown).Select(tally => $"{Cell.Name(tally.Subject.Name).Raw} ({tally.Frames} frames)"), ""));
        yield return ("Model output", Names.Listed(summary.ModelOutputs, MostNamesShown));
    }

    private static TextTable Events(FileSummary summary)
    {
        var table = new TextTable("Event", "Context", " Time");
        foreach (CaptureEvent each in summary.Events)
            table.Add(each.Label, each.Context, $"{each.Seconds:0.000} s");
        return table;
    }

    private static string Listed(IEnumerable<string> items, string none) =>
        string.Join(", ", items.DefaultIfEmpty(none));
}
