using CsCheck;
using DataStream.Core.Wire;
using DataStream.Server.Frames;

namespace DataStream.Tests.Server;

internal sealed class SharedPacketsTests
{
    // A third subject comes and goes.
    private static readonly SourceFrame[] Frames = new ScriptedSource((index, objects) =>
    {
        for (uint id = 1; id <= 2 + (index / 3 % 2); id++)
        {
            objects.WriteSubject(id, "A"u8, [], []);
            objects.WriteObject(ObjectType.Quality, new QualityRecord(id, index / 2));
        }
    }).Take(12);

    [Test]
    public void ClientsThatWantTheSameShareFromTheirSecondFrame()
    {
        var packets = new SharedPackets();
        Packet? early = null, late = null;
        for (int index = 0; index < 3; index++)
        {
            packets.Begin(Frames[index]);
            early = packets.Get(Frames[index], Choice(1), early, new PacketEncoder());
            late = index == 0 ? null : packets.Get(Frames[index], Choice(1), late, new PacketEncoder());
            Assert.That(ReferenceEquals(early, late), Is.EqualTo(index == 2));
        }
    }

    // For each frame and each of four clients: a subscription, or 5 to skip the frame, or 6 to get the one before.
    [Test]
    public void EachClientGetsWhatAnEncoderOfItsOwnWouldGive() => Gen.Int[0, 6].Array[4].Array[12].Sample(choices =>
    {
        var packets = new SharedPackets();
        var last = new Packet?[4];
        PacketEncoder[] alone = [.. last.Select(_ => new PacketEncoder())];
        for (int index = 1; index < Frames.Length; index++)
        {
            packets.Begin(Frames[index]);
            foreach ((int client, int choice) in choices[index].Index().Where(each => each.Item != 5))
            {
                SourceFrame frame = Frames[choice == 6 ? index - 1 : index];
                last[client] = packets.Get(frame, Choice(choice), last[client], new PacketEncoder());
                Assert.That(last[client]!.Bytes, Is.EqualTo(alone[client].Encode(frame, Choice(choice)).ToArray()));
            }
        }
    });

    /// <summary>A new object each time, as each connection has its own.</summary>
    private static Subscription Choice(int choice) => new(
        [.. Subscription.Initial.Types.Where(type => choice != 4 || type != (uint)ObjectType.Subject)],
        choice switch
        {
            1 or 2 => new() { [ObjectType.Subject] = [(uint)choice] },
            3 => new() { [ObjectType.Quality] = [1] },
            _ => new Dictionary<ObjectType, uint[]>(),
        });
}
