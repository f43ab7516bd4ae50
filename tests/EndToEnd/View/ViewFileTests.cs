using System.Text.Json.Nodes;

namespace DataStream.Tests.View;

/// <summary>What a page is told of a file.</summary>
internal sealed class ViewFileTests : IDisposable
{
    private Session _session = null!;
    private Viewer _viewer = null!;

    [OneTimeSetUp]
    public void Start() => _viewer = new Viewer((_session = new Session()).Path);

    public void Dispose()
    {
        _viewer.Dispose();
        _session.Dispose();
    }

    [Test]
    public async Task FramesHaveTheirOwnNumbersTimesAndValuesInAnyOrder()
    {
        foreach (int index in new[] { 999, 700, 699, 0, 400, 399, 100, 99, 801 })
        {
            JsonNode frame = (await _viewer.Update($"index={index}"))["frame"]!;
            Assert.That((uint)frame["number"]!, Is.EqualTo(Session.NumberAt(index)));
            Assert.That((double)frame["seconds"]!, Is.EqualTo(Session.SecondsAt(index)).Within(1e-6));
            Assert.That(Numbers(frame["markers"]!.AsArray()[^1]), Is.EqualTo([index / 1000.0, 0.02, 1]));
        }
    }

    [TestCase("at=1.005", 100)]
    [TestCase("at=4.02", 399)]
    [TestCase("at=3600", 699)]
    [TestCase("at=1e300", 999)]
    [TestCase("index=-5", 0)]
    [TestCase("index=1e30", 999)]
    [TestCase("index=NaN&at=soon&trace=what&from=x", 0)]
    [TestCase("index=900&number=1002", 1)]
    [TestCase("index=0&number=1250", 249)]
    [TestCase("index=650&number=1250", 749)]
    [TestCase("index=12&number=1701", 697)]
    [TestCase("index=12&number=5", 12)]
    public async Task FindsTheFrame(string query, int index) =>
        Assert.That((int)(await _viewer.Update(query))["frame"]!["index"]!, Is.EqualTo(index));

    [Test]
    public async Task ARestartIsAnEventAndItsPauseIsNotDroppedFrames()
    {
        JsonNode greeting = await _viewer.Greeting();

        Assert.That((int)greeting["missed"]!, Is.EqualTo(3));
        Assert.That(greeting["file"]!["events"]!.AsArray().Select(one => ($"{one!["label"]}", (int)one["index"]!)),
            Is.EqualTo([("Restart after 7200 s", 700)]));
    }

    [Test]
    public async Task APlotFollowsItsMarkerByNameAndBreaksAtGaps()
    {
        JsonNode id = (await _viewer.Greeting())["scene"]!["subjects"]![0]!["markers"]![0]!["id"]!;
        JsonNode[] runs = [.. (await _viewer.Update($"index=300&trace={id}"))["runs"]!.AsArray()!];

        Assert.That(runs.Select(run => (int)run["index"]!), Is.SupersetOf(Enumerable.Range(50, 500)).And.Ordered);
        Assert.That(runs.Select(run => (double?)run["values"]?[0]), Is.EqualTo(runs.Select(run => (int)run["index"]!)
            .Select(index => index is >= 350 and < 360 ? (double?)null : index / 1000.0)));
        Assert.That(runs.Where(run => !(bool)run["isJoined"]!).Select(run => (int)run["index"]!), Is.EqualTo([0, 400]));
    }

    [Test]
    public async Task APlotFollowsAnUnlabeledMarkerByItsTrajectory() => Assert.That(
        (await _viewer.Update("index=0&trace=7"))["runs"]!.AsArray().Take(4).Select(run => (double)run!["values"]![1]!),
        Is.EqualTo([0, 0.001, 0.002, 0.003]));

    [Test]
    public async Task AllOfARecordingIsShownInLessMemoryThanItsSamplesTake()
    {
        const int Frames = 8000, Samples = 5000;
        using var scratch = new Scratch();
        string path = scratch.PathOf("long.mcap");
        float[] samples = new float[Samples];
        Session.Record(path, Frames, index => (2 * (uint)index, index / 50.0),
            (objects, _, id) => Session.WriteMeter(objects, id, samples));
        using var viewer = new Viewer(path, heapLimit: Frames * Samples * sizeof(float) * 2L / 3);

        for (int index = 0; index < Frames; index += 100)
            Assert.That((int)(await viewer.Update($"index={index}"))["frame"]!["number"]!, Is.EqualTo((2 * index) + 1));
    }

    [Test]
    public async Task AFileThatIsCutShortWhileItIsShownIsAnError()
    {
        using var session = new Session();
        using var viewer = new Viewer(session.Path);
        await viewer.Greeting();
        await File.WriteAllBytesAsync(session.Path, []);

        await Assert.ThatAsync(() => viewer.Update("index=900"), Throws.Exception);
        Outcome outcome = viewer.Tool.End();
        Assert.That(outcome.ExitCode, Is.EqualTo(3));
        Assert.That(outcome.Errors, Does.Contain(session.Path).And.Contain("cut short"));
    }

    private static double[] Numbers(JsonNode? list) => [.. list!.AsArray().Select(value => (double)value!)];
}
