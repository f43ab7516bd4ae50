using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using DataStream.Core.Wire;

namespace DataStream.Tests.Support;

/// <summary>A loopback listener whose side of each conversation the test writes.</summary>
internal sealed class MockServer : IDisposable
{
    /// <summary>How long a test waits for what must happen. It is no measure of speed.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly TcpListener _listener;

    public MockServer(int port = 0)
    {
        _listener = new TcpListener(IPAddress.Loopback, port);
        _listener.Start();
        Port = ((IPEndPoint)_listener.LocalEndpoint).Port;
    }

    public int Port { get; }

    public string Host => $"127.0.0.1:{Port}";

    /// <summary>Runs blocking work on a thread of its own.</summary>
    public static Task<T> InBackground<T>(Func<T> work) => Task.Factory.StartNew(
        work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default).WaitAsync(Patience);

    public static void Await(Func<bool> condition) => Assert.That(SpinWait.SpinUntil(condition, Patience));

    /// <summary>Accepts the next client and sends it the bytes: by default, a greeting.</summary>
    public Task<MockPeer> Accept(byte[]? first = null) => InBackground(() =>
    {
        var peer = new MockPeer(_listener.AcceptSocket());
        peer.Send(first ?? Packets.Greeting);
        return peer;
    });

    public void Dispose() => _listener.Dispose();
}

internal sealed class MockPeer : IDisposable
{
    private readonly Socket _socket;
    private readonly PacketAssembler _assembler = new();
    private readonly Queue<(ObjectType Type, byte[] Body)> _requests = new();

    public MockPeer(Socket socket)
    {
        _socket = socket;
        _socket.NoDelay = true;
        _socket.ReceiveTimeout = _socket.SendTimeout = (int)MockServer.Patience.TotalMilliseconds;
    }

    public IPAddress ClientAddress => ((IPEndPoint)_socket.RemoteEndPoint!).Address;

    public Socket Socket => _socket;

    /// <summary>What Linux has taken from us and not yet put on the wire, from its TCP_INFO.</summary>
    public uint UnsentBytes
    {
        get
        {
            const int TcpInfo = 11, NotSentOffset = 144;
            byte[] info = new byte[NotSentOffset + sizeof(uint)];
            _socket.GetRawSocketOption((int)ProtocolType.Tcp, TcpInfo, info);
            return BitConverter.ToUInt32(info, NotSentOffset);
        }
    }

    public void Send(ReadOnlySpan<byte> bytes) => _socket.Send(bytes);

    /// <summary>The next object that the client sent; null once it has closed the connection.</summary>
    public (ObjectType Type, byte[] Body)? Next()
    {
        while (_requests.Count == 0)
        {
            if (_assembler.TryTake(out ReadOnlySpan<byte> packet))
            {
                foreach (WireObject item in ObjectList.OfPacket(packet))
                    _requests.Enqueue((item.Type, item.Body.ToArray()));
                continue;
            }
            int received = _socket.Receive(_assembler.GetSpace().Span, SocketFlags.None, out SocketError error);
            Assert.That(error, Is.Not.EqualTo(SocketError.TimedOut));
            if (received == 0)
                return null;
            _assembler.Advance(received);
        }
        return _requests.Dequeue();
    }

    /// <summary>The body of the next object of a type, passing over others.</summary>
    public byte[] Expect(ObjectType type)
    {
        while (Next() is var (next, body))
        {
            if (next == type)
                return body;
        }
        throw new IOException($"The client closed the connection before it sent {type}.");
    }

    public uint[] ExpectWords(ObjectType type) => MemoryMarshal.Cast<byte, uint>(Expect(type)).ToArray();

    public void Dispose() => _socket.Dispose();
}
