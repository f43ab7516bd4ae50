using DataStream.Core.Frames;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Retiming;

/// <summary>Turns frames as they arrive into a frame for any moment. It owns no socket and no clock.</summary>
internal sealed class Retimer
{
    private readonly ServerClock _clock = new();
    private readonly FramePool _pool = new();
    private Scene? _source;
    private Scene _sorted = Scene.Empty;
    private SubjectTrack[] _bySourceOrder = [];
    private SubjectTrack[] _byNameOrder = [];

    /// <summary>When the newest frame was due, by the estimate of the server's clock.</summary>
    public double NewestTime => _clock.TimeOf(_clock.Newest);

    public void Reset()
    {
        _clock.Reset();
        (_source, _bySourceOrder, _byNameOrder) = (null, [], []);
    }

    public void Add(Frame frame)
    {
        if (frame.Scene != _source)
            Follow(frame.Scene);
        double period = Math.Max((double)frame.Scene.TicksPerFrame / Protocol.TicksPerSecond, 0);
        bool continues = _clock.Observe(frame.Id, period, frame.Arrival.Monotonic);
        for (int i = 0; i < _bySourceOrder.Length; i++)
        {
            if (!continues)
                _bySourceOrder[i].Forget();
            _bySourceOrder[i].Add(frame, frame.Scene.Subjects.All[i], _clock.Newest);
        }
    }

    /// <summary>A frame that the caller owns, with subjects in name order; null before any has arrived.</summary>
    public Frame? Evaluate(double time, double maxPrediction, out bool anyUsable)
    {
        anyUsable = false;
        if (_source is null)
            return null;
        Frame frame = _pool.Rent();
        frame.Reset(_sorted);
        frame.Bytes.Clear();
        // Offset 0 means absent, so nothing can be stored there.
        frame.Bytes.Write(0L);
        if (frame.SubjectResults?.Length != _byNameOrder.Length)
            frame.SubjectResults = new Result[_byNameOrder.Length];
        for (int i = 0; i < _byNameOrder.Length; i++)
        {
            SubjectTrack track = _byNameOrder[i];
            Result result = frame.SubjectResults[i] = track.HasPose
                ? track.Evaluate(_clock, time, maxPrediction, frame, _sorted.Subjects.All[i])
                : Result.Success;
            anyUsable |= track.HasPose && result == Result.Success;
        }
        return frame;
    }

    /// <summary>Moves to a new scene. A subject that keeps its name and its segments keeps its motion.</summary>
    private void Follow(Scene scene)
    {
        Subject[] subjects = scene.Subjects.All;
        var tracks = new SubjectTrack[subjects.Length];
        for (int i = 0; i < tracks.Length; i++)
        {
            int old = scene.Subjects.Names.IndexOf(subjects[i].Name) == i && _source?.Orientation == scene.Orientation
                ? _source.Subjects.Names.IndexOf(subjects[i].Name)
                : -1;
            bool same = old >= 0
                && SegmentNames(_source!, old).SequenceEqual(SegmentNames(scene, i), NameComparer.Instance);
            tracks[i] = same ? _bySourceOrder[old] : new SubjectTrack(subjects[i].SegmentNames.Count);
        }
        _sorted = new Scene(scene.Objects, scene.Version, subjectsByName: true);
        _byNameOrder = [.. Enumerable.Range(0, tracks.Length)
            .OrderBy(i => subjects[i].Name, NameComparer.Order).Select(i => tracks[i])];
        (_source, _bySourceOrder) = (scene, tracks);
    }

    private static IEnumerable<byte[]> SegmentNames(Scene scene, int subject) => scene.Subjects.Segments
        .Skip(scene.Subjects.All[subject].FirstSegment).Take(scene.Subjects.All[subject].SegmentNames.Count)
        .Select(segment => segment.Name);
}
