using DataStream.Formats.Mcap;

namespace DataStream.Tests.Mcap;

internal sealed class SceneRepeatTests
{
    private static readonly List<string> Whole = Sparing.Read(Recorded.Reader(Sparing.Record(500)));

    [Test]
    public void AWholeFileReadsTheSameCompressedAndWarnsOfNothing()
    {
        RecordingReader reader = Recorded.Reader(Sparing.Record(500, compress: true));

        Assert.That(Sparing.Read(reader), Is.EqualTo(Whole).And.Count.EqualTo(500));
        Assert.That(reader.Warnings, Is.Empty);
    }

    [Test]
    public void AFileThatLacksItsStartLosesUnderASecondMore([Values(20, 260)] int start, [Values] bool compress)
    {
        RecordingReader reader = Recorded.Reader(Sparing.Record(500, compress, keeps: frame => frame >= start));

        Assert.That(Sparing.Read(reader), Is.EqualTo(Whole[(start < 100 ? 101 : 301)..]));
        Assert.That(reader.Warnings.Single(), Does.Contain("packets are missing"));
        Assert.That(reader.Offered, Is.Not.Empty);
    }

    [Test]
    public void AChangeOfSceneInALostChunkIsFoundWithinASecond()
    {
        List<string> read = Sparing.Read(Recorded.Reader(Sparing.Record(500, keeps: frame => frame != 240)));

        Assert.That(read, Has.Count.EqualTo(480));
        Assert.That(read[^199..], Is.EqualTo(Whole[301..]));
    }

    [Test]
    public void ALostFirstBlockOfTheDiskSparesAllButTheSignature([Values] bool compress)
    {
        byte[] file = Sparing.Record(500, compress);
        file.AsSpan(McapFormat.Magic.Length, 500).Clear();

        Assert.That(Sparing.Read(Recorded.Reader(file)), Is.EqualTo(Whole[101..]));
    }

    [Test]
    public void SaysSoWhenNoSceneIsLeft() => Assert.That(
        () => Recorded.Reader(Sparing.Record(500, keeps: frame => frame == 40)).Next(),
        Throws.TypeOf<InvalidDataException>().With.Message.Contains("lacks the packets that describe its scene"));
}
