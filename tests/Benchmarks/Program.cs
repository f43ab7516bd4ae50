using DataStream.Benchmarks;
using DataStream.Tests.Support;

// Started by build/bench.sh, with the parts to run. It prints the tables of docs/performance.md.
bool Runs(string part) => args.Length == 0 || args.Contains(part);

if (Workload.All.Where(workload => Runs(workload.Name)).ToArray() is [_, ..] workloads)
    Delays.Print(workloads);

if (Runs("crowd"))
{
    Console.WriteLine("\n| Clients | Frames missed | Lag behind the first, µs | p99 | Server CPU | Server MiB |");
    Console.WriteLine("|--:|--:|--:|--:|--:|--:|");
    Console.WriteLine(Programs.With(["./vds", "serve", "--port", "0"], (server, host) =>
    {
        double[] m = Programs.Run("./crowd", host, "50", "1000");
        double load = server.TotalProcessorTime / (DateTime.Now - server.StartTime);
        long mebibytes = server.PeakWorkingSet64 >> 20;
        return $"| 50 | {m[0]} of 50,000 | {m[1]:F0} | {m[2]:F0} | {100 * load:F0}% | {mebibytes} |";
    }));
}

if (Runs("retiming"))
{
    Console.WriteLine("\n| Added delay | RMS error, mm | Two-point extrapolation, mm | Ratio |\n|---|--:|--:|--:|");
    (string, Func<Random, double>)[] delays =
    [
        ("uniform, 0 to 2 ms", random => 0.002 * random.NextDouble()),
        ("uniform, 0 to 4 ms", random => 0.004 * random.NextDouble()),
        ("exponential, mean 2 ms", random => -0.002 * Math.Log(1 - random.NextDouble())),
    ];
    foreach ((string name, Func<Random, double> delay) in delays)
    {
        (double ours, double twoPoint) = KnownMotion.PredictionErrors(delay, frames: 6000);
        Console.WriteLine($"| {name} | {ours:F2} | {twoPoint:F2} | {ours / twoPoint:F2} |");
    }
}

if (Runs("scaling"))
{
    Console.WriteLine();
    Scaling.Print();
}
