using System.Net;
using System.Net.Sockets;
using DataStream.Core.Network;
using DataStream.Core.Wire;
using DataStream.Server.Delivery;
using DataStream.Server.Frames;
using DataStream.Server.Requests;

namespace DataStream.Server;

/// <summary>One client: a thread reads its requests and another writes to it, so it can stall no one else.</summary>
internal sealed class ClientConnection : IRequestHandler, IDisposable
{
    /// <summary>Left to itself, the kernel would hold seconds of stale frames for a slow client.</summary>
    private const int SendBufferSize = 256 * 1024;

    private readonly Socket _socket;
    private readonly Outbox _outbox;
    private readonly HapticsBoard _haptics;
    private readonly MulticastSender _multicast;
    private readonly Action<string> _warn;

    public ClientConnection(Socket socket, Outbox outbox, HapticsBoard haptics, ServerOptions options)
    {
        (_socket, _outbox, _haptics) = (socket, outbox, haptics);
        EndPoint? peer = socket.RemoteEndPoint;
        _warn = message => options.Warn($"client {peer}: {message}");
        _multicast = new MulticastSender(options.Address, ((IPEndPoint)socket.LocalEndPoint!).Address, _warn);
    }

    /// <summary>Serves the client until either side ends the connection.</summary>
    public void Run(byte[] greeting)
    {
        var writer = new Thread(() => UntilClosed(() => Write(greeting))) { IsBackground = true, Name = "vds write" };
        UntilClosed(() =>
        {
            Tune();
            writer.Start();
            Read();
        });
        if (writer.IsAlive)
            writer.Join();
    }

    /// <summary>Takes a frame from the server's clock, without waiting.</summary>
    public void Offer(SourceFrame frame) => ((LiveOutbox)_outbox).Offer(frame);

    public void Multicast(SourceFrame frame) => _multicast.Send(frame, _outbox.Subscription);

    /// <summary>Makes <see cref="Run"/> return. Safe from any thread.</summary>
    public void Close()
    {
        _outbox.Close();
        try
        {
            _socket.Shutdown(SocketShutdown.Both);
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            // It has ended already.
        }
    }

    public void Dispose()
    {
        _multicast.Dispose();
        _haptics.Withdraw(this);
        _outbox.Dispose();
        _socket.Dispose();
    }

    void IRequestHandler.Subscribe(Subscription subscription) => _outbox.Subscription = subscription;

    void IRequestHandler.Request(FrameRequest request) => _outbox.Request(request);

    void IRequestHandler.Ping(ulong id) => _outbox.Echo(id);

    void IRequestHandler.Buzz(ReadOnlySpan<uint> deviceIds) => _haptics.Set(this, deviceIds, _outbox.Current);

    void IRequestHandler.StartMulticast(MulticastRecord target) => _multicast.Start(target);

    void IRequestHandler.StopMulticast() => _multicast.Stop();

    private void Tune()
    {
        _socket.NoDelay = true;
        _socket.SendBufferSize = SendBufferSize;
        // A client that vanishes must not keep its place, its multicast and its haptics for ever.
        KeepAlive.Enable(_socket, boundSending: false);
    }

    private void Read()
    {
        var parser = new RequestParser(this);
        byte[] buffer = new byte[4096];
        try
        {
            int received;
            while ((received = _socket.Receive(buffer)) > 0)
                parser.Feed(buffer.AsSpan(0, received));
        }
        catch (MalformedPacketException error)
        {
            _warn($"disconnected for a malformed packet: {error.Message}");
        }
    }

    private void Write(byte[] greeting)
    {
        Send(greeting);
        var encoder = new PacketEncoder();
        var echo = new WireWriter();
        while (_outbox.Take() is { } next)
        {
            if (next.Frame is null)
            {
                echo.Clear();
                using (echo.BeginPacket())
                    echo.WriteObject(ObjectType.Ping, next.PingId);
                Send(echo.Written);
                continue;
            }
            if (_outbox is StepOutbox)
                _multicast.Send(next.Frame, next.Subscription);
            Send(encoder.Encode(next.Frame, next.Subscription));
        }
    }

    private void Send(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
            bytes = bytes[_socket.Send(bytes)..];
    }

    private void UntilClosed(Action work)
    {
        try
        {
            work();
        }
        catch (SocketException)
        {
            // The client left.
        }
        catch (Exception error)
        {
            _warn($"disconnected: {error.Message}");
        }
        finally
        {
            Close();
        }
    }
}
