using System.Text.Json;
using DataStream.Cli.Live;

namespace DataStream.Cli.Check;

/// <summary>The output of <c>vds check --json</c>. Scripts rely on its shape: see docs/vds-check.md.</summary>
internal static class ReportJson
{
    public static string Text(Report report) => JsonValues.Document(json =>
    {
        json.WriteString("host", report.Host);
        json.WriteBoolean("ok", report.Problems.Count == 0);
        json.Objects("stages", report.Stages, stage =>
        {
            json.WriteString("name", stage.Key);
            json.WriteString("status",
                stage.Passed switch { true => "ok", false => "failed", null => "not_reached" });
            json.WriteString("detail", stage.Detail);
        });
        json.Objects("problems", report.Problems, problem =>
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
    });

    private static void WriteStream(Utf8JsonWriter json, Census census)
    {
        using JsonValues.Scope stream = json.Object("stream");
        Timing? timing = census.Health.Measure();
        json.Number("duration_s", census.Seconds);
        json.WriteNumber("frames", census.Health.Frames);
        json.WriteNumber("missed", census.Health.Missed);
        json.WriteNumber("gaps", census.Health.Gaps);
        json.Number("rate_hz", timing?.Rate);
        json.Number("stated_rate_hz", census.Inventory.StatedRate);
        json.Number("jitter_s", timing?.Jitter);
        json.Number("longest_interval_s", timing?.LongestInterval);
        json.Number("latency_s", census.HasLatency ? census.Latencies.Sum(stage => stage.Seconds) : null);
        json.Objects("latency_stages", census.Latencies, stage =>
        {
            json.WriteString("name", stage.Name);
            json.Number("latency_s", stage.Seconds);
        });
        json.WriteString("up_axis", census.Inventory.UpAxis);
        using (json.Object("data"))
        {
            foreach (DataKind kind in DataKind.All)
            {
                json.WriteString(kind.Key,
                    kind.IsIn(census.Sent) ? "sent" : kind.IsIn(census.Offered) ? "offered" : "not_offered");
            }
        }
        json.Objects("subjects", census.Inventory.Subjects, json.WriteMembers);
        json.Objects("devices", census.Inventory.Devices, json.WriteMembers);
    }
}
