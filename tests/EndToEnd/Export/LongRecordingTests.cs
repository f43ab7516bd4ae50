using System.Globalization;
using DataStream.Tests.Record;

namespace DataStream.Tests.Export;

/// <summary>Each command that reads a whole recording, on one of 5 s and one of 50 s.</summary>
[FixtureLifeCycle(LifeCycle.SingleInstance)]
internal sealed class LongRecordingTests : IDisposable
{
    private const string PeakKiB = """
        import resource, subprocess, sys
        subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
        print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
        """;

    private readonly Scratch _scratch = new();

    public LongRecordingTests()
    {
        Recordings.OfBuiltInScene(_scratch.PathOf("short.mcap"), frames: 500);
        Recordings.OfBuiltInScene(_scratch.PathOf("long.mcap"), frames: 5000);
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
            // Otherwise the garbage that may wait for a collection depends on the processor's cache.
            Variables = { ["DOTNET_GCgen0size"] = "100000" },
        }.Run().Succeeded(), CultureInfo.InvariantCulture);

        // The smallest of these outputs grows by 10 MB.
        Assert.That(Peak("long.mcap") - Peak("short.mcap"), Is.LessThan(6 * 1024));
    }
}
