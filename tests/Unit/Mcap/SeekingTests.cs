using DataStream.Core.Scenes;
using DataStream.Formats.Mcap;

namespace DataStream.Tests.Mcap;

internal sealed class SeekingTests
{
    [Test]
    public void APassThatStartsAnywhereReadsWhatAWholeOneDoes([Values] bool compress, [Values] bool isDamaged)
    {
        using RecordingFile file = Sparing.Open(Sparing.Record(700, compress, frame => !isDamaged || frame != 240));
        List<string> whole = Sparing.Read(file.Read());

        foreach (int skipped in (int[])[1, 99, 100, 101, 200, 249, 250, 300, 381, 400, 679, 700])
            Assert.That(Sparing.Read(file.Read(skipped), 120), Is.EqualTo(whole.Skip(skipped).Take(120)), $"{skipped}");
    }

    [Test]
    public void ASeekReadsOnlyWhatIsNear()
    {
        byte[] bytes = Sparing.Record(2000);
        using RecordingFile file = Sparing.Open(bytes);
        List<string> whole = Sparing.Read(file.Read());
        bytes.AsSpan(0, bytes.Length * 3 / 4).Clear();

        Assert.That(Sparing.Read(file.Read(1850)), Is.EqualTo(whole[1850..]));
    }

    [TestCase(0, 2000)]
    [TestCase(1 << 20, 200_000)]
    public void BookmarksThinOutEvenly(int size, int furthest)
    {
        var (bookmarks, carried) = (new Bookmarks(), new byte[size]);
        for (long frame = 0; frame < 1_000_000; frame += 50)
            bookmarks.Add(new Bookmark(frame, default, RecordingChannels.None, 0, 0, Scene.Empty, carried, []));

        long[] found = [.. Enumerable.Range(1, 10_000).Select(i => bookmarks.Before(i * 100L)?.Frames ?? 0)];
        Assert.That(found.Select((frame, i) => ((i + 1) * 100) - frame), Has.All.InRange(0, furthest));
        Assert.That(found.Distinct().Count(), Is.LessThanOrEqualTo(size == 0 ? 1025 : 17));
    }
}
