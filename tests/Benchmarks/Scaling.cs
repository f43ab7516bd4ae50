using System.Diagnostics;
using DataStream.Core.Wire;
using DataStream.Formats.C3d;
using DataStream.Server.Requests;
using DataStream.Tests.C3d;
using DataStream.Tests.Support;

namespace DataStream.Benchmarks;

/// <summary>How each parser's time and memory grow from 200 subjects to 2,000.</summary>
internal static class Scaling
{
    public static void Print()
    {
        Console.WriteLine("| Work | µs at 200 | µs at 2,000 | Ratio | KiB allocated at 200 | at 2,000 |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        Row("Client: the first scene", subjects =>
        {
            byte[] packet = Swarm(subjects).Frame(first: true);
            return () => new Decoding().Feed(packet);
        });
        Row("Client: a changed scene", subjects =>
        {
            var (decoding, next) = (new Decoding(reusesScenes: true), 0);
            byte[][] packets = [Swarm(subjects).Frame(first: true), Swarm(subjects - 1).Frame(first: true)];
            return () => decoding.Feed(packets[next++ % 2]);
        });
        Row("Client: a frame", subjects =>
        {
            var (decoding, packet) = (new Decoding(), Swarm(subjects).Frame(first: false));
            decoding.Feed(Swarm(subjects).Frame(first: true));
            return () => decoding.Feed(packet);
        });
        Row("Server: reading a filter", subjects =>
        {
            byte[] packet = Packets.Of(objects => objects.WriteListObject<(int, ObjectType), int>(
                ObjectType.Filter, (1, ObjectType.GlobalPoses), [.. Enumerable.Range(1, subjects).Reverse()]));
            var parser = new RequestParser(new SilentHandler());
            return () => parser.Feed(packet);
        });
        Row("C3D: opening, and a frame", subjects =>
        {
            byte[] file = C3dOf(subjects);
            return () =>
            {
                using var source = C3dCapture.Open(new MemoryStream(file));
                C3dCapture.Cursor cursor = source.Loop();
                cursor.WriteNext(new WireWriter());
            };
        });
    }

    private static Workload Swarm(int subjects) => new("swarm", Hz: 100, subjects, Segments: 1, Markers: 4);

    private static byte[] C3dOf(int subjects) => new Capture
    {
        Labels = [.. Enumerable.Range(0, 4 * subjects).Select(point => $"S{point / 4}:{point % 4}")],
    }.ToBytes();

    private static void Row(string name, Func<int, Action> prepare)
    {
        (double small, double smallKiB) = Measure(prepare(200));
        (double large, double largeKiB) = Measure(prepare(2000));
        Console.WriteLine($"| {name} | {small:F1} | {large:F1} | {large / small:F1} | {smallKiB:F0} | {largeKiB:F0} |");
    }

    private static (double Microseconds, double KiB) Measure(Action work)
    {
        double[] times = new double[41];
        long allocated = 0;
        for (int i = 0; i < times.Length; i++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            long start = Stopwatch.GetTimestamp();
            work();
            times[i] = Stopwatch.GetElapsedTime(start).TotalMicroseconds;
            allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        }
        return (times.Min(), allocated / 1024.0);
    }
}
