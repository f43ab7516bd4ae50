using DataStream.Tests.Live;

namespace DataStream.Tests.View;

/// <summary>A running <c>vds view</c>, on a free port unless one is given.</summary>
internal sealed class Viewer : IDisposable
{
    public Viewer(string? source = null, int port = 0)
    {
        Tool = RunningProgram.Vds(["view", "--port", $"{port}", .. source is null ? [] : new[] { source }]);
        Url = new Uri(Tool.NextLine());
    }

    public RunningProgram Tool { get; }

    public Uri Url { get; }

    public void Dispose() => Tool.Dispose();
}
