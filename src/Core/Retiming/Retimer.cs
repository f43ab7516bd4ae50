using System.Numerics;
using System.Runtime.InteropServices;
using DataStream.Core.Frames;
using DataStream.Core.Motion;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Retiming;

/// <summary>Turns frames as they arrive into a frame for any moment. It owns no socket and no clock.</summary>
internal sealed class Retimer
{
    private readonly ServerClock _clock = new();
    private readonly FramePool _pool = new();
    private readonly SceneBuilder _scenes = new(reusesScenes: true, subjectsByName: true);

    /// <summary>By their <see cref="SubjectTrack.Room"/>.</summary>
    private readonly Dictionary<int, Stack<SubjectTrack>> _spareTracks = [];

    /// <summary>The version of the stream's scene; null before the first frame.</summary>
    private uint? _source;

    /// <summary>That scene with its subjects in name order, which is also the order of the tracks.</summary>
    private Scene _sorted = Scene.Empty;

    private Store<SubjectTrack?> _tracks = new();
    private Store<SubjectTrack?> _earlierTracks = new();

    /// <summary>When the newest frame was due, by the estimate of the server's clock.</summary>
    public double NewestTime => _clock.TimeOf(_clock.Newest);

    public void Reset()
    {
        _clock.Reset();
        _source = null;
    }

    public void Add(Frame frame)
    {
        if (frame.Scene.Version != _source)
            Follow(frame.Scene);
        bool continues = _clock.Observe(frame.Id, frame.Scene.FramePeriod, frame.Arrival.Monotonic);
        for (int i = 0; i < _tracks.Count; i++)
        {
            if (!continues)
                _tracks[i]!.Forget();
            _tracks[i]!.Add(frame, frame.Scene.Subjects.All[_sorted.Subjects.WireIndexOf(i)], _clock.Newest);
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
        Result[] results = frame.SubjectResults ?? [];
        Buffers.Fit(ref results, _tracks.Count);
        frame.SubjectResults = results;
        for (int i = 0; i < _tracks.Count; i++)
        {
            SubjectTrack track = _tracks[i]!;
            Result result = results[i] = track.HasPose
                ? track.Evaluate(_clock, time, maxPrediction, frame, _sorted.Subjects.All[i])
                : Result.Success;
            anyUsable |= track.HasPose && result == Result.Success;
        }
        return frame;
    }

    /// <summary>Moves to a new scene. A subject that keeps its name and its segments keeps its motion.</summary>
    private void Follow(Scene scene)
    {
        Scene sorted = _scenes.Copy(scene);
        (SubjectSet before, SubjectSet subjects) = (_sorted.Subjects, sorted.Subjects);
        bool continues = _source is not null && sorted.Orientation == _sorted.Orientation;
        (_earlierTracks, _tracks, _source) = (_tracks, _earlierTracks, null);
        Span<SubjectTrack?> tracks = _tracks.Fill(subjects.All.Length, null);
        for (int i = 0; continues && i < tracks.Length; i++)
        {
            Subject subject = subjects.All[i];
            int old = subjects.Names.IndexOf(subject.Name) == i ? before.Names.IndexOf(subject.Name) : -1;
            if (old >= 0 && HaveTheSameSegments(before, before.All[old], subjects, subject))
                (tracks[i], _earlierTracks[old]) = (_earlierTracks[old], null);
        }
        foreach (SubjectTrack? ended in _earlierTracks.All)
        {
            if (ended is not null)
                SparesWith(ended.Room).Push(ended);
        }
        for (int i = 0; i < tracks.Length; i++)
            tracks[i] ??= NewTrack(subjects.All[i].SegmentNames.Count);
        Scene.Hold(ref _sorted, sorted);
        _source = scene.Version;
    }

    private SubjectTrack NewTrack(int segments)
    {
        int room = (int)BitOperations.RoundUpToPowerOf2((uint)segments);
        return (SparesWith(room).TryPop(out SubjectTrack? spare) ? spare : new SubjectTrack(room)).Begin(segments);
    }

    private Stack<SubjectTrack> SparesWith(int room) =>
        CollectionsMarshal.GetValueRefOrAddDefault(_spareTracks, room, out _) ??= [];

    private static bool HaveTheSameSegments(SubjectSet oneSet, Subject one, SubjectSet otherSet, Subject other)
    {
        bool same = one.SegmentNames.Count == other.SegmentNames.Count;
        for (int i = 0; same && i < one.SegmentNames.Count; i++)
        {
            same = oneSet.Segments[one.FirstSegment + i].Name.Span
                .SequenceEqual(otherSet.Segments[other.FirstSegment + i].Name);
        }
        return same;
    }
}
