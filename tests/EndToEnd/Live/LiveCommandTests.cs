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
    [TestCase("view absent.c3d", 3, "absent.c3d: no such file")]
    public void RefusesBadInput(string line, int code, string cause)
    {
        Outcome outcome = new Command(Install.Vds, line.Split(' ')).Run();
        Assert.That((outcome.ExitCode, outcome.Output), Is.EqualTo((code, "")), outcome.Errors);
        Assert.That(outcome.Errors, Does.StartWith("vds: ").And.Contain(cause));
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
