using System.Collections.Concurrent;
using System.Globalization;

namespace DataStream.Tests.Simulation;

/// <summary>
/// Holds the client's state machine to docs/reliability.md on a virtual clock and network. SIMULATION_SEED=N replays
/// one seed with a trace, and SIMULATION_SEEDS=N runs that many.
/// </summary>
internal sealed class SimulationTests
{
    [Test]
    public void TheGuaranteesHold()
    {
        if (Setting("SIMULATION_SEED") is int only)
        {
            new Lab(only, TestContext.Out).Run();
            return;
        }
        int seeds = Setting("SIMULATION_SEEDS") ?? 3000;
        var failures = new ConcurrentDictionary<int, string>();
        long fetches = 0, reconnects = 0;
        Parallel.For(0, seeds, seed =>
        {
            try
            {
                var lab = new Lab(seed);
                lab.Run();
                Interlocked.Add(ref fetches, lab.Fetches);
                Interlocked.Add(ref reconnects, (long)lab.Statistics.Reconnects);
            }
            catch (Exception error)
            {
                failures[seed] = error is BrokenGuaranteeException ? error.Message : error.ToString();
            }
        });

        // The first seed to break each guarantee.
        string[] report = [.. failures.OrderBy(failure => failure.Key)
            .GroupBy(failure => failure.Value.Split(" s ")[^1])
            .Select(same => $"SIMULATION_SEED={same.First().Key} ({same.Count()} like it): {same.First().Value}")];
        Assert.That(failures, Has.Count.Zero, string.Join('\n', report));
        Assert.That((fetches > 20L * seeds, reconnects > seeds / 10), Is.EqualTo((true, true)), "The runs did little.");
    }

    [Test]
    public void ASeedAlwaysRunsTheSameWay()
    {
        static string Trace(int seed)
        {
            using var trace = new StringWriter();
            new Lab(seed, trace).Run();
            return trace.ToString();
        }

        Assert.That(Trace(7), Is.EqualTo(Trace(7)).And.Not.EqualTo(Trace(8)));
    }

    private static int? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;
}
