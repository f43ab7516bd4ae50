using System.Net;
using System.Net.Sockets;
using DataStream.Core.Network;
using DataStream.Core.Wire;
using DataStream.Server.Delivery;
using DataStream.Server.Frames;
using DataStream.Server.Requests;

namespace DataStream.Server;

/// <summary>One client. Only its own thread ever waits for it, so it can stall no one else.</summary>
internal sealed class ClientConnection : IRequestHandler, IDisposable
{
    /// <summary>Left to itself, the kernel would hold seconds of stale frames for a slow client.</summary>
    private const int SendBufferSize = 256 * 1024;

    private readonly TaskCompletionSource _readingEnded = new();
    private readonly RequestParser _parser;
    private readonly Outbox _outbox;
    private readonly ClientWriter _writer;
    private readonly HapticsBoard _haptics;
    private readonly MulticastSender _multicast;
    private readonly Action<string> _warn;
    private volatile bool _isClosed;

    public ClientConnection(
        Socket socket, Outbox outbox, SharedPackets packets, HapticsBoard haptics, ServerOptions options)
    {
        (Socket, _outbox, _haptics) = (socket, outbox, haptics);
        Tune();
        _parser = new RequestParser(this);
        EndPoint? peer = socket.RemoteEndPoint;
        _warn = message => options.Warn($"client {peer}: {message}");
        _multicast = new MulticastSender(options.Address, ((IPEndPoint)socket.LocalEndPoint!).Address, _warn);
        _writer = outbox is LiveOutbox live
            ? new LiveWriter(socket, live, packets)
            : new StepWriter(socket, (StepOutbox)outbox, _multicast);
    }

    public Socket Socket { get; }

    /// <summary>While true, it must not be read.</summary>
    public bool IsOwedTooMuch => _outbox.IsFull;

    /// <summary>Whether this side has ended it. On Windows the socket need not become readable for that.</summary>
    public bool IsClosed => _isClosed;

    /// <summary>Writes to the client until either side ends the connection, and reading has ended too.</summary>
    public void Run(byte[] greeting)
    {
        try
        {
            _writer.Run(greeting);
        }
        catch (Exception error)
        {
            Report(error);
        }
        Close();
        _readingEnded.Task.Wait();
    }

    /// <summary>Handles the bytes that have come, without waiting. False once the connection has ended.</summary>
    public bool Read(Span<byte> buffer)
    {
        try
        {
            int received = Socket.Receive(buffer, SocketFlags.None, out SocketError error);
            _parser.Feed(buffer[..received]);
            return received > 0 || error == SocketError.WouldBlock;
        }
        catch (Exception error)
        {
            Report(error);
            return false;
        }
    }

    /// <summary>Makes <see cref="Run"/> return.</summary>
    public void EndReading()
    {
        Close();
        _readingEnded.SetResult();
    }

    /// <summary>Takes a frame from the server's clock, without waiting.</summary>
    public void Offer(SourceFrame frame)
    {
        ((LiveOutbox)_outbox).Offer(frame);
        _writer.Flush();
    }

    public void Multicast(SourceFrame frame) => _multicast.Send(frame, _outbox.Subscription);

    public void Dispose()
    {
        _multicast.Dispose();
        _haptics.Withdraw(this);
        _outbox.Dispose();
        Socket.Dispose();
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
        Socket.Blocking = false;
        Socket.NoDelay = true;
        Socket.SendBufferSize = SendBufferSize;
        // A client that vanishes must not keep its place, its multicast and its haptics for ever.
        KeepAlive.Enable(Socket, boundSending: false);
    }

    private void Close()
    {
        _isClosed = true;
        _outbox.Close();
        _writer.Close();
        try
        {
            Socket.Shutdown(SocketShutdown.Both);
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            // It has ended already.
        }
    }

    private void Report(Exception error)
    {
        if (error is MalformedPacketException)
            _warn($"disconnected for a malformed packet: {error.Message}");
        else if (error is not SocketException) // Which only means that the client left.
            _warn($"disconnected: {error.Message}");
    }
}
