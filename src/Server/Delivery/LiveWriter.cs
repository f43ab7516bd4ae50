using System.Net.Sockets;
using System.Runtime.ExceptionServices;
using DataStream.Server.Frames;

namespace DataStream.Server.Delivery;

/// <summary>
/// Whoever fills the outbox also sends, since waking a thread costs more than sending does. The client's own thread
/// takes over when the socket is full, or there is much to send. One thread at a time has the turn to send.
/// </summary>
internal sealed class LiveWriter(Socket socket, LiveOutbox outbox, SharedPackets packets) : ClientWriter(socket)
{
    /// <summary>Keeps a client that floods us with requests from holding on to the clock's thread.</summary>
    private const int MostPacketsInPassing = 4;

    private readonly object _gate = new();
    private readonly PacketEncoder _encoder = new();
    private Packet? _last;
    private Handover? _handover;
    private bool _isClosed;

    /// <summary>Flushes not yet served. Whoever raises it from zero has the turn; the greeting has the first.</summary>
    private long _flushes = 1;

    public override void Run(byte[] greeting)
    {
        for (Handover? work = new(greeting); work is not null; work = AwaitHandover())
        {
            work.Failure?.Throw();
            SendAll(work.Unsent.Span);
            while (TakeOrEndTurn() is { } next)
                SendAll(Encode(next));
        }
    }

    public override void Flush()
    {
        if (Interlocked.Increment(ref _flushes) > 1 || SendInPassing() is not { } rest)
            return;
        lock (_gate)
        {
            _handover = rest;
            Monitor.Pulse(_gate);
        }
    }

    public override void Close()
    {
        lock (_gate)
        {
            _isClosed = true;
            Monitor.Pulse(_gate);
        }
    }

    /// <returns>Null when the turn has ended.</returns>
    private Handover? SendInPassing()
    {
        try
        {
            for (int count = 0; count < MostPacketsInPassing; count++)
            {
                if (TakeOrEndTurn() is not { } next)
                    return null;
                ReadOnlySpan<byte> bytes = Encode(next);
                if (SendWhatFits(bytes) is var sent && sent < bytes.Length)
                    return new Handover((next.Frame is null ? bytes.ToArray() : _last!.Bytes).AsMemory(sent));
            }
            return new Handover(default);
        }
        catch (Exception error)
        {
            return new Handover(default, ExceptionDispatchInfo.Capture(error));
        }
    }

    private Outgoing? TakeOrEndTurn()
    {
        while (true)
        {
            long served = Volatile.Read(ref _flushes);
            if (outbox.Take() is { } next)
                return next;
            if (Interlocked.Add(ref _flushes, -served) == 0)
                return null;
        }
    }

    private ReadOnlySpan<byte> Encode(Outgoing next) => next.Frame is null
        ? EchoOf(next.PingId)
        : (_last = packets.Get(next.Frame, next.Subscription, _last, _encoder)).Bytes;

    private Handover? AwaitHandover()
    {
        lock (_gate)
        {
            while (_handover is null && !_isClosed)
                Monitor.Wait(_gate);
            (Handover? work, _handover) = (_handover, null);
            return _isClosed ? null : work;
        }
    }

    /// <summary>Passes the turn to the client's thread, with what the last holder could not finish.</summary>
    private sealed record Handover(ReadOnlyMemory<byte> Unsent, ExceptionDispatchInfo? Failure = null);
}
