using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats;
using DataStream.Formats.Export;
using DataStream.Formats.Mcap;

namespace DataStream.Tests.Mcap;

internal sealed class TrimmingTests
{
    [Test]
    public void ATrimmedRecordingHasEveryValueOfItsFrames([Values] bool compress)
    {
        using RecordingFile file = Sparing.Open(Sparing.Record(500));
        List<string> whole = Sparing.Read(file.Read());
        RecordingReader original = file.Read(155);

        RecordingReader trimmed = Trim(original, new FramesUntil(original, 2 * Protocol.TicksPerSecond), compress);
        Assert.That(Sparing.Read(trimmed), Is.EqualTo(whole[155..355]));
        Assert.That(trimmed.Warnings, Is.Empty);
        Assert.That((trimmed.Channels.Host, trimmed.Compression), Is.EqualTo(("lab", compress ? "zstd" : "")));
        Assert.That(trimmed.Offered, Is.EquivalentTo(original.Offered).And.Not.Empty);
    }

    [Test]
    public void ARestartStaysOneThroughAChoiceOfSubjects()
    {
        RecordingReader original = Recorded.Reader(new Recorded().Frames(5, 2).Connect().Frames(7, 2).ToBytes());
        RecordingReader trimmed = Trim(original, new ChosenSubjects(original, new HashSet<string>()));

        Assert.That(Enumerable.Range(0, 4).Select(_ => trimmed.Next()!.IsFirst),
            Is.EqualTo([true, false, true, false]));
    }

    [Test]
    public void AChosenSubjectIsAsItWasAndTheOthersAreGone()
    {
        var recorded = new Recorded();
        Array.ForEach(BuiltInPackets.First(3),
            packet => recorded.Packet(objects => objects.WriteBytes(packet.AsSpan(8))));
        RecordingReader whole = Recorded.Reader(recorded.ToBytes()), original = Recorded.Reader(recorded.ToBytes());
        RecordingReader trimmed = Trim(original, new ChosenSubjects(original, new HashSet<string> { "Drone" }));

        for (int i = 0; i < 3; i++)
        {
            string expected = DroneAndPlate(whole.Next()!);
            Frame frame = trimmed.Next()!;
            Assert.That(DroneAndPlate(frame), Is.EqualTo(expected));
            Assert.That((frame.Scene.Subjects.All.Length, frame.LabeledMarkers.Count), Is.EqualTo((1, 5)));
            Assert.That(frame.Bytes.Written.IndexOf("Walker"u8), Is.EqualTo(-1));
        }
    }

    [Test]
    public void ASubjectThatComesLaterIsChosenToo()
    {
        var chosen = new ChosenSubjects(Recorded.Reader(Sparing.Record(300)), new HashSet<string> { "Bob", "Cat" });
        List<string> frames = Sparing.Read(chosen);

        Assert.That(frames[249], Does.StartWith("249 B "));
        Assert.That(frames[250], Does.StartWith("250 BC "));
        Assert.That(chosen.Seen.Items, Is.EqualTo<string[]>(["Ann", "Bob", "Cat"]));
    }

    private static string DroneAndPlate(Frame frame)
    {
        using var view = FrameView.Of(frame);
        view.GetSegmentGlobalTranslation("Drone"u8, "Drone"u8, out Vec3 at, out _);
        view.GetMarkerGlobalTranslation("Drone"u8, "Drone2"u8, out Vec3 marker, out _);
        view.GetMarkerRayContributionCount("Drone"u8, "Drone2"u8, out uint rays);
        view.GetGlobalForceVector(0, 3, out Vec3 force);
        Assert.That(view.GetObjectQuality("Drone"u8, out double quality), Is.EqualTo(Result.Success));
        Assert.That((double[])[at.Z, marker.Z, rays, force.Z], Has.None.Zero);
        return $"{at.Z} {marker.Z} {rays} {force.Z} {quality} {frame.UnlabeledMarkers.Count}";
    }

    private static RecordingReader Trim(RecordingReader original, IFrameReader frames, bool compress = false)
    {
        var file = new MemoryStream();
        Frame? frame = frames.Next();
        using var exporter = new RecordingExporter(file, original, compress);
        for (; frame is not null; frame = frames.Next())
            exporter.Write(frame);
        exporter.Finish();
        return Recorded.Reader(file.ToArray());
    }
}
