using System.Diagnostics;

namespace DataStream.Tests.Live;

/// <summary>A running command whose output is read line by line, and only on demand.</summary>
internal sealed class RunningTool(Command command) : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public Process Process { get; } = command.Start();

    public static RunningTool Vds(params string[] arguments) => new(new Command(Install.Vds, arguments));

    public string NextLine(string containing = "") => Next(Process.StandardOutput, containing);

    public string NextError(string containing = "") => Next(Process.StandardError, containing);

    /// <summary>Sends SIGTERM, and gives what was still unread.</summary>
    public Outcome Stop()
    {
        new Command("sh", "-c", $"kill {Process.Id}").Run().Succeeded();
        return End();
    }

    public Outcome End()
    {
        Task<string> output = Process.StandardOutput.ReadToEndAsync(), errors = Process.StandardError.ReadToEndAsync();
        Assert.That(Process.WaitForExit(Patience));
        return new Outcome(Process.ExitCode, output.Result, errors.Result);
    }

    public void Dispose()
    {
        Process.Kill(entireProcessTree: true);
        Process.Dispose();
    }

    private static string Next(StreamReader reader, string containing)
    {
        using var timeout = new CancellationTokenSource(Patience);
        while (reader.ReadLineAsync().WaitAsync(timeout.Token).GetAwaiter().GetResult() is { } line)
        {
            if (line.Contains(containing, StringComparison.Ordinal))
                return line;
        }
        throw new AssertionException($"The output ended with no line that has '{containing}'.");
    }
}
