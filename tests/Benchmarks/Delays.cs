using DataStream.Tests.Support;

namespace DataStream.Benchmarks;

/// <summary>The delay from a server's send() until the user has every value, for each way of reading.</summary>
internal static class Delays
{
    private const int Rounds = 16, TailRounds = 2, TailFrames = 3000;
    private const double Seconds = 0.5;

    public static void Print(IEnumerable<Workload> workloads)
    {
        Dictionary<string, string[]> readers = new()
        {
            ["bare socket"] = ["./reader", "socket"],
            ["peer, getters"] = ["./peer", "getters"],
            ["getters"] = ["./reader", "getters"],
            ["whole frame"] = ["./reader", "whole"],
            ["whole frame, busy wait"] = ["./reader", "spinning"],
            ["whole frame, Python"] = ["./python", "reader.py"],
        };
        if (!File.Exists("peer"))
            readers.Remove("peer, getters");

        Console.WriteLine("| Workload | Reader | Delay | p99 | CPU | Peak MiB | ÷ socket | ÷ peer | CPU ÷ peer |");
        Console.WriteLine("|---|---|--:|--:|--:|--:|--:|--:|--:|");
        foreach (Workload workload in workloads)
        {
            Dictionary<string, double[]> typical = Measure(workload, readers);
            double[]? peer = typical.GetValueOrDefault("peer, getters");
            foreach ((string name, double[] m) in typical)
            {
                Console.WriteLine($"| {workload.Name} | {name} | {m[0]:F0} | {m[1]:F0} | {m[2]:F0} | {m[3]:F1} "
                    + $"| {m[0] / typical["bare socket"][0]:F2} | {m[0] / peer?[0]:F2} | {m[2] / peer?[2]:F2} |");
            }
        }
    }

    /// <summary>The worst cases, while a process that only computes keeps one core busy.</summary>
    public static void PrintTails(IEnumerable<Workload> workloads)
    {
        string[] realTime = ["chrt", "--fifo", "50"];
        Dictionary<string, string[]> readers = new()
        {
            ["bare socket"] = ["./reader", "socket"],
            ["peer, getters"] = ["./peer", "getters"],
            ["getters"] = ["./reader", "getters"],
            ["peer, getters, SCHED_FIFO"] = [.. realTime, "./peer", "getters"],
            ["getters, SCHED_FIFO"] = [.. realTime, "./reader", "getters"],
        };
        bool mayBeRealTime = Programs.Succeeds([.. realTime, "true"]);
        readers = readers.Where(reader => (File.Exists("peer") || !reader.Value.Contains("./peer"))
            && (mayBeRealTime || reader.Value[0] != realTime[0])).ToDictionary();

        Console.WriteLine("| Workload | Reader | Median | p99.9 | Maximum |\n|---|---|--:|--:|--:|");
        Programs.With(["sh", "-c", "echo busy; while :; do :; done"], (_, _) =>
        {
            foreach (Workload workload in workloads)
            {
                foreach (IGrouping<string, double[]> runs in Run(workload, readers, TailRounds, TailFrames))
                {
                    Console.WriteLine($"| {workload.Name} | {runs.Key} | {runs.Average(run => run[0]):F0} "
                        + $"| {runs.Average(run => run[4]):F0} | {runs.Max(run => run[5]):F0} |");
                }
            }
            return true;
        });
    }

    // The readers take turns, so that a slow spell of the machine falls on all of them.
    private static ILookup<string, double[]> Run(
        Workload workload, Dictionary<string, string[]> readers, int rounds, int frames)
    {
        File.WriteAllBytes("packets", [.. Packets.Greeting, .. workload.Frame(true), .. workload.Frame(false)]);
        return Enumerable.Range(0, rounds).SelectMany(_ => readers).ToLookup(
            reader => reader.Key,
            reader => Programs.With(["./sender", "packets", $"{workload.Hz}"], (_, port) =>
                Programs.Run([.. reader.Value, port, $"{frames}"])));
    }

    private static Dictionary<string, double[]> Measure(Workload workload, Dictionary<string, string[]> readers)
    {
        ILookup<string, double[]> runs = Run(workload, readers, Rounds, Math.Max((int)(workload.Hz * Seconds), 40));
        double[] sums = [.. runs.Skip(1).SelectMany(reader => reader).Select(run => run[^1])];
        if (!(sums.Max() - sums.Min() < 1e-9 * sums.Min()))
            throw new InvalidOperationException($"The readers got different values: {string.Join(' ', sums)}");
        return runs.ToDictionary(
            reader => reader.Key,
            reader => Enumerable.Range(0, 4).Select(column => reader.Select(run => run[column]).Typical()).ToArray());
    }
}
