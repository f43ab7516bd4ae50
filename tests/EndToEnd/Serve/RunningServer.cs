using System.Diagnostics;

namespace DataStream.Tests.Serve;

/// <summary>A server whose output is read only on demand, and which can be sent signals.</summary>
internal sealed class RunningServer : IDisposable
{
    public RunningServer(params string[] arguments)
    {
        // A test run in the background of a script inherits an ignored SIGINT.
        Process = new Command("env", ["--default-signal=INT", Install.Vds, "serve", "--port", "0", .. arguments])
            .Start();
        Host = NextLine()!.Split(' ')[^1];
    }

    public Process Process { get; }

    public string Host { get; }

    public string? NextLine() => Process.StandardOutput.ReadLineAsync()
        .WaitAsync(TimeSpan.FromMilliseconds(WireClient.PatienceMilliseconds)).GetAwaiter().GetResult();

    /// <summary>Sends a signal, and requires a clean end.</summary>
    /// <returns>What it printed on standard error.</returns>
    public string Stop(string signal = "TERM")
    {
        new Command("sh", "-c", $"kill -{signal} {Process.Id}").Run().Succeeded();
        Assert.That(Process.WaitForExit(WireClient.PatienceMilliseconds));
        Assert.That(Process.ExitCode, Is.Zero);
        return Process.StandardError.ReadToEnd();
    }

    public void Dispose()
    {
        Process.Kill();
        Process.Dispose();
    }
}
