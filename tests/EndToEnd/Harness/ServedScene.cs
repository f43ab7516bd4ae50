namespace DataStream.Tests;

/// <summary>A running <c>vds serve</c>, by default on a free loopback port.</summary>
internal sealed class ServedScene : RunningProgram
{
    private const string Banner = "listening on ";

    public ServedScene(params string[] arguments) : this(VdsCommand, arguments) { }

    /// <param name="vds">Makes the command for the tool's arguments.</param>
    public ServedScene(Func<string[], Command> vds, params string[] arguments)
        : base(vds(["serve", .. arguments.Contains("--port") ? [] : (string[])["--port", "0"], .. arguments]))
    {
        string line = Process.StandardOutput.ReadLine() ?? Process.StandardError.ReadToEnd();
        Assert.That(line, Does.StartWith(Banner));
        Host = line[Banner.Length..];
    }

    /// <summary>What to pass to Connect.</summary>
    public string Host { get; }

    /// <summary>Sends a signal, requires a clean end, and gives what it printed on standard error.</summary>
    public string StopForErrors(string signal = "TERM")
    {
        Signal(signal);
        Assert.That(Process.WaitForExit(Patience));
        Assert.That(Process.ExitCode, Is.Zero);
        return Process.StandardError.ReadToEnd();
    }
}
