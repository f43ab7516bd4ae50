using DataStream.Core.Geometry;
using DataStream.Formats.C3d;
using static DataStream.Tests.C3d.AsClient;

namespace DataStream.Tests.C3d;

/// <summary>Baselines and Kistler's polynomial. The plate's X is the lab's Y, and its Y the lab's X.</summary>
internal sealed class CorrectionTests
{
    private static readonly string[] Channels = ["1", "2", "3", "4", "5", "6", "7", "8"];
    private static readonly C3dOptions Zero = new() { ZeroPlates = true }, Kistler = new() { KistlerCorrection = true };

    [Test]
    public void ZeroingLeavesTheLoadAndItsPlace([Values(212, -60)] int offset)
    {
        // 800 N at (50, −100) from the fifth frame on, over offsets that the second to fourth show.
        double[] load = [0, 0, -800, 80_000, 40_000, 0, 0, 0], offsets = [5, -7, offset, 9000, -3000, 100, 0, 0];
        Capture capture = new Capture
        {
            First = 300,
            Frames = 6,
            Samples = 2,
            Channels = Channels,
            Analog = (sample, channel) =>
                offsets[channel] + (sample >= 8 ? load[channel] : sample < 2 ? -9 : sample - 4.5),
        }.WithPlates([2], [0, 0, -40]).With("FORCE_PLATFORM:ZERO", 2, 4);
        AsClient stored = new(capture, index: 5), zeroed = new(capture, Zero, 5);

        Assert.That(stored.Load().Force.Z, Is.EqualTo(offset - 800));
        Assert.That(stored.Warnings.Single(), Does.Contain($"Fz = {offset:+0;-0} N").And.Contain("--zero-plates"));
        AssertNear(zeroed.Load().Force, new Vec3(0, 0, -800));
        AssertNear(zeroed.Load().Centre, new Vec3(900, 2050, 0));
        Assert.That(zeroed.Output("Analog", "3", "3"), Is.EqualTo(offset - 800));
        Assert.That(zeroed.Warnings, Is.Empty);
    }

    [TestCase(-600, -600, -600, TestName = "Standing")]
    [TestCase(-120, -120, -120, TestName = "AChildStanding")]
    [TestCase(-120, 0, -700, TestName = "SteppingOffAndOn")]
    public void ARealLoadIsNotCalledAnOffset(int first, int second, int third)
    {
        Capture capture = Weighing(first, second, third).With("FORCE_PLATFORM:ZERO", 0, 1);

        Assert.That(new AsClient(capture).Warnings, Is.Empty);
        Assert.That(new AsClient(capture, Zero).Warnings.Single(), Does.Contain("real load"));
    }

    [Test]
    public void AFileThatNamesNoFramesIsNotZeroed([Values(0, 1)] int first)
    {
        var client = new AsClient(Weighing(90, 90, 90).With("FORCE_PLATFORM:ZERO", first, 0), Zero);

        Assert.That(client.Load().Force.Z, Is.EqualTo(90));
        Assert.That(client.Warnings.Single(), Does.StartWith("--zero-plates does nothing"));
    }

    [Test]
    public void KistlersPolynomialMovesTheCentreAndTheMomentsWithIt()
    {
        // The sensors find (50, −100). The terms in turn make errors of 1 to 6 µm in X, and twice those in Y.
        float[] terms =
        [
            8e-17f, 1.6e-12f, 2.4e-8f, 8e-13f, 1e-8f, 1.2e-4f,
            -3.2e-16f, -1.6e-12f, -6e-9f, -1.28e-11f, -4e-8f, -1.2e-4f,
        ];
        Capture capture = FourSensors([2, 3]).With("FORCE_PLATFORM:FPCOPPOLY", [.. new float[12], .. terms]);
        AsClient stored = new(capture), corrected = new(capture, Kistler);

        AssertNear(stored.Load(1).Centre, new Vec3(900, 2050, 0));
        Assert.That(stored.Warnings.Single(), Does.Contain("force plate 2; --kistler-correction"));
        (Vec3 force, Vec3 moment, Vec3 centre) = corrected.Load(1);
        AssertNear(centre, new Vec3(900 - 0.042, 2050 - 0.021, 0), 1e-4);
        AssertNear(moment, ((centre - new Vec3(1000, 2000, 0)) / 1000).Cross(force), 1e-4);
        Assert.That(corrected.Load(0), Is.EqualTo(stored.Load(0)));
        Assert.That(corrected.Warnings, Is.Empty);
    }

    [Test]
    public void ASenselessPolynomialIsNotApplied()
    {
        var client = new AsClient(FourSensors([3]).With("FORCE_PLATFORM:FPCOPPOLY", 1f), Kistler);

        AssertNear(client.Load().Centre, new Vec3(900, 2050, 0));
        Assert.That(client.Warnings, Has.Some.Contains("makes no sense").And.Some.Contains("does nothing"));
    }

    [TestCase(2, 0)]
    [TestCase(3, 1)]
    public void OnlyType3NeedsAnOrigin(int type, int warnings) => Assert.That(
        new AsClient(new Capture { Channels = Channels }.WithPlates([type], [0, 0, 0])).Warnings,
        Has.Count.EqualTo(warnings).And.All.Contains("zero origin"));

    private static Capture Weighing(params int[] fz) =>
        new Capture { Channels = Channels, Analog = (frame, channel) => channel == 2 ? fz[frame] : 0 }
            .WithPlates([2], [0, 0, -40]);

    private static Capture FourSensors(int[] types)
    {
        double[] values = [0, 0, 0, 0, -150, -50, -150, -450];
        return new Capture { Channels = Channels, Analog = (_, i) => values[i] }.WithPlates(types, [100, 200, -40]);
    }
}
