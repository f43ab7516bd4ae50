using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.C3d;

namespace DataStream.Tests.C3d;

/// <summary>
/// Each plate measures one load. In C3D's plate axes the reaction is (10, 20, −800) N at (50, −100) mm, with a torque
/// of 3000 N·mm, and the sensor is 40 mm under the surface.
/// </summary>
internal sealed class PlateTests
{
    private static readonly string[] Channels = ["Fx", "Fy", "Fz", "Mx", "My", "Mz", "x7", "x8"];
    private static readonly float[] Origin = [2, -3, -40];
    private static readonly double[] AtSensor = [10, 20, -800, 83_200, 41_200, 5070, 0, 0];

    [TestCase("mm", 1f)]
    [TestCase("m", 1000f)]
    public void Type1(string unit, float size) => AssertTheLoad(
        Measuring(10, 20, -800, 50 / size, -100 / size, 3000 / size, 0, 0)
            .WithPlates([1], Origin, size).With("POINT:UNITS", unit));

    [Test]
    public void Type2WithItsOriginEitherWayRound([Values(1, -1)] int sign) =>
        AssertTheLoad(Measuring(AtSensor).WithPlates([2], [.. Origin.Select(value => sign * value)]));

    [TestCase("m", "", 1000)]
    [TestCase("m", "Nm", 1000)]
    [TestCase("m", "N.mm", 1)]
    [TestCase("m", "Nmm", 1000)]
    [TestCase("mm", "N-M", 1000)]
    [TestCase("mm", "Nm", 1)]
    public void FindsTheUnitOfTheMoments(string pointUnit, string label, double actualUnit) => AssertTheLoad(
        Measuring([.. AtSensor.Select((value, i) => i < 3 ? value : value / actualUnit)])
            .WithPlates([2], Origin, pointUnit == "m" ? 1000 : 1)
            .With("POINT:UNITS", pointUnit).With("ANALOG:UNITS", "N", "N", "N", label, label, label));

    [TestCase(100, 200, -40)]
    [TestCase(100, 200, 40)]
    [TestCase(-100, -200, 40)]
    public void Type3(float a, float b, float depth) => AssertTheLoad(
        Measuring(0, 10, 25, -5, -148, -50, -152, -450).WithPlates([3], [a, b, depth]));

    [Test]
    public void Type4AppliesItsMatrixColumnByColumn()
    {
        // Output i is twice input i + 1.
        float[] matrix = [.. Enumerable.Range(0, 36).Select(i => i / 6 == ((i % 6) + 1) % 6 ? 2f : 0)];

        AssertTheLoad(Measuring([AtSensor[5] / 2, .. AtSensor[..5].Select(value => value / 2), 0, 0])
            .WithPlates([4], Origin).With("FORCE_PLATFORM:CAL_MATRIX", matrix));
    }

    [Test]
    public void KeepsZUpWhenTheCornersRunTheOtherWay()
    {
        Served frame = Measuring(0, 0, 800, 0, 0, 0, 0, 0).WithPlates([2], Origin)
            .With("FORCE_PLATFORM:CORNERS", 1f, 1, 0, -1, 1, 0, -1, -1, 0, 1, -1, 0).Serve();

        Assert.That(frame.Plates[0].WorldRotation.Widened, Is.EqualTo(Mat3.Identity));
        Assert.That(frame.PlateVector('F'), Is.EqualTo(new Vec3(0, 0, -800)));
    }

    [Test]
    public void TheCentreOfPressureIsFiniteWithoutALoad([Values(0, 1e-38, double.NaN)] double fz) => Assert.That(
        Measuring(0, 0, fz, 500, 500, 0, 0, 0).WithPlates([2], Origin).Serve().PlateVector('C'),
        Is.EqualTo(default(Vec3)));

    [Test]
    public void SkipsWhatItCannotComputeAndKeepsTheChannels()
    {
        using C3dCapture source = Measuring(AtSensor).WithPlates([6, 2, 4], Origin).Open();
        Served frame = Served.Frames(source).First();

        Assert.That(source.Warnings, Is.EqualTo([
            "force plate 1 is skipped: its type is 6, and only types 1 to 4 are supported",
            "force plate 3 has no calibration matrix; its channels are taken as calibrated"]));
        Assert.That(frame.Outputs.Keys.Select(key => key.Split('/')[0]).Distinct(),
            Is.EqualTo(["Force Plate 2", "Force Plate 3", "Analog"]));
        Assert.That(Channels.Select(name => frame.Outputs[$"Analog/{name}"][0]), Is.EqualTo(AtSensor));
    }

    [TestCase("CHANNEL", "lacks one of its analog channels")]
    [TestCase("CORNERS", "corners are missing or enclose no area")]
    public void SaysWhyAPlateIsSkipped(string zeroed, string reason)
    {
        using C3dCapture source =
            Measuring(AtSensor).WithPlates([2], Origin).With($"FORCE_PLATFORM:{zeroed}", new int[12]).Open();

        Assert.That(source.Warnings.Single(), Does.EndWith(reason));
        Assert.That(Served.Frames(source).First().Plates, Is.Empty);
    }

    private static Capture Measuring(params double[] values) =>
        new() { Channels = Channels, Samples = 2, Analog = (_, channel) => values[channel] };

    private static void AssertTheLoad(Capture capture)
    {
        Served frame = capture.Serve();
        ForcePlateRecord plate = frame.Plates.Single();
        Mat3 toLab = plate.WorldRotation.Widened;

        AssertNear(toLab.Row2, new Vec3(0, 0, 1));
        AssertNear(plate.WorldPosition.Widened / 1000, new Vec3(1, 2, 0));
        AssertNear(plate.UpperBound.Widened / 1000, new Vec3(0.2, 0.3, 0));
        AssertNear(frame.PlateVector('F'), new Vec3(10, -20, -800));
        AssertNear(toLab * frame.PlateVector('F'), new Vec3(-20, -10, -800));
        AssertNear(toLab * frame.PlateVector('M'), new Vec3(-40, -80, 5));
        AssertNear(toLab * frame.PlateVector('C'), new Vec3(-0.1, 0.05, 0));
    }

    private static void AssertNear(Vec3 actual, Vec3 expected) =>
        Assert.That((actual - expected).Length, Is.LessThan(1e-6 * expected.Length), $"{actual} is not {expected}");
}
