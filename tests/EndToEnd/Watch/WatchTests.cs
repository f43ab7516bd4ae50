using System.Text.Json.Nodes;
using DataStream.Core.Wire;
using DataStream.Server;
using DataStream.Tests.Live;

namespace DataStream.Tests.Watch;

[Parallelizable(ParallelScope.Children)]
internal sealed class WatchTests
{
    [Test]
    public void ALineHoldsTheWholeFrameWithZUp([Values] bool isYUp)
    {
        JsonObject line = FirstLine(new MockLab { IsYUp = isYUp }).AsObject();
        Assert.That((double)line["arrival_s"]!, Is.EqualTo(DateTimeOffset.UtcNow.ToUnixTimeSeconds()).Within(3600));
        Assert.That(line["devices"]![0]!["outputs"]!.AsArray(), Has.Count.EqualTo(9));
        AssertJson(line["devices"]![0]!["outputs"]![0],
            """{"channel":"F","name":"Fx","unit":"Newton","samples":[10,11]}""");

        line.Remove("arrival_s");
        line.Remove("devices");
        AssertJson(line, """
            {"frame":1,"missed":0,"rate_hz":100,"latency_s":0.25,"timecode":null,
             "subjects":[{"name":"Wand","quality":null,
               "segments":[{"name":"Root","parent":null,"position_mm":[100,200,1000],"quaternion_xyzw":[0,0,0,1]}],
               "markers":[{"name":"M1","position_mm":[0,200,1000]},{"name":"M2","position_mm":[200,200,1000]},
                 {"name":"M3","position_mm":[100,300,1100]}]}],
             "unlabeled_mm":[[333.3333333333333,666.6666666666666,33.333333333333336]],
             "plates":[{"name":"Wand","force_n":[[10,0,-700],[11,0,-701]],"moment_nm":[[1,2,3],null],
               "cop_mm":[[125,500,0],[125,500,0]]}]}
            """);
    }

    [Test]
    public void WhatIsMissingIsNull()
    {
        JsonNode line =
            FirstLine(new MockLab { IsOccluded = true, Withheld = [ObjectType.ForceSamples, ObjectType.Latency] });

        AssertJson(line["subjects"]![0]!["segments"],
            """[{"name":"Root","parent":null,"position_mm":null,"quaternion_xyzw":null}]""");
        AssertJson(line["subjects"]![0]!["markers"]![0], """{"name":"M1","position_mm":null}""");
        AssertJson(line["plates"], """[{"name":"Wand","force_n":null,"moment_nm":null,"cop_mm":null}]""");
        AssertJson(line["devices"]![0]!["outputs"]![0]!["samples"], "null");
        AssertJson(line["devices"]![0]!["outputs"]![5]!["samples"], "[3,null]");
        AssertJson(line["latency_s"], "null");
    }

    [Test]
    public void AnyNameSurvivesAsText() => Assert.That(
        (string)FirstLine(new MockLab { Name = MockLab.OddName })["subjects"]![0]!["name"]!,
        Is.EqualTo(MockLab.OddName));

    [Test]
    public void FallsBackOnLightweightPoses() => AssertJson(
        FirstLine(new MockLab { NotOffered = [ObjectType.GlobalPoses] })
            ["subjects"]![0]!["segments"]![0]!["position_mm"],
        "[100,200,1000]");

    [Test]
    public void EndsQuietlyWhenTheReaderLeaves([Values("--jsonl", "")] string option)
    {
        using var server = new ServedScene("--step");
        Outcome outcome = Shell($"\"$0\" watch {server.Host} {option} | head -n 2");
        Assert.That((outcome.ExitCode, outcome.Errors, outcome.Output.Count('\n')), Is.EqualTo((0, "", 2)));
    }

    [Test]
    public void AFullDiskIsAnError()
    {
        using StreamServer server = new MockLab().Serve();
        Outcome outcome = Shell($"\"$0\" watch {server.EndPoint} --jsonl > /dev/full");
        Assert.That(outcome.ExitCode, Is.EqualTo(3));
        Assert.That(outcome.Errors, Does.Contain("cannot write the output"));
    }

    [Test]
    public void FramesThatTheServerLeftOutAreCounted()
    {
        using StreamServer server = new MockLab { IdStep = 3 }.Serve();
        using var watch = RunningProgram.Vds("watch", $"{server.EndPoint}", "--jsonl");

        Assert.That(watch.NextLine(), Does.StartWith("""{"frame":1,"missed":0,"""));
        Assert.That(watch.NextLine(), Does.StartWith("""{"frame":4,"missed":2,"""));
        Assert.That(watch.NextError(), Does.Contain("frames missed: 2 (the server"));
    }

    [Test]
    public void FramesThatASlowReaderLosesAreCounted()
    {
        using StreamServer server = new MockLab { Strays = 20_000 }.Serve();
        using var watch = RunningProgram.Vds("watch", $"{server.EndPoint}", "--jsonl");
        watch.NextError("read too slowly");

        for (int last = 0, missed = 0; missed == 0;)
        {
            JsonNode start = JsonNode.Parse(watch.NextLine().Split(",\"arrival_s\"")[0] + "}")!;
            missed = (int)start["missed"]!;
            Assert.That((int)start["frame"]!, Is.EqualTo(last += 1 + missed));
        }
    }

    [Test]
    public void LinesCarryOnAfterALostConnection()
    {
        using StreamServer first = new MockLab().Serve();
        using var watch = RunningProgram.Vds("watch", $"{first.EndPoint}", "--jsonl");
        watch.NextLine("Wand");
        first.Dispose();
        Assert.That(watch.NextError(), Does.Contain("connection lost"));

        using StreamServer second = new MockLab { Name = "Again" }.Serve(first.EndPoint);
        Assert.That(watch.NextLine("Again"), Does.StartWith("""{"frame":1,"missed":0,"""));
        Assert.That(watch.NextError(), Does.Contain("reconnected"));
        Assert.That(watch.Stop().Succeeded(), Is.Empty.Or.EndWith("}\n"));
    }

    [TestCase(ObjectType.LightweightPoses, ObjectType.GlobalPoses)]
    [TestCase(ObjectType.GlobalPoses, ObjectType.LightweightPoses)]
    public void PosesAreChosenAgainAfterALostConnection(ObjectType lackedFirst, ObjectType lackedThen)
    {
        static string Posed(string name) =>
            $$"""{{name}}","quality":null,"segments":[{"name":"Root","parent":null,"position_mm":[100,200,1000]""";
        using StreamServer first = new MockLab { NotOffered = [lackedFirst] }.Serve();
        using var watch = RunningProgram.Vds("watch", $"{first.EndPoint}", "--jsonl");
        watch.NextLine(Posed("Wand"));
        first.Dispose();

        using StreamServer second = new MockLab { Name = "Again", NotOffered = [lackedThen] }.Serve(first.EndPoint);
        watch.NextLine(Posed("Again"));
        Assert.That(watch.NextLine(), Does.Contain(Posed("Again")));
    }

    [Test]
    public void ThePipedTableFollowsTheStreamInPlainText()
    {
        var lab = new MockLab { Name = MockLab.OddName };
        using StreamServer first = lab.Serve();
        using var watch = RunningProgram.Vds("watch", $"{first.EndPoint}");
        Assert.That(watch.NextLine("tracked"),
            Does.Match(@"^<img .*>\\x1b\[2J\\x9b\\x0a""é +tracked +3/3 +100.0 +200.0 +1000.0 "));
        Assert.That(watch.NextLine("<img"), Does.Match(" 11.0 +0.0 +-701.0 +125.0 +500.0 +0.0$"));

        first.Dispose();
        watch.NextLine("connection lost");
        lab.IsOccluded = true;
        using StreamServer second = lab.Serve(first.EndPoint);
        watch.NextLine("reconnects 1");
        Assert.That(watch.NextLine("<img"), Does.Match("occluded +0/3( +-){6}$"));
        Assert.That(watch.Stop().Succeeded(), Does.Not.Contain("\e"));
    }

    [Test]
    public void OnATerminalItRedrawsAndCtrlCRestoresTheScreen()
    {
        using StreamServer server = new MockLab().Serve();
        // A test run in the background of a script inherits an ignored SIGINT.
        string line = $"exec env --default-signal=INT \"$VDS\" watch {server.EndPoint}";
        using var watch = new RunningProgram(new Command("script", "-qec", line, "/dev/null")
        {
            Variables = { ["VDS"] = Install.Vds, ["TERM"] = "xterm", ["NO_COLOR"] = null, ["SHELL"] = "/bin/sh" },
        });
        watch.NextLine("\e[?1049h");
        watch.NextLine("\e[32mtracked");
        watch.NextLine("\e[H");

        watch.Process.StandardInput.Write('\x03');
        Assert.That(watch.End().Succeeded(), Does.Contain("\e[?1049l"));
    }

    private static JsonNode FirstLine(MockLab lab)
    {
        using StreamServer server = lab.Serve();
        using var watch = RunningProgram.Vds("watch", $"{server.EndPoint}", "--jsonl");
        string line = watch.NextLine();
        Assert.That(line, Does.Match("^[ -~]+$"));
        return JsonNode.Parse(line)!;
    }

    private static Outcome Shell(string line) => new Command("bash", "-o", "pipefail", "-c", line, Install.Vds).Run();

    private static void AssertJson(JsonNode? actual, string expected) =>
        Assert.That(JsonNode.DeepEquals(actual, JsonNode.Parse(expected)), actual?.ToJsonString() ?? "null");
}
