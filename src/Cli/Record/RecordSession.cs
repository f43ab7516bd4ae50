using DataStream.Cli.Live;
using DataStream.Core.Conversation;
using DataStream.Core.Frames;
using DataStream.Core.Network;
using DataStream.Core.Platform;
using DataStream.Core.Wire;
using DataStream.Formats.Mcap;

namespace DataStream.Cli.Record;

/// <summary>Passes a client's packets to the writer, and tells the user how it goes.</summary>
internal sealed class RecordSession(RecordingWriter writer, double? duration) : IStreamObserver
{
    private const double SilenceSeconds = 5, GapReportSeconds = 1;
    private const int MostFlaws = 100, MostUnfinishedBytes = 16 * 1024 * 1024;

    private readonly Lock _lock = new();
    private readonly FrameNumbering _numbering = new();
    private readonly HashSet<string> _flaws = [];
    private readonly WireWriter _unfinished = new();
    private readonly double _began = Clock.System.Now;
    private Arrival _unfinishedArrival;
    private double? _firstFrameAt;
    private double _lastFrameAt = Clock.System.Now;
    private double _gapsReportedAt = double.NegativeInfinity;
    private uint _lastId;
    private (long Frames, int Count, uint After) _newGaps;
    private long _missing;
    private int _outages;
    private bool _isTaking = true;
    private bool _isLost;
    private bool _isSilent;

    public Traffic Traffic { get; } = new();

    /// <summary>What the server last said that it has.</summary>
    public IReadOnlySet<ObjectType>? Offered { get; set; }

    public RouteEnd? LastLoss { get; private set; }

    public long Frames { get; private set; }

    /// <summary>
    /// With a duration, it also ends if no frame has come for that long, so that a script never hangs.
    /// </summary>
    public bool IsOver
    {
        get
        {
            lock (_lock)
            {
                return writer.IsClosed || !_isTaking || Clock.System.Now
                    >= (_firstFrameAt + duration ?? _began + Math.Max(duration ?? double.MaxValue, SilenceSeconds));
            }
        }
    }

    public string Summary => $"{Frames} frames in {_lastFrameAt - _firstFrameAt ?? 0:F1} s, "
        + $"{writer.BytesWritten / 1e6:F1} MB, {_missing} missing"
        + (_outages > 0 ? $", connections lost: {_outages}" : "");

    bool IStreamObserver.HasGivenUp => IsOver;

    void IStreamObserver.PacketArrived(ReadOnlySpan<byte> packet, Arrival arrival)
    {
        Traffic.PacketArrived(packet);
        Keep(packet, arrival);
    }

    void IStreamObserver.PacketBegan(ReadOnlySpan<byte> bytes, Arrival arrival)
    {
        Traffic.PacketBegan(bytes);
        lock (_lock)
        {
            _unfinished.WriteBytes(bytes[_unfinished.Length..Math.Min(bytes.Length, MostUnfinishedBytes)]);
            _unfinishedArrival = arrival;
        }
    }

    void IStreamObserver.UnframedBytesArrived(ReadOnlySpan<byte> bytes, Arrival arrival) => Keep(bytes, arrival);

    void IStreamObserver.FrameArrived(Frame frame)
    {
        using Lock.Scope held = _lock.EnterScope();
        if (!_isTaking)
            return;
        if (Frames++ == 0)
        {
            _firstFrameAt = frame.Arrival.Monotonic;
            writer.Start();
        }
        writer.Decoded(frame, Offered);
        _numbering.Advance(frame);
        if (_numbering.Missing > 0)
        {
            uint after = _newGaps.Count == 0 ? _lastId + 1 : _newGaps.After;
            _newGaps = (_newGaps.Frames + _numbering.Missing, _newGaps.Count + 1, after);
            _missing += _numbering.Missing;
        }
        if (_isLost || _isSilent)
            Terminal.Status($"frames are arriving after {frame.Arrival.Monotonic - _lastFrameAt:F1} s without any");
        (_lastId, _lastFrameAt, _isLost, _isSilent) = (frame.Id, frame.Arrival.Monotonic, false, false);
    }

    void IStreamObserver.Noticed(string flaw)
    {
        if (_flaws.Count < MostFlaws && _flaws.Add(flaw))
            Terminal.Warning($"{flaw}; it is recorded as it came");
    }

    void IStreamObserver.ConnectionEnded(RouteEnd? loss)
    {
        using Lock.Scope held = _lock.EnterScope();
        KeepUnfinished();
        writer.EndConnection();
        if (!_isTaking || loss is null)
            return;
        bool isNews = !_isLost || loss.Kind != LastLoss?.Kind;
        (LastLoss, _outages, _isLost) = (loss, _outages + (_isLost ? 0 : 1), true);
        if (loss.Kind == EndKind.Malformed && Frames == 0)
        {
            // Another try would bring the same bytes.
            _isTaking = false;
        }
        else if (isNews)
        {
            string kept = loss.Kind == EndKind.Malformed ? "; those bytes are in the recording" : "";
            Terminal.Warning($"{loss.Reason}{kept}; reconnecting");
        }
    }

    public void Report()
    {
        lock (_lock)
        {
            double now = Clock.System.Now;
            if (now >= _gapsReportedAt + GapReportSeconds)
                ReportGaps();
            if (!_isLost && !_isSilent && now >= _lastFrameAt + SilenceSeconds)
            {
                _isSilent = true;
                Terminal.Warning(Frames == 0 && Traffic.Description is { } traffic
                    ? $"no frame for {SilenceSeconds} s, but {traffic}; stop the recording to save that"
                    : $"connected, but no frame for {SilenceSeconds} s: is the system live?");
            }
            Terminal.Progress(_isLost ? "reconnecting" : Frames == 0 ? "waiting for the first frame" : Summary);
        }
    }

    public void Stop()
    {
        lock (_lock)
        {
            // While frames flow, a packet that is on its way when we stop is no fault.
            if (Frames == 0 || _isSilent)
                KeepUnfinished();
            _isTaking = false;
            ReportGaps();
        }
    }

    private void Keep(ReadOnlySpan<byte> bytes, Arrival arrival)
    {
        lock (_lock)
        {
            _isTaking = _isTaking && !(arrival.Monotonic >= _firstFrameAt + duration) && writer.Add(bytes, arrival);
            _unfinished.Clear();
        }
    }

    private void KeepUnfinished()
    {
        if (_unfinished.Length > 0)
            Keep(_unfinished.Written, _unfinishedArrival);
    }

    private void ReportGaps()
    {
        if (_newGaps.Count == 0)
            return;
        string gaps = _newGaps.Count == 1 ? "gap" : $"{_newGaps.Count} gaps";
        Terminal.Warning($"{gaps} after frame {_newGaps.After}: {_newGaps.Frames} missing");
        (_newGaps, _gapsReportedAt) = (default, Clock.System.Now);
    }
}
