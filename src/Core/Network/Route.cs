using System.Net.Sockets;
using DataStream.Core.Platform;
using DataStream.Core.Wire;

namespace DataStream.Core.Network;

/// <summary>
/// An open socket, in its portable form. No call waits unless it says so. One thread at a time receives, and one sends.
/// </summary>
internal class Route(Socket socket)
{
    /// <summary>No wait for bytes is longer, so that a waiting thread soon learns of any other change.</summary>
    public const double LongestWaitSeconds = 0.05;

    public const int BufferSize = 4 * 1024 * 1024;

    private const int LargestDatagram = ushort.MaxValue;

    /// <summary>Requests are tiny, so a server that lets this much pile up has stopped reading them.</summary>
    private const int MostUnsent = 1024 * 1024;

    private readonly bool _isDatagrams = socket.SocketType == SocketType.Dgram;
    private readonly WireWriter _unsent = new();
    private int _sent;
    private int _holders = 1;
    private volatile RouteEnd? _abortedBy;

    public Socket Socket { get; } = socket;

    /// <summary>What has been received. Of datagrams it holds the last one only.</summary>
    public PacketAssembler Bytes { get; } = new();

    /// <summary>When the last byte received reached this machine, or as near as the system tells.</summary>
    public (double Monotonic, double WallClock) ArrivedAt { get; protected set; }

    /// <summary>Whether <see cref="ArrivedAt"/> is true however late the bytes are read.</summary>
    public bool HasKernelTimes { get; protected init; }

    /// <summary>Whether <see cref="Receive"/> can wait.</summary>
    public bool CanWait { get; protected init; }

    /// <summary>Set once receiving has found that the route has ended.</summary>
    public RouteEnd? End { get; private set; }

    public bool HasUnsent => _sent < _unsent.Length;

    /// <summary>At least as many bytes as wait in the socket now.</summary>
    public int Backlog => _isDatagrams ? 2 * BufferSize : Socket.Available;

    /// <summary>Reads once. The number of bytes, or -1 when there were none or the route has ended.</summary>
    /// <param name="wait">Whether to wait for them, for up to <see cref="LongestWaitSeconds"/>.</param>
    public int Receive(bool wait, out bool mayHaveMore)
    {
        if (_isDatagrams)
            Bytes.Clear();
        Span<byte> space = Bytes.GetSpace(_isDatagrams ? LargestDatagram : 1).Span;
        int received = ReceiveSome(space, wait, out SocketError error);
        bool hasBytes = error == SocketError.Success && (received > 0 || (_isDatagrams && _abortedBy is null));
        mayHaveMore = hasBytes && (_isDatagrams || received == space.Length);
        if (hasBytes)
            Bytes.Advance(received);
        else if (error != SocketError.WouldBlock && !_isDatagrams)
            End = _abortedBy ?? RouteEnd.Of(error);
        return hasBytes ? received : -1;
    }

    /// <summary>Adds to what <see cref="Flush"/> sends.</summary>
    public void Queue(ReadOnlySpan<byte> packets)
    {
        if (_abortedBy is null)
            _unsent.WriteBytes(packets);
    }

    /// <summary>Sends what the socket will take, and keeps the rest. A failure shows in the next receive.</summary>
    public void Flush()
    {
        SocketError error = SocketError.Success;
        while (HasUnsent && error == SocketError.Success)
            _sent += SendSome(_unsent.Written[_sent..], out error);
        if (error == SocketError.WouldBlock && _unsent.Length <= MostUnsent)
            return;
        _unsent.Clear();
        _sent = 0;
        if (error != SocketError.Success)
            Abort(error == SocketError.WouldBlock ? RouteEnd.Deaf : RouteEnd.Of(error));
    }

    /// <summary>Acknowledges what has arrived now, where the system allows, and not after the usual delay.</summary>
    public virtual void Acknowledge() { }

    /// <summary>Keeps the descriptor from being closed, and reused, until <see cref="Release"/>.</summary>
    public bool TryHold()
    {
        for (int seen = Volatile.Read(ref _holders); seen > 0; seen = Volatile.Read(ref _holders))
        {
            if (Interlocked.CompareExchange(ref _holders, seen + 1, seen) == seen)
                return true;
        }
        return false;
    }

    public void Release()
    {
        if (Interlocked.Decrement(ref _holders) == 0)
            Socket.Dispose();
    }

    /// <summary>Called once. It tells the other end, and wakes any thread that waits on the socket.</summary>
    public void Close()
    {
        Abort(RouteEnd.Closed);
        Release();
    }

    protected virtual int ReceiveSome(Span<byte> space, bool wait, out SocketError error)
    {
        int received = Socket.Receive(space, SocketFlags.None, out error);
        if (error == SocketError.Success)
            ArrivedAt = (Clock.System.Now, Clock.WallClock);
        return received;
    }

    protected virtual int SendSome(ReadOnlySpan<byte> bytes, out SocketError error) =>
        Socket.Send(bytes, SocketFlags.None, out error);

    private void Abort(RouteEnd why)
    {
        _abortedBy ??= why;
        try
        {
            Socket.Shutdown(SocketShutdown.Both);
        }
        catch (SocketException)
        {
            // Already down, or never connected.
        }
    }
}
