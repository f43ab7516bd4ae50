using System.Collections.Concurrent;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using DataStream.Core.Wire;

namespace DataStream.Tests.Habits;

/// <summary>
/// Serves one client after another: it greets, answers each request with the next frame of a body A, and echoes pings.
/// A test changes that by its hooks.
/// </summary>
internal sealed class AnsweringServer : IDisposable
{
    private readonly MockServer _listener = new();
    private readonly Lock _sending = new();
    private uint[] _wanted = [];
    private uint _nextId = 1000;

    public string Host => _listener.Host;

    public byte[] Greeting { get; set; } = Packets.Greeting;

    public bool NoDelay { get; set; } = true;

    /// <summary>Gets each object from the client. True when it has dealt with it.</summary>
    public Func<ObjectType, byte[], bool>? Hook { get; set; }

    /// <summary>Adds objects to each frame.</summary>
    public Action<WireWriter>? Extras { get; set; }

    public ConcurrentQueue<ObjectType> Heard { get; } = [];

    public MockPeer Peer { get; private set; } = null!;

    public static bool IsRequest(ObjectType type) => type is ObjectType.FrameRequest or ObjectType.NextFrameRequest;

    public void Start() => _ = MockServer.InBackground<bool>(() =>
    {
        while (true)
        {
            MockPeer peer = Peer = _listener.Accept([]).Result;
            _ = MockServer.InBackground(() => Serve(peer));
        }
    });

    public void Send(Action<WireWriter> objects)
    {
        lock (_sending)
            Peer.Send(Packets.Of(objects));
    }

    public void SendFrame() => Send(objects =>
    {
        Extras?.Invoke(objects);
        objects.WriteObject(ObjectType.Stream, Packets.TicksAt100Hz);
        objects.WriteBody(1, "A");
        objects.WriteObject(ObjectType.Frame, _nextId++);
        objects.WriteNamedValues(ObjectType.Latency, ("Processing".Utf8(), 0.004));
        if (_wanted.Contains((uint)ObjectType.GlobalPoses))
            objects.WritePose(1, Packets.At(100));
    });

    public void Dispose() => _listener.Dispose();

    private bool Serve(MockPeer peer)
    {
        using MockPeer closed = peer;
        peer.Socket.NoDelay = NoDelay;
        try
        {
            peer.Send(Greeting);
            while (peer.Next() is var (type, body))
                Obey(type, body);
        }
        catch (SocketException)
        {
            // The client has gone.
        }
        return true;
    }

    private void Obey(ObjectType type, byte[] body)
    {
        if (type == ObjectType.TypeList)
            _wanted = MemoryMarshal.Cast<byte, uint>(body)[1..].ToArray();
        Heard.Enqueue(type);
        if (Hook?.Invoke(type, body) == true)
            return;
        if (type == ObjectType.Ping)
            Send(objects => objects.WriteObject(type, BitConverter.ToUInt64(body)));
        else if (IsRequest(type))
            SendFrame();
    }
}
