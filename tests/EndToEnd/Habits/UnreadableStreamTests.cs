using System.Text.Json.Nodes;
using DataStream.Core.Wire;
using DataStream.Tests.Record;

namespace DataStream.Tests.Habits;

/// <summary>What <c>vds</c> says, and keeps, of a stream that it cannot read in full.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class UnreadableStreamTests : IDisposable
{
    private static readonly byte[] Unframed = "no packet starts like this"u8.ToArray();
    private static readonly byte[] Impossible = Packets.Of(o => o.WriteObject(ObjectType.LabeledMarkers, 0x0BADF00D));

    private readonly Scratch _scratch = new();
    private readonly AnsweringServer _server = new();

    private string Recording => _scratch.PathOf("take.mcap");

    public void Dispose()
    {
        _server.Dispose();
        _scratch.Dispose();
    }

    [Test]
    public void RecordKeepsTheBytesAndNamesTheCauseWhenNoFrameCanBeRead([Values] bool isFramed)
    {
        byte[] bytes = isFramed ? Impossible : Unframed;
        Serve(() => _server.Peer.Send(bytes));
        Outcome outcome = new Command(Install.Vds, "record", _server.Host, Recording).Run();

        Assert.That(outcome.ExitCode, Is.EqualTo(4));
        Assert.That(outcome.Errors,
            Does.Contain("malformed packet").And.Contain("holds the bytes").And.Not.Contain("live"));
        Assert.That(File.ReadAllBytes(Recording).AsSpan().IndexOf(bytes), Is.Positive);
        Assert.That(_server.Heard.Count(AnsweringServer.IsRequest), Is.EqualTo(1));
    }

    [TestCase("unknown", "hold no frame")]
    [TestCase("endless", "never ended")]
    [TestCase("cut", "in the middle of a packet")]
    [TestCase("greeting", "malformed packet")]
    public void WhateverCameIsKeptButReplacesNoRecording(string fault, string words)
    {
        byte[] unknown = Packets.Of(objects => objects.WriteObject((ObjectType)900_001, 0x0BADF00D));
        byte[] bytes = fault == "unknown" ? unknown : fault == "greeting" ? Impossible : unknown[..^1];
        _server.Greeting = fault == "greeting" ? bytes : Packets.Greeting;
        Serve(() =>
        {
            _server.Peer.Send(bytes);
            if (fault == "cut")
                _server.Peer.Socket.Shutdown(System.Net.Sockets.SocketShutdown.Send);
        });
        File.WriteAllText(Recording, "precious");
        Outcome outcome =
            new Command(Install.Vds, "record", _server.Host, Recording, "--force", "--duration", "1").Run();

        Assert.That((outcome.ExitCode, File.ReadAllText(Recording)), Is.EqualTo((4, "precious")));
        Assert.That(outcome.Errors, Does.Contain(words).And.Contain("take.unread1.mcap").And.Not.Contain("live"));
        Assert.That(File.ReadAllBytes(_scratch.PathOf("take.unread1.mcap")).AsSpan().IndexOf(bytes), Is.Positive);
        Assert.That((string)Problems("--timeout", "2")[0]!["message"]!, Does.Contain(words));
    }

    [Test]
    public void RecordKeepsTheBytesAndCarriesOnWhenFramesHaveCome()
    {
        Serve(() =>
        {
            _server.SendFrame();
            if (_server.Heard.Count(AnsweringServer.IsRequest) == 1)
                _server.Peer.Send(Unframed);
        });
        using var recorder = RunningProgram.Vds("record", _server.Host, Recording);
        recorder.Await(Recording, ids => ids.Count == 2);
        Outcome outcome = recorder.Stop("TERM");

        Assert.That((outcome.ExitCode, outcome.Errors.Contains("malformed packet")), Is.EqualTo((0, true)));
        Assert.That(File.ReadAllBytes(Recording).AsSpan().IndexOf(Unframed), Is.Positive);
        Assert.That(Recordings.Ids(Recording, out string[] warnings), Is.EqualTo([1000u, 1001u]));
        Assert.That(warnings, Is.EqualTo(["malformed packets are skipped (1)"]));
    }

    [Test]
    public void RecordSaysThatTheServerHungUpWhenItDoesSoBeforeAnyFrame()
    {
        Serve(() => _server.Peer.Socket.Shutdown(System.Net.Sockets.SocketShutdown.Send));
        Outcome outcome = new Command(Install.Vds, "record", _server.Host, Recording, "--duration", "1").Run();

        Assert.That((outcome.ExitCode, File.Exists(Recording)), Is.EqualTo((4, false)));
        Assert.That(outcome.Errors.Trim().Split('\n')[^1],
            Does.Contain("closed by the server").And.Not.Contain("live"));
    }

    [Test]
    public void CheckBlamesNeitherTheCableNorTheSystemForAMalformedPacket()
    {
        Serve(() => _server.Peer.Send(Impossible));
        JsonNode problem = Problems()[0]!;

        Assert.That((string)problem["code"]!, Is.EqualTo("connection_lost"));
        Assert.That((string)problem["message"]!, Does.Contain("malformed packet").And.Contain("a count of"));
        Assert.That((string)problem["advice"]!, Does.Contain("vds record").And.Not.Contain("cable"));
    }

    [Test]
    public void CheckNamesAShortObject()
    {
        _server.Extras = objects => objects.WriteObject(ObjectType.Timecode, (ushort)0x0201);
        _server.Hook = (type, _) =>
        {
            if (type == ObjectType.TypeList && _server.Heard.Contains(ObjectType.FrameRequest))
                _server.SendFrame();
            return false;
        };
        _server.Start();

        Assert.That(Problems().Select(problem => $"{problem!["code"]}: {problem["message"]}"),
            Has.One.StartsWith("short_object: the server's timecode").And.None.StartsWith("connection_lost"));
    }

    private JsonArray Problems(params string[] options) => JsonNode.Parse(
        new Command(Install.Vds, ["check", _server.Host, "--json", "--duration", "0.1", .. options]).Run().Output)!
        ["problems"]!.AsArray();

    private void Serve(Action answer)
    {
        _server.Hook = (type, _) =>
        {
            if (AnsweringServer.IsRequest(type))
                answer();
            return true;
        };
        _server.Start();
    }
}
