using System.Net;
using System.Text.Json.Nodes;
using DataStream.Core.Wire;
using DataStream.Server;
using DataStream.Tests.Live;

namespace DataStream.Tests.Check;

[Parallelizable(ParallelScope.Children)]
internal sealed class CheckTests
{
    [Test]
    public void FindsNothingWrongWithTheBuiltInScene()
    {
        using var server = new ServedScene("--step");
        JsonNode report = Check(server.Host, 0), stream = report["stream"]!;

        Assert.That(Each(report["stages"], "name"), Is.EqualTo("name tcp greeting first_frame"));
        Assert.That(Each(report["stages"], "status"), Is.EqualTo("ok ok ok ok"));
        Assert.That(Keys(report), Is.EqualTo("host ok stages problems stream"));
        Assert.That(Keys(stream), Is.EqualTo("duration_s frames missed gaps rate_hz stated_rate_hz jitter_s "
            + "longest_interval_s latency_s latency_stages up_axis data subjects devices"));
        Assert.That(((double)stream["stated_rate_hz"]!, (int)stream["missed"]!), Is.EqualTo((100, 0)));
        Assert.That(Each(stream["latency_stages"], "name"), Does.StartWith("Capture Processing"));
        Assert.That(stream["subjects"]![0]!.ToJsonString(),
            Is.EqualTo("""{"name":"Walker","segments":22,"markers":39,"pose_seen":1,"markers_seen":1}"""));
        Assert.That(stream["devices"]![0]!.ToJsonString(),
            Is.EqualTo("""{"name":"ForcePlate1","type":"force_plate","outputs":15,"rate_hz":1000}"""));
    }

    [Test]
    public void TheTextHasEachStageAndKeepsNamesHarmless()
    {
        using StreamServer server = new MockLab { Name = MockLab.OddName, Withheld = [ObjectType.GlobalPoses] }.Serve();
        Outcome outcome = new Command(Install.Vds, "check", $"{server.EndPoint}", "--duration", "0.2").Run();

        Assert.That((outcome.ExitCode, outcome.Errors), Is.EqualTo((1, "")));
        Assert.That(outcome.Output, Does.Match(@"^Name +ok +127.0.0.1\nTCP +ok.*\nGreeting +ok.*\nFirst frame +ok"));
        Assert.That(outcome.Output, Does.Contain("Cameras 250.00 ms").And.Contain("Kinematic Fit"));
        Assert.That(outcome.Output, Does.Contain(@"\x1b[2J\x9b\x0a""é' has markers but never a pose"));
        Assert.That(outcome.Output.Where(char.IsControl), Is.All.EqualTo('\n'));
    }

    [Test]
    public void ANameThatCannotResolve()
    {
        // Too long for DNS, so no resolver is asked.
        AssertStops(Check(new string('x', 300), 4), "failed not_reached not_reached not_reached", "name_unknown");
    }

    [Test]
    public void AClosedPort()
    {
        using var port = new MockPort();
        AssertStops(Check(port.Host, 4), "ok failed not_reached not_reached", "unreachable");
    }

    [TestCase("HTTP/1.1 400 Bad Request\r\n\r\n", "30")]
    [TestCase("", "1")]
    public void AnotherProtocolsPort(string banner, string timeout)
    {
        using var port = new MockPort();
        port.Say(banner.Utf8());
        AssertStops(Check(port.Host, 4, timeout), "ok ok failed not_reached", "other_protocol");
    }

    [Test]
    public void VrpnsPortIsNamed()
    {
        // A loopback address of this run's own, since the port is fixed.
        int id = Environment.ProcessId;
        using var port = new MockPort(new IPEndPoint(new IPAddress([127, 77, (byte)(id >> 8), (byte)id]), 3883));
        JsonNode report = Check(port.Host, 4);
        AssertStops(report, "ok failed not_reached not_reached", "other_protocol");
        Assert.That(Each(report["problems"], "message"), Does.Contain("VRPN"));
    }

    [Test]
    public void AServerThatIsNotLive()
    {
        var greeting = new WireWriter();
        using (greeting.BeginPacket())
            greeting.WriteListObject<ObjectType>(ObjectType.TypeList, [ObjectType.Frame]);
        using var port = new MockPort();
        port.Say(greeting.Written.ToArray());
        AssertStops(Check(port.Host, 4, timeout: "3"), "ok ok ok failed", "no_frames");
    }

    [TestCase("GlobalPoses", "no_pose", "Wand")]
    [TestCase("LabeledMarkers", "never_sent", "markers")]
    [TestCase("LightweightPoses", "never_sent", "lightweight_segments")]
    [TestCase("ForceSamples MomentSamples CentreOfPressureSamples", "no_samples", "Wand")]
    public void DataThatIsOfferedButNeverSent(string types, string code, string name)
    {
        var lab = new MockLab { Withheld = [.. types.Split(' ').Select(Enum.Parse<ObjectType>)] };
        using StreamServer server = lab.Serve();
        JsonNode? problems = Check($"{server.EndPoint}", 1)["problems"];
        Assert.That((Each(problems, "code"), Each(problems, "name")), Is.EqualTo((code, name)));
    }

    [Test]
    public void AnEmptyVolumeIsNoFault()
    {
        var lab = new MockLab { IsOccluded = true, NotOffered = [ObjectType.Timecode] };
        using StreamServer server = lab.Serve();
        JsonNode stream = Check($"{server.EndPoint}", 0)["stream"]!, data = stream["data"]!;

        Assert.That($"{data["segments"]} {data["devices"]} {data["timecode"]}", Is.EqualTo("offered sent not_offered"));
        Assert.That(Each(stream["subjects"], "pose_seen"), Is.EqualTo("0"));
    }

    [Test]
    public void CountsGapsAndNoticesAStall()
    {
        using StreamServer server = new MockLab { IdStep = 3, FramesBeforePause = 5 }.Serve(rate: 100);
        JsonNode report = Check($"{server.EndPoint}", 1, timeout: "3", duration: "2"), stream = report["stream"]!;

        Assert.That(Each(report["problems"], "code"), Is.EqualTo("stalled gaps"));
        Assert.That($"{stream["frames"]} {stream["gaps"]} {stream["missed"]}", Is.EqualTo("5 4 8"));
    }

    [Test]
    public void SeesOutAFreezeThatOutlastsTheUsualDuration()
    {
        using StreamServer server = new MockLab { Freeze = (1, 3) }.Serve();
        Outcome outcome = new Command(Install.Vds, "check", $"{server.EndPoint}", "--json").Run();
        JsonNode? problems = JsonNode.Parse(outcome.Output)!["problems"];

        Assert.That((outcome.ExitCode, Each(problems, "code")), Is.EqualTo((1, "freezes")));
        Assert.That(Each(problems, "message"), Does.Match(@"froze .* s, and then \d+ frames came in a burst"));
        Assert.That(Each(problems, "advice"), Does.Contain("Wi-Fi").And.Contain("power saving"));
    }

    [Test]
    public void DoesNotBlameTheStreamForTheTimeThatItWasStoppedItself()
    {
        using StreamServer server = new MockLab().Serve();
        using var check = RunningProgram.Vds("check", $"{server.EndPoint}", "--duration", "1");
        check.NextLine("First frame");
        new Command("sh", "-c", "kill -STOP $0; sleep 1; kill -CONT $0", $"{check.Process.Id}").Run().Succeeded();

        Assert.That(check.End().Succeeded(), Does.Contain("No problems found"));
    }

    [Test]
    public void ReportsAConnectionLostOnTheWay()
    {
        using StreamServer server = new MockLab().Serve();
        using var check = RunningProgram.Vds("check", $"{server.EndPoint}", "--duration", "600");
        check.NextLine("First frame");
        server.Dispose();

        Outcome outcome = check.End();
        Assert.That(outcome.ExitCode, Is.EqualTo(1));
        Assert.That(outcome.Output, Does.Match("Problem: .*closed by the server"));
    }

    private static JsonNode Check(string host, int exitCode, string timeout = "30", string duration = "0.3")
    {
        Outcome outcome =
            new Command(Install.Vds, "check", host, "--json", "--duration", duration, "--timeout", timeout).Run();
        Assert.That((outcome.ExitCode, outcome.Errors), Is.EqualTo((exitCode, "")), outcome.Output);
        JsonNode report = JsonNode.Parse(outcome.Output)!;
        Assert.That((bool)report["ok"]!, Is.EqualTo(exitCode == 0));
        return report;
    }

    private static void AssertStops(JsonNode report, string statuses, string code)
    {
        Assert.That((Each(report["stages"], "status"), Each(report["problems"], "code")), Is.EqualTo((statuses, code)));
        Assert.That(Each(report["problems"], "advice"), Is.Not.Empty);
        Assert.That(report["stream"], Is.Null);
    }

    private static string Each(JsonNode? list, string key) =>
        string.Join(' ', list!.AsArray().Select(item => item![key]));

    private static string Keys(JsonNode node) => string.Join(' ', node.AsObject().Select(member => member.Key));
}
