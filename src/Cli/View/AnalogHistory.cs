using DataStream.Cli.Live;
using DataStream.Core.Frames;
using DataStream.Core.Scenes;

namespace DataStream.Cli.View;

/// <summary>A frame's samples of one output.</summary>
/// <param name="Position">Counts frame periods, missed ones too, and never goes back.</param>
internal readonly record struct AnalogRun(long Position, ReadOnlyMemory<float> Samples);

/// <summary>The last few seconds of every device output, so that a plot is full as soon as it is chosen.</summary>
internal sealed class AnalogHistory
{
    public const double Seconds = 5;

    private const long MostValues = 8 * 1024 * 1024;
    private const int MostFrames = 20_000;

    private readonly Lock _gate = new();
    private readonly WholeFrame _frame = new();
    private readonly Queue<Entry> _entries = new();
    private Scene _scene = Scene.Empty;
    private long _position;
    private long _values;

    /// <summary>A stand-in serves when the server states none.</summary>
    public static double RateOf(Scene scene) => scene.FrameRate > 0 ? scene.FrameRate : 100;

    public void Add(FrameView view, uint missed)
    {
        if (view.Scene.Devices.Outputs.Length == 0 || !_frame.Read(view))
            return;
        int[] starts = new int[view.Scene.Devices.Outputs.Length + 1];
        for (int i = 1; i < starts.Length; i++)
            starts[i] = starts[i - 1] + _frame.Samples(i - 1).Length;
        float[] values = new float[starts[^1]];
        for (int i = 0, next = 0; i < starts.Length - 1; i++)
        {
            foreach (double sample in _frame.Samples(i))
                values[next++] = (float)sample;
        }
        lock (_gate)
        {
            var entry = new Entry(_position += 1L + missed, starts, values);
            _entries.Enqueue(entry);
            _values += entry.Size;
            double oldest = _position - (view.Scene == _scene ? Math.Min(Seconds * RateOf(_scene), MostFrames) : 0);
            _scene = view.Scene;
            while (_entries.Count > 1 && (_entries.Peek().Position < oldest || _values > MostValues))
                _values -= _entries.Dequeue().Size;
        }
    }

    /// <summary>What has come for an output of a scene since a position.</summary>
    public AnalogRun[] Read(Scene scene, int output, long after)
    {
        lock (_gate)
        {
            if (scene != _scene || output < 0 || output >= scene.Devices.Outputs.Length)
                return [];
            return [.. _entries.Where(entry => entry.Position > after).Select(entry =>
                new AnalogRun(entry.Position, entry.Values.AsMemory(entry.Starts[output]..entry.Starts[output + 1])))];
        }
    }

    private sealed record Entry(long Position, int[] Starts, float[] Values)
    {
        public long Size => Starts.Length + Values.Length;
    }
}
