using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.C3d;

namespace DataStream.Tests.C3d;

internal sealed class FormatTests
{
    [Test]
    public void ReadsEveryEncoding([Values] C3dProcessor processor, [Values(0.25f, -0.25f)] float scale)
    {
        Served frame = new Capture
        {
            Processor = processor,
            Scale = scale,
            Rate = 50,
            Samples = 2,
            Labels = ["A", "B"],
            Channels = ["P", "Q"],
            Point = (frame, point) => point == 0 ? null : new Vec3(-1000.25, frame, 3),
            Analog = (sample, channel) => (channel * -300) + sample,
        }.With("ANALOG:OFFSET", 2, -4).With("ANALOG:SCALE", 0.5f, -2f).With("ANALOG:GEN_SCALE", 3f).Serve(2);

        Assert.That(frame.Markers.Values, Is.EqualTo(new Vec3?[] { null, new(-1000.25, 2, 3) }));
        Assert.That(frame.Outputs["Analog/P"], Is.EqualTo([3, 4.5]));
        Assert.That(frame.Outputs["Analog/Q"], Is.EqualTo([1752, 1746]));
        Assert.That(frame.Ticks, Is.EqualTo(2_700_000));
    }

    [TestCase(0, true)]
    [TestCase(32_767, true)]
    [TestCase(32_768, false)]
    [TestCase(65_535, false)]
    [TestCase(65_536, true)]
    [TestCase(1.7e38, true)]
    public void AFloatResidualThatIsANegativeWordHidesThePoint(double residual, bool isVisible) => Assert.That(
        new Capture { Labels = ["A"], Residual = (_, _) => residual }.Serve().Markers.Values.Single().HasValue,
        Is.EqualTo(isVisible));

    [TestCase(0x0000_4080u, 1)]
    [TestCase(0x0000_C120u, -2.5)]
    [TestCase(0x1234_0000u, 0)]
    [TestCase(0x0000_7F80u, 8.507059173023462e37)]
    public void DecodesDecFloats(uint littleEndian, double value) =>
        Assert.That(C3dProcessor.Dec.ReadFloat(BitConverter.GetBytes(littleEndian)), Is.EqualTo(value));

    [TestCase("UNSIGNED", 20_000, 1f)]
    [TestCase("unsigned", 32_800, 1f)]
    [TestCase("UNSIGNED", 32_768, -1f)]
    [TestCase("SIGNED", 32_768, -1f)]
    [TestCase("", 32_767, 1f)]
    public void ReadsUnsignedSamples(string format, int zero, float scale)
    {
        Capture capture = new Capture { Scale = scale, Channels = ["P"], Analog = (_, _) => 40_000 }
            .With("ANALOG:FORMAT", format).With("ANALOG:OFFSET", zero);

        Assert.That(capture.Serve().Outputs["Analog/P"], Is.EqualTo([40_000 - zero]));
    }

    [TestCase("mm", 1, 0)]
    [TestCase("CM", 10, 0)]
    [TestCase("m\0\0", 1000, 0)]
    [TestCase("mete", 1000, 0)]
    [TestCase("inches", 25.4, 0)]
    [TestCase("", 1, 0)]
    [TestCase("\u00B5m", 1, 1)]
    public void ConvertsPointsToMillimetres(string unit, double factor, int warnings)
    {
        using C3dCapture source = new Capture { Labels = ["A"], Point = (_, _) => new Vec3(1, 2, 4) }
            .With("point:Units ", unit).Open();

        Assert.That(Served.Frames(source).First().Markers["Subject/A"], Is.EqualTo(new Vec3(1, 2, 4) * factor));
        Assert.That(source.Warnings, Has.Count.EqualTo(warnings));
    }

    [Test]
    public void NamesOnlyUnitsThatAreExactlySi()
    {
        string[] units = ["V", "mV", "\u00B5V", "nt", "N.m", "N.mm", "m/s^2", "m/s\u00C2\u00B2", "deg", "pA", "nm", ""];

        Assert.That(new Capture { Channels = units }.With("ANALOG:UNITS", units).Serve().Units, Is.EqualTo([
            "volt", "mV", "\u00B5V", "newton", "newton meter", "N.mm", "meter per second squared",
            "meter per second squared", "deg", "pA", "nm", ""]));
    }

    [Test]
    public void FollowsListsPast255Entries()
    {
        string[] names = [.. Enumerable.Range(0, 600).Select(i => $"N{i}")];
        Served frame = new Capture { Labels = names, Channels = names, Analog = (_, _) => 2 }
            .With("ANALOG:SCALE", [.. names.Select((_, i) => (float)i)]).With("POINT:ANGLES", names[..300]).Serve();

        Assert.That(frame.Markers.Keys, Is.EqualTo(names[300..].Select(name => $"Subject/{name}")));
        Assert.That(frame.Outputs["Analog/N599"], Is.EqualTo([1198]));
    }

    [TestCase("TRIAL:ACTUAL_END_FIELD", ushort.MaxValue)]
    [TestCase("TRIAL:ACTUAL_END_FIELD", 70_000 - 65_536)]
    [TestCase("POINT:LONG_FRAMES", ushort.MaxValue)]
    [TestCase("POINT:FRAMES", ushort.MaxValue)]
    [TestCase("POINT:UNRELATED", ushort.MaxValue)]
    public void CountsFramesPast65535(string key, int last)
    {
        var capture = new Capture { Frames = 70_000, Channels = ["P"], Header = { [5] = last } };
        if (key.StartsWith("TRIAL", StringComparison.Ordinal))
            capture.With("TRIAL:ACTUAL_START_FIELD", 1, 0).With(key, 70_000 - 65_536, 1);
        else
            capture.With(key, 70_000f);
        using var file = new C3dFile(new MemoryStream(Capture.Blocks(capture.ToBytes())));
        var frame = new C3dFrame(file);
        frame.Load(69_999);

        Assert.That((file.FrameCount, frame.Sample(0, 0)), Is.EqualTo((70_000L, 699_990.0)));
    }

    [Test]
    public void StartsPast65535()
    {
        using C3dCapture source = new Capture { Labels = ["A"], Header = { [4] = 65_535, [5] = 65_535 } }
            .With("TRIAL:ACTUAL_START_FIELD", 10, 2).With("TRIAL:ACTUAL_END_FIELD", 12, 2).Open();

        Assert.That((Served.Frames(source).First().Id + 1, source.FrameCount), Is.EqualTo((131_082u, 3L)));
    }

    [Test]
    public void IgnoresATrialRangeLeftFromBeforeCropping()
    {
        using C3dCapture source = new Capture { Labels = ["A"] }
            .With("TRIAL:ACTUAL_START_FIELD", 1, 0).With("TRIAL:ACTUAL_END_FIELD", 12, 2).Open();

        Assert.That(source.FrameCount, Is.EqualTo(3));
    }

    [TestCase(3, 2, TestName = "ChannelCountInPlaceOfValueCount")]
    [TestCase(10, 0, TestName = "NoSampleCount")]
    [TestCase(5, 0, TestName = "NoLastFrame")]
    [TestCase(9, 0, TestName = "NoDataStart")]
    public void RepairsTheHeaderFromTheParameters(int word, int value)
    {
        Capture capture = new Capture { Channels = ["P", "Q"], Samples = 3, Header = { [word] = value } }
            .With("ANALOG:RATE", 300f).With("POINT:FRAMES", 3).With("POINT:DATA_START", 3);

        Assert.That(capture.Serve(2).Outputs["Analog/Q"], Is.EqualTo([61, 71, 81]));
    }

    [TestCase(0, 0u)]
    [TestCase(1, 0u)]
    [TestCase(40_000, 39_999u)]
    public void LoopsWithRisingFrameIds(int first, uint id)
    {
        using C3dCapture source = new Capture { First = first, Channels = ["P"] }.Open();
        Served[] frames = [.. Served.Frames(source).Take(5)];

        Assert.That(frames.Select(frame => frame.Id - id), Is.EqualTo([0, 1, 2, 3, 4]));
        Assert.That(frames.Select(frame => frame.BlockNumbers.Single() - id), Is.EqualTo([0, 1, 2, 3, 4]));
        Assert.That(frames.Select(frame => frame.Due), Is.EqualTo([0, 0.01, 0.02, 0.03, 0.04]));
        Assert.That(frames.Select(frame => frame.Outputs["Analog/P"][0]), Is.EqualTo([0, 10, 20, 0, 10]));
    }

    [TestCase(120f, 9)]
    [TestCase(60f, 17)]
    [TestCase(59.94f, 16)]
    public void ChoosesAPeriodThatTheSampleCountDivides(float rate, int samples)
    {
        Served frame = new Capture { Rate = rate, Samples = samples, Channels = ["P"] }.Serve();

        Assert.That(frame.Ticks % samples, Is.Zero);
        Assert.That(frame.BlockTicks, Is.EqualTo([frame.Ticks]));
        Assert.That(135e6 / frame.Ticks, Is.EqualTo(rate).Within(3e-4));
    }

    [Test]
    public void CursorsOnSeveralThreadsKeepTheirOwnPlaces()
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch.PathOf("a.c3d"), new Capture { Frames = 2000, Channels = ["P"] }.ToBytes());
        using C3dCapture source = C3dCapture.Open(scratch.PathOf("a.c3d"));

        float[][] runs = [.. Enumerable.Range(0, 4).AsParallel()
            .Select(_ => Served.Frames(source).Take(2000).Select(frame => frame.Outputs["Analog/P"][0]).ToArray())];

        Assert.That(runs, Has.All.EqualTo(Enumerable.Range(0, 2000).Select(i => 10f * i)));
    }

    [Test]
    public void OffersWhatItSendsAndAllocatesNothingForAFrame()
    {
        using C3dCapture source = BadFileTests.Rich(C3dProcessor.Intel, -1, "S:pelvis").Open(BadFileTests.Everything);
        C3dCapture.Cursor cursor = source.Loop();
        var objects = new WireWriter();
        cursor.WriteNext(objects);
        objects.Clear();

        long before = GC.GetAllocatedBytesForCurrentThread();
        cursor.WriteNext(objects);

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
        Assert.That(Served.Frames(source).First().Types, Is.EquivalentTo(source.Types));
    }
}
