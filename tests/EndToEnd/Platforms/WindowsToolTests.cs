using System.Text.Json.Nodes;
using DataStream.Tests.Record;

namespace DataStream.Tests.Platforms;

[TestFixture("win-x64")]
[TestFixture("win-x86")]
[Explicit(ReleaseArchive.NeedsRelease), Parallelizable]
internal sealed class WindowsToolTests(string platform) : WindowsFixture(platform)
{
    [Test]
    public void CheckWritesUtf8ToAPipe()
    {
        using ServedScene server = Serve();
        Assert.That(Vds("check", server.Host, "--duration", "1").Run().Output, Does.Contain("Walker"));
        Assert.That(Vds("serve", "märz-Ω.c3d").Run().Errors, Does.StartWith("vds: ").And.Contain("märz-Ω.c3d"));
    }

    [Test]
    public void WatchEndsWhenItsReaderGoes([Values] bool asJson)
    {
        using ServedScene server = Serve();
        using var watch = new RunningProgram(Vds(["watch", server.Host, .. asJson ? (string[])["--jsonl"] : []]));
        watch.NextLine("Walker");
        watch.Process.StandardOutput.Close();

        Assert.That(watch.Process.WaitForExit(RunningProgram.Patience));
        Assert.That(watch.Process.ExitCode, Is.Zero, watch.Process.StandardError.ReadToEnd());
    }

    [TestCase("watch_ends_when_a_windows_pipe_closes")]
    [TestCase("a_console_gets_unicode_and_stays_as_it_was")]
    [TestCase("ctrl_c_ends_the_server_cleanly")]
    public void StartedByAWindowsProgram(string name)
    {
        using ServedScene server = Serve();
        Passes(Archive.Build("tests/native/windows/console.cpp", "console.exe"), name, server.Host);
    }

    [Test]
    public void ServeDropsAClientThatSendsGarbage()
    {
        using ServedScene server = Serve();
        using (var garbage = new System.Net.Sockets.TcpClient("127.0.0.1", int.Parse(server.Host.Split(':')[1], null)))
        {
            garbage.GetStream().Write("GET / HTTP/1.1\r\n\r\n"u8);
            server.NextError("malformed packet");
            garbage.GetStream().CopyTo(Stream.Null);
        }
        Assert.That(Wine.Command(Archive.Build("tests/consumers/cmake/pose.cpp", "pose.exe"), server.Host)
            .Run().Succeeded(), Does.Match(Pose));
    }

    [Test]
    public void ARecordingIsReplayedAndExportedAsOnLinux()
    {
        using var scratch = new Scratch();
        string recording = scratch.PathOf("märz.mcap");
        using (ServedScene server = Serve())
            Vds("record", server.Host, Wine.PathOf(recording), "--duration", "1", "--compress").Run().Succeeded();
        Assert.That(Recordings.Ids(recording, out string[] warnings), Has.Count.GreaterThan(5));
        Assert.That(warnings, Is.Empty);
        Assert.That(Vds("info", Wine.PathOf(recording)).Run().Succeeded(), Does.Contain("zstd").And.Contain("Walker"));

        foreach (string system in (string[])["windows", "linux"])
            Directory.CreateDirectory(scratch.PathOf(system));
        foreach (string file in (string[])["walk.c3d", "walk.csv", "walk.trc", "walk.mot", "walk.glb"])
        {
            Vds("export", Wine.PathOf(recording), Wine.PathOf(scratch.PathOf($"windows/{file}"))).Run().Succeeded();
            new Command(ReleaseArchive.Of($"linux-{Processor}").PathOf("bin/vds"), "export", recording,
                scratch.PathOf($"linux/{file}")).Run().Succeeded();
        }
        new Command("diff", "-rq", scratch.PathOf("windows"), scratch.PathOf("linux")).Run().Succeeded();

        foreach (string file in (string[])[recording, scratch.PathOf("windows/walk.c3d")])
        {
            using ServedScene replay = Serve(Wine.PathOf(file));
            using var watch = new RunningProgram(Vds("watch", replay.Host, "--jsonl"));
            Assert.That(JsonNode.Parse(watch.NextLine())!.ToJsonString(), Does.Contain("Walker"));
        }
    }

    [Test]
    public async Task ViewServesItsPageAndTheScene()
    {
        using var view = new RunningProgram(Vds("view", "--port", "0"));
        using var browser = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        browser.BaseAddress = new Uri(view.NextLine("http://"));

        Assert.That(await browser.GetStringAsync(new Uri("/", UriKind.Relative)), Does.Contain("<canvas"));
        await Assert.ThatAsync(() => browser.GetStringAsync(new Uri("/update", UriKind.Relative)),
            Does.Contain("Built-in scene"));
    }

    private static string Processor =>
        $"{System.Runtime.InteropServices.RuntimeInformation.OSArchitecture}".ToLowerInvariant();
}
