using System.Collections.Concurrent;
using DataStream.Tests.Live;
using PuppeteerSharp;

namespace DataStream.Tests.View;

/// <summary>The viewer's page in a browser, with a record of what it asked for and complained of.</summary>
internal sealed class Tab(IPage page) : IAsyncDisposable
{
    public const string Amber = "r > 240 && g > 185 && g < 215 && b < 110", Cyan = "r < 120 && g > 150 && b > g + 25";

    public const string KeepPixels = """
        const usual = HTMLCanvasElement.prototype.getContext;
        HTMLCanvasElement.prototype.getContext = function (kind, options) {
          return usual.call(this, kind, { ...options, preserveDrawingBuffer: true });
        };
        """;

    public const string NoWebGl = """
        const usual = HTMLCanvasElement.prototype.getContext;
        HTMLCanvasElement.prototype.getContext = function (kind) {
          return kind === '2d' ? usual.call(this, kind) : null;
        };
        """;

    public IPage Page => page;

    public ConcurrentQueue<string> Errors { get; } = [];

    public ConcurrentQueue<string> Requests { get; } = [];

    public static async Task<Tab> Open(Uri url, string? firstScript = null)
    {
        var tab = new Tab(await Browser.NewPage());
        tab.Page.DefaultTimeout = tab.Page.DefaultNavigationTimeout = (int)RunningProgram.Patience.TotalMilliseconds;
        tab.Page.Request += (_, sent) => tab.Requests.Enqueue(sent.Request.Url);
        tab.Page.PageError += (_, error) => tab.Errors.Enqueue(error.Message);
        tab.Page.Console += (_, logged) =>
        {
            if (logged.Message.Type == ConsoleType.Error)
                tab.Errors.Enqueue(logged.Message.Text);
        };
        if (firstScript is not null)
            await tab.Page.EvaluateExpressionOnNewDocumentAsync(firstScript);
        await tab.Page.GoToAsync(url.ToString());
        return tab;
    }

    public Task<string[]> Texts(string selector) => page.EvaluateFunctionAsync<string[]>(
        "selector => [...document.querySelectorAll(selector)].map(node => node.textContent)", selector);

    /// <summary>Waits until an element can be seen, and has this in its text.</summary>
    public Task Shows(string selector, string text) => Until("""
        (selector, text) => [...document.querySelectorAll(selector)]
          .some(node => node.checkVisibility() && node.textContent.includes(text))
        """, selector, text);

    /// <summary>Waits until an element's text is just this.</summary>
    public Task Reads(string selector, string text) =>
        Until("(selector, text) => document.querySelector(selector).textContent === text", selector, text);

    public Task Hides(string selector) =>
        Until("selector => !document.querySelector(selector).checkVisibility()", selector);

    public async Task<BoundingBox> BoxOf(string selector) =>
        await (await page.QuerySelectorAsync(selector)).BoundingBoxAsync();

    public async Task Press(params string[] keys)
    {
        foreach (string key in keys)
            await page.Keyboard.PressAsync(key);
    }

    /// <summary>Waits until a canvas has, or lacks, pixels whose r, g and b pass a test.</summary>
    public Task Paints(string selector, string test, bool expected = true) => Until($$"""
        (selector, expected) => {
          const { width, height } = document.querySelector(selector);
          const pen = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
          pen.drawImage(document.querySelector(selector), 0, 0);
          const { data } = pen.getImageData(0, 0, width, height);
          let count = 0;
          for (let i = 0; i < data.length; i += 4) {
            const r = data[i], g = data[i + 1], b = data[i + 2];
            if ({{test}}) count++;
          }
          return expected ? count >= 10 : count === 0;
        }
        """, selector, expected);

    public ValueTask DisposeAsync() => page.DisposeAsync();

    public async Task Until(string function, params object[] arguments)
    {
        for (DateTime deadline = DateTime.UtcNow + RunningProgram.Patience;
            !await page.EvaluateFunctionAsync<bool>(function, arguments); await Task.Delay(30))
        {
            Assert.That(DateTime.UtcNow, Is.LessThan(deadline), string.Join('\n', [function, .. arguments, .. Errors]));
        }
    }
}
