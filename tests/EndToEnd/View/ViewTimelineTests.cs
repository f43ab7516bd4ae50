using DataStream.Tests.C3d;
using PuppeteerSharp;

namespace DataStream.Tests.View;

internal sealed class ViewTimelineTests
{
    private const string Markup = "<img src=x onerror=alert(1)>";

    /// <summary>The page's clock moves only when a test moves it, so playback is exact on a busy machine.</summary>
    private const string HeldClock = Tab.NoWebGl + """
        Object.assign(window, { time: 0, turns: 0 });
        performance.now = () => (window.turns++, window.time);
        """;

    [Test]
    public async Task ACaptureIsPlayedPausedAndSteppedByItsOwnNumbers()
    {
        using var scratch = new Scratch();
        using var viewer = new Viewer(Write(scratch, Trial()));
        await using Tab tab = await Tab.Open(viewer.Url, HeldClock);
        await tab.Reads("#state", "File");
        await tab.Reads("#numbers", "of 119–320");

        await Pass(tab, 505, "169");
        await tab.Press("+");
        await Pass(tab, 500, "269");
        await tab.Page.SelectAsync("#speed", "0.1");
        await Pass(tab, 1000, "279");
        await tab.Page.SelectAsync("#speed", "1");
        await Pass(tab, 500, "119");

        await tab.Page.ClickAsync("#play");
        await Pass(tab, 700, "119");
        await tab.Press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft");
        await tab.Reads("#frame", "121");
        await tab.Press("End", "ArrowRight");
        await tab.Page.ClickAsync("#back");
        await tab.Reads("#frame", "319");
        await tab.Reads("#time", "2.00 s");
        await tab.Page.Keyboard.DownAsync("Shift");
        await tab.Press("ArrowLeft");
        await tab.Page.Keyboard.UpAsync("Shift");
        await tab.Reads("#frame", "309");
        await tab.Press("Space");
        await Pass(tab, 55, "314");

        await GoTo(tab, 200);
        await tab.Page.TypeAsync("#number", "5\n");
        await tab.Until("() => document.querySelector('#number').validationMessage === 'The file has no frame 5.'");
        await tab.Reads("#frame", "200");
        Assert.That(tab.Errors, Is.Empty);
    }

    [Test]
    public async Task AMenuLeavesTheKeysToTheTimelineAndWarningsAreShown()
    {
        using var scratch = new Scratch();
        using var viewer = new Viewer(Write(scratch, Trial().With("POINT:UNITS", "furlong")));
        await using Tab tab = await Tab.Open(viewer.Url, HeldClock);
        await tab.Shows("#warnings", "POINT:UNITS is not a known length");

        await tab.Page.FocusAsync("#speed");
        await tab.Press("End");
        await tab.Reads("#frame", "320");
        Assert.That(await tab.Texts("#speed :checked"), Is.EqualTo(["1×"]));
    }

    [Test]
    public async Task EventsAreListedAsTextAndLeadToTheirFrames()
    {
        using var scratch = new Scratch();
        using var viewer = new Viewer(Write(scratch, Trial().With("EVENT:USED", 4)
            .With("EVENT:CONTEXTS", "Right", "Left", "General", "Left")
            .With("EVENT:LABELS", "Foot Off", "Foot Strike", Markup, "Foot Off")
            .With("EVENT:TIMES", 0, 2.51f, 0, 1.59f, 0, 3.004f, 0, 9f)));
        await using Tab tab = await Tab.Open(viewer.Url, HeldClock);
        await tab.Shows("#events", "Left Foot Strike");

        // An event's time counts from the capture's frame 1.
        Assert.That(await tab.Texts("#events li"), Is.EqualTo(
            ["Left Foot Strike160", "Right Foot Off252", $"General {Markup}301", "Left Foot Offoutside"]));
        await tab.Press("PageDown", "PageDown");
        await tab.Reads("#event", "Right Foot Off");
        await tab.Reads("#frame", "252");
        await tab.Page.ClickAsync("#pins .pin:last-child");
        await tab.Reads("#event", $"General {Markup}");
        await tab.Page.ClickAsync("#previous-event");
        await tab.Reads("#frame", "252");
        await tab.Page.ClickAsync("#events button");
        await tab.Reads("#frame", "160");
        Assert.That(await tab.Texts("img[onerror]"), Is.Empty);
        Assert.That(tab.Errors, Is.Empty);
    }

    [Test]
    public async Task ThePlotIsTheSameHoweverAFrameIsReached()
    {
        using var scratch = new Scratch();
        using var viewer = new Viewer(Write(scratch, Trial(frames: 2001)));
        await using Tab tab = await Tab.Open(viewer.Url, HeldClock);
        Task<string> Picture() => tab.Page.EvaluateExpressionAsync<string>("plot.toDataURL()");

        await GoTo(tab, 1119);
        await tab.Shows("#value", "2000");
        // The spike is 1 s after the cursor, which is in the middle of 5 s.
        Assert.That(await SpikeShare(tab), Is.EqualTo(0.7).Within(0.01));
        string leapt = await Picture();

        await GoTo(tab, 1319);
        Assert.That(await SpikeShare(tab), Is.EqualTo(0.3).Within(0.01));
        await GoTo(tab, 1121);
        await tab.Press("ArrowLeft");
        await tab.Shows("#value", "2002");
        await tab.Press("ArrowLeft");
        await tab.Shows("#value", "2000");
        Assert.That(await Picture(), Is.EqualTo(leapt));

        BoundingBox bar = await tab.BoxOf("#scrubber");
        await tab.Page.Mouse.MoveAsync(bar.X + bar.Width - 2, bar.Y + (bar.Height / 2));
        await tab.Page.Mouse.DownAsync();
        await tab.Reads("#frame", "2119");
        await tab.Page.Mouse.MoveAsync(bar.X + (bar.Width / 2), bar.Y + (bar.Height / 2), new() { Steps = 5 });
        await tab.Until("() => Math.abs(frame.textContent - 1119) < 5");
        await tab.Page.Mouse.UpAsync();
        Assert.That(await SpikeShare(tab), Is.EqualTo(0.7).Within(0.02));
        await GoTo(tab, 1119);
        Assert.That(await Picture(), Is.EqualTo(leapt));
        Assert.That(tab.Errors, Is.Empty);
    }

    [Test]
    public async Task ARecordingKeepsItsPickWhileSubjectsChangeAndPlaysOverALongPause()
    {
        using var session = new Session();
        using var viewer = new Viewer(session.Path);
        await using Tab tab = await Tab.Open(viewer.Url, HeldClock);
        await tab.Shows("#subjects", "Wand");
        await tab.Page.SelectAsync("#output", "Wand · M");

        await GoTo(tab, 1301);
        await tab.Reads("#card dl", "X300.0 mmY20.0 mmZ1000.0 mm");
        await GoTo(tab, 1355);
        await tab.Shows("#card", "Occluded");
        await tab.Page.SelectAsync("#output", "Guest · M");
        await GoTo(tab, 1703);
        await tab.Shows("#card", "Not in this frame");
        Assert.That(await tab.Texts("#output :checked"), Is.EqualTo(["Guest · M"]));

        await tab.Press("Space");
        await Pass(tab, 1005, "1201");
        await tab.Reads("#time", "2:00:07.03");
        Assert.That(tab.Errors, Is.Empty);
    }

    /// <summary>From frame 119, with two samples in each. They count up, but for a spike 11 s in.</summary>
    private static Capture Trial(int frames = 202) => new()
    {
        First = 119,
        Frames = frames,
        Samples = 2,
        Labels = ["A", "B", "C"],
        Channels = ["Level"],
        Analog = (sample, _) => sample == 2200 ? 9000 : sample,
    };

    private static string Write(Scratch scratch, Capture capture)
    {
        File.WriteAllBytes(scratch.PathOf("trial.c3d"), capture.ToBytes());
        return scratch.PathOf("trial.c3d");
    }

    /// <summary>Moves the page's clock on, with some turns of the page before and after, and expects a frame.</summary>
    private static async Task Pass(Tab tab, int milliseconds, string number)
    {
        foreach (int step in new[] { 0, milliseconds })
        {
            await tab.Page.EvaluateExpressionAsync($"window.time += {step}; window.turns = 0");
            await tab.Until("() => window.turns > 2");
        }
        await tab.Reads("#frame", number);
    }

    private static async Task GoTo(Tab tab, int number)
    {
        await tab.Shows("#numbers", "of");
        await tab.Page.TypeAsync("#number", $"{number}\n");
        await tab.Until($"() => frame.textContent === '{number}' && document.activeElement.id !== 'number'");
    }

    /// <summary>How far across the plot's grid the line is highest.</summary>
    private static Task<double> SpikeShare(Tab tab) => tab.Page.EvaluateFunctionAsync<double>($$"""
        () => {
          const pen = new OffscreenCanvas(plot.width, plot.height).getContext('2d');
          pen.drawImage(plot, 0, 0);
          const { data } = pen.getImageData(0, 0, plot.width, plot.height);
          for (let i = 0; i < data.length; i += 4) {
            const [r, g, b] = data.subarray(i);
            if ({{Tab.Amber}}) return (i / 4 % plot.width - 72) / (plot.width - 84);
          }
        }
        """);
}
