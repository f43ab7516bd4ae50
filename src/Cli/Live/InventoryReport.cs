using System.Text.Json;

namespace DataStream.Cli.Live;

/// <summary>Subjects and devices as <c>check</c> and <c>info</c> print them.</summary>
internal static class InventoryReport
{
    /// <param name="showsMarkers">False if they were not recorded, which is not the same as not seen.</param>
    public static IEnumerable<string> Tables(this Inventory inventory, bool showsMarkers = true) =>
        [.. Subjects(inventory, showsMarkers).Lines(), .. Devices(inventory).Lines()];

    public static void WriteMembers(this Utf8JsonWriter json, SubjectTally tally)
    {
        json.Name("name", tally.Subject.Name);
        json.WriteNumber("segments", tally.Subject.SegmentNames.Count);
        json.WriteNumber("markers", tally.Subject.MarkerNames.Count);
        json.Number("pose_seen", tally.PoseFraction);
        json.Number("markers_seen", tally.MarkerFraction);
    }

    public static void WriteMembers(this Utf8JsonWriter json, DeviceTally tally)
    {
        json.Name("name", tally.Device.Name);
        json.WriteString("type", tally.Kind);
        json.WriteNumber("outputs", tally.Device.Outputs.Length);
        json.Number("rate_hz", tally.Rate);
    }

    private static TextTable Subjects(Inventory inventory, bool showsMarkers)
    {
        var table = new TextTable("Subject", " Segments", " Markers", " Pose seen", " Markers seen");
        foreach (SubjectTally tally in inventory.Subjects)
        {
            table.Add(
                Cell.Name(tally.Subject.Name), $"{tally.Subject.SegmentNames.Count}",
                $"{tally.Subject.MarkerNames.Count}", Percent(tally.PoseFraction),
                Percent(showsMarkers ? tally.MarkerFraction : double.NaN));
        }
        return table;
    }

    private static TextTable Devices(Inventory inventory)
    {
        var table = new TextTable("Device", "Type", " Outputs", " Rate");
        foreach (DeviceTally tally in inventory.Devices)
        {
            table.Add(
                Cell.Name(tally.Device.Name), tally.Kind.Replace('_', ' '), $"{tally.Device.Outputs.Length}",
                tally.Rate is > 0 and double rate ? $"{rate:0.#} Hz" : "-");
        }
        return table;
    }

    // Only all of it is 100%, and only none of it 0%.
    private static Cell Percent(double fraction) => fraction switch
    {
        0 => new Cell("0%", Tone.Warn),
        1 => "100%",
        double.NaN => "-",
        _ => $"{Math.Clamp(fraction * 100, 1, 99):0}%",
    };
}
