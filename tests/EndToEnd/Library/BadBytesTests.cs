using System.Net;
using System.Net.Sockets;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using ViconDataStreamSDK.DotNET;

namespace DataStream.Tests.Library;

internal sealed class BadBytesTests : LibraryFixture
{
    private static readonly TestCaseData[] Malformed =
    [
        Case("a foreign tag", "not with the packet tag", "GET / HTTP/1.1\r\n"u8.ToArray()),
        Case("a packet past the limit", "past the limit of 268435456",
            new WireWriter().Write(Protocol.PacketMagic).Write(Protocol.MaxPacketSize + 1).Written.ToArray()),
        Case("an object longer than its packet", "does not fit", Packets.Of(o => o.Write(ObjectType.Frame).Write(99))),
        Case("a header cut short", "bytes are needed", Packets.Of(o => o.Write(ObjectType.Frame).Write((byte)1))),
        Case("a corrupt count", "a count of 4294967295", Packets.Of(o => o.WriteObject(ObjectType.LabeledMarkers, -1))),
        Case("a corrupt name", "a count of 2147483647", Packets.Of(o => o.WriteObject(ObjectType.Subject, ~0ul >> 1))),
    ];

    [TestCaseSource(nameof(Malformed))]
    public void AMalformedPacketEndsTheConnectionWithAReason(byte[] bytes, string reason)
    {
        using MockPeer peer = Connect(StreamMode.ServerPush);
        peer.Send(bytes);

        Assert.That(Client.GetFrame(ForEver).Result, Is.EqualTo(Result.NotConnected));
        Assert.That(LastError, Does.Contain("malformed packet").And.Contain(reason));
    }

    [Test]
    public Task AMalformedDatagramIsDroppedAndCounted([Values("239.1.2.3", "255.255.255.255")] string group) =>
        OwnNetwork.Run(() =>
        {
            Assert.That(Client.ConnectToMulticast("127.0.0.1", group).Result, Is.EqualTo(Result.Success), LastError);
            using var sender = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0)) { EnableBroadcast = true };
            byte[][] bad = [.. Malformed.Select(test => (byte[])test.Arguments[0]!), [], Packets.Bodies(1, "A")[..^1]];
            foreach (byte[] datagram in bad.Append(Packets.Bodies(2, "A")))
                sender.Send(datagram, new IPEndPoint(IPAddress.Parse(group), Protocol.DefaultMulticastPort));

            Assert.That((Fetch(), Client.GetStatistics().MalformedDatagrams), Is.EqualTo((2u, (ulong)bad.Length)));
        });

    [Test]
    public void ZeroAndHugePeriodsGiveNoSamplesOrBoundedOnes(
        [Values(0, -1, 1, long.MaxValue)] long frameTicks, [Values(0ul, 1ul, 2ul, ulong.MaxValue)] ulong blockTicks)
    {
        Read(objects =>
        {
            objects.WriteObject(ObjectType.Stream, frameTicks);
            objects.WriteDevice(1, blockTicks, "D"u8);
            objects.WriteChannel(1, 1, "c"u8, "a".Utf8());
            objects.WriteChannel(1, 2, "no components"u8);
            objects.WriteListObject<SampleBlockHeader, float>(ObjectType.OtherSamples, new(0, 1, 1), [1, 2]);
            objects.WriteListObject<SampleBlockHeader, float>(ObjectType.OtherSamples, new(0, 1, 2), [1, 2]);
        });

        uint count = Client.GetDeviceOutputSubsamples("D", "a").DeviceOutputSubsamples;
        Assert.That(count, frameTicks > 0 && blockTicks > 1 ? Is.InRange(1, 65_536) : Is.Zero);
        Assert.That(Client.GetDeviceOutputValue("D", "a").Result,
            Is.EqualTo(frameTicks <= 0 && blockTicks > 1 ? Result.InvalidIndex : Result.Success));
        Assert.That(Client.GetFrameRate().FrameRateHz, Is.InRange(0, Protocol.TicksPerSecond));
    }

    [Test]
    public void ATreeTenThousandDeepIsComposedFromItsRoot()
    {
        ReadLightweight([.. Enumerable.Range(1, 10_000).Reverse().Select(id => ((uint)id, (uint)id - 1))]);

        Assert.That(Client.GetSegmentGlobalTranslation("S", "10000").Translation[0], Is.EqualTo(10_000));
    }

    [Test]
    public void SegmentsInACycleAreOccludedAndTheRestAreNot()
    {
        ReadLightweight((1, 0), (2, 3), (3, 2), (4, 4), (5, 1), (5, 5));

        Assert.That("12345".Select(name => Client.GetSegmentGlobalTranslation("S", $"{name}").Occluded),
            Is.EqualTo([false, true, true, true, false]));
        Assert.That(Client.GetSegmentParentName("S", "2").SegmentName, Is.EqualTo("3"));
    }

    [Test]
    public void SubjectsWithOneIdShareTheirPoseAndNaNPassesThrough()
    {
        var nan = new Vec3(double.NaN, double.NaN, double.NaN);
        Read(objects =>
        {
            objects.WriteBody(1, "A");
            objects.WriteBody(1, "B");
            objects.WritePose(1, new Pose(new Vec3(5, 0, 0), new Mat3(nan, nan, nan)));
            objects.WritePose(1, Packets.At(6));
        });

        Assert.That(Client.GetSegmentGlobalTranslation("B", "B").Translation[0], Is.EqualTo(5));
        Assert.That(Client.GetSegmentGlobalRotationHelical("A", "A").Rotation, Has.All.NaN);
        Assert.That(Client.GetSegmentGlobalRotationEulerXYZ("A", "A").Rotation, Has.All.NaN);
    }

    private static TestCaseData Case(string name, string reason, byte[] bytes) =>
        new TestCaseData(bytes, reason).SetArgDisplayNames(name);

    private void ReadLightweight(params (uint Id, uint Parent)[] segments) => Read(objects =>
    {
        SegmentSpec[] tree = [.. segments.Select(s => new SegmentSpec(s.Id, s.Parent, $"{s.Id}".Utf8()))];
        LightweightPoseRecord[] poses = [.. tree.Select(s => new LightweightPoseRecord(s.Id, new(1, 0, 0), default))];
        objects.WriteSubject(1, "S"u8, tree, []);
        objects.WriteListObject<uint, LightweightPoseRecord>(ObjectType.LightweightPoses, 1, poses);
    });

    private void Read(Action<WireWriter> write)
    {
        Connect(StreamMode.ServerPush).Send(Packets.Of(objects =>
        {
            objects.WriteObject(ObjectType.Frame, 0);
            write(objects);
        }));
        Fetch();
    }
}
