using DataStream.Core.Frames;
using DataStream.Core.Wire;

namespace DataStream.Core.Motion;

/// <summary>Works out when the cameras saw each frame, on our clock.</summary>
internal sealed class CaptureClock
{
    /// <summary>Keeps two frames from having the same time, which users divide by.</summary>
    private const double LeastStepSeconds = 1e-6;

    /// <summary>A stated latency above this is rubbish, and is taken for none.</summary>
    private const double MostLatencySeconds = 10;

    /// <summary>The two clocks are read a moment apart, so a smaller change in their difference is noise.</summary>
    private const double WallClockStepSeconds = 0.0005;

    private readonly ServerClock _clock = new();
    private uint? _lastId;
    private double _toWallClock;
    private double _lastTime = double.NegativeInfinity;

    public void Stamp(Frame frame)
    {
        if (frame.IsFirst || !frame.HasId)
        {
            _clock.Reset();
            _lastId = null;
        }
        // Taken off before the fit: a frame that the server took longer over also arrives later.
        _clock.Observe(frame.Id, frame.Scene.FramePeriod, frame.Arrival.Monotonic - StatedLatency(frame));
        if (frame.Id != _lastId)
        {
            _lastTime = Math.Max(_clock.TimeOf(_clock.Newest), _lastTime + LeastStepSeconds);
            double difference = frame.Arrival.WallClock - frame.Arrival.Monotonic;
            if (Math.Abs(difference - _toWallClock) > WallClockStepSeconds)
                _toWallClock = difference;
        }
        (frame.CaptureTime, frame.CaptureWallClock, _lastId) = (_lastTime, _lastTime + _toWallClock, frame.Id);
    }

    private static double StatedLatency(Frame frame)
    {
        double total = 0;
        foreach (int offset in frame.Latencies)
        {
            WireReader reader = frame.ReaderAt(offset);
            reader.ReadText();
            total += reader.Read<double>();
        }
        return total is > 0 and < MostLatencySeconds ? total : 0;
    }
}
