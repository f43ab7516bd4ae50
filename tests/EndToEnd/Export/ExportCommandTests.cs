using System.Globalization;
using DataStream.Core.Geometry;
using DataStream.Formats.C3d;
using DataStream.Tests.C3d;
using DataStream.Tests.Record;

namespace DataStream.Tests.Export;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class ExportCommandTests : IDisposable
{
    private const int Frames = 20, Samples = 4;

    private static readonly Capture Walk = new Capture
    {
        First = 31,
        Frames = Frames,
        Samples = Samples,
        Labels = ["Ann:Toe", "Ann:Heel", "=Bob:Toe", "*3"],
        Channels = ["Fx", "Fy", "Fz", "Mx", "My", "Mz", "EMG", "Sync"],
        Point =
            (frame, point) => (frame + point) % 7 == 0 ? null : new Vec3(frame + 0.25, point * 100.1, -frame * point),
        Analog = (sample, channel) => channel == 2 ? -700 - sample : (sample * 1.5) + channel,
    }.WithPlates([2], [0, 0, -40]).With("ANALOG:UNITS", "N", "N", "N", "Nmm", "Nmm", "Nmm", "mV", "V");

    private readonly Scratch _scratch = new();

    public ExportCommandTests() => File.WriteAllBytes(_scratch.PathOf("walk.c3d"), Walk.ToBytes());

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void ACaptureKeepsItsValuesThroughServeRecordAndExport()
    {
        using (var scene = new ServedScene(_scratch.PathOf("walk.c3d"), "--step"))
        using (var recorder = RunningProgram.Vds("record", scene.Host, _scratch.PathOf("walk.mcap")))
        {
            recorder.Await(_scratch.PathOf("walk.mcap"), ids => ids.Count > 2 * Frames);
            recorder.Stop("INT").Succeeded();
        }
        Assert.That(Export("walk.mcap", "again.c3d"), Is.EqualTo(new Outcome(0, "wrote again.c3d\n", "")));

        using C3dFile before = new(File.OpenRead(_scratch.PathOf("walk.c3d")));
        using C3dFile after = new(File.OpenRead(_scratch.PathOf("again.c3d")));
        Assert.That((after.Layout.FirstFrame, after.Layout.Rate), Is.EqualTo((31L, 100.0)));
        Assert.That(after.PointLabels, Is.EqualTo(before.PointLabels));
        Assert.That(after.Channels.Take(8), Is.EqualTo(before.Channels));
        Assert.That(after.Plates.Single().Pose, Is.EqualTo(before.Plates[0].Pose));
        C3dFrame want = new(before), got = new(after);
        for (int frame = 0; frame < 2 * Frames; frame++)
        {
            want.Load(frame % Frames);
            got.Load(frame);
            Assert.That(Enumerable.Range(0, 4).Select(got.Point),
                Is.EqualTo(Enumerable.Range(0, 4).Select(want.Point)));
            for (int sample = 0; sample < Samples; sample++)
            {
                for (int channel = 0; channel < 8; channel++)
                    Assert.That(got.Sample(channel, sample), Is.EqualTo(want.Sample(channel, sample)));
                Wrench a = before.Plates[0].Reaction(want, sample), b = after.Plates[0].Reaction(got, sample);
                Assert.That((a.Force - b.Force).Length + (a.Moment - b.Moment).Length, Is.LessThan(0.01));
            }
        }
    }

    [Test]
    public void WritesTablesWhateverTheLocale()
    {
        Assert.That(Export("walk.c3d", "walk.csv"),
            Is.EqualTo(new Outcome(0, "wrote walk.csv\nwrote walk.analog-400Hz.csv\n", "")));

        string[] Column(string file, string name)
        {
            string[][] rows = [.. File.ReadLines(_scratch.PathOf(file)).Select(line => line.Split(','))];
            return [.. rows[1..].Select(row => row[Array.IndexOf(rows[0], name)])];
        }
        static string Text(double value) => value.ToString(CultureInfo.InvariantCulture);
        Assert.That(Column("walk.csv", "'=Bob:Toe:X (mm)"),
            Is.EqualTo(Enumerable.Range(0, Frames).Select(frame => frame % 7 == 5 ? "" : Text(frame + 0.25))));
        Assert.That(Column("walk.analog-400Hz.csv", "Analog:EMG (mV)"),
            Is.EqualTo(Enumerable.Range(0, Frames * Samples).Select(sample => Text(Walk.Analog(sample, 6)))));
        Assert.That(Column("walk.analog-400Hz.csv", "Force Plate 1:Global:Fz (N)")[1], Is.EqualTo("-701"));
    }

    [Test]
    public void OverwritesNoFileUnasked([Values("out.csv", "out.analog-400Hz.csv")] string existing)
    {
        File.WriteAllText(_scratch.PathOf(existing), "precious");

        AssertRefused(Export("walk.c3d", "out.csv"), $"{existing} exists", existing);
        Assert.That(File.ReadAllText(_scratch.PathOf(existing)), Is.EqualTo("precious"));
        Export("walk.c3d", "out.csv", "--force").Succeeded();
        Assert.That(File.ReadAllText(_scratch.PathOf(existing)), Does.StartWith("Frame,"));
    }

    [Test]
    public void WarnsOfAnEarlierExportsTableAndKeepsIt()
    {
        File.WriteAllText(_scratch.PathOf("out.analog-1000Hz.csv"), "another trial");
        Outcome outcome = Export("walk.c3d", "out.csv", "--force");

        Assert.That((outcome.ExitCode, outcome.Errors), Is.EqualTo(
            (0, "vds: warning: out.analog-1000Hz.csv is from an earlier export, and does not belong with out.csv\n")));
        Assert.That(File.ReadAllText(_scratch.PathOf("out.analog-1000Hz.csv")), Is.EqualTo("another trial"));
    }

    [TestCase("walk.c3d", "./walk.c3d")]
    [TestCase("walk.c3d", "here/walk.c3d")]
    [TestCase("walk.c3d", "link.c3d")]
    [TestCase("link.c3d", "walk.c3d")]
    public void NeverWritesOverItsInput(string input, string output)
    {
        Directory.CreateSymbolicLink(_scratch.PathOf("here"), ".");
        File.CreateSymbolicLink(_scratch.PathOf("link.c3d"), "walk.c3d");

        AssertRefused(Export(input, output, "--force"), "is the file being exported", "link.c3d");
        Assert.That(File.ReadAllBytes(_scratch.PathOf("walk.c3d")), Is.EqualTo(Walk.ToBytes()));
    }

    [Test]
    public void AFailedWriteLeavesTheOldFileAndNothingElse()
    {
        File.WriteAllText(_scratch.PathOf("out.csv"), "precious");
        string[] arguments = ["--fsize=1000", Install.Vds, "export", "walk.c3d", "out.csv", "--force"];
        Outcome outcome = new Command("prlimit", arguments) { Folder = _scratch.Folder }.Run();

        AssertRefused(outcome, "cannot write out.csv", "out.csv");
        Assert.That(File.ReadAllText(_scratch.PathOf("out.csv")), Is.EqualTo("precious"));
    }

    [Test]
    public void NamesTheCauseOfARefusal()
    {
        AssertRefused(Export("absent.mcap", "out.csv"), "absent.mcap: no such file");
        AssertRefused(Export("walk.c3d", "absent/out.csv"), "no such folder");
        Assert.That(Export("walk.c3d", "out.xlsx").ExitCode, Is.EqualTo(2));
        File.WriteAllText(_scratch.PathOf("notes.mcap"), "some notes");
        AssertRefused(Export("notes.mcap", "out.csv"), "notes.mcap: not a recording", "notes.mcap");
    }

    private Outcome Export(params string[] arguments) => new Command(Install.Vds, ["export", .. arguments])
    {
        Folder = _scratch.Folder,
        Variables = { ["LC_ALL"] = "de_DE.UTF-8" },
    }.Run();

    private void AssertRefused(Outcome outcome, string cause, params string[] otherFiles)
    {
        Assert.That((outcome.ExitCode, outcome.Output), Is.EqualTo((3, "")));
        Assert.That(outcome.Errors, Does.Contain(cause));
        Assert.That(Directory.GetFiles(_scratch.Folder).Select(Path.GetFileName),
            Is.EquivalentTo(otherFiles.Append("walk.c3d")));
    }
}
