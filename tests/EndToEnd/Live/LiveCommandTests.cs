using DataStream.Server;

namespace DataStream.Tests.Live;

/// <summary>What check, watch and view have in common.</summary>
internal sealed class LiveCommandTests
{
    [Test]
    public void HelpHasExamples([Values("check", "watch", "view")] string command) => Assert.That(
        new Command(Install.Vds, command, "--help").Run().Succeeded(), Does.Contain($"Examples:\n  vds {command} "));

    [TestCase("check", 2, "argument missing")]
    [TestCase("check 127.0.0.1:port", 2, "not a number")]
    [TestCase("check --duration 0", 2, "--duration needs")]
    [TestCase("check --timeout NaN", 2, "--timeout needs")]
    [TestCase("watch --json", 2, "Unrecognized option '--json'")]
    [TestCase("view --open", 2, "Unrecognized option '--open'")]
    [TestCase("view --port 70000", 2, "0 to 65535")]
    [TestCase("view tcp://127.0.0.1:1", 2, "leave out any scheme")]
    [TestCase("check tcp://127.0.0.1", 2, "has a scheme")]
    [TestCase("watch tcp://127.0.0.1", 2, "has a scheme")]
    [TestCase("view http://[::1]/", 2, "has a scheme")]
    [TestCase("record tcp://127.0.0.1 take.mcap", 2, "has a scheme")]
    [TestCase("view absent.c3d", 3, "absent.c3d: no such file")]
    public void RefusesBadInput(string line, int code, string cause)
    {
        Outcome outcome = new Command(Install.Vds, line.Split(' ')).Run();
        Assert.That((outcome.ExitCode, outcome.Output), Is.EqualTo((code, "")), outcome.Errors);
        Assert.That(outcome.Errors, Does.StartWith("vds: ").And.Contain(cause));
    }

    // The resolver itself refuses an empty label, so no query leaves the machine.
    [TestCase("check", "take..1", 4, "is a file")]
    [TestCase("watch", "take..1", 4, "is a file")]
    [TestCase("check", "absent..c3d", 4, "looks like a file")]
    [TestCase("watch", "at 10:30.mcap", 2, "is a file")]
    public void AFileIsPointedToTheCommandsThatTakeOne(string command, string file, int code, string cause)
    {
        using var scratch = new Scratch();
        if (!file.StartsWith("absent", StringComparison.Ordinal))
            File.WriteAllText(scratch.PathOf(file), "");
        Outcome outcome = new Command(Install.Vds, command, file) { Folder = scratch.Folder }.Run();

        Assert.That(outcome.ExitCode, Is.EqualTo(code));
        Assert.That(outcome.Output + outcome.Errors,
            Does.Contain($"'{file}' {cause}").And.Contain("vds info FILE").And.Not.Contain("resolve"));
    }

    [TestCase("check", "First frame  ok")]
    [TestCase("watch", "Wand")]
    public void AHostMayShareItsNameWithAFile(string command, string expected)
    {
        using var scratch = new Scratch();
        using StreamServer server = new MockLab().Serve();
        string host = $"localhost:{server.EndPoint.Port}";
        File.WriteAllText(scratch.PathOf(host), "");
        using var vds = new RunningProgram(new Command(Install.Vds, command, host) { Folder = scratch.Folder });
        Assert.That(vds.NextLine(expected), Does.StartWith(expected));
    }

    [Test]
    public void AServerThatIsNotThereIsANetworkError([Values("watch", "view")] string command)
    {
        using var port = new MockPort();
        Outcome outcome = new Command(Install.Vds, command, port.Host).Run();
        Assert.That((outcome.ExitCode, outcome.Output), Is.EqualTo((4, "")));
        Assert.That(outcome.Errors, Does.Contain("refused").And.Contain("vds check"));
    }
}
