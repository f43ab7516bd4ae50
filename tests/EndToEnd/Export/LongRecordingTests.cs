using System.Globalization;
using DataStream.Tests.Record;

namespace DataStream.Tests.Export;

/// <summary>
/// Each command that reads a whole recording, on one of 15 s and one of 150 s. A shorter one would end before the first
/// collection, and garbage would pass for growth.
/// </summary>
[FixtureLifeCycle(LifeCycle.SingleInstance)]
internal sealed class LongRecordingTests : IDisposable
{
    /// <summary>The recording grows by about 200 MB.</summary>
    private const int MostGrowthKiB = 6 * 1024;

    /// <summary>Unset, the garbage that may wait for a collection depends on the processor's cache.</summary>
    private const string YoungGeneration = "DOTNET_GCgen0size";

    private const string PeakKiB = """
        import resource, subprocess, sys
        subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
        print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
        """;

    private readonly Scratch _scratch = new();

    public LongRecordingTests()
    {
        Recordings.OfBuiltInScene(_scratch.PathOf("short.mcap"), frames: 1500);
        Recordings.OfBuiltInScene(_scratch.PathOf("long.mcap"), frames: 15_000);
    }

    public void Dispose() => _scratch.Dispose();

    [TestCase("info")]
    [TestCase("export", "out.csv")]
    [TestCase("export", "out.c3d")]
    [TestCase("export", "out.trc", "--subjects", "Walker")]
    [TestCase("export", "out.mot")]
    [TestCase("export", "out.glb")]
    [TestCase("export", "bag.mcap", "--ros2")]
    [TestCase("export", "out.mcap", "--from", "1", "--compress")]
    public void MemoryStaysFlat(string command, params string[] options)
    {
        int Peak(string file) => int.Parse(new Command("python3",
            ["-c", PeakKiB, Install.Vds, command, file, .. options, .. options.Length > 0 ? (string[])["--force"] : []])
        {
            Folder = _scratch.Folder,
            Variables = { [YoungGeneration] = "100000" },
        }.Run().Succeeded(), CultureInfo.InvariantCulture);

        Assert.That(Peak("long.mcap") - Peak("short.mcap"), Is.LessThan(MostGrowthKiB));
    }

    // Both have read the whole file by the time that they print their address.
    [Test]
    public void AlsoForThoseThatKeepRunning([Values("serve", "view")] string command)
    {
        long Peak(string file)
        {
            using var program = new RunningProgram(new Command(Install.Vds, command, file, "--port", "0")
            {
                Folder = _scratch.Folder,
                Variables = { [YoungGeneration] = "100000" },
            });
            program.NextLine();
            return program.Process.PeakWorkingSet64 / 1024;
        }

        Assert.That(Peak("long.mcap") - Peak("short.mcap"), Is.LessThan(MostGrowthKiB));
    }
}
