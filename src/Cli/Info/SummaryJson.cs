using System.Text.Json;
using DataStream.Cli.Live;
using DataStream.Core;
using DataStream.Core.Scenes;

namespace DataStream.Cli.Info;

/// <summary>The output of <c>vds info --json</c>. Scripts rely on its shape: see docs/vds-info.md.</summary>
internal static class SummaryJson
{
    public static string Text(FileSummary summary) => JsonValues.Document(json =>
    {
        json.WriteString("file", summary.Path);
        json.WriteNumber("bytes", summary.Bytes);
        json.WriteString("format", summary.Recording is null ? "c3d" : "recording");
        json.Number("format_version", summary.Recording?.Version);
        json.WriteString("compression", summary.Compression);
        json.WriteString("host", summary.Recording?.Host);
        json.WriteString("start", summary.Start?.ToString("yyyy-MM-ddTHH:mm:ss.fffZ", null));
        json.WriteNumber("frames", summary.Frames);
        json.WriteNumber("first_frame", summary.FirstNumber);
        json.WriteNumber("last_frame", summary.LastNumber);
        json.WriteNumber("missed", summary.Missed);
        json.WriteNumber("restarts", summary.Restarts);
        json.Number("duration_s", summary.Seconds);
        using (json.Array("rates_hz"))
        {
            foreach (double rate in summary.Rates)
                json.Number(rate);
        }
        json.WriteString("up_axis", summary.UpAxis);
        json.Strings("data", summary.Data);
        WriteInventory(json, summary.Inventory);
        json.WriteNumber("unlabeled", summary.MostUnlabeled);
        json.Objects("events", summary.Events, each =>
        {
            json.WriteString("context", each.Context);
            json.WriteString("label", each.Label);
            json.Number("time_s", Math.Round(each.Seconds, 6));
        });
        json.Strings("model_outputs", summary.ModelOutputs);
        json.Strings("warnings", summary.Warnings);
    });

    private static void WriteInventory(Utf8JsonWriter json, Inventory inventory)
    {
        json.Objects("subjects", inventory.Subjects, tally =>
        {
            json.WriteMembers(tally);
            json.WriteNumber("frames", tally.Frames);
            json.Strings("segment_names", All(tally.Subject.SegmentNames));
            json.Strings("marker_names", All(tally.Subject.MarkerNames));
        });
        json.Objects("devices", inventory.Devices, tally =>
        {
            json.WriteMembers(tally);
            json.Strings("output_names", tally.Device.Outputs.ToArray().Select(output => Csv.Readable(output.Label())));
        });
    }

    private static IEnumerable<string> All(NameTable names) => Enumerable.Range(0, names.Count).Select(index =>
    {
        names.NameAt((uint)index, out ReadOnlySpan<byte> name);
        return Csv.Readable(name);
    });
}
