using DataStream.Core.Frames;
using DataStream.Formats.Mcap;
using static DataStream.Tests.Mcap.Recorded;

namespace DataStream.Tests.Mcap;

internal sealed class SceneRepeatTests
{
    private static readonly List<string> Whole = Sparing.Read(Reader(Sparing.Record(500)));

    [Test]
    public void AWholeFileReadsTheSameCompressedAndWarnsOfNothing()
    {
        RecordingReader reader = Reader(Sparing.Record(500, compress: true));

        Assert.That(Sparing.Read(reader), Is.EqualTo(Whole).And.Count.EqualTo(500));
        Assert.That(reader.Warnings, Is.Empty);
    }

    [Test]
    public void AFileThatLacksItsStartLosesUnderASecondMore([Values(20, 260)] int start, [Values] bool compress)
    {
        RecordingReader reader = Reader(Sparing.Record(500, compress, keeps: frame => frame >= start));

        Assert.That(Sparing.Read(reader), Is.EqualTo(Whole[(start < 100 ? 101 : 301)..]));
        Assert.That(reader.Warnings.Single(), Does.Contain("packets are missing"));
        Assert.That(reader.Offered, Is.Not.Empty);
    }

    [TestCase(140, 160)]
    [TestCase(240, 301)]
    public void AfterALostChunkOnlyFramesWhoseSceneHasChangedAreLeftOut(int lost, int next)
    {
        RecordingReader reader = Reader(Sparing.Record(500, keeps: frame => frame != lost));

        Assert.That(Sparing.Read(reader).Select(Names), Is.EqualTo(Whole[..lost].Concat(Whole[next..]).Select(Names)));
        Assert.That(reader.Warnings.Single().Contains("41 frames after them are left out"), Is.EqualTo(next == 301));
    }

    [Test]
    public void ARestartInALostChunkGivesNobodyAnothersPoses()
    {
        byte[] first = Sparing.Record(500), second = Sparing.Record(200, keeps: frame => frame > 0);
        (int end, int start) = (Records(first).First(each => each.Op == McapOp.DataEnd).At, Records(second)[3].At);
        RecordingReader reader = Reader([.. first[..end], .. second[start..]]);

        Assert.That(Sparing.Read(reader, most: 500), Is.EqualTo(Whole));
        Frame frame = reader.Next()!;
        Assert.That((frame.Id, frame.IsFirst, frame.Scene.Subjects.All.Length), Is.EqualTo((101u, true, 2)));
    }

    // The standard libraries declare a channel only just before its first message.
    [Test]
    public void AnotherToolsTrimStartsAtARepeat()
    {
        byte[] file = Sparing.Record(500, keeps: frame => frame >= 20);
        (int from, int to) = (Records(file)[2].At, Records(file)[3].At);

        Assert.That(Sparing.Read(Reader([.. file[..from], .. file[to..]])), Is.EqualTo(Whole[101..]));
    }

    [Test]
    public void ALostFirstBlockOfTheDiskCostsASecond([Values] bool compress)
    {
        byte[] file = Sparing.Record(500, compress);
        file.AsSpan(0, 512).Clear();

        Assert.That(Sparing.Read(Reader(file)), Is.EqualTo(Whole[101..]));
    }

    [Test]
    public void NoBitOfTheOpeningOrOfARecordsHeaderCostsMore([Values] bool compress)
    {
        byte[] file = Sparing.Record(300, compress);
        (McapOp Op, int At)[] records = Records(file);
        IEnumerable<int> headers = records[5..7].SelectMany(each => Enumerable.Range(each.At, RecordHeader.Size));
        foreach (int at in Enumerable.Range(8, records[3].At - 8).Concat(headers))
        {
            foreach (byte bit in (byte[])[2, 32])
            {
                file[at] ^= bit;
                Assert.That(Ids(Reader(file)), Has.Count.AtLeast(199), $"bit {bit} of byte {at}");
                file[at] ^= bit;
            }
        }
    }

    [Test]
    public void SaysSoWhenNoSceneIsLeft() => Assert.That(
        () => Reader(Sparing.Record(500, keeps: frame => frame == 40)).Next(),
        Throws.TypeOf<InvalidDataException>().With.Message.Contains("lacks the packets that describe its scene"));

    private static string Names(string frame) => string.Join(' ', frame.Split(' ')[..2]);
}
