using System.Diagnostics;

namespace DataStream.Benchmarks;

/// <summary>Runs the benchmark's other programs, which build/bench.sh has put in the current folder.</summary>
internal static class Programs
{
    public static Process Start(string[] command) =>
        Process.Start(new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true })!;

    /// <summary>The numbers that a program prints.</summary>
    public static double[] Run(params string[] command)
    {
        using Process process = Start(command);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? [.. output.Split(' ').Select(double.Parse)]
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed");
    }

    public static bool Succeeds(string[] command)
    {
        using Process process = Start(command);
        process.WaitForExit();
        return process.ExitCode == 0;
    }

    /// <summary>Starts a server, hands over the last word of its first line, and stops it afterwards.</summary>
    public static T With<T>(string[] server, Func<Process, string, T> use)
    {
        using Process process = Start(server);
        try
        {
            return use(process, process.StandardOutput.ReadLine()!.Split(' ')[^1]);
        }
        finally
        {
            process.Kill();
        }
    }

    /// <summary>
    /// The mean of the middle half. Runs fall into a fast and a slow kind, and a median would jump between the two.
    /// </summary>
    public static double Typical(this IEnumerable<double> values) =>
        values.Order().Skip(values.Count() / 4).SkipLast(values.Count() / 4).Average();
}
