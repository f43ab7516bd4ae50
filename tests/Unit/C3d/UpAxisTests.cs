using DataStream.Core;
using DataStream.Core.Geometry;
using DataStream.Formats.C3d;
using static DataStream.Tests.C3d.AsClient;

namespace DataStream.Tests.C3d;

internal sealed class UpAxisTests
{
    public static readonly C3dOptions YUp = new() { UpAxis = ServerOrientation.YUp };

    /// <summary>Someone on the usual plate, as a lab with either axis up would have stored it.</summary>
    public static Capture Lab(bool isYUp)
    {
        Mat3 turn = isYUp ? new(new(1, 0, 0), new(0, 0, 1), new(0, -1, 0)) : Mat3.Identity;
        Vec3[] corners = [new(1300, 2200, 0), new(1300, 1800, 0), new(700, 1800, 0), new(700, 2200, 0)];
        Mat3 heading = new(new(0, -1, 0), new(1, 0, 0), new(0, 0, 1));
        double[] values = [10, 20, -800, 83_200, 41_200, 5070, 0, 0];
        return new Capture
        {
            Labels = ["Toe", "Head", "LHipAngles"],
            Point = (_, point) => turn * new Vec3(900, 2050, 30 + (1600 * point)),
            Segments = ["pelvis"],
            Rotation = (_, _) => new Pose(turn * new Vec3(900, 2050, 950), turn * heading * turn.Transposed),
            Channels = ["1", "2", "3", "4", "5", "6", "7", "8"],
            Analog = (_, channel) => values[channel],
        }.WithPlates([2], [2, -3, -40]).With("FORCE_PLATFORM:CORNERS",
            [.. corners.Select(at => turn * at).SelectMany(at => new[] { (float)at.X, (float)at.Y, (float)at.Z })]);
    }

    [Test]
    public void AYUpLabLooksLikeAnyOtherOnceTheUserSaysSo()
    {
        AsClient usual = new(Lab(isYUp: false)), turned = new(Lab(isYUp: true), YUp);

        Assert.That((usual.Orientation, turned.Orientation),
            Is.EqualTo((ServerOrientation.ZUp, ServerOrientation.YUp)));
        Assert.That(turned.Marker("Subject", "Head"), Is.EqualTo(new Vec3(900, 2050, 1630)));
        Assert.That(turned.Global("Subject", "pelvis"), Is.EqualTo(usual.Global("Subject", "pelvis")));
        AssertNear(turned.Load().Force, new Vec3(-20, -10, -800));
        AssertNear(turned.Load().Moment, usual.Load().Moment);
        AssertNear(turned.Load().Centre, new Vec3(900, 2050, 0));
        Assert.That("xyz".Select(axis => turned.Output("Force Plate 1", "Force", $"F{axis}")),
            Is.EqualTo([10, -20, -800]));
        Assert.That(usual.Warnings.Concat(turned.Warnings), Is.Empty);
    }

    [TestCase(1, false)]
    [TestCase(1e20f, true)]
    public void OnePlateThatFacesZDoesNotDecide(float scale, bool isSkipped)
    {
        float[] floor = [1300, 0, -2200, 1300, 0, -1800, 700, 0, -1800, 700, 0, -2200];
        float[] wall = [1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0];
        using C3dCapture capture = Lab(isYUp: true).WithPlates([2, 2], [2, -3, -40]).With("POINT:Y_SCREEN", "+Y")
            .With("FORCE_PLATFORM:CORNERS", [.. floor, .. wall.Select(mm => mm * scale)]).Open();

        Assert.That(capture.SeemsOnItsSide);
        Assert.That(capture.Warnings.Any(warning => warning.Contains("plate 2 is skipped")), Is.EqualTo(isSkipped));
    }

    [Test]
    public void UntilThenItKeepsItsNumbersAndSuggestsTheOption()
    {
        var client = new AsClient(Lab(isYUp: true));

        Assert.That(client.Marker("Subject", "Head"), Is.EqualTo(new Vec3(900, 1630, -2050)));
        Assert.That(client.Warnings.Single(), Does.Contain("--up-axis y"));
        Assert.That(new AsClient(Lab(isYUp: true), new() { UpAxis = ServerOrientation.ZUp }).Warnings, Is.Empty);
        Assert.That(new AsClient(Lab(isYUp: false), YUp).Warnings.Single(), Does.Contain("Z seems to be up"));
    }

    [TestCase("+Y", 30, 1700, 300, 600, true)]
    [TestCase("", 30, 1700, -100, 200, true)]
    [TestCase("", 30, 1700, -3000, 2000, true)]
    [TestCase("+Y", 280, 1210, 80, 1600, false)]
    [TestCase("+Y", -600, 600, 60, 1500, false)]
    [TestCase("+Z", 30, 1700, 30, 300, false)]
    [TestCase("", 450, 740, 0, 0, false)]
    public void WithoutPlatesTheMarkersDecide(string screen, int lowY, int highY, int lowZ, int highZ, bool isYUp)
    {
        using C3dCapture capture = new Capture
        {
            Labels = ["low", "high"],
            Point = (_, point) => point == 0 ? new Vec3(5, lowY, lowZ) : new Vec3(5, highY, highZ),
        }.With("POINT:Y_SCREEN", screen).Open();

        Assert.That(capture.SeemsOnItsSide, Is.EqualTo(isYUp));
        Assert.That(capture.Warnings, Has.Count.EqualTo(isYUp ? 1 : 0));
    }
}
