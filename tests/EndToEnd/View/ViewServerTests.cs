using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using DataStream.Core.Wire;
using DataStream.Server;
using DataStream.Tests.Live;

namespace DataStream.Tests.View;

internal sealed class ViewServerTests
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false });

    [Test]
    public async Task ListensOnLoopbackOnlyAndEndsCleanly()
    {
        using var viewer = new Viewer();
        using HttpResponseMessage page = await Http.GetAsync(viewer.Url);

        Assert.That(page.Headers.GetValues("Content-Security-Policy").Single(),
            Does.Contain("default-src 'none'").And.Not.Contain("unsafe"));
        Assert.That(IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners()
            .Where(listener => listener.Port == viewer.Url.Port)
            .Select(listener => IPAddress.IsLoopback(listener.Address)),
            Is.Not.Empty.And.All.True);
        Assert.That(viewer.Tool.Stop(), Is.EqualTo(new Outcome(0, "", "")));
    }

    [Test]
    public async Task RefusesAForeignHostOrOrigin([Values("/", "/update?index=3")] string path)
    {
        using var viewer = new Viewer(path == "/" ? null : Repository.PathOf("tests/data/recordings/version1.mcap"));
        async Task<bool> IsServed(string header, string value)
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, new Uri(viewer.Url, path));
            request.Headers.Add(header, value);
            // HttpListener follows its own refusal of a Host with an empty "200 OK", which the next request would read.
            using var browser = new HttpClient(new SocketsHttpHandler { UseProxy = false });
            using HttpResponseMessage response = await browser.SendAsync(request);
            return response.IsSuccessStatusCode;
        }

        Assert.That(await IsServed("Origin", $"http://{viewer.Url.Authority}"));
        Assert.That(await IsServed("Host", "127.0.0.1:9"), "a tunnel may change the port");
        Assert.That(await IsServed("Host", $"other.test:{viewer.Url.Port}"), Is.False);
        Assert.That(await IsServed("Host", $"127.0.0.1.other.test:{viewer.Url.Port}"), Is.False);
        Assert.That(await IsServed("Origin", "http://other.test"), Is.False);
        Assert.That(await IsServed("Origin", "http://127.0.0.1:9"), Is.False);
        Assert.That(await IsServed("Origin", "null"), Is.False);
        Assert.That(await IsServed("Sec-Fetch-Site", "cross-site"), Is.False);
    }

    [Test]
    public void APortInUseIsAnError()
    {
        using var viewer = new Viewer();
        Outcome outcome = new Command(Install.Vds, "view", "--port", $"{viewer.Url.Port}").Run();
        Assert.That((outcome.ExitCode, outcome.Output), Is.EqualTo((4, "")));
        Assert.That(outcome.Errors, Does.Contain("in use").And.Contain("--port"));
    }

    [Test]
    public async Task StandsUprightAndShowsTheGroundReaction([Values] bool isYUp)
    {
        using StreamServer server = new MockLab { IsYUp = isYUp }.Serve();
        using var viewer = new Viewer($"{server.EndPoint}");
        JsonNode update = await FrameAfter(viewer, 0);

        static double[] Numbers(JsonNode? list) => [.. list!.AsArray().Select(value => (double)value!)];
        Assert.That(Numbers(update["frame"]!["positions"]![0]), Is.EqualTo([0.1, 0.2, 1]));
        Assert.That(Numbers(update["frame"]!["reactions"]![0]!["force"]), Is.EqualTo([-10.0, 0, 700]));
        Assert.That(Numbers(update["frame"]!["reactions"]![0]!["at"]), Is.EqualTo([0.125, 0.5, 0]));
        Assert.That(update["scene"]!["plates"]![0]!["corners"]!.AsArray().SelectMany(Numbers),
            Is.EqualTo([-0.2, 0.2, 0, 0.2, 0.2, 0, 0.2, 0.8, 0, -0.2, 0.8, 0]));
    }

    [Test]
    public async Task ShowsARecordingAndACapture([Values] bool asCapture)
    {
        using var scratch = new Scratch();
        string file = Repository.PathOf("tests/data/recordings/version1.mcap");
        if (asCapture)
            new Command(Install.Vds, "export", file, file = scratch.PathOf("walk.c3d")).Run().Succeeded();
        using var viewer = new Viewer(file);

        Assert.That((await FrameAfter(viewer, 0))["scene"]!.ToJsonString(), Does.Contain("Walker"));
    }

    [Test]
    public async Task ABrowserThatStopsReadingOrLeavesHoldsUpNothing()
    {
        using var viewer = new Viewer();
        using var stuck = new TcpClient(AddressFamily.InterNetwork) { ReceiveBufferSize = 1024 };
        using (var leaving = new TcpClient(AddressFamily.InterNetwork))
        {
            foreach (TcpClient browser in new[] { stuck, leaving })
            {
                await browser.ConnectAsync(IPAddress.Loopback, viewer.Url.Port);
                browser.Client.Send($"GET /three.core.js HTTP/1.1\r\nHost: {viewer.Url.Authority}\r\n\r\n".Utf8());
            }
        }

        JsonNode first = await FrameAfter(viewer, 0);
        await FrameAfter(viewer, (int)first["frame"]!["number"]! + 20);
        Assert.That(viewer.Tool.Stop(), Is.EqualTo(new Outcome(0, "", "")));
    }

    [Test]
    public void TheLicenceOfThreeJsIsInstalled() => Assert.That(
        File.ReadAllText(Path.Combine(Install.Prefix, "share/doc/vicon-datastream-sdk/LICENSE.three.js")),
        Does.Contain("MIT License").And.Contain("three.js"));

    private static async Task<JsonNode> FrameAfter(Viewer viewer, int number)
    {
        using var patience = new CancellationTokenSource(RunningProgram.Patience);
        while (true)
        {
            JsonNode update = JsonNode.Parse(await Http.GetStringAsync(new Uri(viewer.Url, "update"), patience.Token))!;
            if ((int?)update["frame"]?["number"] > number)
                return update;
            await Task.Delay(20, patience.Token);
        }
    }
}
