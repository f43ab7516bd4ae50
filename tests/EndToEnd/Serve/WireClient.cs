using System.Net;
using System.Net.Sockets;
using DataStream.Core.Wire;

namespace DataStream.Tests.Serve;

/// <summary>The bodies of a packet's objects, by type.</summary>
internal sealed class ReceivedPacket
{
    private readonly List<(ObjectType Type, byte[] Body)> _objects = [];

    public ReceivedPacket(ReadOnlySpan<byte> packet)
    {
        foreach (WireObject item in ObjectList.OfPacket(packet))
            _objects.Add((item.Type, item.Body.ToArray()));
    }

    public IEnumerable<ObjectType> Types => _objects.Select(item => item.Type);

    public uint FrameId => BitConverter.ToUInt32(Bodies(ObjectType.Frame).Single());

    public IEnumerable<byte[]> Bodies(ObjectType type) =>
        _objects.Where(item => item.Type == type).Select(item => item.Body);
}

/// <summary>Speaks the protocol by hand, so that these tests do not lean on the client library.</summary>
internal sealed class WireClient : IDisposable
{
    public const int PatienceMilliseconds = 60_000;

    private readonly Socket _socket = new(SocketType.Stream, ProtocolType.Tcp)
    {
        NoDelay = true,
        ReceiveTimeout = PatienceMilliseconds,
    };

    private readonly PacketAssembler _assembler = new();

    public WireClient(string host)
    {
        _socket.Connect(IPEndPoint.Parse(host));
        Greeting = TryReceive();
    }

    /// <summary>Null when the server turned the client away.</summary>
    public ReceivedPacket? Greeting { get; }

    public void SendBytes(ReadOnlySpan<byte> bytes) => _socket.Send(bytes);

    public void Send(Action<WireWriter> write) => SendBytes(Packets.Of(write));

    public void Want(params ObjectType[] types) => Send(objects => objects.WriteListObject<ObjectType>(
        ObjectType.TypeList, [ObjectType.Stream, ObjectType.Subject, ObjectType.Frame, ObjectType.Contents, .. types]));

    public void Request(bool push) => Send(objects => objects.WriteObject(ObjectType.FrameRequest, push));

    public ReceivedPacket Pull()
    {
        Request(push: false);
        return Receive();
    }

    /// <summary>Returns once the server has read all that was sent before.</summary>
    public void Ping(ulong id = 1)
    {
        Send(objects => objects.WriteObject(ObjectType.Ping, id));
        byte[]? echo;
        while ((echo = Receive().Bodies(ObjectType.Ping).SingleOrDefault()) is null)
            continue;
        Assert.That(BitConverter.ToUInt64(echo), Is.EqualTo(id));
    }

    public uint[] ReceiveIds(int count) => [.. Enumerable.Range(0, count).Select(_ => Receive().FrameId)];

    public ReceivedPacket Receive() => TryReceive() ?? throw new IOException("The server closed the connection.");

    /// <summary>Null once the server has closed the connection.</summary>
    public ReceivedPacket? TryReceive()
    {
        ReadOnlySpan<byte> packet;
        while (!_assembler.TryTake(out packet))
        {
            int received = _socket.Receive(_assembler.GetSpace().Span);
            if (received == 0)
                return null;
            _assembler.Advance(received);
        }
        return new ReceivedPacket(packet);
    }

    public void Dispose() => _socket.Dispose();
}
