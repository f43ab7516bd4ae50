using System.Diagnostics;

namespace DataStream.Tests;

internal sealed record Outcome(int ExitCode, string Output, string Errors)
{
    /// <summary>Fails the test, showing all that was printed, unless the exit code is 0.</summary>
    public string Succeeded()
    {
        Assert.That(ExitCode, Is.Zero, Output + Errors);
        return Output;
    }
}

/// <summary>A program and its arguments, run without a shell.</summary>
internal sealed class Command(string program, params IEnumerable<string> arguments)
{
    public TimeSpan Timeout { get; init; } = TimeSpan.FromMinutes(2);

    public string Folder { get; init; } = "";

    /// <summary>Changes to the environment; null removes a variable.</summary>
    public Dictionary<string, string?> Variables { get; } = [];

    public Process Start()
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Folder,
        };
        foreach ((string name, string? value) in Variables)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    public Outcome Run()
    {
        using Process process = Start();
        process.StandardInput.Close();
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Timeout))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} did not end within {Timeout}\n{output.Result}{errors.Result}");
        }
        return new Outcome(process.ExitCode, output.Result, errors.Result);
    }
}
