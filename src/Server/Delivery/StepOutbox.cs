using DataStream.Server.Frames;
using DataStream.Server.Requests;

namespace DataStream.Server.Delivery;

/// <summary>
/// Gives a client every frame from the first, one for each request, as subscribed when it asked. Pushed frames keep
/// the source's pace: clients read ahead into a short queue, so a flood would make them skip nearly everything.
/// </summary>
internal sealed class StepOutbox(IFrameSource source, double rate) : Outbox
{
    private FrameReader? _reader;
    private SourceFrame? _upcoming;
    private SourceFrame? _current;
    private Schedule? _pushSchedule;

    public override SourceFrame? Current => Volatile.Read(ref _current);

    public override void Request(FrameRequest request)
    {
        lock (Gate)
        {
            if (request == FrameRequest.Push)
            {
                _pushSchedule ??= new Schedule(rate, TimeProvider.System);
                Monitor.PulseAll(Gate);
                return;
            }
            if (request == FrameRequest.Latest)
                _pushSchedule = null;
            Owe(isFrame: true);
        }
    }

    /// <summary>Waits for the next thing to send; null once closed.</summary>
    public Outgoing? Take()
    {
        _upcoming ??= (_reader ??= new FrameReader(source)).Next();
        lock (Gate)
        {
            while (!IsClosed)
            {
                if (TryTakeOwed(out (bool IsFrame, Outgoing Answer) owed))
                    return owed.IsFrame ? Step(owed.Answer.Subscription) : owed.Answer;
                double wait = _pushSchedule?.SecondsUntil(_upcoming.DueSeconds) ?? double.PositiveInfinity;
                if (wait <= 0)
                    return Step(Subscription);
                Monitor.Wait(Gate, wait < 60 ? (int)Math.Ceiling(wait * 1000) : 60_000);
            }
            return null;
        }
    }

    public override void Dispose()
    {
        _reader?.Dispose();
        base.Dispose();
    }

    private Outgoing Step(Subscription subscription)
    {
        (_current, _upcoming) = (_upcoming, null);
        return new Outgoing(_current, subscription);
    }
}
