using System.Diagnostics;

namespace DataStream.Tests;

/// <summary>A running command whose output is read line by line, and only on demand.</summary>
internal class RunningProgram(Command command) : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public Process Process { get; } = command.Start();

    public static RunningProgram Vds(params string[] arguments) => new(VdsCommand(arguments));

    public string NextLine(string containing = "") => Next(Process.StandardOutput, containing);

    public string NextError(string containing = "") => Next(Process.StandardError, containing);

    /// <summary>Sends a signal, and gives what was still unread.</summary>
    public Outcome Stop(string signal = "TERM")
    {
        Signal(signal);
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
        Process.WaitForExit(Patience);
        Process.Dispose();
    }

    // A test run in the background of a script inherits an ignored SIGINT.
    protected static Command VdsCommand(string[] arguments) =>
        new("env", ["--default-signal=INT,HUP", Install.Vds, .. arguments]);

    protected void Signal(string name) => new Command("sh", "-c", $"kill -{name} {Process.Id}").Run();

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
