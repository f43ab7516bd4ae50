using DataStream.Core.Wire;
using DataStream.Tests.Library;

namespace DataStream.Tests.Habits;

internal sealed class LatencyHabitTests : LibraryFixture
{
    [Test]
    public void PingsEchoedButNoLatencyObject()
    {
        MockPeer peer = Connect();
        bool[] statesLatency = [true];
        _ = MockServer.InBackground(() =>
        {
            for (uint id = 0; peer.Next() is var (type, body);)
            {
                if (type == ObjectType.Ping)
                    peer.Send(Packets.Of(objects => objects.Write(type).WriteText(body)));
                else if (type == ObjectType.FrameRequest)
                    peer.Send(FrameOf(id++, Volatile.Read(ref statesLatency[0])));
            }
            return true;
        });
        MockServer.Await(() => Fetch() > 0 && Client.GetLatencySampleCount().Count == 1);

        Volatile.Write(ref statesLatency[0], false);
        MockServer.Await(() => Fetch() > 0 && Client.GetHardwareFrameNumber().HardwareFrameNumber == 1);

        Assert.That((Client.GetLatencySampleCount().Count, Client.GetLatencyTotal().Total), Is.EqualTo((0u, 0.0)));
    }

    /// <summary>With an empty latency object, or else with hardware frame 1.</summary>
    private static byte[] FrameOf(uint id, bool statesLatency) => Packets.Of(objects =>
    {
        objects.WriteObject(ObjectType.Frame, id);
        if (statesLatency)
            objects.WriteNamedValues(ObjectType.Latency);
        else
            objects.WriteObject(ObjectType.HardwareFrame, 1);
    });
}
