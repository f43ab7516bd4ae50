using System.Text.Json.Nodes;
using DataStream.Core.Geometry;
using DataStream.Tests.C3d;
using DataStream.Tests.Export;

namespace DataStream.Tests.Info;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class InfoTests : IDisposable
{
    private static readonly Capture Walk = new Capture
    {
        Rate = 50,
        First = 11,
        Frames = 4,
        Samples = 5,
        Labels = ["Ann:LASI", "Ann:\e[2J", "Ann:LHipAngles", "*3"],
        Point = (frame, point) => point == 0 && frame == 0 ? null : new Vec3(point, 1, 900),
        Channels = ["Soleus"],
    }.With("POINT:ANGLES", "Ann:LHipAngles").WithEvents(("Ann", "Left", "Foot\e Strike", 0.24f));

    private readonly Scratch _scratch = new();

    private string Input => _scratch.PathOf("input");

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void TellsAllThatARecordingEverHolds()
    {
        new AwkwardLab(isYUp: true).Save(Input);

        JsonNode info = Json();
        Holds(info, $$"""
            {"file": "input", "bytes": {{new FileInfo(Input).Length}}, "format": "recording", "format_version": 2,
             "compression": null, "host": "host", "start": "2027-01-15T08:00:00.008Z", "frames": 28, "first_frame": 501,
             "last_frame": 530, "missed": 2, "restarts": 0, "duration_s": 0.3, "rates_hz": [100], "up_axis": "Y",
             "data": ["segments", "markers", "unlabeled_markers", "devices"], "unlabeled": 1, "events": [],
             "model_outputs": [], "warnings": []}
            """);
        Assert.That(Each(info["subjects"]!, "name"), Is.EqualTo<string[]>(["1 Zoë", "Bob_1", "Bob-1"]));
        Holds(info["subjects"]![0]!, """{"segments": 3, "marker_names": ["L Toe", "L_Toe"]}""");
        Assert.That((double)info["subjects"]![0]!["markers_seen"]!, Is.EqualTo(23.0 / 28 / 2));
        Assert.That(Each(info["devices"]!, "rate_hz"), Is.EqualTo<string[]>(["400", "200"]));
    }

    [Test]
    public void ASubjectIsKnownByItsNameAndSaidToComeAndGo()
    {
        AwkwardLab.Save(Input, Enumerable.Range(0, 9), (step, objects) =>
            objects.WriteBody(1 + ((uint)step / 3), step / 3 == 1 ? "Bob" : "Ann"));

        Assert.That(Each(Json()["subjects"]!, "frames"), Is.EqualTo<string[]>(["6", "3"]));
        Assert.That(Info().Succeeded(), Does.Contain("Ann (6 frames), Bob (3 frames)"));
    }

    [Test]
    public void CountsARestartApartFromAGap()
    {
        AwkwardLab.Save(Input, [0, 1, 4, 5, -20, -19], (_, _) => { });

        Holds(Json(), """{"frames": 6, "last_frame": 482, "missed": 2, "restarts": 1, "data": [], "up_axis": null}""");
    }

    [TestCase(1, null)]
    [TestCase(2, "zstd")]
    public void TellsTheVersionsApart(int version, string? compression)
    {
        File.Copy(Repository.PathOf($"tests/data/recordings/version{version}.mcap"), Input);

        JsonNode info = Json();
        Assert.That(((int)info["format_version"]!, (string?)info["compression"]), Is.EqualTo((version, compression)));
    }

    [Test]
    public void TellsWhatACaptureHoldsBesideItsFrames()
    {
        File.WriteAllBytes(Input, Walk.ToBytes());

        JsonNode info = Json();
        Holds(info, """
            {"format": "c3d", "format_version": null, "start": null, "frames": 4, "first_frame": 11, "last_frame": 14,
             "duration_s": 0.08, "rates_hz": [50], "unlabeled": 1, "model_outputs": ["Ann:LHipAngles"],
             "events": [{"context": "Left", "label": "Foot\u001b Strike", "time_s": 0.04}]}
            """);
        Holds(info["subjects"]![0]!, """{"name": "Ann", "markers": 2, "markers_seen": 0.875}""");
        Holds(info["devices"]![0]!, """{"name": "Analog", "rate_hz": 250, "output_names": ["Soleus"]}""");
        Assert.That(Info().Succeeded(), Does.Contain("4; the first is 11, the last 14").And.Contain("Ann:LHipAngles")
            .And.Match(@"Foot\\x1b Strike +Left +0.040 s").And.Not.Contain('\e'));
    }

    [Test]
    public void ACutOffFileIsDescribedWithAWarning()
    {
        new AwkwardLab(isYUp: false).Save(Input);
        byte[] whole = File.ReadAllBytes(Input);
        File.WriteAllBytes(Input, whole[..(whole.Length / 2)]);

        JsonNode info = Json();
        Assert.That((int)info["frames"]!, Is.InRange(1, 27));
        Assert.That(Info().Errors, Does.Contain("cut off").And.Contain((string)info["warnings"]![0]!));
    }

    [Test]
    public void RefusesWhatItCannotRead([Values] bool exists)
    {
        if (exists)
            File.WriteAllText(Input, "Frame,X\n");

        Outcome outcome = Info("--json");
        Assert.That((outcome.ExitCode, outcome.Output), Is.EqualTo((3, "")));
        Assert.That(outcome.Errors, Does.StartWith("vds: input: "));
    }

    private static void Holds(JsonNode actual, string members)
    {
        foreach ((string key, JsonNode? value) in JsonNode.Parse(members)!.AsObject())
        {
            Assert.That(actual.AsObject().ContainsKey(key) && JsonNode.DeepEquals(actual[key], value),
                $"{key} is {actual[key]}, not {value}");
        }
    }

    private static string[] Each(JsonNode list, string key) => [.. list.AsArray().Select(item => $"{item![key]}")];

    private Outcome Info(params string[] options) =>
        new Command(Install.Vds, ["info", "input", .. options]) { Folder = _scratch.Folder }.Run();

    private JsonNode Json() => JsonNode.Parse(Info("--json").Succeeded())!;
}
