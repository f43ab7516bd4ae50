using System.Runtime.InteropServices;
using DataStream.Core.Network;
using DataStream.Core.Wire;

namespace DataStream.Tests.Simulation;

/// <summary>The server's end of one connection, and what the client has told it.</summary>
internal sealed class Peer(World world, Server server, Socket client)
{
    private bool _owesFrame;
    private bool _sentScene;
    private uint _lastSerial;

    public bool IsPushing { get; private set; }

    public bool WantsMarkers { get; private set; }

    public bool IsMulticasting { get; private set; }

    public bool IsBuzzing { get; private set; }

    public uint[] SubjectFilter { get; private set; } = [];

    public int TypeLists { get; private set; }

    public void Greet()
    {
        server.Peers.Add(this);
        client.Deliver(Packets.Greeting);
    }

    public void Tick()
    {
        if (IsPushing || _owesFrame)
            SendFrame();
    }

    public void Fail(bool withGarbage)
    {
        server.Peers.Remove(this);
        if (withGarbage)
            client.Deliver("garbage, and no packet"u8.ToArray());
        client.Deliver(RouteEnd.Closed);
    }

    public void Receive(byte[] packets)
    {
        for (ReadOnlySpan<byte> rest = packets; !rest.IsEmpty && server.Peers.Contains(this);)
        {
            int size = PacketAssembler.WholePacketSize(rest);
            foreach (WireObject item in ObjectList.OfPacket(rest[..size]))
                Obey(item, rest[..size]);
            rest = rest[size..];
        }
    }

    private void Obey(WireObject item, ReadOnlySpan<byte> packet)
    {
        world.Log?.Invoke($"server hears {item.Type} {Convert.ToHexString(item.Body)}");
        ReadOnlySpan<uint> words = MemoryMarshal.Cast<byte, uint>(item.Body);
        switch (item.Type)
        {
            case ObjectType.TypeList:
                (WantsMarkers, TypeLists) = (words[1..].Contains((uint)ObjectType.UnlabeledMarkers), TypeLists + 1);
                world.Check(TypeLists < 100, "client and server do not answer each other's type lists for ever");
                if (server.RepeatsOffer || server.EchoesTypes)
                    client.Deliver(server.EchoesTypes ? packet.ToArray() : Packets.Greeting);
                break;
            case ObjectType.FrameRequest:
                IsPushing = item.Body[0] != 0;
                if (!IsPushing)
                    Answer(isForNext: false);
                break;
            case ObjectType.NextFrameRequest when server.KnowsNext:
                Answer(isForNext: true);
                break;
            case ObjectType.Ping when server.EchoesPings:
                client.Deliver(packet.ToArray());
                break;
            case ObjectType.Filter:
                SubjectFilter = words[0] == 0 ? [] : words.Slice(3, (int)words[2]).ToArray();
                break;
            case ObjectType.StartMulticast or ObjectType.StopMulticast:
                IsMulticasting = item.Type == ObjectType.StartMulticast;
                break;
            case ObjectType.Haptics:
                IsBuzzing = words[0] > 0;
                break;
        }
    }

    private void Answer(bool isForNext)
    {
        if (!world.IsCalm && world.Chance(server.Forgets))
            return;
        world.After(server.AnswerDelay, () =>
        {
            _owesFrame = true;
            if (isForNext || _lastSerial == server.Serial || !server.Peers.Contains(this))
                return;
            SendFrame();
            _owesFrame = world.Chance(server.Doubles);
        });
    }

    private void SendFrame()
    {
        client.Deliver(server.Frame(withScene: !_sentScene, WantsMarkers), server.Serial);
        (_owesFrame, _sentScene, _lastSerial) = (false, true, server.Serial);
    }
}
