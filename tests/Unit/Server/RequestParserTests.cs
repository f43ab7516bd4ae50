using CsCheck;
using DataStream.Core.Wire;
using DataStream.Server.Frames;
using DataStream.Server.Requests;

namespace DataStream.Tests.Server;

internal sealed class RequestParserTests
{
    private static readonly byte[] Conversation =
    [
        .. Packets.Of(objects =>
        {
            objects.WriteObject(ObjectType.FrameRequest, (byte)0);
            objects.WriteListObject<uint>(ObjectType.TypeList, [9, 5]);
        }),
        .. Packets.Of(objects =>
        {
            using (objects.BeginObject(ObjectType.Filter))
                objects.Write(1).Write(ObjectType.GlobalPoses).WriteList<uint>([8, 7]);
            objects.WriteObject((ObjectType)777, 0L);
            objects.WriteObject(ObjectType.Ping, 12UL);
            objects.WriteObject(ObjectType.NextFrameRequest, 1u);
            objects.WriteObject(ObjectType.FrameRequest, 1L);
            objects.WriteListObject<uint>(ObjectType.Haptics, [3, 4]);
            objects.WriteObject(ObjectType.StartMulticast, new MulticastRecord(0xE0000000, 0x7F000001, 44801));
            objects.BeginObject(ObjectType.KeepAlive).Dispose();
            objects.BeginObject(ObjectType.StopMulticast).Dispose();
        }),
    ];

    [Test]
    public void ReadsEveryRequestHoweverTheBytesAreSplit() =>
        Gen.Int[1, 40].Sample(size => Assert.That(Parse(Conversation.Chunk(size)), Is.EqualTo(
        [
            "want 5,9 only ", "Latest", "want 5,9 only GlobalPoses=7,8", "ping 12", "Next", "Push", "buzz 3,4",
            "multicast E0000000 7F000001 44801", "stop",
        ])), seed: "0000000000a1", threads: 1);

    [Test]
    public void DamagedBytesAreReadOrRefusedAndNothingElse()
    {
        int refused = 0;
        Gen.Select(Gen.Int[0, Conversation.Length - 1], Gen.Byte).Array[1, 4].Sample(damage =>
        {
            byte[] bytes = [.. Conversation];
            foreach ((int at, byte value) in damage)
                bytes[at] = value;
            try
            {
                Parse([bytes]);
            }
            catch (MalformedPacketException)
            {
                refused++;
            }
        }, seed: "0000000000a1", iter: 3000, threads: 1);
        Assert.That(refused, Is.GreaterThan(0));
    }

    [TestCase(ObjectType.TypeList)]
    [TestCase(ObjectType.Filter)]
    [TestCase(ObjectType.Haptics)]
    public void RefusesACountThatTheBytesDoNotBearOut(ObjectType type) =>
        Assert.That(() => Parse([Packets.Of(objects => objects.WriteObject(type, uint.MaxValue))]),
            Throws.TypeOf<MalformedPacketException>().With.Message.Contains("does not fit"));

    [Test]
    public void RefusesAPacketPastTheLimitFromItsHeaderAlone()
    {
        WireWriter header = new WireWriter().Write(Protocol.PacketMagic).Write(RequestParser.MaxPacketSize + 1);

        Assert.That(() => Parse([header.Written.ToArray()]),
            Throws.TypeOf<MalformedPacketException>().With.Message.Contains("past the limit"));
    }

    private static List<string> Parse(IEnumerable<byte[]> pieces)
    {
        var log = new Log();
        var parser = new RequestParser(log);
        foreach (byte[] piece in pieces)
            parser.Feed(piece);
        return log;
    }

    private sealed class Log : List<string>, IRequestHandler
    {
        public void Subscribe(Subscription subscription) => Add($"want {string.Join(',', subscription.Types)} only "
            + string.Concat(subscription.Filter.Select(entry => $"{entry.Key}={string.Join(',', entry.Value)}")));

        public void Request(FrameRequest request) => Add(request.ToString());

        public void Ping(ulong id) => Add($"ping {id}");

        public void Buzz(ReadOnlySpan<uint> deviceIds) => Add($"buzz {string.Join(',', deviceIds.ToArray())}");

        public void StartMulticast(MulticastRecord target) =>
            Add($"multicast {target.Group:X} {target.ServerInterface:X} {target.Port}");

        public void StopMulticast() => Add("stop");
    }
}
