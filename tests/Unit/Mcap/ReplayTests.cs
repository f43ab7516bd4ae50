using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;
using DataStream.Server;
using DataStream.Server.BuiltIn;
using DataStream.Server.Frames;
using DataStream.Server.Replay;

namespace DataStream.Tests.Mcap;

internal sealed class ReplayTests
{
    private static readonly uint[] AllTypes = [.. Enum.GetValues<ObjectType>().Select(type => (uint)type).Order()];

    [Test]
    public void GivesEveryObjectOfTheBuiltInSceneBackAndRebuildsLightweightPoses()
    {
        var scene = new BuiltInScene();
        SourceFrame[] live = Take(scene, 5);
        var recording = new Recorded([.. scene.Types]);
        var encoder = new PacketEncoder();
        Subscription wanted =
            Subscription.Initial with { Types = [.. AllTypes.Except([(uint)ObjectType.LightweightPoses])] };
        foreach (SourceFrame frame in live)
            recording.Packet(objects => objects.WriteBytes(encoder.Encode(frame, wanted)[Protocol.HeaderSize..]));
        using RecordingSource source = recording.Replay();

        static string[] Describe(SourceFrame frame) =>
            [.. frame.Groups.ToArray().Select(group => $"{group.Type} {Convert.ToHexString(group.Bytes)}")];
        Assert.That(Take(source, 5).Select(Describe), Is.EqualTo(live.Select(Describe)));
    }

    [Test]
    public void CarriesObjectsOverWithinAConnectionButNotIntoTheNext()
    {
        static void Unchanged(WireWriter objects, uint id)
        {
            objects.WriteObject(ObjectType.Stream, Recorded.Period);
            objects.WriteObject(ObjectType.Frame, id);
            objects.WriteListObject(ObjectType.Contents, 0, [ObjectType.Subject, ObjectType.LabeledMarkers]);
        }
        using RecordingSource source = new Recorded(ObjectType.Subject)
            .Frames(70, 1, (_, objects) =>
            {
                objects.Subject(1, "Ann", "Toe");
                objects.Marker(1, 1, new Vec3(1, 2, 3));
            })
            .Packet(objects => Unchanged(objects, 71))
            .Connect(ObjectType.Scale).Packet(objects => Unchanged(objects, 0)).Replay();

        Assert.That(Decode(source, 3, frame => (frame.Id, frame.Scene.Subjects.All.Length, frame.LabeledMarkers.Count)),
            Is.EqualTo([(70u, 1, 1), (71u, 1, 1), (0u, 0, 0)]));
        Assert.That(source.Types, Is.EquivalentTo([ObjectType.Subject, ObjectType.Scale]));
    }

    [Test]
    public void KeepsTimingAndIdsOnceThenLoopsWithIdsRising()
    {
        using RecordingSource source =
            new Recorded().Wait(9).Frames(50, 1).Wait(0.02).Frames(53, 1).Wait(2).Connect().Frames(0, 1).Replay();

        Assert.That(Decode(source, 7, frame => frame.Id), Is.EqualTo<uint[]>([50, 53, 0, 1, 4, 5, 6]));
        Assert.That(Take(source, 5).Select(frame => frame.DueSeconds),
            Is.EqualTo([0, 0.03, 2.04, 2.05, 2.08]).Within(1e-9));
    }

    [TestCase(1_350_000, 0, 1000u)]
    [TestCase(1_350_000, 0, uint.MaxValue - 12)]
    [TestCase(900_000, 90_000, 1000u)]
    [TestCase(540_000, 0, 1000u)]
    [TestCase(4_000_001, 90_000, 1000u)]
    public void SamplesStayWithTheirFramesInEveryPass(long ticksPerBlock, long start, uint first)
    {
        const int Frames = 7;
        using RecordingSource source = new Recorded()
            .Frames(first, Frames, (id, objects) => objects.Counter(id, 1, "EMG", ticksPerBlock, 9, start)).Replay();

        string[] samples = Decode(source, 4 * Frames, frame =>
        {
            using var view = FrameView.Of(frame);
            view.GetDeviceOutputSubsamples("EMG"u8, "v"u8, out uint count, out _);
            List<double> values = [];
            for (uint i = 0; i < count; i++)
            {
                view.GetDeviceOutputValue("EMG"u8, "v"u8, i, out double value, out bool occluded);
                values.Add(occluded ? double.NaN : value);
            }
            return string.Join(' ', values);
        });
        Assert.That(samples, Has.None.Empty.And.None.Contains("NaN"));
        Assert.That(samples.Chunk(Frames), Has.All.EqualTo(samples[..Frames]));
    }

    private static SourceFrame[] Take(IFrameSource source, int count)
    {
        using var reader = new FrameReader(source);
        return [.. Enumerable.Range(0, count).Select(_ => reader.Next())];
    }

    private static T[] Decode<T>(IFrameSource source, int count, Func<Frame, T> read)
    {
        var encoder = new PacketEncoder();
        var decoder = new StreamDecoder(new SceneBuilder());
        var pool = new FramePool();
        return [.. Take(source, count).Select(served =>
        {
            Frame frame = pool.Rent();
            frame.Bytes.WriteBytes(encoder.Encode(served, Subscription.Initial with { Types = AllTypes }));
            decoder.Decode(frame);
            return read(frame);
        })];
    }
}
