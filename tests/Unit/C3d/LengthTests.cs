using DataStream.Formats.C3d;

namespace DataStream.Tests.C3d;

/// <summary>Files that do not hold the frames that they state. Frame n's only sample is 10 n.</summary>
internal sealed class LengthTests
{
    [Test]
    public void AFileCutShortGivesItsWholeFrames([Values] C3dProcessor processor, [Values(1f, -1f)] float scale)
    {
        byte[] bytes =
            new Capture { Processor = processor, Scale = scale, Frames = 9, Labels = ["a"], Channels = ["P"] }
                .ToBytes();
        int frameSize = scale < 0 ? 20 : 10;
        for (int lost = 1; lost <= 8 * frameSize; lost++)
            AssertHolds(bytes[..^lost], 9 - ((lost + frameSize - 1) / frameSize), "cut short: it states 9 frames");
    }

    [Test]
    public void PaddingDoesNotPassForTheMissingFrames() => AssertHolds(
        Capture.Blocks(new Capture { Frames = 9, Channels = ["P"], Header = { [5] = 500 } }.ToBytes()), 9, "cut short");

    [TestCase(1, 0, 9, "does not state")]
    [TestCase(0, 0, 9, "does not state")]
    [TestCase(1, 1, 300, "stops at 1")]
    [TestCase(1, 65_535, 9, "cut short")]
    [TestCase(1, 32_767, 40_000, "stops at 32767")]
    [TestCase(1, 65_535, 65_540, "stops at 65535")]
    [TestCase(1, 70_000 - 65_536, 70_000, "wrapped at 16 bits")]
    [TestCase(1, 5000, 70_000, "wrapped at 16 bits")]
    [TestCase(1, 3, 131_075, "wrapped at 16 bits")]
    [TestCase(65_000, 463, 1000, "does not state")]
    public void ACountThatCannotBeRightGivesWayToTheFrames(int first, int last, int frames, string warning)
    {
        byte[] bytes =
            new Capture { First = first, Frames = frames, Channels = ["P"], Header = { [5] = last } }.ToBytes();

        AssertHolds(bytes, frames, warning);
        AssertHolds(Capture.Blocks(bytes), frames, warning);
    }

    [Test]
    public void WhatFollowsTheFramesIsNotTakenForMore([Values(0, 7)] byte filler, [Values(476, 2012)] int length)
    {
        byte[] bytes =
            [.. new Capture { Frames = 9, Channels = ["P"] }.ToBytes(), .. Enumerable.Repeat(filler, length)];
        using var file = new C3dFile(new MemoryStream(bytes));

        Assert.That(file.FrameCount, Is.EqualTo(9));
        Assert.That(file.Warnings, filler > 0 && length > 512
            ? Is.EqualTo(["2012 bytes follow the 9 frames that the file states, and are not read"])
            : Is.Empty);
    }

    [TestCase(1, 495, 500, 500, "POINT:FRAMES 500")]
    [TestCase(1, 100, 500, 500, "POINT:FRAMES 500")]
    [TestCase(100, 100, 0, 500, "stops at 1")]
    public void TheFramesSettleADisagreement(int first, int last, int listed, int frames, string warning)
    {
        Capture capture = new Capture { First = first, Frames = frames, Channels = ["P"], Header = { [5] = last } };

        AssertHolds(Capture.Blocks(capture.With("POINT:FRAMES", listed).ToBytes()), frames, warning);
    }

    [Test]
    public void WhatSharesTheBlockOfALoneFrameIsNotLeftInSilence()
    {
        byte[] bytes = new Capture { Frames = 8, Channels = ["P"], Header = { [5] = 1 } }.ToBytes();
        using var file = new C3dFile(new MemoryStream(Capture.Blocks(bytes)));

        Assert.That(file.Warnings.Single(), Does.Contain("bytes follow the 1 frames"));
    }

    [Test]
    public void RotationsAreNotTakenForMissingFrames()
    {
        byte[] bytes =
            new Capture { Frames = 128, Channels = ["P"], Segments = ["a"], Header = { [5] = 900 } }.ToBytes();
        using var file = new C3dFile(new MemoryStream(bytes));

        Assert.That((file.Extent.RotationOffset, file.Extent.RotationFrames),
            Is.EqualTo((bytes.LongLength - (128 * C3dLayout.RotationSize), 128L)));
        Assert.That(file.Warnings, Has.Some.Contains("it states 900 frames"));
    }

    private static void AssertHolds(byte[] bytes, int frames, string warning)
    {
        using var file = new C3dFile(new MemoryStream(bytes));
        var last = new C3dFrame(file);
        last.Load(file.FrameCount - 1);

        Assert.That((file.FrameCount, last.Sample(0, 0)), Is.EqualTo(((long)frames, 10.0 * (frames - 1))));
        Assert.That(file.Warnings.Single(), Does.Contain(warning).And.Contain($"the {frames} whole frames"));
    }
}
