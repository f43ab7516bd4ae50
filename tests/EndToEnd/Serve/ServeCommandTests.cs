namespace DataStream.Tests.Serve;

internal sealed class ServeCommandTests
{
    [TestCase("", "vds serve --port 8801")]
    [TestCase("--help", "vds serve --port 8801")]
    [TestCase("serve --help", "vds serve --step")]
    public void HelpHasExamples(string line, string example) =>
        Assert.That(Vds(line).Succeeded(), Does.Contain("Usage:").And.Contain(example));

    [Test]
    public void TheVersionIsTheProducts() => Assert.That(
        Vds("--version").Succeeded().Trim(), Is.EqualTo(File.ReadAllText(Repository.PathOf("build/VERSION")).Trim()));

    [TestCase("serve --rate 0", "speed factor")]
    [TestCase("serve --rate -1", "speed factor")]
    [TestCase("serve --rate NaN", "speed factor")]
    [TestCase("serve --rate Infinity", "speed factor")]
    [TestCase("serve --rate 1,5", "speed factor")]
    [TestCase("serve --rate", "--rate")]
    [TestCase("serve --port 65536", "0 to 65535")]
    [TestCase("serve --port 1 --port 2", "--port")]
    [TestCase("serve --bind 0", "IP address")]
    [TestCase("serve --bind tcp://127.0.0.1", "no scheme")]
    [TestCase("serve --bodies 0", "1 to 1000")]
    [TestCase("serve --bodies 1001", "1 to 1000")]
    [TestCase("serve --bodies 2.5", "whole number")]
    [TestCase("serve --bodies A,,B", "empty name in place 2")]
    [TestCase("serve --bodies A,B,A", "'A' twice")]
    [TestCase("serve --bodies A\tB", "not printable")]
    [TestCase("serve --bodies --stepp", "not the option")]
    [TestCase("serve --bodies A walk.c3d", "cannot go with the file 'walk.c3d'")]
    [TestCase("serve --stepp", "--stepp")]
    [TestCase("serv", "serv")]
    [TestCase("serve caf\uFFFD.c3d", "not valid UTF-8")]
    [TestCase("record --forse take.mcap", "Unrecognized option '--forse'")]
    [TestCase("record 127.0.0.1:0 walk.C3D", "vds export")]
    [TestCase("record 127.0.0.1:0 walk.csv", "vds export")]
    public void RefusesABadCommandLine(string line, string cause) => AssertFails(Vds(line), 2, cause);

    [Test]
    public void NamesAFileThatItCannotReplay()
    {
        using var scratch = new Scratch();
        string path = scratch.PathOf("notes.c3d");
        AssertFails(new Command(Install.Vds, "serve", path).Run(), 3, $"{path}: no such file");

        File.WriteAllText(path, new string('x', 2000));
        AssertFails(new Command(Install.Vds, "serve", path).Run(), 3, "C3D");
    }

    [Test]
    public void APortIsRefusedWhileInUseAndFreeAtOnceAfter()
    {
        using var first = new ServedScene();
        using var client = new WireClient(first.Host);
        string port = first.Host.Split(':')[1];
        Assert.That(first.Host, Does.StartWith("127.0.0.1:"));
        AssertFails(Vds($"serve --port {port}"), 4, "in use");

        first.Stop();
        using var second = new ServedScene("--port", port);
        Assert.That(second.Host, Is.EqualTo(first.Host));
    }

    [Test]
    public void EndsCleanlyOnASignalWithAClientConnected([Values("INT", "TERM")] string signal)
    {
        using var server = new ServedScene("--rate", "0.001");
        using var client = new WireClient(server.Host);

        Assert.That(server.StopForErrors(signal), Is.Empty);
        Assert.That(client.TryReceive(), Is.Null);
    }

    private static Outcome Vds(string line) =>
        new Command(Install.Vds, line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Run();

    private static void AssertFails(Outcome outcome, int code, string cause)
    {
        Assert.That((outcome.ExitCode, outcome.Output), Is.EqualTo((code, "")), outcome.Errors);
        Assert.That(outcome.Errors, Does.StartWith("vds: ").And.Contain(cause));
    }
}
