using DataStream.Server.Frames;
using DataStream.Server.Requests;

namespace DataStream.Server.Delivery;

/// <summary>Gives a client frames from the server's clock, each at most once.</summary>
internal sealed class LiveOutbox(SourceFrame latest) : Outbox
{
    /// <summary>A short stall loses nothing; a client further behind than this skips to the newest frame.</summary>
    public const int MaxBacklogFrames = 128;
    public const long MaxBacklogBytes = 64 * 1024 * 1024;

    private readonly Queue<SourceFrame> _backlog = new();
    private long _backlogBytes;
    private SourceFrame _latest = latest;
    private SourceFrame? _lastTaken;
    private bool _isPushing;
    private bool _awaitsNext;

    public override SourceFrame Current => Volatile.Read(ref _latest);

    /// <summary>Takes the clock's new frame. It never waits for the client.</summary>
    public void Offer(SourceFrame frame)
    {
        lock (Gate)
        {
            _latest = frame;
            if (!_isPushing && !_awaitsNext)
                return;
            _awaitsNext = false;
            if (!_isPushing || _backlog.Count == MaxBacklogFrames || _backlogBytes + frame.Size > MaxBacklogBytes)
                DropBacklog();
            Queue(frame);
        }
    }

    public override void Request(FrameRequest request)
    {
        lock (Gate)
        {
            if (request == FrameRequest.Latest)
            {
                _isPushing = false;
                DropBacklog();
                _awaitsNext = _latest == _lastTaken;
                if (!_awaitsNext)
                    Queue(_latest);
            }
            else
            {
                _isPushing |= request == FrameRequest.Push;
                _awaitsNext = true;
            }
        }
    }

    /// <summary>The next thing to send, without waiting; null when there is none.</summary>
    public Outgoing? Take()
    {
        lock (Gate)
        {
            if (IsClosed)
                return null;
            if (TryTakeOwed(out (bool, Outgoing Answer) echo))
                return echo.Answer;
            if (!_backlog.TryDequeue(out SourceFrame? frame))
                return null;
            _backlogBytes -= frame.Size;
            return new Outgoing(_lastTaken = frame, Subscription);
        }
    }

    private void Queue(SourceFrame frame)
    {
        _backlog.Enqueue(frame);
        _backlogBytes += frame.Size;
    }

    private void DropBacklog()
    {
        _backlog.Clear();
        _backlogBytes = 0;
    }
}
