using DataStream.Server.Frames;
using DataStream.Server.Requests;

namespace DataStream.Server.Delivery;

/// <summary>A frame with the subscription to encode it for or, with no frame, the echo of a ping.</summary>
internal readonly record struct Outgoing(SourceFrame? Frame, Subscription Subscription, ulong PingId = 0);

/// <summary>
/// Decides what one client is sent next. Requests fill it, without waiting, and a <see cref="ClientWriter"/>
/// empties it.
/// </summary>
internal abstract class Outbox : IDisposable
{
    /// <summary>A client that is owed this many answers is not read until it takes one.</summary>
    private const int MaxOwed = 64;

    private readonly Queue<(bool IsFrame, Outgoing Answer)> _owed = new();
    private volatile bool _isFull;

    public bool IsFull => _isFull;

    public Subscription Subscription
    {
        get => Volatile.Read(ref field);
        set => Volatile.Write(ref field, value);
    } = Subscription.Initial;

    /// <summary>The newest frame that the client can have seen.</summary>
    public abstract SourceFrame? Current { get; }

    /// <summary>Guards all state. Pulse it after a change that a waiting thread should see.</summary>
    protected object Gate { get; } = new();

    protected bool IsClosed { get; private set; }

    public abstract void Request(FrameRequest request);

    public void Echo(ulong pingId) => Owe(isFrame: false, pingId);

    public void Close()
    {
        lock (Gate)
        {
            IsClosed = true;
            _owed.Clear();
            _isFull = false;
            Monitor.PulseAll(Gate);
        }
    }

    /// <summary>Call once the writer has ended.</summary>
    public virtual void Dispose() => Close();

    protected void Owe(bool isFrame, ulong pingId = 0)
    {
        lock (Gate)
        {
            if (!IsClosed)
                _owed.Enqueue((isFrame, new Outgoing(null, Subscription, pingId)));
            _isFull = _owed.Count >= MaxOwed;
            Monitor.PulseAll(Gate);
        }
    }

    /// <summary>Call with the gate held.</summary>
    protected bool TryTakeOwed(out (bool IsFrame, Outgoing Answer) owed)
    {
        bool isOwed = _owed.TryDequeue(out owed);
        _isFull = _owed.Count >= MaxOwed;
        return isOwed;
    }
}
