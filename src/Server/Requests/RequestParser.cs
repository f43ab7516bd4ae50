using DataStream.Core.Wire;
using DataStream.Server.Frames;

namespace DataStream.Server.Requests;

/// <summary>Reads the bytes that one client sends, however they were split. It owns no socket.</summary>
internal sealed class RequestParser(IRequestHandler handler)
{
    /// <summary>Room for a subject filter of 65,000 subjects.</summary>
    public const int MaxPacketSize = 1024 * 1024;

    private readonly PacketAssembler _assembler = new(MaxPacketSize);
    private Subscription _subscription = Subscription.Initial;

    /// <exception cref="MalformedPacketException">The connection cannot go on.</exception>
    public void Feed(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(_assembler.GetSpace(bytes.Length).Span);
        _assembler.Advance(bytes.Length);
        while (_assembler.TryTake(out ReadOnlySpan<byte> packet))
        {
            // Objects come in any order, and a request means the settings that travel with it.
            foreach (WireObject item in ObjectList.OfPacket(packet))
                ReadSetting(item.Type, item.Reader);
            foreach (WireObject item in ObjectList.OfPacket(packet))
                ReadRequest(item.Type, item.Reader);
        }
    }

    private void ReadSetting(ObjectType type, WireReader body)
    {
        if (type == ObjectType.TypeList)
            handler.Subscribe(_subscription = _subscription with { Types = Sorted(body.ReadList<uint>()) });
        else if (type == ObjectType.Filter)
            handler.Subscribe(_subscription = _subscription with { Filter = ReadFilter(body) });
    }

    private void ReadRequest(ObjectType type, WireReader body)
    {
        switch (type)
        {
            case ObjectType.FrameRequest:
                handler.Request(body.Read<byte>() == 0 ? FrameRequest.Latest : FrameRequest.Push);
                break;
            case ObjectType.NextFrameRequest:
                _ = body.ReadUInt32(); // A count, which is always 1.
                handler.Request(FrameRequest.Next);
                break;
            case ObjectType.Ping:
                handler.Ping(body.Read<ulong>());
                break;
            case ObjectType.Haptics:
                handler.Buzz(body.ReadList<uint>());
                break;
            case ObjectType.StartMulticast:
                handler.StartMulticast(body.Read<MulticastRecord>());
                break;
            case ObjectType.StopMulticast:
                handler.StopMulticast();
                break;
        }
    }

    private static Dictionary<ObjectType, uint[]> ReadFilter(WireReader body)
    {
        Dictionary<ObjectType, uint[]> filter = [];
        for (int left = body.ReadCount(2 * sizeof(uint)); left > 0; left--)
        {
            var type = (ObjectType)body.ReadUInt32();
            ReadOnlySpan<uint> ids = body.ReadList<uint>();
            if (Subscription.FilterIdOffset(type) is not null)
                filter[type] = Sorted(ids);
        }
        return filter;
    }

    private static uint[] Sorted(ReadOnlySpan<uint> values)
    {
        uint[] sorted = values.ToArray();
        Array.Sort(sorted);
        return sorted;
    }
}
