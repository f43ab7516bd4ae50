using DataStream.Core.Clients;
using DataStream.Core.Frames;
using DataStream.Core.Platform;
using DataStream.Formats.Export;
using DataStream.Formats.Mcap;

namespace DataStream.Cli;

/// <summary>
/// Passes a client's packets to the writer, and tells the user how it goes. The client's lock guards it.
/// </summary>
internal sealed class RecordSession(RecordingWriter writer, double? duration) : IStreamObserver
{
    private const double SilenceSeconds = 5, GapReportSeconds = 1;

    private readonly Timeline _timeline = new();
    private readonly double _began = Clock.System.Now;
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

    /// <summary>The client that this observes.</summary>
    public Client? Client { get; set; }

    public long Frames { get; private set; }

    /// <summary>
    /// With a duration, it also ends if no frame has come for that long, so that a script never hangs.
    /// </summary>
    public bool IsOver => writer.IsClosed || Clock.System.Now
        >= (_firstFrameAt + duration ?? _began + Math.Max(duration ?? double.MaxValue, SilenceSeconds));

    public string Summary => $"{Frames} frames in {_lastFrameAt - _firstFrameAt ?? 0:F1} s, "
        + $"{writer.BytesWritten / 1e6:F1} MB, {_missing} missing"
        + (_outages > 0 ? $", connections lost: {_outages}" : "");

    void IStreamObserver.PacketArrived(ReadOnlySpan<byte> packet, Arrival arrival) =>
        _isTaking = _isTaking && !(arrival.Monotonic >= _firstFrameAt + duration) && writer.Add(packet, arrival);

    void IStreamObserver.FrameArrived(Frame frame)
    {
        if (!_isTaking)
            return;
        if (Frames++ == 0)
        {
            _firstFrameAt = frame.Arrival.Monotonic;
            writer.Start();
        }
        _timeline.Advance(frame);
        if (_timeline.Missing > 0)
        {
            uint after = _newGaps.Count == 0 ? _lastId + 1 : _newGaps.After;
            _newGaps = (_newGaps.Frames + _timeline.Missing, _newGaps.Count + 1, after);
            _missing += _timeline.Missing;
        }
        if (_isLost || _isSilent)
            Terminal.Status($"frames are arriving after {frame.Arrival.Monotonic - _lastFrameAt:F1} s without any");
        (_lastId, _lastFrameAt, _isLost, _isSilent) = (frame.Id, frame.Arrival.Monotonic, false, false);
    }

    void IStreamObserver.ConnectionEnded()
    {
        writer.EndConnection();
        if (!_isTaking || _isLost)
            return;
        _isLost = true;
        _outages++;
        Terminal.Warning($"{Client?.LastError}; reconnecting");
    }

    public void Report()
    {
        lock (Client!.Gate)
        {
            double now = Clock.System.Now;
            if (now >= _gapsReportedAt + GapReportSeconds)
                ReportGaps();
            if (!_isLost && !_isSilent && now >= _lastFrameAt + SilenceSeconds)
            {
                _isSilent = true;
                Terminal.Warning($"connected, but no frame for {SilenceSeconds} s: is the system live?");
            }
            Terminal.Progress(_isLost ? "reconnecting" : Frames == 0 ? "waiting for the first frame" : Summary);
        }
    }

    public void Stop()
    {
        lock (Client!.Gate)
        {
            _isTaking = false;
            ReportGaps();
        }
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
