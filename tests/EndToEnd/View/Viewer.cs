using System.Text.Json.Nodes;

namespace DataStream.Tests.View;

/// <summary>A running <c>vds view</c>, on a free port unless one is given.</summary>
internal sealed class Viewer : IDisposable
{
    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false });
    private string? _run;

    /// <param name="heapLimit">In bytes; 0 for none.</param>
    public Viewer(string? source = null, int port = 0, long heapLimit = 0)
    {
        Tool = new RunningProgram(new Command("env", [$"DOTNET_GCHeapHardLimit={heapLimit:x}",
            Install.Vds, "view", "--port", $"{port}", .. source is null ? [] : new[] { source }]));
        Url = new Uri(Tool.NextLine());
    }

    public RunningProgram Tool { get; }

    public Uri Url { get; }

    /// <summary>What a page is told when it has just been opened.</summary>
    public Task<JsonNode> Greeting() => Get("");

    /// <summary>What it is told later.</summary>
    public async Task<JsonNode> Update(string query) =>
        await Get($"run={_run ??= (string?)(await Greeting())["run"]}&{query}");

    public void Dispose()
    {
        _http.Dispose();
        Tool.Dispose();
    }

    private async Task<JsonNode> Get(string query) =>
        JsonNode.Parse(await _http.GetStringAsync(new Uri(Url, $"update?{query}")))!;
}
