using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Motion;
using DataStream.Core.Scenes;

namespace DataStream.Core.Retiming;

/// <summary>A subject's last two fully visible poses, and the motion through them.</summary>
internal sealed class SubjectTrack(int room)
{
    private Sample _older = new(room);
    private Sample _newer = new(room);
    private int _segmentCount;
    private int _samples;

    /// <summary>The most segments that it can follow.</summary>
    public int Room { get; } = room;

    public bool HasPose => _samples > 0;

    /// <summary>Starts on a subject, with no pose.</summary>
    public SubjectTrack Begin(int segmentCount)
    {
        (_segmentCount, _samples) = (segmentCount, 0);
        return this;
    }

    public void Forget() => _samples = 0;

    public void Add(Frame frame, Subject subject, long frameOfRun)
    {
        if (HasPose && _newer.Frame == frameOfRun)
            return;
        IdTable ids = frame.Scene.Subjects.SegmentIds;
        for (int i = 0; i < _segmentCount; i++)
        {
            if (frame.GlobalPoses[ids.SlotOf(subject.FirstSegment + i)] == 0)
                return;
        }
        (_older, _newer) = (_newer, _older);
        _newer.Frame = frameOfRun;
        _samples = Math.Min(_samples + 1, 2);
        for (int i = 0; i < _segmentCount; i++)
        {
            int slot = ids.SlotOf(subject.FirstSegment + i), local = frame.LocalPoses[slot];
            _newer.Global[i] = frame.At<Pose>(frame.GlobalPoses[slot]);
            _newer.Local[i] = local == 0 ? null : frame.At<Pose>(local);
        }
    }

    /// <summary>Puts the subject's poses at a time into a frame. A single pose is held as it is.</summary>
    public Result Evaluate(ServerClock clock, double time, double maxPrediction, Frame frame, Subject subject)
    {
        Sample older = _samples > 1 ? _older : _newer;
        double from = clock.TimeOf(older.Frame), to = clock.TimeOf(_newer.Frame);
        if (time < from)
            return Result.EarlyDataRequested;
        if (time > to + maxPrediction)
            return Result.LateDataRequested;
        double fraction = to > from ? (time - from) / (to - from) : 1;
        for (int i = 0; i < _segmentCount; i++)
        {
            int slot = frame.Scene.Subjects.SegmentIds.SlotOf(subject.FirstSegment + i);
            frame.GlobalPoses[slot] = frame.Append(Between(older.Global[i], _newer.Global[i], fraction));
            if (older.Local[i] is { } start && _newer.Local[i] is { } end)
                frame.LocalPoses[slot] = frame.Append(Between(start, end, fraction));
        }
        return Result.Success;
    }

    /// <summary>Linear in position and along the shorter arc in orientation; past 1 it extrapolates.</summary>
    public static Pose Between(in Pose start, in Pose end, double fraction)
    {
        Vec3 turn = (end.Rotation * start.Rotation.Transposed).ToShortestRotationVector();
        return new Pose(
            start.Translation + ((end.Translation - start.Translation) * fraction),
            Rotations.FromRotationVector(turn * fraction) * start.Rotation);
    }

    private sealed class Sample(int segmentCount)
    {
        public long Frame { get; set; }

        public Pose[] Global { get; } = new Pose[segmentCount];

        public Pose?[] Local { get; } = new Pose?[segmentCount];
    }
}
