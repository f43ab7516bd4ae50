using DataStream.Tests.C3d;
using DataStream.Tests.Record;

namespace DataStream.Tests.Export;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class SelectionTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public SelectionTests() => Recordings.OfBuiltInScene(_scratch.PathOf("day.mcap"), frames: 150);

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void ARangeAndASubjectGiveThoseCellsOfTheWholeExportDirectlyOrByWayOfATrimmedRecording()
    {
        string[] choice = ["--from", "1.07", "--to", "1.3", "--subjects", "Drone"];
        Export("day.mcap", "whole.csv").Succeeded();
        Export(["day.mcap", "part.csv", .. choice]).Succeeded();
        Assert.That(Export(["day.mcap", "take.mcap", "--compress", .. choice]),
            Is.EqualTo(new Outcome(0, "wrote take.mcap\n", "")));
        Export("take.mcap", "again.csv").Succeeded();

        Dictionary<string, string[]> whole = Columns("whole.csv"), part = Columns("part.csv");
        Assert.That(part.Keys.Where(name => name.Contains(':') && !name.Contains("Unlabeled")),
            Has.All.StartsWith("Drone:").And.Exactly(7 + (5 * 3)).Items);
        foreach (string name in part.Keys.Where(name => name != "Time (s)"))
            Assert.That(part[name], Is.EqualTo(whole[name][107..130]), name);
        Assert.That(part["Time (s)"][..2], Is.EqualTo<string[]>(["0", "0.01"]));
        const string Force = "ForcePlate3:Global:Fz (N)";
        Assert.That(Columns("part.analog-1000Hz.csv")[Force],
            Is.EqualTo(Columns("whole.analog-1000Hz.csv")[Force][1070..1300]));
        foreach (string table in (string[])[".csv", ".analog-1000Hz.csv"])
        {
            Assert.That(Columns("again" + table).Where(column => !column.Key.Contains("Unix")),
                Is.EqualTo(Columns("part" + table).Where(column => !column.Key.Contains("Unix"))));
        }
    }

    // Neither period is a whole number of ticks: one is rounded down, and one up.
    [Test]
    public void AWholeSecondNamesItsFrameAtAnyRate([Values(85, 140)] int rate)
    {
        var capture = new Capture { Rate = rate, Frames = 30 * rate, Labels = ["Toe"] };
        File.WriteAllBytes(_scratch.PathOf("in.c3d"), capture.ToBytes());
        Export("in.c3d", "out.csv", "--from", "20", "--to", "21").Succeeded();

        Assert.That(Columns("out.csv")["Frame"].Select(int.Parse), Is.EqualTo(Enumerable.Range((20 * rate) + 1, rate)));
    }

    [TestCase(3, "no subject 'walker'; it has Walker, Drone", "--subjects", "Drone,walker")]
    [TestCase(3, "no frame from 2 s on; its last is at 1.49 s", "--from", "2")]
    [TestCase(3, "the next is at 0.02 s", "--from", "0.011", "--to", "0.019")]
    [TestCase(2, "is not after the start", "--from", "1", "--to", "1")]
    [TestCase(2, "--to needs a number of seconds", "--to", "1:30")]
    [TestCase(2, "--compress is only for .mcap", "--compress")]
    public void SaysWhatIsWrongAndWritesNothing(int code, string cause, params string[] options)
    {
        Outcome outcome = Export(["day.mcap", "out.csv", .. options]);

        Assert.That(outcome.Errors, Does.Contain(cause));
        Assert.That((outcome.ExitCode, Directory.GetFiles(_scratch.Folder).Length), Is.EqualTo((code, 1)));
    }

    private Outcome Export(params string[] arguments) =>
        new Command(Install.Vds, ["export", .. arguments]) { Folder = _scratch.Folder }.Run();

    private Dictionary<string, string[]> Columns(string file)
    {
        string[][] rows = [.. File.ReadLines(_scratch.PathOf(file)).Select(line => line.Split(','))];
        return rows[0].Index()
            .ToDictionary(name => name.Item, name => rows[1..].Select(row => row[name.Index]).ToArray());
    }
}
