using System.Diagnostics;

namespace DataStream.Tests;

/// <summary>A running <c>vds serve</c> on a free loopback port.</summary>
internal sealed class ServedScene : IDisposable
{
    private const string Banner = "listening on ";

    private readonly Process _process;

    public ServedScene(params string[] arguments)
    {
        string[] port = arguments.Contains("--port") ? [] : ["--port", "0"];
        _process = new Command(Install.Vds, ["serve", .. port, .. arguments]).Start();
        string line = _process.StandardOutput.ReadLine() ?? _process.StandardError.ReadToEnd();
        Assert.That(line, Does.StartWith(Banner));
        Host = line[Banner.Length..];
        Output = _process.StandardOutput.ReadToEndAsync();
        Errors = _process.StandardError.ReadToEndAsync();
    }

    /// <summary>What to pass to Connect.</summary>
    public string Host { get; }

    /// <summary>What it printed after its first line; complete once it is disposed.</summary>
    public Task<string> Output { get; }

    public Task<string> Errors { get; }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        Task.WaitAll(Output, Errors);
        _process.Dispose();
    }
}
