using System.Net;
using System.Net.Sockets;
using DataStream.Core.Network;
using DataStream.Core.Wire;
using DataStream.Server.Delivery;
using DataStream.Server.Frames;
using DataStream.Server.Requests;

namespace DataStream.Server;

/// <summary>One client: a thread reads its requests and another waits to write, so it stalls no one else.</summary>
internal sealed class ClientConnection : IRequestHandler, IDisposable
{
    /// <summary>Left to itself, the kernel would hold seconds of stale frames for a slow client.</summary>
    private const int SendBufferSize = 256 * 1024;

    private readonly Socket _socket;
    private readonly Outbox _outbox;
    private readonly ClientWriter _writer;
    private readonly HapticsBoard _haptics;
    private readonly MulticastSender _multicast;
    private readonly Action<string> _warn;

    public ClientConnection(
        Socket socket, Outbox outbox, SharedPackets packets, HapticsBoard haptics, ServerOptions options)
    {
        (_socket, _outbox, _haptics) = (socket, outbox, haptics);
        EndPoint? peer = socket.RemoteEndPoint;
        _warn = message => options.Warn($"client {peer}: {message}");
        _multicast = new MulticastSender(options.Address, ((IPEndPoint)socket.LocalEndPoint!).Address, _warn);
        _writer = outbox is LiveOutbox live
            ? new LiveWriter(socket, live, packets)
            : new StepWriter(socket, (StepOutbox)outbox, _multicast);
    }

    /// <summary>Serves the client until either side ends the connection.</summary>
    public void Run(byte[] greeting)
    {
        var writer = new Thread(() => UntilClosed(() => _writer.Run(greeting)))
        {
            IsBackground = true,
            Name = "vds write",
        };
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
    public void Offer(SourceFrame frame)
    {
        ((LiveOutbox)_outbox).Offer(frame);
        _writer.Flush();
    }

    public void Multicast(SourceFrame frame) => _multicast.Send(frame, _outbox.Subscription);

    /// <summary>Makes <see cref="Run"/> return. Safe from any thread.</summary>
    public void Close()
    {
        _outbox.Close();
        _writer.Close();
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

    void IRequestHandler.Request(FrameRequest request)
    {
        _outbox.Request(request);
        _writer.Flush();
    }

    void IRequestHandler.Ping(ulong id)
    {
        _outbox.Echo(id);
        _writer.Flush();
    }

    void IRequestHandler.Buzz(ReadOnlySpan<uint> deviceIds) => _haptics.Set(this, deviceIds, _outbox.Current);

    void IRequestHandler.StartMulticast(MulticastRecord target) => _multicast.Start(target);

    void IRequestHandler.StopMulticast() => _multicast.Stop();

    private void Tune()
    {
        _socket.Blocking = false;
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
            while (Receive(buffer) is > 0 and int received)
                parser.Feed(buffer.AsSpan(0, received));
        }
        catch (MalformedPacketException error)
        {
            _warn($"disconnected for a malformed packet: {error.Message}");
        }
    }

    /// <returns>0 once the connection has ended.</returns>
    private int Receive(byte[] buffer)
    {
        while (true)
        {
            _socket.Poll(Timeout.Infinite, SelectMode.SelectRead);
            int received = _socket.Receive(buffer, SocketFlags.None, out SocketError error);
            if (error != SocketError.WouldBlock)
                return received;
        }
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
