using PuppeteerSharp;

namespace DataStream.Tests.View;

/// <summary>One browser for all the viewer's tests, started when the first of them needs it.</summary>
[SetUpFixture]
internal sealed class Browser
{
    private static readonly Lazy<Task<IBrowser>> Shared = new(Launch);

    public static async Task<IPage> NewPage() => await (await Shared.Value).NewPageAsync();

    [OneTimeTearDown]
    public async Task Stop()
    {
        if (Shared.IsValueCreated)
            await (await Shared.Value).DisposeAsync();
    }

    /// <summary>Headless Chromium from the PATH, drawing in software, and unable to look up any host.</summary>
    private static Task<IBrowser> Launch() => Puppeteer.LaunchAsync(new LaunchOptions
    {
        ExecutablePath = new Command("sh", "-c", "command -v chromium").Run().Succeeded().Trim(),
        DefaultViewport = new ViewPortOptions { Width = 760, Height = 480 },
        Timeout = (int)RunningProgram.Patience.TotalMilliseconds,
        Args =
        [
            "--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic", "--disable-component-update",
            "--no-proxy-server", "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1\"",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
        ],
    });
}
