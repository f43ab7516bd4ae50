using DataStream.Benchmarks;
using DataStream.Tests.Support;

// Started by build/bench.sh, with the parts to run. It prints the tables of docs/performance.md.
bool Runs(string part) => args.Length == 0 || args.Contains(part);

if (Workload.All.Where(workload => Runs(workload.Name)).ToArray() is [_, ..] workloads)
    Delays.Print(workloads);

if (Runs("tails"))
{
    Console.WriteLine();
    Delays.PrintTails(Workload.All.Where(workload => workload.Name is "drones" or "stage"));
}

if (Runs("python"))
{
    Console.WriteLine("\n| Part of the loop | A call for each item, µs | The package, µs | Ratio |");
    Console.WriteLine("|---|--:|--:|--:|");
    string[] parts = ["Names", "Segments and markers", "Device outputs", "Force plates", "The whole loop"];
    double[] times = Programs.With(["./vds", "serve", "--step", "--port", "0"], (_, host) =>
        Programs.Run("./python", "loop.py", host, "vicon_dssdk_before", "vicon_dssdk"));
    foreach ((string part, double before, double now) in parts.Zip(times, times[parts.Length..]))
        Console.WriteLine($"| {part} | {before:F0} | {now:F0} | {now / before:F2} |");
}

if (Runs("crowd"))
{
    Console.WriteLine("\n| Server | Frames missed | Lag behind the first, µs | p99 | Server CPU | Server MiB |");
    Console.WriteLine("|---|--:|--:|--:|--:|--:|");
    string[] servers = File.Exists("peer-vds") ? ["vds", "peer-vds"] : ["vds"];
    // The servers take turns, so that a change in the machine's load falls on both.
    ILookup<string, double[]> runs = Enumerable.Repeat(servers, 4).SelectMany(round => round).ToLookup(
        name => name, name => Programs.With([$"./{name}", "serve", "--port", "0"], (server, host) => (double[])
        [
            .. Programs.Run("./crowd", host, "50", "1000"),
            server.TotalProcessorTime / (DateTime.Now - server.StartTime), server.PeakWorkingSet64 >> 20,
        ]));
    foreach (IGrouping<string, double[]> server in runs)
    {
        double Typical(int column) => server.Select(run => run[column]).Typical();
        Console.WriteLine($"| {server.Key} | {server.Sum(run => run[0])} of 200,000 | {Typical(1):F0} "
            + $"| {Typical(2):F0} | {100 * Typical(3):F0}% | {Typical(4):F0} |");
    }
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

if (Runs("motion"))
{
    Console.WriteLine("\n| Window, ms | Capture time, ms | Arrival time, ms | Velocity | Differenced | Ratio |");
    Console.WriteLine("|--:|--:|--:|--:|--:|--:|");
    foreach (int window in (int[])[20, 40, 80, 160, 320])
    {
        (double capture, double arrival, double ours, double differenced) = TrackedMotion.Errors(window / 1000.0);
        Console.WriteLine($"| {window} | {capture:F2} | {arrival:F2} | {100 * ours:F2}% "
            + $"| {100 * differenced:F0}% | {ours / differenced:F2} |");
    }
}

if (Runs("scaling"))
{
    Console.WriteLine();
    Scaling.Print();
}
