using DataStream.Core.Frames;
using DataStream.Core.Network;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Conversation;

/// <summary>
/// Every decision of the client's side of the protocol. It owns no socket, clock or thread: a driver tells it what
/// happened and when, one thing at a time, and then dials, sends and closes as it says. This part is about links.
/// </summary>
internal sealed partial class ClientMachine
{
    /// <summary>Packets for every link that is up.</summary>
    private readonly WireWriter _outbox = new();

    private readonly IStreamObserver? _observer;
    private volatile string _lastError = "";

    public ClientMachine(FrameSlot fetched, IStreamObserver? observer = null, IFrameLog? log = null)
    {
        (_fetched, _observer, _log) = (fetched, observer, log);
        Routes = new RouteTable(new SceneBuilder(reusesScenes: observer?.KeepsScenes != true), Report);
        Settings = new Settings(_outbox);
        _requests = new FrameRequests(_queue, _outbox);
    }

    public RouteTable Routes { get; }

    public Settings Settings { get; }

    /// <summary>Any thread may read it.</summary>
    public string LastError => _lastError;

    /// <summary>Any thread may read it.</summary>
    public bool IsConnected => Routes.State == ConnectionState.Connected;

    /// <summary>
    /// True while connected, and during an outage that we mend unasked. The vendor's client never reports such an
    /// outage, so programs expect their settings to succeed in it.
    /// </summary>
    public bool TakesSettings =>
        IsConnected || (Routes.State == ConnectionState.Restoring && Routes.AutoReconnect is null);

    /// <summary>Whether the driver has something to dial, send or close.</summary>
    public bool HasOutput => _outbox.Length > 0 || Routes.HasLinkOutput || Routes.ToDial.Count > 0;

    /// <summary>Any thread may call it.</summary>
    public void Report(string reason) => _lastError = reason;

    /// <summary>Moves all that is to be sent into the links' outboxes.</summary>
    public void CollectOutput()
    {
        Distribute();
        Routes.HasLinkOutput = false;
    }

    public Attempt Connect(IEnumerable<HostAddress> hosts, double now)
    {
        // A program that saw a loss connects again, and must succeed whether or not we mended it meanwhile.
        if (IsConnected && !Routes.WasRestoredUnasked)
            return new Attempt { Outcome = Result.ClientAlreadyConnected };
        if (Routes.State == ConnectionState.Connecting)
        {
            Report("another thread is connecting this client");
            return new Attempt { Outcome = Result.InvalidOperation };
        }
        Disconnect();
        return Routes.Begin(hosts, now);
    }

    public Result Disconnect()
    {
        (ConnectionState before, bool wasAsked) = (Routes.State, Routes.AutoReconnect == true);
        Routes.Stop();
        Settings.ForgetMulticast();
        if (before == ConnectionState.Connected)
            EndStream(null);
        _counts.Disconnected();
        return before == ConnectionState.Idle || (before == ConnectionState.Restoring && !wasAsked)
            ? Result.NotConnected
            : Result.Success;
    }

    /// <summary>False when the link is no longer wanted.</summary>
    public bool Opened(Link link, double now)
    {
        if (link.State != LinkState.Dialing)
            return false;
        Routes.Opened(link, now);
        if (link.Host.IsMulticast)
            BringUp(link, now);
        return true;
    }

    public void DialFailed(Link link, ConnectionStage stage, string reason, double now)
    {
        if (link.State == LinkState.Dialing)
            Routes.Failed(link, stage, reason, now);
    }

    public void Ended(Link link, RouteEnd end, double now)
    {
        if (link.State == LinkState.Greeting)
        {
            Routes.Failed(link, ConnectionStage.Greeting, link.Host.Explain(end.Kind switch
            {
                EndKind.Closed => "closed by the server before any greeting: not a DataStream server?",
                EndKind.Malformed when link.HasSentPackets => $"malformed packet: {end.Reason}",
                EndKind.Malformed => $"not a DataStream server: its greeting is malformed ({end.Reason})",
                _ => end.Reason,
            }), now);
        }
        else if (link.State == LinkState.Up)
        {
            string reason = end.Kind == EndKind.Malformed ? $"malformed packet: {end.Reason}"
                : end.Kind == EndKind.Closed && link.IsInsidePacket ? $"{end.Reason}, in the middle of a packet"
                : end.Reason;
            end = end with { Reason = end.Kind == EndKind.Internal ? reason : $"{link.Host}: {reason}" };
            Routes.Lost(link, end, now);
            _merger.RouteEnded(link.Route);
            if (IsConnected)
                return;
            EndStream(end);
            if (_observer?.HasGivenUp == true)
                Routes.Stop();
        }
    }

    /// <summary>Takes the next packet from what a link has received. False when there is none.</summary>
    /// <param name="arrival">That of the last of the bytes.</param>
    public bool TakePacket(Link link, PacketAssembler bytes, Arrival arrival, double now)
    {
        if (link.State == LinkState.Closed)
            return false;
        Frame? frame = null;
        bool isFramed = false;
        try
        {
            if (link.IsInsidePacket = PacketAssembler.WholePacketSize(bytes.Pending) == 0)
            {
                if (link.Host.IsMulticast)
                    throw new MalformedPacketException($"its datagram of {bytes.Pending.Length} bytes is cut short");
                if (link.State == LinkState.Up)
                    _observer?.PacketBegan(bytes.Pending, arrival);
                return false;
            }
            link.HasSentPackets = isFramed = bytes.TryTake((frame = _pool.Rent()).Bytes);
            frame.Arrival = arrival;
            Accept(link, frame, isLast: bytes.Pending.IsEmpty, now);
            return !link.Host.IsMulticast && !bytes.Pending.IsEmpty;
        }
        catch (MalformedPacketException exception) when (link.Host.IsMulticast)
        {
            _malformedDatagrams++;
            Report($"{link.Host}: dropped a malformed packet: {exception.Message}");
        }
        catch (MalformedPacketException exception)
        {
            if (!isFramed && link.HasSentPackets)
                _observer?.UnframedBytesArrived(bytes.Pending, arrival);
            Ended(link, new RouteEnd(EndKind.Malformed, exception.Message), now);
        }
        finally
        {
            frame?.Release();
        }
        return false;
    }

    private void Accept(Link link, Frame packet, bool isLast, double now)
    {
        StreamDecoder decoder = link.Decoder;
        HashSet<ObjectType>? offered = decoder.Offered;
        _observer?.PacketArrived(packet.Bytes.Written, packet.Arrival);
        bool isFrame = decoder.Decode(packet), hasOffer = decoder.Offered != offered && !link.Host.IsMulticast;
        if (hasOffer && Settings.Offer(decoder.Offered!) && link.State == LinkState.Up)
            _requests.SettingsChanged(now);
        // A frame shows a DataStream server as well as a greeting does.
        if (link.State == LinkState.Greeting && (hasOffer || isFrame))
            BringUp(link, now);
        if (decoder.Notice is { } notice && notice != link.Notice)
        {
            Report($"{link.Host}: {link.Notice = notice}");
            _observer?.Noticed(notice);
        }
        foreach (ulong id in decoder.Echoes)
            _pings.Echoed(id, packet.Arrival.Monotonic, isExact: isLast);
        if (isFrame)
            AcceptFrame(link, packet, isLast, now);
        else if (isLast && !link.Host.IsMulticast)
            link.WantsAcknowledgement = Routes.HasLinkOutput = true;
    }

    private void BringUp(Link link, double now)
    {
        Distribute();
        bool isFirst = !IsConnected;
        Routes.Greeted(link, now);
        _merger.RouteBegan(link.Route);
        if (!link.Host.IsMulticast)
        {
            Settings.WriteAll(link.Outbox);
            Routes.HasLinkOutput = true;
        }
        if (isFirst)
            _requests.Restart(Routes.HasSeveral, now);
        else
            _requests.Join(link.Outbox);
    }

    private void Distribute()
    {
        if (_outbox.Length == 0)
            return;
        foreach (Link link in Routes.Up)
        {
            if (link.Host.IsMulticast)
                continue;
            link.Outbox.WriteBytes(_outbox.Written);
            // After a send, TCP delays its acknowledgements in the hope of another send to carry them.
            link.WantsAcknowledgement |= _requests.Mode == StreamMode.ServerPush;
            Routes.HasLinkOutput = true;
        }
        _outbox.Clear();
    }
}
