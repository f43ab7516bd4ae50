using System.Runtime.InteropServices;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Formats.Export;

namespace DataStream.Formats.C3d;

/// <summary>Writes the frames of a C3D file, as floats. Each analog sample is the latest one taken by then.</summary>
internal sealed class C3dExporter : IExporter
{
    private const int ValuesPerPoint = C3dContents.ValuesPerPoint;

    private readonly Survey _survey;
    private readonly C3dContents _contents;
    private readonly Stream _output;
    private readonly Timeline _timeline = new();
    private readonly UnlabeledSlots _unlabeled;
    private readonly Vec3?[] _markers;
    private readonly Vec3?[] _outputs;
    private readonly float[] _residuals;
    private readonly float[] _frame;
    private readonly Vec3[] _origins;
    private SceneMap? _map;
    private long _written;

    // By signal: its samples in this frame and the next of them, its latest value, and the tick when that runs out.
    private readonly (SampleTimes Times, int Next)[] _pending;
    private readonly double[] _values;
    private readonly long[] _validUntil;

    /// <exception cref="InvalidDataException">The format cannot hold what the survey found.</exception>
    public C3dExporter(Survey survey, Stream output)
    {
        (_survey, _contents, _output) = (survey, new C3dContents(survey), output);
        _unlabeled = new UnlabeledSlots(survey.MostUnlabeled);
        _markers = new Vec3?[survey.Markers.Count];
        _outputs = new Vec3?[_contents.Outputs.Length];
        _residuals = new float[_contents.PointCount];
        _frame = new float[_contents.ValuesPerFrame];
        _origins = new Vec3[_contents.Plates.Length];
        int signals = survey.Signals.Count;
        (_pending, _values, _validUntil) = (new (SampleTimes, int)[signals], new double[signals], new long[signals]);
        output.Write(_contents.Describe());
    }

    public IEnumerable<string> Warnings => _contents.Warnings;

    public void Write(Frame frame)
    {
        _timeline.Advance(frame);
        for (long missing = Survey.FramesToFill(_timeline, frame); missing > 0; missing--)
        {
            Array.Clear(_frame);
            for (int point = 0; point < _contents.PointCount; point++)
                SetPoint(point, null);
            WriteFrame();
        }

        using var view = FrameView.Of(frame);
        SceneMap map = MapOf(frame);
        map.ReadMarkers(frame, _markers);
        _unlabeled.Place(view);
        _contents.Carried?.ReadFrame(_written, _unlabeled, _outputs, _residuals);
        int next = 0;
        foreach (Vec3?[] points in (ReadOnlySpan<Vec3?[]>)[_markers, _unlabeled.Positions, _outputs])
        {
            foreach (Vec3? point in points)
                SetPoint(next++, point);
        }
        SetAnalog(view, map);
        WriteFrame();
    }

    public void Finish()
    {
        long size = _written * _frame.Length * sizeof(float);
        if (_contents.Rotations.Length > 0)
        {
            FillBlock(size);
            _contents.Carried!.WriteRotations(_output);
            size = _written * _contents.Rotations.Length * C3dLayout.RotationSize;
        }
        // Past a signed 16-bit count some readers go on to the end of the file, and would take padding for frames.
        if (_written <= short.MaxValue)
            FillBlock(size);
    }

    private void FillBlock(long size) => _output.Write(new byte[-size & (C3dLayout.BlockSize - 1)]);

    private SceneMap MapOf(Frame frame)
    {
        SceneMap map = _survey.MapOf(frame);
        if (map == _map)
            return map;
        foreach ((int index, C3dExportedPlate plate) in _contents.Plates.Index())
            _origins[index] = map.Plates.Find(placed => placed.Name == plate.Placed.Name)?.Pose.Translation ?? default;
        return _map = map;
    }

    private void SetPoint(int index, Vec3? position)
    {
        const float Unseen = -1;
        ReadOnlySpan<float> values = position is var (x, y, z) && float.IsFinite((float)x + (float)y + (float)z)
            ? [(float)x, (float)y, (float)z, _residuals[index]]
            : [0, 0, 0, Unseen];
        values.CopyTo(_frame.AsSpan(ValuesPerPoint * index));
    }

    private void SetAnalog(in FrameView view, SceneMap map)
    {
        foreach (SignalSource source in map.Signals)
            _pending[source.Index] = (source.TimesIn(view.Frame), 0);
        Span<float> row = _frame.AsSpan(ValuesPerPoint * _contents.PointCount);
        for (int sample = 0; sample < _contents.SamplesPerFrame; sample++)
        {
            TakeSamples(view, map, (long)((Int128)_contents.TicksPerFrame * sample / _contents.SamplesPerFrame));
            for (int i = 0; i < _contents.Channels.Length; i++)
                row[i] = (float)_values[_contents.Channels[i]];
            row = row[_contents.Channels.Length..];
            for (int i = 0; i < _contents.Plates.Length; i++, row = row[C3dExportedPlate.ChannelCount..])
                _contents.Plates[i].Convert(_values, _origins[i], row);
        }
        // A sample from the frame's last moments belongs to the start of the next.
        TakeSamples(view, map, _contents.TicksPerFrame - 1);
    }

    private void TakeSamples(in FrameView view, SceneMap map, long upToTick)
    {
        long start = _written * _contents.TicksPerFrame;
        foreach (SignalSource source in map.Signals)
        {
            ref (SampleTimes Times, int Next) pending = ref _pending[source.Index];
            for (; pending.Next < pending.Times.Count && pending.Times[pending.Next] <= upToTick; pending.Next++)
            {
                double value = source.Read(view, pending.Next);
                _values[source.Index] = double.IsFinite(value) ? value : 0;
                _validUntil[source.Index] = start + pending.Times[pending.Next + 1];
            }
        }
        for (int signal = 0; signal < _values.Length; signal++)
        {
            if (_validUntil[signal] <= start + upToTick)
                _values[signal] = 0;
        }
    }

    private void WriteFrame()
    {
        _output.Write(MemoryMarshal.AsBytes(_frame.AsSpan()));
        _written++;
    }
}
