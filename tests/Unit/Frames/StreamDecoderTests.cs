using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Tests.Frames;

internal sealed class StreamDecoderTests
{
    private Decoding _decoding = null!;

    [SetUp]
    public void StartAfresh() => _decoding = new Decoding();

    [Test]
    public void FramesShareASceneUntilItsBytesChange()
    {
        Scene first = Feed(Packets.Bodies(1, "A")).Scene;

        Assert.That(Feed(Packets.Bodies(2, "A")).Scene, Is.SameAs(first));
        Assert.That(Feed(objects => objects.WriteObject(ObjectType.Frame, 3)).Scene, Is.SameAs(first));
        Assert.That(Feed(Packets.Bodies(4, "B")).Scene.Version, Is.Not.EqualTo(first.Version));
    }

    [Test]
    public void ANewSceneKeepsThePartsThatDidNotChange()
    {
        Scene first = Feed(Packets.Bodies(1, "A")).Scene;
        Scene second = Feed(objects =>
        {
            objects.WriteUnchanged(ObjectType.Subject);
            objects.WriteDevice(1, 1, "D"u8);
            objects.WriteObject(ObjectType.Frame, 2);
        }).Scene;

        Assert.That((second.Subjects, second.Devices.All.Length), Is.EqualTo((first.Subjects, 1)));
    }

    [Test]
    public void QualityChangesWithoutANewSceneAndStaysUntilReplaced()
    {
        Scene first = Feed(Packets.Bodies(1, "A")).Scene;
        Feed(objects =>
        {
            objects.WriteUnchanged(ObjectType.Stream, ObjectType.Subject);
            objects.WriteObject(ObjectType.Quality, new QualityRecord(1, 0.25));
            objects.WriteObject(ObjectType.Frame, 2);
        });
        using var later = FrameView.Of(Feed(objects => objects.WriteObject(ObjectType.Frame, 3)));

        Assert.That(later.Scene, Is.SameAs(first));
        Assert.That((later.GetObjectQuality("A"u8, out double quality), quality), Is.EqualTo((Result.Success, 0.25)));
    }

    [Test]
    public void AStaticTypeThatIsNeitherSentNorListedIsEmptied()
    {
        Feed(Packets.Bodies(1, "A"));

        Assert.That(_decoding.Feed(Packets.Of(objects => objects.WriteObject(ObjectType.Stream, 5L))), Is.Null);
        Assert.That(Feed(objects => objects.WriteObject(ObjectType.Frame, 2)).Scene.Subjects.All, Is.Empty);
    }

    [Test]
    public void UnchangedPosesCarryOverFromFrameToFrame()
    {
        Feed(Packets.Bodies(7, "A"));
        byte[] unchanged = Packets.Of(objects =>
        {
            objects.WriteUnchanged(ObjectType.GlobalPoses);
            objects.WriteObject(ObjectType.Frame, 8);
        });
        Feed(unchanged);

        Assert.That(PositionOfA(Feed(unchanged)), Is.EqualTo(new Vec3(7, 0, 0)));
        Assert.That(PositionOfA(Feed(objects => objects.WriteObject(ObjectType.Frame, 9))), Is.Null);
    }

    [Test]
    public void AMalformedPacketChangesNothing()
    {
        Scene scene = Feed(Packets.Bodies(1, "A")).Scene;
        byte[] malformed = Packets.Of(objects =>
        {
            objects.WriteBody(1, "B");
            objects.WriteObject(ObjectType.LabeledMarkers, uint.MaxValue);
        });

        Assert.That(() => Feed(malformed), Throws.TypeOf<MalformedPacketException>().With.Message.Contains("count"));
        Assert.That(Feed(objects => objects.WriteObject(ObjectType.Frame, 2)).Scene, Is.SameAs(scene));
    }

    [Test]
    public void RefusesASceneWithTooManyNames()
    {
        byte[] packet = Packets.Of(objects =>
            objects.WriteChannel(1, 1, "c"u8, [.. Enumerable.Repeat<byte[]>([], NameStore.MaxNames)]));

        Assert.That(() => Feed(packet), Throws.TypeOf<MalformedPacketException>().With.Message.Contains("limit"));
    }

    [Test]
    public void OfEqualNamesTheFirstWinsEvenRightAfterTheSecondWasListed([Values(2, 20)] int count)
    {
        using var frame = FrameView.Of(Feed(objects =>
        {
            objects.WriteObject(ObjectType.Frame, 1);
            for (uint id = 1; id <= count; id++)
            {
                objects.WriteBody(id, "twin");
                objects.WritePose(id, Packets.At(id));
            }
        }));
        frame.GetSubjectName(1, out ReadOnlySpan<byte> name);
        frame.GetSegmentGlobalTranslation(name, name, out Vec3 position, out _);

        Assert.That(position.X, Is.EqualTo(1));
    }

    [Test]
    public void SamplesSpanBlocksInAnyOrderAndAMissingBlockIsOccluded()
    {
        using var frame = FrameView.Of(Feed(objects =>
        {
            objects.WriteObject(ObjectType.Stream, 600L);
            objects.WriteDevice(1, ticksPerBlock: 200, "D"u8);
            objects.WriteChannel(1, 1, "c"u8, "a".Utf8(), "b".Utf8());
            objects.WriteObject(ObjectType.Frame, 1);
            objects.WriteListObject<SampleBlockHeader, float>(ObjectType.OtherSamples, new(5, 1, 1), [0, 0, 50, 51]);
            objects.WriteListObject<SampleBlockHeader, float>(ObjectType.OtherSamples, new(3, 1, 1), [0, 0, 30, 31]);
        }));
        List<double?> values = [];
        for (uint i = 0; frame.GetDeviceOutputValue("D"u8, "b"u8, i, out double v, out bool gap) == Result.Success; i++)
            values.Add(gap ? null : v);

        Assert.That(values, Is.EqualTo(new double?[] { 30, 31, null, null, 50, 51 }));
    }

    private Frame Feed(byte[] packet) => _decoding.Feed(packet)!;

    private Frame Feed(Action<WireWriter> write) => Feed(Packets.Of(write));

    private static Vec3? PositionOfA(Frame frame)
    {
        using var view = FrameView.Of(frame);
        view.GetSegmentGlobalTranslation("A"u8, "A"u8, out Vec3 position, out bool occluded);
        return occluded ? null : position;
    }
}
