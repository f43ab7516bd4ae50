using System.Buffers;
using System.Text.Json;
using DataStream.Cli.Live;

namespace DataStream.Cli.View;

/// <summary>What the page is told. The JSON is private to the two, which always come from the same build.</summary>
internal abstract class Feed(string title)
{
    protected const double PlotSeconds = 5;

    /// <summary>The most that is kept of frames, in bytes.</summary>
    protected const long MostBytes = 32 * 1024 * 1024;

    // Tells a page that has outlived one process that what it holds is not from this one.
    private readonly string _run = Guid.NewGuid().ToString("N");

    /// <summary>
    /// The status and a frame; its scene, unless the page has that <c>scene</c>; and what the page lacks of the plot
    /// of <c>trace</c>. A page from another <c>run</c> starts afresh.
    /// </summary>
    public byte[] Update(Query query)
    {
        bool isNewPage = query["run"] != _run;
        if (isNewPage)
            query = new Query([]);
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        using (json.Object())
        {
            json.WriteString("run", _run);
            json.WriteString("title", title);
            if (Write(json, query, isNewPage) is { } frame)
            {
                frame.WriteFrame(json);
                json.WriteString("sceneKey", frame.Scene.Key);
                if (query["scene"] != frame.Scene.Key)
                {
                    json.WritePropertyName("scene");
                    json.WriteRawValue(frame.Scene.Json, skipInputValidation: true);
                }
            }
        }
        return bytes.WrittenSpan.ToArray();
    }

    /// <summary>The seconds at the plot's left and right edges.</summary>
    protected static void WriteWindow(Utf8JsonWriter json, double from, double to)
    {
        using JsonValues.Scope window = json.Object("window");
        json.WriteNumber("from", from);
        json.WriteNumber("to", to);
    }

    protected static void WriteRuns(Utf8JsonWriter json, string id, IEnumerable<Snapshot> frames)
    {
        using JsonValues.Scope list = json.Array("runs");
        foreach (Snapshot frame in frames)
            frame.WriteRun(json, id);
    }

    /// <summary>Writes the status and the plot.</summary>
    /// <returns>The frame to show, if there is one.</returns>
    protected abstract Snapshot? Write(Utf8JsonWriter json, Query query, bool isNewPage);
}
