using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Server.Frames;
using DataStream.Server.Replay;
using DataStream.Tests.Mcap;

namespace DataStream.Tests.Frames;

internal sealed class ShortObjectTests
{
    private static readonly Pose Place = Packets.At(2500, 1, 2);

    private static readonly CalibrationRecord Calibration = new(1, Place, new(3, 4), new(5, 6, 7), 1500, 8, 9);

    private static readonly Dictionary<ObjectType, byte[]> Examples = MakeExamples();

    private static IEnumerable<uint> TypesOfAServer => Enum.GetValues<ObjectType>()
        .Where(type => type is ObjectType.Ping or ObjectType.TypeList or ObjectType.Contents
            || (type.IsStatic() && type != ObjectType.UnreadStatic) || type.IsPerFrame())
        .Select(type => (uint)type);

    [TestCaseSource(nameof(TypesOfAServer))]
    public void ACutAtAnyLengthIsNamedAndSurvivedUnlessItBreaksACount(uint number)
    {
        var type = (ObjectType)number;
        byte[] body = Examples[type];
        bool[] counted = BytesBehindACount(type, body);
        var walker = new FrameWalker();
        for (int length = 0; length <= body.Length; length++)
        {
            var decoding = new Decoding();
            byte[] packet = WithEveryType(type, body[..length]);
            if (length < body.Length && counted[length])
            {
                Assert.That(() => decoding.Feed(packet), Throws.TypeOf<MalformedPacketException>(), $"at {length}");
                continue;
            }
            using var frame = FrameView.Of(decoding.Feed(packet)!);
            walker.Walk(frame);
            bool isOlder = type == ObjectType.Camera ? length == body.Length - 5
                : type is ObjectType.FixedCalibration or ObjectType.MovingCalibration && length == 156;
            Assert.That(decoding.Decoder.Notice, length == body.Length || isOlder
                ? Is.Null
                : Does.Contain($"(type {number})").And.Contain($"length {length}:"), $"at {length}");
            Assert.That(frame.Frame.Id, Is.EqualTo(type == ObjectType.Frame && length < 4 ? 0 : 0x01020304));
            Assert.That(Replayed(packet).Decoder.Notice, Is.Null, $"replayed, at {length}");
        }
    }

    [TestCase(19u)]
    [TestCase(43u)]
    public void ACalibrationOfSdk111KeepsItsFocalLength(uint type)
    {
        byte[] body = Examples[ObjectType.FixedCalibration];
        using FrameView frame = WithCamera((ObjectType)type, [.. body[..132], .. body[140..]]);
        frame.GetCameraFocalLength("C (1)"u8, out double focalLength);
        frame.GetCameraLensParameters("C (1)"u8, out Vec3 distortion);
        frame.GetCameraGlobalTranslation("C (1)"u8, out Vec3 position);

        Assert.That((focalLength, distortion, position), Is.EqualTo((1500.0, new Vec3(5, 6, 0), Place.Translation)));
    }

    [Test]
    public void ACameraOfSdk13HasNoVideoFlagOrUserId()
    {
        byte[] body = Examples[ObjectType.Camera];
        Frame frame = new Decoding().Feed(WithEveryType(ObjectType.Camera, [.. body[..^13], .. body[^8..]]))!;

        Assert.That(frame.Scene.Cameras.All[0].Details, Is.EqualTo(new CameraDetailsRecord(9, 8, 1, 1, 1, 0, 0, 0.3)));
    }

    [TestCase(99, Result.NotPresent, 0, 0)]
    [TestCase(100, Result.Success, 2500, 0)]
    [TestCase(147, Result.Success, 2500, 0)]
    [TestCase(148, Result.Success, 2500, 1500)]
    public void HalfAPoseOrHalfANumberIsNeverGiven(int length, Result result, double x, double focalLength)
    {
        using FrameView frame =
            WithCamera(ObjectType.FixedCalibration, Examples[ObjectType.FixedCalibration][..length]);
        frame.GetCameraFocalLength("C (1)"u8, out double focal);

        Assert.That((frame.GetCameraGlobalTranslation("C (1)"u8, out Vec3 position), position.X, focal),
            Is.EqualTo((result, x, focalLength)));
    }

    [TestCase(3, 0u, (int)TimecodeStandard.None)]
    [TestCase(4, 4u, (int)TimecodeStandard.None)]
    [TestCase(11, 4u, (int)TimecodeStandard.None)]
    [TestCase(12, 4u, (int)TimecodeStandard.NTSC)]
    public void ATimecodeWithoutItsStandardIsNotCalledPal(int length, uint frames, int standard)
    {
        byte[] packet = WithEveryType(ObjectType.Timecode, Examples[ObjectType.Timecode][..length]);
        using var frame = FrameView.Of(new Decoding().Feed(packet)!);
        frame.GetTimecode(out COutput_GetTimecode timecode);

        Assert.That((timecode.Frames, (int)timecode.Standard), Is.EqualTo((frames, standard)));
    }

    [Test]
    public void AShortPingOrTypeListSaysNothing()
    {
        var decoding = new Decoding();
        decoding.Feed(Packets.Greeting);
        HashSet<ObjectType>? offered = decoding.Decoder.Offered;

        Assert.That(decoding.Feed(Packets.Of(objects =>
        {
            objects.WriteObject(ObjectType.Ping, 7ul);
            objects.WriteObject(ObjectType.Ping, 8u);
            objects.WriteObject(ObjectType.TypeList, (byte)0);
            objects.WriteObject(ObjectType.Frame, (byte)1);
        })), Is.Null);
        Assert.That(decoding.Decoder.Offered, Is.SameAs(offered));
        Assert.That(decoding.Decoder.Echoes, Is.EqualTo([7ul]));
    }

    [TestCase(23u)]
    [TestCase(1401u)]
    public void AnObjectThatIsShortInEveryFrameMakesNoGarbageAndItsNoticeEndsWithIt(uint type)
    {
        byte[] packet = WithEveryType((ObjectType)type, Examples[(ObjectType)type][..^1], ObjectType.TypeList);
        var decoding = new Decoding();
        for (int i = 0; i < 10; i++)
            decoding.Feed(packet);
        string? notice = decoding.Decoder.Notice;
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 10; i++)
            decoding.Feed(packet);

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
        Assert.That(decoding.Decoder.Notice, Is.Not.Null.And.SameAs(notice));
        decoding.Feed(Packets.Of(objects =>
        {
            objects.WriteUnchanged(ObjectType.Sensor, ObjectType.Timecode);
            objects.WriteObject(ObjectType.Stream, 1L);
        }));
        Assert.That(decoding.Decoder.Notice, Is.Null);
    }

    [Test]
    public void ARecordingWarnsOnceOfAShortObject()
    {
        using RecordingSource source =
            new Recorded().Frames(0, 5, (_, objects) => objects.WriteObject(ObjectType.Gaze, 1)).Replay();

        Assert.That(source.Warnings,
            Is.EqualTo(["the server's gaze object (type 32) ends early, at length 4: it is skipped"]));
    }

    /// <summary>Decodes what a replay sends in its second pass, when it also renumbers.</summary>
    private static Decoding Replayed(byte[] packet)
    {
        using RecordingSource source =
            new Recorded().Packet(objects => objects.WriteBytes(packet.AsSpan(Protocol.HeaderSize))).Replay();
        using var reader = new FrameReader(source);
        reader.Next();
        Subscription all = Subscription.Initial with { Types = [.. TypesOfAServer.Order()] };
        var decoding = new Decoding();
        Assert.That(decoding.Feed(new PacketEncoder().Encode(reader.Next(), all)), Is.Not.Null);
        return decoding;
    }

    /// <summary>Marks the items of texts and lists, from the table in docs/protocol.md.</summary>
    private static bool[] BytesBehindACount(ObjectType type, byte[] body)
    {
        Range[] items = type switch
        {
            ObjectType.NamedRates or ObjectType.Latency or ObjectType.UnlabeledMarkers or ObjectType.LabeledMarkers
                or ObjectType.Rays or ObjectType.TypeList => [4..],
            ObjectType.StaticPoses or ObjectType.GlobalPoses or ObjectType.LocalPoses or ObjectType.LightweightPoses
                or ObjectType.Scale => [8..],
            ObjectType.Centroids or ObjectType.CentroidWeights or ObjectType.Greyscale => [12..],
            ObjectType.Device or (>= ObjectType.ForceSamples and <= ObjectType.OtherSamples) => [16..],
            ObjectType.SubsampledGreyscale => [18..],
            ObjectType.Video => [24..],
            ObjectType.Subject => [8..9, 13..50, 54..63, 67..],
            ObjectType.Channel or ObjectType.ChannelUnit => [12..13, 17..],
            ObjectType.Camera => [16..17, 21..22, 26..27],
            ObjectType.Sensor => [8..9],
            ObjectType.Contents => [4..12, 16..],
            _ => [],
        };
        bool[] counted = new bool[body.Length];
        foreach (Range range in items)
            counted.AsSpan(range).Fill(true);
        return counted;
    }

    private static FrameView WithCamera(ObjectType type, byte[] calibration) =>
        FrameView.Of(new Decoding().Feed(WithEveryType(type, calibration,
            type == ObjectType.FixedCalibration ? ObjectType.MovingCalibration : ObjectType.FixedCalibration))!);

    private static byte[] WithEveryType(ObjectType changed, byte[] body, ObjectType without = default) =>
        Packets.Of(objects =>
        {
            foreach ((ObjectType type, byte[] example) in Examples.Where(example => example.Key != without))
                objects.Write(type).WriteText(type == changed ? body : example);
        });

    private static Dictionary<ObjectType, byte[]> MakeExamples()
    {
        var o = new WireWriter();
        var (seen, point, flat) = (new CameraFrameHeader(0, 1), new PointRecord(), new Mat3F(Mat3.Identity));
        o.WriteObject(ObjectType.Stream, Packets.TicksAt100Hz);
        o.WriteObject(ObjectType.Application, (byte)0);
        o.WriteObject(ObjectType.Frame, 0x01020304);
        o.WriteObject(ObjectType.HardwareFrame, 5);
        o.WriteNamedValues(ObjectType.NamedRates, ("rate".Utf8(), 1));
        o.WriteNamedValues(ObjectType.Latency, ("delay".Utf8(), 1));
        o.WriteObject(ObjectType.Timecode, new TimecodeRecord(1, 2, 3, 4, 5, 6, 1, 7, 1));
        o.WriteBody(1, "A");
        foreach (ObjectType type in (ObjectType[])[ObjectType.StaticPoses, ObjectType.LocalPoses])
            o.WriteListObject<uint, PoseRecord>(type, 1, [new(1, Place)]);
        o.WritePose(1, Place);
        o.WriteListObject<uint, LightweightPoseRecord>(ObjectType.LightweightPoses, 1, [new(1, default, default)]);
        o.WriteListObject<uint, ScaleRecord>(ObjectType.Scale, 1, [new(1, new(1, 1, 1))]);
        o.WriteObject(ObjectType.Quality, new QualityRecord(1, 1));
        o.WriteListObject(ObjectType.UnlabeledMarkers, [point]);
        o.WriteListObject<LabeledMarkerRecord>(ObjectType.LabeledMarkers, [new(1, 1, point)]);
        o.WriteDevice(1, Packets.TicksAt100Hz, "D"u8);
        o.WriteObject(ObjectType.DeviceStart, new DeviceStartRecord(1, 0));
        o.WriteChannel(1, 1, "c"u8, "v".Utf8());
        o.WriteChannelUnit(1, 1, "m"u8, "kind"u8);
        o.WriteObject(ObjectType.ForcePlate, new ForcePlateRecord(1, default, flat, default, default, default, flat));
        for (ObjectType type = ObjectType.ForceSamples; type.IsSampleBlock(); type++)
            o.WriteListObject<SampleBlockHeader, float>(type, new(0x01020304, 1, 1), [1, 2]);
        o.WriteObject(ObjectType.EyeTracker, new EyeTrackerRecord(1, 1, 1, default, flat));
        o.WriteObject(ObjectType.Gaze, new GazeRecord(0, 1, new(1, 0, 0)));
        o.WriteObject(ObjectType.FixedCalibration, Calibration);
        o.WriteObject(ObjectType.MovingCalibration, Calibration);
        o.WriteListObject<CameraFrameHeader, CentroidRecord>(ObjectType.Centroids, seen, [default]);
        o.WriteListObject<CameraFrameHeader, float>(ObjectType.CentroidWeights, seen, [1]);
        o.WriteObject(ObjectType.Ping, 1ul);
        o.WriteListObject(ObjectType.TypeList, [ObjectType.Frame]);
        using (o.BeginObject(ObjectType.Health))
            o.Write(1).Write(0.5).Write(0.5);
        using (o.BeginObject(ObjectType.Rays))
            o.Write(1).Write(1).Write(1).WriteList<RayRecord>([new(0, 1, 0)]);
        using (o.BeginObject(ObjectType.Camera))
        {
            o.Write(1).Write(1ul).WriteText("t"u8).WriteText("T"u8).WriteText("C"u8)
                .Write(new CameraDetailsRecord(9, 8, 1, 1, 1, 1, 7, 0.3));
        }
        using (o.BeginObject(ObjectType.Sensor))
            o.Write(1).WriteText("m"u8).Write(new SensorWindowRecord(1, 2, 3, 4)).WriteZeros(16);
        using (o.BeginObject(ObjectType.Greyscale))
            o.Write(seen).Write(1).Write(1).WriteText("px"u8).Write(0);
        using (o.BeginObject(ObjectType.SubsampledGreyscale))
            o.Write(seen).Write(new SubsamplingRecord(1, 1, 2, 2)).Write(1).Write(1).WriteText("px"u8).Write(0);
        using (o.BeginObject(ObjectType.Video))
            o.Write(seen).Write(new VideoHeader(0, 0, 2, 1, 1)).WriteText("px"u8);
        using (o.BeginObject(ObjectType.Contents))
            o.WriteList<TypeCountRecord>([new(ObjectType.Frame, 1)]).WriteList([ObjectType.UnreadStatic]);

        Dictionary<ObjectType, byte[]> examples = [];
        foreach (WireObject item in new ObjectList(o.Written))
            examples.Add(item.Type, item.Body.ToArray());
        return examples;
    }
}
