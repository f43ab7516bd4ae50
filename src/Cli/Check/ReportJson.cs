using System.Buffers;
using System.Text;
using System.Text.Json;
using DataStream.Cli.Live;

namespace DataStream.Cli.Check;

/// <summary>The output of <c>vds check --json</c>. Scripts rely on its shape: see docs/vds-check.md.</summary>
internal static class ReportJson
{
    public static string Text(Report report)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes, new JsonWriterOptions { Indented = true }))
        using (json.Object())
        {
            json.WriteString("host", report.Host);
            json.WriteBoolean("ok", report.Problems.Count == 0);
            WriteList(json, "stages", report.Stages, stage =>
            {
                json.WriteString("name", stage.Key);
                json.WriteString("status",
                    stage.Passed switch { true => "ok", false => "failed", null => "not_reached" });
                json.WriteString("detail", stage.Detail);
            });
            WriteList(json, "problems", report.Problems, problem =>
            {
                json.WriteString("code", problem.Code);
                json.WriteString("name", problem.Name);
                json.WriteString("message", problem.Message);
                json.WriteString("advice", problem.Advice);
            });
            if (report.Census is { } census)
                WriteStream(json, census);
            else
                json.WriteNull("stream");
        }
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    private static void WriteStream(Utf8JsonWriter json, Census census)
    {
        using JsonValues.Scope stream = json.Object("stream");
        Timing? timing = census.Health.Measure();
        json.Number("duration_s", census.Seconds);
        json.WriteNumber("frames", census.Health.Frames);
        json.WriteNumber("missed", census.Health.Missed);
        json.WriteNumber("gaps", census.Health.Gaps);
        json.Number("rate_hz", timing?.Rate);
        json.Number("stated_rate_hz", census.StatedRate);
        json.Number("jitter_s", timing?.Jitter);
        json.Number("longest_interval_s", timing?.LongestInterval);
        json.Number("latency_s", census.HasLatency ? census.Latencies.Sum(stage => stage.Seconds) : null);
        WriteList(json, "latency_stages", census.Latencies, stage =>
        {
            json.WriteString("name", stage.Name);
            json.Number("latency_s", stage.Seconds);
        });
        json.WriteString("up_axis", census.UpAxis);
        using (json.Object("data"))
        {
            foreach (DataKind kind in DataKind.All)
            {
                json.WriteString(kind.Key,
                    kind.IsIn(census.Sent) ? "sent" : kind.IsIn(census.Offered) ? "offered" : "not_offered");
            }
        }
        WriteList(json, "subjects", census.Subjects, tally =>
        {
            json.Name("name", tally.Subject.Name);
            json.WriteNumber("segments", tally.Subject.SegmentNames.Count);
            json.WriteNumber("markers", tally.Subject.MarkerNames.Count);
            json.Number("pose_seen", tally.PoseFraction);
            json.Number("markers_seen", tally.MarkerFraction);
        });
        WriteList(json, "devices", census.Devices, tally =>
        {
            json.Name("name", tally.Device.Name);
            json.WriteString("type", tally.Kind);
            json.WriteNumber("outputs", tally.Device.Outputs.Length);
            json.Number("rate_hz", census.SampleRate(tally));
        });
    }

    private static void WriteList<T>(Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> writeMembers)
    {
        using JsonValues.Scope list = json.Array(key);
        foreach (T item in items)
        {
            using (json.Object())
                writeMembers(item);
        }
    }
}
