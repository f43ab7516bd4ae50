using System.Text.Json;
using DataStream.Cli.Live;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Cli.View;

/// <summary>All that the page can draw or plot of a frame, small enough to keep for some seconds.</summary>
internal sealed class Snapshot
{
    private readonly Scene _scene;
    private readonly double _latency;
    private readonly Vec3F[] _positions, _markers, _unlabeled;
    private readonly uint[] _trajectories;
    private readonly Quat[] _quaternions;
    private readonly PlateSample[] _plates;
    private readonly int[] _starts;
    private readonly float[] _samples;

    private Snapshot(Frame frame, WholeFrame values, Place place, bool hasNewScene)
    {
        (Place, _scene, Number, _latency) = (place, values.Scene, values.Number, values.Latency);
        (_positions, _markers) = (Narrowed(values.Positions), Narrowed(values.Markers));
        _unlabeled = Narrowed(values.Unlabeled);
        _trajectories = [.. frame.UnlabeledMarkers.Select(offset => frame.At<PointRecord>(offset).TrajectoryId)];
        _quaternions = [.. values.Quaternions];
        _plates = new PlateSample[_scene.Devices.Plates.Length];
        for (int i = 0; i < _plates.Length; i++)
            _plates[i] = values.PlateSamples(i) is [var first, ..] ? first : default;
        _starts = new int[_scene.Devices.Outputs.Length + 1];
        for (int i = 1; i < _starts.Length; i++)
            _starts[i] = _starts[i - 1] + values.Samples(i - 1).Length;
        _samples = new float[_starts[^1]];
        for (int i = 0, next = 0; i < _starts.Length - 1; i++)
        {
            foreach (double sample in values.Samples(i))
                _samples[next++] = (float)sample;
        }
        Size = 512 + (44L * _positions.Length) + (16L * (_markers.Length + _unlabeled.Length)) + (72L * _plates.Length)
            + (4L * (_starts.Length + _samples.Length)) + (hasNewScene ? _scene.MemoryAdded : 0);
    }

    public Place Place { get; }

    public uint Number { get; }

    public double Period => Placer.PeriodOf(_scene);

    public PageScene Scene => PageScene.Of(_scene);

    /// <summary>Roughly, in bytes.</summary>
    public long Size { get; }

    /// <summary>Null for a frame past <see cref="FrameView.MaxWholeFrameValues"/>.</summary>
    /// <param name="buffer">The same for each frame of a stream or a pass.</param>
    public static Snapshot? Take(FrameView view, Place place, WholeFrame buffer)
    {
        bool hasNewScene = buffer.Scene != view.Scene;
        return buffer.Read(view) ? new Snapshot(view.Frame, buffer, place, hasNewScene) : null;
    }

    public void WriteFrame(Utf8JsonWriter json)
    {
        using JsonValues.Scope whole = json.Object("frame");
        WritePlace(json);
        json.WriteNumber("number", Number);
        json.Number("latency", _latency);
        WritePoints(json, "positions", _positions);
        WritePoints(json, "markers", _markers);
        WritePoints(json, "unlabeled", _unlabeled);
        using (json.Array("trajectories"))
            Array.ForEach(_trajectories, json.WriteNumberValue);
        using (json.Array("quaternions"))
        {
            foreach (Quat q in _quaternions)
                json.Vector(new Quat(Math.Round(q.X, 5), Math.Round(q.Y, 5), Math.Round(q.Z, 5), Math.Round(q.W, 5)));
        }
        using JsonValues.Scope reactions = json.Array("reactions");
        foreach (PlateSample sample in _plates)
        {
            if (!sample.IsLoaded)
            {
                json.WriteNullValue();
                continue;
            }
            // The stream gives the load on the plate; people expect to see the ground's reaction.
            using JsonValues.Scope reaction = json.Object();
            json.WritePropertyName("force");
            json.Vector(-sample.Force);
            json.WritePropertyName("at");
            json.Vector(PageScene.Metres(sample.CentreOfPressure));
        }
    }

    /// <summary>
    /// This frame's part of a plot: an output's samples or a point's coordinates; null if it lacks the thing.
    /// </summary>
    /// <param name="id">One that a scene gave out, or the trajectory of an unlabeled marker.</param>
    public void WriteRun(Utf8JsonWriter json, string id)
    {
        using JsonValues.Scope whole = json.Object();
        WritePlace(json);
        json.WriteBoolean("isJoined", Place.IsJoined);
        json.WritePropertyName("values");
        (PartKind kind, int index) =
            uint.TryParse(id, out uint trajectory) ? FindUnlabeled(trajectory) : Scene.Find(id);
        if (kind == PartKind.None)
        {
            json.WriteNullValue();
        }
        else if (kind == PartKind.Output)
        {
            WriteSamples(json, _samples.AsSpan(_starts[index].._starts[index + 1]));
        }
        else
        {
            Vec3F[] points = kind == PartKind.Segment ? _positions : kind == PartKind.Marker ? _markers : _unlabeled;
            json.Vector(PageScene.Metres(points[index].Widened));
        }
    }

    private static Vec3F[] Narrowed(ReadOnlySpan<Vec3> points)
    {
        var narrow = new Vec3F[points.Length];
        for (int i = 0; i < narrow.Length; i++)
            narrow[i] = new Vec3F(points[i]);
        return narrow;
    }

    private static void WritePoints(Utf8JsonWriter json, string key, Vec3F[] points)
    {
        using JsonValues.Scope list = json.Array(key);
        foreach (Vec3F point in points)
            json.Vector(PageScene.Metres(point.Widened));
    }

    private static void WriteSamples(Utf8JsonWriter json, ReadOnlySpan<float> samples)
    {
        json.WriteStartArray();
        foreach (float sample in samples)
        {
            if (float.IsFinite(sample))
                json.WriteNumberValue(sample);
            else
                json.WriteNullValue();
        }
        json.WriteEndArray();
    }

    private (PartKind, int) FindUnlabeled(uint trajectory) => _trajectories.AsSpan().Count(trajectory) == 1
        ? (PartKind.Unlabeled, Array.IndexOf(_trajectories, trajectory))
        : default;

    private void WritePlace(Utf8JsonWriter json)
    {
        json.WriteNumber("index", Place.Index);
        json.WriteNumber("seconds", Place.Seconds);
        json.WriteNumber("period", Period);
    }
}
