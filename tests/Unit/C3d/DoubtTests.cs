using DataStream.Core.Geometry;
using DataStream.Formats;
using DataStream.Formats.C3d;

namespace DataStream.Tests.C3d;

/// <summary>Events, and what is read only with a warning.</summary>
internal sealed class DoubtTests
{
    [Test]
    public void EventsOfBothKindsCountFromTheFirstFrame([Values] C3dProcessor processor)
    {
        using C3dCapture capture = new Capture
        {
            Processor = processor,
            First = 6001,
            Labels = ["a"],
            HeaderEvents = [(60.25f, "RHS "), (61.5f, "Off ")],
        }.WithEvents(("Ann", "Left", "Off", 61.5f), ("", "General", "Go", 59)).Open();

        Assert.That(capture.Events, Is.EqualTo((CaptureEvent[])
            [new("General", "Go", -1), new("", "RHS", 0.25), new("Left", "Off", 1.5)]));
        Assert.That(capture.Warnings, Is.Empty);
    }

    [Test]
    public void AnEventWithoutATimeIsCounted() => Assert.That(
        new AsClient(new Capture { Labels = ["a"] }.WithEvents(("", "", "Go", 0)).With("EVENT:USED", 3)).Warnings,
        Is.EqualTo(["2 of 3 events have no time, and are skipped"]));

    [Test]
    public void SaysWhenNoMarkerIsEverSeen()
    {
        static IReadOnlyList<string> Warnings(Func<int, int, Vec3?> point) =>
            new AsClient(new Capture { Frames = 999, Labels = ["a", "LHipAngles"], Point = point }).Warnings;
        var somewhere = new Vec3(1, 2, 3);

        Assert.That(Warnings((_, point) => point == 1 ? somewhere : null).Single(), Does.Contain("all are occluded"));
        Assert.That(Warnings((_, _) => default(Vec3)).Single(), Does.Contain("at the origin"));
        Assert.That(Warnings((frame, _) => frame == 997 ? somewhere : null), Is.Empty);
    }

    [TestCase("ANALOG:RATE", 60f, 1000f, "stated as 1000 Hz, but its samples, 17 in each frame, make it 1020 Hz")]
    [TestCase("ANALOG:RATE", 59.94f, 1019f, null)]
    [TestCase("POINT:RATE", 60f, 120f, "POINT:RATE states 120 Hz")]
    public void SaysWhenARateIsNotTheStatedOne(string key, float rate, float stated, string? warning) => Assert.That(
        new AsClient(new Capture { Rate = rate, Samples = 17, Channels = ["P"] }.With(key, stated)).Warnings,
        warning is null ? Is.Empty : Has.One.Contains(warning));
}
