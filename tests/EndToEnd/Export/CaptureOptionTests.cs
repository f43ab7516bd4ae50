using System.Globalization;
using DataStream.Core.Geometry;
using DataStream.Tests.C3d;

namespace DataStream.Tests.Export;

/// <summary>The options for captures, through the command line of the shipped tool.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class CaptureOptionTests : IDisposable
{
    private static readonly double[] Load = [0, 0, 0, 0, -150, -50, -150, -450, 3];

    // Y is up, a label is in Shift JIS, and the plate's sensors read 25 N each until 800 N come in the last frame.
    private static Capture Awkward(string label = "\u0089E\u0095G") => new Capture
    {
        Labels = [label, "LHipAngles"],
        Point = (_, _) => new Vec3(900, 500, -2050),
        Channels = ["1", "2", "3", "4", "5", "6", "7", "8", "Voltage.Soleus"],
        Analog = (frame, channel) => (channel is >= 4 and < 8 ? 25 : 0) + (frame == 2 ? Load[channel] : 0),
    }.WithPlates([3], [100, 200, -40]).With("FORCE_PLATFORM:ZERO", 1, 2)
        .With("FORCE_PLATFORM:CORNERS", 1300f, 0, -2200, 1300, 0, -1800, 700, 0, -1800, 700, 0, -2200)
        .With("FORCE_PLATFORM:FPCOPPOLY", 0, 0, 0, 0, 0, 0.1f).WithEvents(("", "Left", "Foot Strike", 0.02f))
        .With("ANALOG:DESCRIPTIONS", [.. Enumerable.Repeat("", 8), "Analog EMG::Voltage [5,1]"]);

    private readonly Scratch _scratch = new();

    public CaptureOptionTests() => File.WriteAllBytes(_scratch.PathOf("lab.c3d"), Awkward().ToBytes());

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void WarningsNameEachOptionThatACaptureNeeds()
    {
        using var scene = new ServedScene(_scratch.PathOf("lab.c3d"));

        Assert.That(scene.StopForErrors(), Does.Contain("--up-axis y").And.Contain("--zero-plates")
            .And.Contain("--kistler-correction").And.Contain("--code-page").And.Contain("--captured-devices"));
    }

    [Test]
    public void TheOptionsWorkTogether()
    {
        Outcome outcome = Vds("export lab.c3d lab.csv --up-axis y --zero-plates --kistler-correction --code-page 932 "
            + "--captured-devices");

        outcome.Succeeded();
        Assert.That(outcome.Errors, Does.Not.Contain("--"));
        Assert.That(Last("lab.csv", "Subject:右膝:Z (mm)"), Is.EqualTo(500));
        Assert.That(Last("lab.analog-100Hz.csv", "Analog EMG:Voltage:Soleus"), Is.EqualTo(3));
        Assert.That(Last("lab.analog-100Hz.csv", "Force Plate 1:Global:Fz (N)"), Is.EqualTo(-800));
        Assert.That(Last("lab.analog-100Hz.csv", "Force Plate 1:Global:Cy (m)"), Is.EqualTo(2.045).Within(1e-6));
    }

    [TestCase("export lab.c3d lab.csv --up-axis x", "--up-axis needs y or z, not 'x'")]
    [TestCase("serve lab.c3d --code-page klingon", "--code-page needs a code page")]
    [TestCase("export take.mcap take.csv --up-axis z", "--up-axis is for C3D captures, not for the recording")]
    [TestCase("serve take.mcap --port 0 --zero-plates", "--zero-plates is for C3D captures")]
    [TestCase("serve --port 0 --up-axis y", "--up-axis is for C3D captures, not for a simulated scene")]
    [TestCase("view --port 0 --code-page 932", "not for the built-in scene")]
    [TestCase("export lab.c3d lab.trc", "lab.trc would lie on its side; add --up-axis y")]
    public void AnOptionThatCannotApplyOrIsNeededIsAnError(string line, string reason)
    {
        File.Copy(Repository.PathOf("tests/data/recordings/version1.mcap"), _scratch.PathOf("take.mcap"));

        Outcome outcome = Vds(line);

        Assert.That(outcome.ExitCode, Is.EqualTo(2));
        Assert.That(outcome.Errors, Does.Contain(reason));
    }

    [Test]
    public void ARecordingsSkeletonIsNotLeftOutInSilence()
    {
        File.Copy(Repository.PathOf("tests/data/recordings/version1.mcap"), _scratch.PathOf("take.mcap"));

        Assert.That(Vds("export take.mcap take.c3d").Errors, Does.Contain("the poses of segments are left out"));
    }

    [Test]
    public void NorAreACapturesEvents() =>
        Assert.That(Vds("export lab.c3d lab.csv").Errors, Does.Contain("out the input's model outputs, events"));

    [Test]
    public void AWrenchHasZUpWhicheverAxisTheLabHad()
    {
        (Dictionary<string, BagTopic> bag, _) = ReadBack.Of<Dictionary<string, BagTopic>>(
            path => File.WriteAllBytes(path, Awkward("Toe").ToBytes()),
            "bag.js", "out.mcap", "--ros2", "--up-axis", "y", "--zero-plates");

        bag["/mocap/plates/Force_Plate_1/wrench"].Messages[^1].Items[0].Vector.ToVec3().IsNear(new(0, 0, -800), 1e-3);
        (bag["/tf_static"].Messages[0].Items[0].Pose * new Vec3(0, 0, 1)).IsNear(new(1, 2, 1));
    }

    private Outcome Vds(string line) => new Command(Install.Vds, line.Split(' ')) { Folder = _scratch.Folder }.Run();

    private double Last(string table, string column)
    {
        string[][] rows = [.. File.ReadLines(_scratch.PathOf(table)).Select(line => line.Split(','))];
        Assert.That(rows[0], Does.Contain(column));
        return double.Parse(rows[^1][Array.IndexOf(rows[0], column)], CultureInfo.InvariantCulture);
    }
}
