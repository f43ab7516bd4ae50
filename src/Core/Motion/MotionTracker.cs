using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;

namespace DataStream.Core.Motion;

/// <summary>Follows every segment from frame to frame, and writes its motion into each frame as it arrives.</summary>
internal sealed class MotionTracker
{
    public const double DefaultWindowSeconds = 0.08, LongestWindowSeconds = 1;

    private readonly FrameSteps _steps = new();
    private readonly List<SegmentTrack> _tracks = [];
    private readonly Stack<SegmentTrack> _spares = [];
    private Dictionary<Identity, SegmentTrack> _known = [], _earlier = [];
    private (uint Version, ServerOrientation Up)? _setting;

    public void Stamp(Frame frame, double windowSeconds, bool isPushed)
    {
        Scene scene = frame.Scene;
        Moment moment = _steps.Next(frame, windowSeconds, isPushed);
        bool continues = moment.Continues && scene.Orientation == _setting?.Up;
        if (scene.Version != _setting?.Version)
            Follow(scene.Subjects);
        _setting = (scene.Version, scene.Orientation);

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

    /// <summary>Moves to a new scene. A segment keeps its motion if its names and numbers are as before.</summary>
    private void Follow(SubjectSet subjects)
    {
        (_known, _earlier) = (_earlier, _known);
        _known.Clear();
        _tracks.Clear();
        foreach (Segment segment in subjects.Segments)
        {
            var identity = Identity.Of(segment);
            if (!_earlier.Remove(identity, out SegmentTrack? track))
                (track = _spares.TryPop(out SegmentTrack? spare) ? spare : new SegmentTrack()).Forget();
            _known.TryAdd(identity, track);
            _tracks.Add(track);
        }
        foreach (SegmentTrack ended in _earlier.Values)
            _spares.Push(ended);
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
