using System.Buffers;
using System.Text.Json;
using DataStream.Cli.Live;
using DataStream.Core.Frames;

namespace DataStream.Cli.Watch;

/// <summary>Prints a line for each frame, and owns up to every frame that gets none.</summary>
internal sealed class FrameLines(OutputQueue output) : IDisposable
{
    private const double WarningSeconds = 1;

    private readonly WholeFrame _frame = new();
    private readonly ArrayBufferWriter<byte> _line = new();
    private long _missedSinceLine;
    private long _unsent;
    private long _dropped;
    private string _whyDropped = "";
    private double _warnedAt = double.NegativeInfinity;

    public void Add(FrameView view, uint missed)
    {
        _missedSinceLine += missed;
        _unsent += missed;
        if (output.IsFull)
            Drop("the output is read too slowly");
        else if (!_frame.Read(view))
            Drop($"past the limit of {FrameView.MaxWholeFrameValues} device samples in a frame");
        else
            Print();
        double now = view.Frame.Arrival.Monotonic;
        if (_unsent + _dropped > 0 && now >= _warnedAt + WarningSeconds)
        {
            Warn();
            _warnedAt = now;
        }
    }

    public void Dispose()
    {
        output.Finish();
        if (output.Ended.IsCompleted)
            return;
        if (output.Waiting > 0)
            Drop("the output is read too slowly", output.Waiting);
        Warn();
    }

    private void Print()
    {
        _line.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(_line))
            FrameJson.Write(json, _frame, _missedSinceLine);
        output.Add([.. _line.WrittenSpan, (byte)'\n']);
        _missedSinceLine = 0;
    }

    private void Drop(string reason, int frames = 1)
    {
        _missedSinceLine += frames;
        _dropped += frames;
        _whyDropped = reason;
    }

    private void Warn()
    {
        if (_unsent > 0)
            Terminal.Warning($"frames missed: {_unsent} (the server did not send them)");
        if (_dropped > 0)
            Terminal.Warning($"frames missed: {_dropped} ({_whyDropped})");
        (_unsent, _dropped) = (0, 0);
    }
}
