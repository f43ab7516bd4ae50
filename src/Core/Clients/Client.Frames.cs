using DataStream.Core.Frames;
using DataStream.Core.Network;
using DataStream.Core.Platform;
using DataStream.Core.Wire;

namespace DataStream.Core.Clients;

// The way of a frame: from a route, through the queue, to the getters.
internal sealed partial class Client : IPacketSink
{
    private volatile uint _frameTimeout = 1000;
    private volatile ServerOrientation _orientation;
    private ulong _received;
    private ulong _missing;
    private ulong _reconnects;
    private ulong _malformedDatagrams;

    public Result SetStreamMode(StreamMode mode)
    {
        lock (Gate)
        {
            if (_session is not { } session)
                return Result.NotConnected;
            if (!Enum.IsDefined(mode))
                return Result.ArgumentOutOfRange;
            if (mode != _requests.Mode)
                session.LastPushedId = null;
            _requests.SetMode(mode, Clock.System.Now);
            return Flush(session);
        }
    }

    public void SetBufferSize(uint bufferSize)
    {
        lock (Gate)
        {
            bool shrinks = Math.Max(bufferSize, 1) < _queue.Capacity;
            _queue.Capacity = bufferSize;
            if (shrinks)
                _pool.Clear();
        }
    }

    public Result SetFrameTimeout(uint timeout)
    {
        _frameTimeout = timeout;
        return Result.Success;
    }

    public Result GetFrame() => GetFrame(_frameTimeout);

    public Result GetFrame(uint timeout)
    {
        lock (Gate)
            return _callback is null ? Fetch(Clock.System.Now + (timeout / 1000.0)) : Result.InvalidOperation;
    }

    public Result GetServerOrientation(out ServerOrientation orientation)
    {
        orientation = _orientation;
        return orientation == ServerOrientation.Unknown ? Result.NotSupported : Result.Success;
    }

    public Result GetStatistics(out COutput_GetStatistics output)
    {
        lock (Gate)
        {
            output = new COutput_GetStatistics
            {
                FramesReceived = _received,
                FramesDropped = _queue.Dropped,
                FramesMissing = _missing,
                Reconnects = _reconnects,
                MalformedDatagrams = _malformedDatagrams,
            };
            return Result.Success;
        }
    }

    /// <summary>Times a round trip, as GetFrame does. An observer calls this to get the network latency.</summary>
    public void Ping()
    {
        lock (Gate)
        {
            if (_session is not { Connection.IsMulticast: false } session)
                return;
            session.Pings.Write(_outbox, Clock.System.Now);
            Flush(session);
        }
    }

    private Result Fetch(double deadline)
    {
        while (_attempt is { IsAutomatic: true } && Clock.System.Now < deadline)
            Monitor.Wait(Gate, Clock.System.MillisecondsUntil(deadline));
        if (_session is not { } session)
            return Result.NotConnected;
        try
        {
            return Fetch(session, deadline);
        }
        finally
        {
            session.Connection.StopReadingHere();
        }
    }

    private Result Fetch(Session session, double deadline)
    {
        Connection connection = session.Connection;
        for (bool waited = false; connection.IsOpen; waited = true)
        {
            double now = Clock.System.Now;
            if (waited && now >= deadline && _queue.IsEmpty)
                return Result.NoFrame;
            if (session.PingIsDue)
                session.Pings.Write(_outbox, now);
            session.PingIsDue = false;
            if (!waited && now < deadline)
                _requests.ForgetOldAnswer(now);
            double askAgainAt = connection.IsMulticast ? deadline : _requests.Prepare(now);
            if (_queue.Take() is { } frame)
            {
                Publish(session, frame);
                if (!connection.IsMulticast)
                    _requests.FrameFetched(now, isPolling: !waited && now >= deadline);
                // The ping waits for the next GetFrame: sending it now would delay this frame by a system call.
                session.PingIsDue = !connection.IsMulticast;
                return Flush(session);
            }
            if (now < deadline)
                connection.StartReadingHere();
            Flush(session);
            if (now >= deadline)
                return Result.NoFrame;
            connection.Wait(Math.Min(deadline, askAgainAt));
        }
        return Result.NotConnected;
    }

    private void Publish(Session session, Frame frame)
    {
        frame.NetworkLatency = session.Pings.OneWaySeconds;
        _orientation = frame.Scene.Orientation;
        Fetched.Publish(frame);
        _timingLog.Fetched(frame);
    }

    void IPacketSink.TakePacket(Route route, double monotonic, double wallClock)
    {
        Session session = _session!;
        Frame frame = _pool.Rent();
        try
        {
            route.Take(frame.Bytes);
            frame.Arrival = new Arrival(monotonic, wallClock);
            Accept(session, session.Decoders[route.Index], frame);
        }
        catch (MalformedPacketException exception) when (route.IsMulticast)
        {
            _malformedDatagrams++;
            ReportError($"{route.Name}: dropped a malformed packet: {exception.Message}");
        }
        finally
        {
            frame.Release();
        }
    }

    private void Accept(Session session, StreamDecoder decoder, Frame frame)
    {
        double now = frame.Arrival.Monotonic;
        HashSet<ObjectType>? offered = decoder.Offered;
        Observer?.PacketArrived(frame.Bytes.Written, frame.Arrival);
        bool isFrame = decoder.Decode(frame);
        foreach (ulong id in decoder.Echoes)
            session.Pings.Echoed(id, now);
        if (decoder.Offered != offered && !session.Connection.IsMulticast)
        {
            session.Offered = decoder.Offered;
            WriteWantedTypes(session);
        }
        if (isFrame && session.Merger?.IsFirstCopy(decoder, frame.Id, now) != false)
            AcceptFrame(session, frame);
        Flush(session);
    }

    private void AcceptFrame(Session session, Frame frame)
    {
        _received++;
        if (_requests.Mode == StreamMode.ServerPush || session.Connection.IsMulticast)
        {
            if (session.LastPushedId is uint last && (int)(frame.Id - last) > 1)
                _missing += frame.Id - last - 1;
            session.LastPushedId = frame.Id;
        }
        session.Scene = frame.Scene;
        if (_filters.Resolve(frame.Scene))
            WriteFilters();
        _filters.Hide(frame);
        _timingLog.Received(frame);
        _requests.FrameArrived(frame.Arrival.Monotonic);
        if (Observer is null)
        {
            _queue.Add(frame);
            return;
        }
        Publish(session, frame.Retain());
        Observer.FrameArrived(frame);
    }
}
