using System.Buffers;
using System.Collections.Specialized;
using System.Text.Json;
using DataStream.Cli.Live;
using DataStream.Core.Geometry;

namespace DataStream.Cli.View;

/// <summary>What the page is told. The JSON is private to the two, which always come from the same build.</summary>
internal sealed class Feed : IDisposable
{
    // Tells a page that has outlived one process that the next one's scenes are not the same.
    private readonly string _run = Guid.NewGuid().ToString("N");
    private readonly AnalogHistory _history = new();
    private readonly string _title;

    public Feed(string title)
    {
        _title = title;
        Stream = new LiveStream { OnFrame = _history.Add };
    }

    public LiveStream Stream { get; }

    /// <summary>
    /// The status and the newest frame; its scene, unless the page has that <c>scene</c>; and if it has, the samples
    /// of its <c>output</c> <c>after</c> a position.
    /// </summary>
    public byte[] Update(NameValueCollection query)
    {
        var frame = new WholeFrame();
        bool hasFrame = Stream.ReadLatest(frame);
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        using (json.Object())
        {
            WriteStatus(json, Stream.Status());
            if (hasFrame)
            {
                string key = $"{_run}-{frame.Scene.Version}";
                WriteFrame(json, frame);
                if (query["scene"] != key)
                    SceneJson.Write(json, frame.Scene, key);
                else if (int.TryParse(query["output"], out int output) && long.TryParse(query["after"], out long after))
                    WriteRuns(json, _history.Read(frame.Scene, output, after));
            }
        }
        return bytes.WrittenSpan.ToArray();
    }

    public void Dispose() => Stream.Dispose();

    private void WriteStatus(Utf8JsonWriter json, StreamStatus status)
    {
        json.WriteString("title", _title);
        json.WriteString("state", status.State.ToString().ToLowerInvariant());
        json.WriteString("error", status.Error);
        json.Number("rate", status.Timing?.Rate);
        json.WriteNumber("missed", status.Missed);
    }

    private static void WriteFrame(Utf8JsonWriter json, WholeFrame frame)
    {
        using JsonValues.Scope whole = json.Object("frame");
        json.WriteNumber("number", frame.Number);
        json.Number("latency", frame.Latency);
        WritePoints(json, "positions", frame.Positions);
        WritePoints(json, "markers", frame.Markers);
        WritePoints(json, "unlabeled", frame.Unlabeled);
        using (json.Array("quaternions"))
        {
            foreach (Quat q in frame.Quaternions)
                json.Vector(new Quat(Math.Round(q.X, 5), Math.Round(q.Y, 5), Math.Round(q.Z, 5), Math.Round(q.W, 5)));
        }
        using JsonValues.Scope reactions = json.Array("reactions");
        for (int i = 0; i < frame.Scene.Devices.Plates.Length; i++)
        {
            if (frame.PlateSamples(i) is not [{ IsLoaded: true } sample, ..])
            {
                json.WriteNullValue();
                continue;
            }
            // The stream gives the load on the plate; people expect to see the ground's reaction.
            using JsonValues.Scope reaction = json.Object();
            json.WritePropertyName("force");
            json.Vector(-sample.Force);
            json.WritePropertyName("at");
            json.Vector(SceneJson.Metres(sample.CentreOfPressure));
        }
    }

    private static void WritePoints(Utf8JsonWriter json, string key, ReadOnlySpan<Vec3> points)
    {
        using JsonValues.Scope list = json.Array(key);
        foreach (Vec3 point in points)
            json.Vector(SceneJson.Metres(point));
    }

    private static void WriteRuns(Utf8JsonWriter json, AnalogRun[] runs)
    {
        using JsonValues.Scope list = json.Array("runs");
        foreach (AnalogRun run in runs)
        {
            using JsonValues.Scope one = json.Object();
            json.WriteNumber("position", run.Position);
            using JsonValues.Scope samples = json.Array("samples");
            foreach (float sample in run.Samples.Span)
                json.Number(sample);
        }
    }
}
