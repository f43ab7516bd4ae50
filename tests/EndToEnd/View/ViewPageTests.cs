using DataStream.Core.Wire;
using DataStream.Server;
using DataStream.Tests.Live;
using PuppeteerSharp;

namespace DataStream.Tests.View;

internal sealed class ViewPageTests
{
    [Test]
    public async Task DrawsTheBuiltInSceneFromItsOwnFilesAlone()
    {
        using var viewer = new Viewer();
        await using Tab tab = await Tab.Open(viewer.Url, Tab.KeepPixels);

        await tab.Shows("#subjects li", "39/39 markers");
        Assert.That(await tab.Texts("#subjects .name"), Is.EqualTo(["Walker", "Drone"]));
        await tab.Shows("#rate", " Hz");
        await tab.Shows("#latency", " ms");
        await tab.Paints("#stage", Tab.Cyan);
        await tab.Paints("#plot", Tab.Amber);
        Assert.That(tab.Errors, Is.Empty);
        Assert.That(tab.Requests, Is.Not.Empty.And.All.StartsWith(viewer.Url.ToString()));
    }

    [Test]
    public async Task ShowsForcesAndOcclusionAndKeepsNamesAsText()
    {
        var lab = new MockLab { Name = MockLab.OddName };
        using StreamServer server = lab.Serve();
        using var viewer = new Viewer($"{server.EndPoint}");
        await using Tab tab = await Tab.Open(viewer.Url, Tab.KeepPixels);

        await tab.Shows("#subjects .state", "Tracked");
        Assert.That(await tab.Texts("#subjects .name"), Is.EqualTo([MockLab.OddName]));
        Assert.That(await tab.Texts("option"), Has.Member($"{MockLab.OddName} · Fz"));
        Assert.That(await tab.Texts("img[onerror]"), Is.Empty);
        await tab.Paints("#stage", Tab.Amber);

        lab.Withheld = [ObjectType.GlobalPoses, ObjectType.ForceSamples];
        await tab.Shows("#subjects .state", "No pose");
        await tab.Paints("#stage", Tab.Amber, expected: false);
        lab.IsOccluded = true;
        await tab.Shows("#subjects li", "Occluded0/3 markers");
        Assert.That(tab.Errors, Is.Empty);
    }

    [Test]
    public async Task WithoutWebGlItSaysSoAndStillPlotsTheChosenChannel()
    {
        using StreamServer server = new MockLab { IdStep = 2 }.Serve();
        using var viewer = new Viewer($"{server.EndPoint}");
        await using Tab tab = await Tab.Open(viewer.Url, Tab.NoWebGl);

        await tab.Shows("#no-webgl", "needs WebGL");
        await tab.Shows("#value", "−701 N");
        await tab.Page.SelectAsync("#output", "Wand · Cx");
        await tab.Shows("#value", "0.125 m");
        Assert.That(await tab.Texts("#missed.warn"), Has.One.Match("^[1-9][0-9]*$"));
        Assert.That(tab.Errors, Is.Empty);
    }

    [Test]
    public async Task RecoversWhenTheServerOrTheViewerComesBack()
    {
        using StreamServer first = new MockLab().Serve();
        using var viewer = new Viewer($"{first.EndPoint}");
        await using Tab tab = await Tab.Open(viewer.Url, Tab.NoWebGl);
        await tab.Shows("#subjects .name", "Wand");

        first.Dispose();
        await tab.Shows("#notice", "Connection lost");
        using StreamServer second = new MockLab { Name = "Again" }.Serve(first.EndPoint);
        await tab.Shows("#subjects .name", "Again");
        await tab.Shows("#state", "Live");
        Assert.That(tab.Errors, Is.Empty);

        viewer.Tool.Stop().Succeeded();
        await tab.Shows("#notice", "vds view has stopped");
        using var next = new Viewer(port: viewer.Url.Port);
        await tab.Shows("#subjects .name", "Walker");
        await tab.Shows("#state", "Live");
        Assert.That(await tab.Texts("#notice:not([hidden])"), Is.Empty);
    }
}
