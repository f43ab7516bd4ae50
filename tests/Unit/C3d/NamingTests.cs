using System.Text;
using DataStream.Formats;
using DataStream.Formats.C3d;

namespace DataStream.Tests.C3d;

/// <summary>Code pages and captured devices.</summary>
internal sealed class NamingTests
{
    public static readonly C3dOptions Captured = new() { CapturedDevices = true };

    public static Capture Nexus() => new Capture
    {
        Channels =
        [
            "Force.Fx1", "Force.Fy1", "Force.Fz1", "Moment.Mx1", "Moment.My1", "Moment.Mz1", "Voltage.LTA", "R Rect",
            "Raw.Pin 1", "Voltage.LTA", "Sensor 4.IM EMG4", "Sync", "Force.Fx", "Force.Fy", "Force.Fz",
        ],
    }.WithPlates([2], [0, 0, -40]).With("ANALOG:UNITS", [.. Enumerable.Repeat("V", 15)]).With("ANALOG:DESCRIPTIONS",
    [
        .. Enumerable.Repeat("AMTI OR6 [3]", 6), "Analog EMG::Voltage [5,1]", "Analog EMG::Voltage [5,2]",
        "AMTI OR6::Raw [3]", "Analog EMG::Voltage [6,1]", "Delsys 2.0::Sensor 4 [13,1]", "A cable", "Handle [7]",
        "Handle [7]", "Handle [7]",
    ]);

    [TestCase("932", "89459547", "右膝")]
    [TestCase("gbk", "D3D2CFA5", "右膝")]
    [TestCase("windows-1251", "CDEEF1", "Нос")]
    [TestCase("1252", "8C696C", "Œil")]
    public void ACodePageTurnsEveryNameIntoUtf8(string name, string bytes, string meant)
    {
        string stored = Encoding.Latin1.GetString(Convert.FromHexString(bytes));
        Capture capture = new Capture { Labels = [$"{stored}:{stored}"], Channels = [stored], Segments = [stored] }
            .WithEvents(("", stored, stored, 0));
        var options = new C3dOptions { CodePage = C3dOptions.FindCodePage(name) };
        var client = new AsClient(capture, options, 1);
        using C3dCapture file = capture.Open(options);

        Assert.That(new AsClient(capture).Warnings.Single(), Does.Contain("--code-page"));
        Assert.That(client.Warnings, Is.Empty);
        Assert.That(client.Marker(meant, meant)?.Z, Is.EqualTo(1));
        Assert.That(client.Global(meant, meant + "_2")?.Translation.X, Is.EqualTo(1));
        Assert.That(client.Output("Analog", meant, meant), Is.EqualTo(10));
        Assert.That(file.Events, Is.EqualTo([new CaptureEvent(meant, meant, 0)]));
    }

    [Test]
    public void TheWrongCodePageIsNamed() => Assert.That(
        new AsClient(new Capture { Labels = ["caf\u00E9"] }, new() { CodePage = C3dOptions.FindCodePage("932") })
            .Warnings.Single(), Does.Contain("are not shift_jis"));

    [Test]
    public void Utf8AndADegreeSignNeedNoCodePage() => Assert.That(
        new AsClient(new Capture { Channels = ["caf\u00C3\u00A9"] }.With("ANALOG:UNITS", "\u00B0")).Warnings, Is.Empty);

    [Test]
    public void ACyrillicUnitDoes() => Assert.That(
        new AsClient(new Capture { Channels = ["A"] }.With("ANALOG:UNITS", "\u00EC\u00C2")).Warnings.Single(),
        Does.Contain("--code-page"));

    [Test]
    public void ACodePageMustKeepAscii([Values("0", "", "klingon", "utf-16", "37", "70000")] string name) =>
        Assert.That(C3dOptions.FindCodePage(name), Is.Null);

    [Test]
    public void NexussDevicesAreRestored()
    {
        var client = new AsClient(Nexus(), Captured);

        Assert.That(client.Outputs.Where(name => !name.StartsWith("Analog/", StringComparison.Ordinal)), Is.EqualTo([
            "AMTI OR6/Raw/Pin 1", "Analog EMG/Voltage/LTA", "Analog EMG/Voltage/R Rect", "Analog EMG_2/Voltage/LTA",
            "Delsys 2.0/Sensor 4/IM EMG4", "Handle/Force/Fx", "Handle/Force/Fy", "Handle/Force/Fz"]));
        Assert.That(client.Output("Analog EMG", "Voltage", "R Rect"), Is.EqualTo(7));
        Assert.That(client.Output("Analog EMG_2", "Voltage", "LTA"), Is.EqualTo(9));
        Assert.That(client.Output("AMTI OR6", "Raw", "Pin 1"), Is.EqualTo(8));
        Assert.That(client.Output("Handle", "Force", "Fz"), Is.EqualTo(14));
        Assert.That(client.Output("Analog", "Sync", "Sync"), Is.EqualTo(11));
        Assert.That(client.Outputs.Count(), Is.EqualTo(15));
        Assert.That(client.Load(), Is.EqualTo(new AsClient(Nexus()).Load()));
        Assert.That(client.Warnings, Is.Empty);
    }

    [Test]
    public void WithoutTheOptionTheyStayInAnalogAndAreNamed()
    {
        var client = new AsClient(Nexus());

        Assert.That(client.Outputs, Has.All.StartsWith("Analog/"));
        Assert.That(client.Warnings.Single(), Does.Contain("'Analog EMG'").And.Contain("--captured-devices"));
        Assert.That(new AsClient(Nexus().With("ANALOG:DESCRIPTIONS", "AMTI OR6 [3]")).Warnings, Is.Empty);
        Assert.That(new AsClient(new Capture { Channels = ["P"] }, Captured).Warnings.Single(),
            Does.StartWith("--captured-devices does nothing"));
    }
}
