using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;

namespace DataStream.Core.Motion;

/// <summary>Follows every segment from frame to frame, and writes its motion into each frame as it arrives.</summary>
internal sealed class MotionTracker
{
    public const double DefaultWindowSeconds = 0.08, LongestWindowSeconds = 1;

    /// <summary>The window in frames: a parabola needs two steps, and a long window takes time and memory.</summary>
    private const int FewestSteps = 2, MostSteps = 256;

    /// <summary>A program that pulls gets only the frames that it asks for, so they may be this far apart.</summary>
    private const double LongestPullSeconds = 0.25;

    private readonly List<SegmentTrack> _tracks = [];
    private readonly Stack<SegmentTrack> _spares = [];
    private Dictionary<Identity, SegmentTrack> _known = [], _earlier = [];
    private (uint Version, ServerOrientation Up, double Period, int Steps)? _setting;
    private (uint Id, double Arrival)? _last;
    private long _frame, _previous, _beforePrevious;

    public void Stamp(Frame frame, double windowSeconds, bool isPushed)
    {
        Scene scene = frame.Scene;
        double period = frame.HasId ? scene.FramePeriod : 0;
        int steps = (int)Math.Clamp(period > 0 ? Math.Round(windowSeconds / period) : 0, FewestSteps, MostSteps);
        if (steps != _setting?.Steps)
            DropTracks();
        bool continues = Advance(frame, period) && period == _setting?.Period && scene.Orientation == _setting?.Up;
        if (scene.Version != _setting?.Version)
            Follow(scene.Subjects, steps);
        _setting = (scene.Version, scene.Orientation, period, steps);

        var moment = new Moment(_frame, period, Window: steps, LongestStep: steps / 2);
        if (!isPushed && (_frame - _previous) * period <= LongestPullSeconds)
            moment = moment.Stretched(_frame - _beforePrevious, _frame - _previous);
        Span<SegmentMotion> motions = frame.MakeRoomForMotions();
        for (int i = 0; i < motions.Length; i++)
        {
            int slot = scene.Subjects.SegmentIds.SlotOf(i);
            if (!continues)
                _tracks[i].Forget();
            motions[i] = _tracks[i].Follow(
                moment, PoseAt(frame, frame.GlobalPoses[slot]), PoseAt(frame, frame.LocalPoses[slot]));
        }
    }

    private static Pose? PoseAt(Frame frame, int offset) =>
        offset != 0 && frame.At<Pose>(offset) is { IsFinite: true, Rotation.IsZero: false } pose ? pose : null;

    /// <summary>False after a restart, and after a pause, in which bodies move with no frame to count.</summary>
    private bool Advance(Frame frame, double period)
    {
        (uint Id, double Arrival)? last = frame.IsFirst ? null : _last;
        int step = (int)(frame.Id - last?.Id ?? 1);
        if (step == 0)
            return true;
        (_beforePrevious, _previous) = (_previous, _frame);
        (_last, _frame) = ((frame.Id, frame.Arrival.Monotonic), _frame + Math.Max(step, 1));
        return step > 0 && frame.Arrival.Monotonic - last?.Arrival <= (step * period) + FrameNumbering.JitterSeconds;
    }

    /// <summary>Moves to a new scene. A segment keeps its motion if its names and numbers are as before.</summary>
    private void Follow(SubjectSet subjects, int steps)
    {
        (_known, _earlier) = (_earlier, _known);
        _known.Clear();
        _tracks.Clear();
        foreach (Segment segment in subjects.Segments)
        {
            var identity = Identity.Of(segment);
            if (!_earlier.Remove(identity, out SegmentTrack? track))
                (track = _spares.TryPop(out SegmentTrack? spare) ? spare : new SegmentTrack(steps)).Forget();
            _known.TryAdd(identity, track);
            _tracks.Add(track);
        }
        foreach (SegmentTrack ended in _earlier.Values)
            _spares.Push(ended);
    }

    private void DropTracks()
    {
        _known.Clear();
        _spares.Clear();
        _setting = null;
    }

    /// <summary>Names are kept as a hash, since a scene's storage is reused.</summary>
    private readonly record struct Identity(uint SubjectId, uint SegmentId, int Names)
    {
        public static Identity Of(Segment segment)
        {
            var names = new HashCode();
            names.AddBytes(segment.Subject.Name.Span);
            names.AddBytes(segment.Name.Span);
            return new Identity(segment.Subject.Id, segment.Id, names.ToHashCode());
        }
    }
}
