using System.Text;
using DataStream.Core.Conversation;
using DataStream.Core.Frames;
using DataStream.Core.Platform;
using static System.FormattableString;

namespace DataStream.Core.Clients;

/// <summary>The two logs of SetTimingLogFile. Times are milliseconds since 1970 UTC; latencies are seconds.</summary>
internal sealed class TimingLog(Action<string> reportError) : IFrameLog, IDisposable
{
    private readonly LogFile _fetched = new(reportError);
    private readonly LogFile _received = new(reportError);

    public bool NotesArrivals => _received.IsOpen;

    public bool Open(ReadOnlySpan<byte> fetchedPath, ReadOnlySpan<byte> receivedPath) =>
        _fetched.Open(fetchedPath) & _received.Open(receivedPath);

    public void Received(Frame frame)
    {
        if (!_received.IsOpen)
            return;
        _received.Write("Frame Number, Timestamp", Invariant($"{frame.Id + 1}, {frame.Arrival.WallClock * 1000:F3}"));
    }

    public void Fetched(Frame frame)
    {
        if (_fetched.IsOpen)
            WriteFetched(frame);
    }

    public void Flush()
    {
        _fetched.Flush();
        _received.Flush();
    }

    public void Dispose()
    {
        _fetched.Dispose();
        _received.Dispose();
    }

    private void WriteFetched(Frame frame)
    {
        using var view = FrameView.Of(frame);
        var header = new StringBuilder("Frame Number, Receipt Time");
        var row = new StringBuilder(Invariant($"{frame.Id + 1}, {Clock.WallClock * 1000:F3}"));
        for (uint i = 0; view.TryGetLatency(i, out ReadOnlySpan<byte> name, out double seconds); i++)
        {
            // A quoted cell must start right after its comma.
            string cell = Csv.Cell(name.Readable());
            header.Append(cell.StartsWith('"') ? "," : ", ").Append(cell);
            row.Append(Invariant($", {seconds}"));
        }
        _fetched.Write(header.ToString(), row.ToString());
    }
}
