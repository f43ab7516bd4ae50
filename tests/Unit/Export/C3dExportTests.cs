using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.C3d;
using DataStream.Tests.Mcap;

namespace DataStream.Tests.Export;

internal sealed class C3dExportTests
{
    [Test]
    public void KeepsSubjectsThatComeAndGoAndFillsGaps()
    {
        using C3dFile file = new Recorded().Frames(10, 1, Walking("Ann")).Frames(13, 1, Walking("Bob"))
            .C3d(out string[] warnings);

        Assert.That(file.PointLabels, Is.EqualTo(["Ann:Toe", "Bob:Toe"]));
        Assert.That((file.Layout.FirstFrame, file.FrameCount, file.Layout.Rate), Is.EqualTo((11L, 4L, 100.0)));
        Assert.That(Enumerable.Range(0, 4).Select(i => (file.At(i).Point(0)?.X, file.At(i).Point(1)?.X)),
            Is.EqualTo<(double?, double?)[]>([(10, null), (null, null), (null, null), (null, 13)]));
        Assert.That(warnings.Single(), Does.StartWith("2 frames are missing"));
    }

    [Test]
    public void ContinuesListsPast255Entries()
    {
        string[] names = [.. Enumerable.Range(0, 600).Select(i => $"M{i}")];
        using C3dFile file = new Recorded().Frames(7, 1, (id, objects) =>
        {
            objects.Subject(1, "Ann", names);
            objects.Marker(1, 600, new Vec3(1, 2, 3));
            for (uint device = 0; device < 300; device++)
                objects.Counter(id, device, $"D{device}", Recorded.Period);
        }).C3d(out _);

        Assert.That(file.PointLabels, Is.EqualTo(names));
        Assert.That(file.Channels[299], Is.EqualTo(new C3dChannel("D299.v", "mV", 0, 1)));
        Assert.That((file.At(0).Point(599), file.At(0).Sample(299, 0)), Is.EqualTo(((Vec3?)new Vec3(1, 2, 3), 7.0)));
    }

    [Test]
    public void CountsPast65535Frames([Values(65_535, 70_000)] int count)
    {
        var recording = new Recorded();
        for (uint id = 0; id < count - 1; id += 5000)
            recording.Frames(id, 1, Walking("Ann"));
        using C3dFile file = recording.Frames((uint)count - 1, 1, Walking("Ann")).C3d(out _);

        Assert.That((file.FrameCount, file.At(count - 1).Point(0)?.X), Is.EqualTo(((long)count, (double?)count - 1)));
    }

    [Test]
    public void CutsALongOutageAndRenumbersLateFrames()
    {
        using C3dFile file = new Recorded().Frames(900_000, 1, Walking("Ann")).Wait(36_000).Connect()
            .Frames(0, 1, Walking("Ann")).C3d(out string[] warnings);

        Assert.That((file.Layout.FirstFrame, file.FrameCount), Is.EqualTo((1L, 6002L)));
        Assert.That(warnings, Has.Some.Contains("cut to 60 s").And.Some.Contains("not 900001"));
    }

    [Test]
    public void HoldsSlowerSamplesAndLosesNone()
    {
        using C3dFile file = new Recorded().Frames(2, 3, (id, objects) =>
        {
            objects.Counter(id, 1, "Fast", 540_000);
            if (id < 4)
                objects.Counter(id, 2, "Slow", 2_700_000);
        }).C3d(out string[] warnings);

        double[] Channel(int channel) => [.. Enumerable.Range(0, 9).Select(i => file.At(i / 3).Sample(channel, i % 3))];
        Assert.That(Channel(0), Is.EqualTo<double[]>([5, 5, 6, 7, 8, 9, 10, 10, 11]));
        Assert.That(Channel(1), Is.EqualTo<double[]>([1, 1, 1, 1, 1, 1, 0, 0, 0]));
        Assert.That(warnings.Single(), Does.Contain("300 Hz"));
    }

    [TestCase(964_285, 7, 140f)]
    [TestCase(2_252_250, 15, 59.94006f)]
    [TestCase(2_252_250, 21, 59.94006f)]
    public void TheRatesDivideToTheSamplesInAFrame(long period, int samples, float rate)
    {
        using C3dFile file = new Recorded()
            .Frames(0, 1, (id, objects) => objects.Counter(id, 1, "EMG", period, samples), period).C3d(out _);

        Assert.That((float)file.Layout.Rate, Is.EqualTo(rate));
        Assert.That((int)(file.Parameters.Number("ANALOG:RATE")! / file.Layout.Rate), Is.EqualTo(samples));
    }

    // The plate is turned a quarter, has its origin at a corner, and carries 800 N at (900, 2050).
    [Test]
    public void APlateKeepsItsLoadInTheLab([Values] bool isYUp)
    {
        Mat3 toServer = isYUp ? new(new(1, 0, 0), new(0, 0, 1), new(0, -1, 0)) : Mat3.Identity;
        Mat3 turn = new(new(0, -1, 0), new(1, 0, 0), new(0, 0, 1));
        Vec3 force = new(10, 20, -800), centre = new(0.05, 0.1, 0);
        using C3dFile file = new Recorded().Frames(0, 1, (_, objects) =>
        {
            objects.WriteObject(ObjectType.Application, isYUp);
            objects.WriteDevice(1, Recorded.Period, "Plate"u8);
            objects.WriteObject(ObjectType.ForcePlate, new ForcePlateRecord(1, new(toServer * new Vec3(1000, 2000, 0)),
                new(toServer * turn), default, new Vec3F(400, 600, 0), default, default));
            foreach ((int i, Vec3 value) in new[] { force, centre.Cross(force), centre }.Index())
            {
                objects.WriteChannel(1, (uint)i, [], [.. "xyz".Select(axis => $"{"FMC"[i]}{axis}".Utf8())]);
                objects.WriteListObject<SampleBlockHeader, float>(ObjectType.ForceSamples + (uint)i, new(0, 1, (uint)i),
                    [(float)value.X, (float)value.Y, (float)value.Z]);
            }
        }).C3d(out string[] warnings);

        C3dPlate plate = file.Plates.Single();
        Wrench reaction = plate.Reaction(file.At(0), 0);
        Assert.That((plate.Pose.Translation, plate.HalfSize), Is.EqualTo((new Vec3(700, 2200, 0), new Vec2(200, 300))));
        Assert.That(((plate.Pose.Rotation * reaction.Force) - new Vec3(20, -10, 800)).Length, Is.LessThan(1e-3));
        Assert.That(((plate.Pose * reaction.CentreOfPressure) - new Vec3(900, 2050, 0)).Length, Is.LessThan(1e-3));
        Assert.That(warnings, Is.Empty);
    }

    [Test]
    public void SaysWhatDoesNotFit()
    {
        Assert.That(() => new Recorded().Frames(0, 1).C3d(out _),
            Throws.TypeOf<InvalidDataException>().With.Message.Contains("neither markers nor analog data"));
        Assert.That(() => new Recorded().Frames(0, 1, Walking("Ann")).Frames(1, 1, period: 1000).C3d(out _),
            Throws.TypeOf<InvalidDataException>().With.Message.Contains("frame rate changes"));
        Assert.That(() => new Recorded()
            .Frames(0, 1, (id, objects) => objects.Counter(id, 1, "Audio", 25_000, 2500)).C3d(out _),
            Throws.TypeOf<InvalidDataException>().With.Message.Contains("analog values in a frame"));
    }

    private static Action<uint, WireWriter> Walking(string subject) => (id, objects) =>
    {
        objects.Subject(1, subject, "Toe");
        objects.Marker(1, 1, new Vec3(id, 0, 0));
    };
}
