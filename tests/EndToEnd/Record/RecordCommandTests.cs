using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using DataStream.Core.Wire;
using DataStream.Server;
using DataStream.Tests.Serve;

namespace DataStream.Tests.Record;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class RecordCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly ServedScene _scene = new("--step");

    private string Recording => _scratch.PathOf("take.mcap");

    public void Dispose()
    {
        _scene.Dispose();
        _scratch.Dispose();
    }

    [Test]
    public void AReplayGivesClientsWhatTheyGotLive([Values] bool withImages)
    {
        ObjectType[] images = [ObjectType.Video, ObjectType.Greyscale, ObjectType.SubsampledGreyscale];
        string[] options = withImages ? ["--video", "--greyscale"] : [];
        Outcome outcome = Record(_scene.Host, ["--duration", "0.5", .. options]);
        Assert.That((outcome.ExitCode, outcome.Errors), Is.EqualTo((0, "")));
        int frames = Recordings.Ids(Recording, out _).Count;
        Assert.That(outcome.Output, Does.Contain($"take.mcap: {frames} frames"));

        using var replay = new ServedScene(Recording, "--step");
        using WireClient live = new(_scene.Host), again = new(replay.Host);
        live.Want([.. Enum.GetValues<ObjectType>().Except(withImages ? [] : images)]);
        again.Want(Enum.GetValues<ObjectType>());
        static string[] Describe(ReceivedPacket packet) =>
            [.. packet.Types.Distinct().SelectMany(packet.Bodies).Select(body => Convert.ToHexString(body))];
        for (int i = 0; i < frames; i++)
            Assert.That(Describe(again.Pull()), Is.EqualTo(Describe(live.Pull())));
        Assert.That(again.Pull().FrameId, Is.EqualTo(frames));
    }

    [TestCase(false, ObjectType.GlobalPoses)]
    [TestCase(true, ObjectType.GlobalPoses, ObjectType.LocalPoses)]
    public void LightweightPosesAreRecordedOnlyForWantOfAnyOthers(bool expected, params ObjectType[] notOffered)
    {
        using StreamServer server = new Live.MockLab { NotOffered = notOffered }.Serve();
        Record($"{server.EndPoint}", "--duration", "0.2").Succeeded();

        // The object's type and size, as the wire has them.
        byte[] poses = Packets.Of(objects =>
            objects.WriteListObject(ObjectType.LightweightPoses, 1u, [default(LightweightPoseRecord)]))[8..24];
        Assert.That(File.ReadAllBytes(Recording).AsSpan().IndexOf(poses) >= 0, Is.EqualTo(expected));
    }

    [TestCase("markers,Unlabeled-Markers", ObjectType.LabeledMarkers, ObjectType.UnlabeledMarkers)]
    [TestCase("segments", ObjectType.LocalPoses, ObjectType.GlobalPoses)]
    public void RecordsOnlyTheChosenKinds(string kinds, params ObjectType[] expected)
    {
        Record(_scene.Host, "--duration", "0.1", "--data", kinds).Succeeded();

        using var replay = new ServedScene(Recording, "--step");
        using var client = new WireClient(replay.Host);
        client.Want(Enum.GetValues<ObjectType>());
        ObjectType[] always =
        [
            ObjectType.Frame, ObjectType.Timecode, ObjectType.Latency, ObjectType.NamedRates, ObjectType.HardwareFrame,
            ObjectType.LightweightPoses,
        ];
        Assert.That(client.Pull().Types.Where(type => type.IsPerFrame()).Except(always), Is.EquivalentTo(expected));
    }

    [Test]
    public void ACompressedRecordingWithADamagedStartStillHasItsSubjects()
    {
        using (var recorder = RunningProgram.Vds("record", _scene.Host, Recording, "--compress"))
        {
            recorder.Await(Recording, ids => ids.Count > 160);
            recorder.Stop("KILL");
        }
        byte[] file = File.ReadAllBytes(Recording);
        file.AsSpan(400, 4096).Clear();
        File.WriteAllBytes(Recording, file);

        using var replay = new ServedScene(Recording, "--step");
        using var client = new WireClient(replay.Host);
        ReceivedPacket first = client.Pull();
        Assert.That(first.Bodies(ObjectType.Subject), Has.Exactly(2).Items);
        Assert.That(first.FrameId, Is.InRange(1, 160));
    }

    // The resolver itself refuses an empty label, so no query leaves the machine.
    [Test]
    public void SaysWhenTheFileCameFirst() =>
        Assert.That(Record("walk..mcap").Errors, Does.Contain("looks like a file, not a host. The host comes first"));

    [Test]
    public void TheOfficialReaderOpensIt()
    {
        string reader = NodeScripts.Install("tests/EndToEnd/Record/reader", "mcap-reader");
        long before = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        Record(_scene.Host, "--duration", "1.95").Succeeded();

        using var found =
            JsonDocument.Parse(new Command("node", "read.js", Recording) { Folder = reader }.Run().Succeeded());
        JsonElement Field(string name) => found.RootElement.GetProperty(name);
        Assert.That(Field("channels").GetString(),
            Is.EqualTo("/datastream datastream 1, /datastream/scene datastream-scene 2"));
        Assert.That(Field("isComplete").GetBoolean());
        Assert.That(Field("counts").EnumerateArray().Select(count => count.GetInt32()),
            Has.All.EqualTo(Recordings.Ids(Recording, out _).Count + 2), "with the greeting, and a repeated scene");
        Assert.That(Field("firstSeconds").GetDouble(),
            Is.InRange(before, DateTimeOffset.UtcNow.ToUnixTimeSeconds() + 1));
        Assert.That(new ReceivedPacket(Convert.FromHexString(Field("first").GetString()!)).Types,
            Is.EqualTo([ObjectType.TypeList]));
    }

    [Test]
    public void SurvivesAServerRestartAndEndsCleanlyOnCtrlC()
    {
        var first = new ServedScene("--step");
        using var recorder = RunningProgram.Vds("record", first.Host, Recording);
        using (first)
            recorder.Await(Recording, ids => ids.Count > 5);
        using var second = new ServedScene("--step", "--port", first.Host.Split(':')[1]);
        recorder.Await(Recording, ids => ids.Count(id => id == 5) == 2);
        Outcome outcome = recorder.Stop("INT");

        Assert.That(outcome.Succeeded(), Does.Contain("connections lost: 1"));
        Assert.That(outcome.Errors, Does.Contain("reconnecting"));
        Recordings.Ids(Recording, out string[] warnings);
        Assert.That(warnings, Is.Empty);
    }

    [Test]
    public void EndsCleanlyWhenItsTerminalCloses()
    {
        using var recorder = RunningProgram.Vds("record", _scene.Host, Recording);
        recorder.Await(Recording, ids => ids.Count > 5);
        recorder.Stop("HUP").Succeeded();

        Recordings.Ids(Recording, out string[] warnings);
        Assert.That(warnings, Is.Empty);
    }

    [Test]
    public void ReportsGaps()
    {
        using var server = new StreamServer(new Skipping(), new ServerOptions { Step = true });
        using var recorder = RunningProgram.Vds("record", server.EndPoint.ToString(), Recording);
        recorder.Await(Recording, ids => ids.Count > 5);
        Outcome outcome = recorder.Stop("TERM");

        Assert.That(outcome.Succeeded(), Does.Contain("4 missing"));
        Assert.That(outcome.Errors, Is.EqualTo("vds: warning: gap after frame 3: 4 missing\n"));
    }

    [Test]
    public void AKilledRecordingCanBeServed([Values("--force", "--compress")] string option)
    {
        using var recorder = RunningProgram.Vds("record", _scene.Host, Recording, option);
        recorder.Await(Recording, ids => ids.Count >= 20);
        recorder.Stop("KILL");

        using var replay = new ServedScene(Recording, "--step");
        using var client = new WireClient(replay.Host);
        Assert.That(Enumerable.Range(0, 20).Select(_ => client.Pull().FrameId),
            Is.EqualTo(Enumerable.Range(0, 20)));
        Recordings.Ids(Recording, out string[] warnings);
        Assert.That(warnings.Single(), Does.Contain("cut off"));
    }

    [Test]
    public void AFullDiskEndsItAndLeavesItReadable()
    {
        string disk = Directory.CreateDirectory(_scratch.PathOf("disk")).FullName;
        if (new Command("unshare", "-rm", "mount", "-t", "tmpfs", "small", disk).Run().ExitCode != 0)
            Assert.Ignore("This needs a mount namespace.");
        const string Script = """
            mount -t tmpfs -o size=400k small "$1" && "$0" record "$2" "$1/a"; code=$?; cp "$1/a" "$3"; exit $code
            """;
        AssertEndedBy("No space left",
            new Command("unshare", "-rm", "sh", "-c", Script, Install.Vds, disk, _scene.Host, Recording).Run());
    }

    [Test]
    public void AFileSizeLimitEndsItAndLeavesItReadable() => AssertEndedBy("largest file size",
        new Command("prlimit", "--fsize=400000", Install.Vds, "record", _scene.Host, Recording).Run());

    [Test]
    public void OverwritesOnlyWhenAskedAndOnlyOnceThereIsAFrame()
    {
        using var closed = new Socket(SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        string nobody = $"127.0.0.1:{((IPEndPoint)closed.LocalEndPoint!).Port}";
        Assert.That(Record(nobody).ExitCode, Is.EqualTo(4));
        Assert.That(Directory.GetFiles(_scratch.Folder), Is.Empty);

        File.WriteAllText(Recording, "precious");
        Outcome unasked = Record(_scene.Host);
        Assert.That((unasked.ExitCode, Record(nobody, "--force").ExitCode), Is.EqualTo((3, 4)));
        Assert.That(unasked.Errors, Does.Contain("--force"));
        Assert.That(File.ReadAllText(Recording), Is.EqualTo("precious"));

        Record(_scene.Host, "--force", "--duration", "0.05").Succeeded();
        Assert.That(Recordings.Ids(Recording, out _), Is.Not.Empty);
    }

    [TestCase("--duration", "0")]
    [TestCase("--duration", "1,5")]
    [TestCase("--duration", "NaN")]
    [TestCase("--forse")]
    [TestCase("--data", "segments,poses")]
    public void RefusesABadCommandLine(params string[] options) =>
        Assert.That(Record(_scene.Host, options).ExitCode, Is.EqualTo(2));

    private Outcome Record(string host, params string[] options) =>
        new Command(Install.Vds, ["record", host, Recording, .. options]).Run();

    private void AssertEndedBy(string cause, Outcome outcome)
    {
        Assert.That(outcome.ExitCode, Is.EqualTo(3), outcome.Errors);
        Assert.That(outcome.Errors, Does.Contain(cause));
        List<uint> ids = Recordings.Ids(Recording, out _);
        Assert.That(ids, Has.Count.GreaterThan(10).And.EqualTo(Enumerable.Range(0, ids.Count)));
    }

    /// <summary>Leaves out the frames numbered 4 to 7.</summary>
    private sealed class Skipping : IFrameSource, IFrameCursor
    {
        private uint _next;

        public IReadOnlySet<ObjectType> Types { get; } =
            new HashSet<ObjectType> { ObjectType.Stream, ObjectType.Frame };

        public IFrameCursor Open() => new Skipping();

        public double WriteNext(WireWriter objects)
        {
            objects.WriteObject(ObjectType.Stream, Protocol.TicksPerSecond / 100);
            objects.WriteObject(ObjectType.Frame, _next < 3 ? _next : _next + 4);
            return _next++ / 100.0;
        }

        public void Dispose()
        {
        }
    }
}
