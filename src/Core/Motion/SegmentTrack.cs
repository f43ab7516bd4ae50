using DataStream.Core.Frames;
using DataStream.Core.Geometry;

namespace DataStream.Core.Motion;

/// <summary>A frame, how far back its fit reaches, and the longest step between two poses in it.</summary>
internal readonly record struct Moment(long Frame, double Period, long Window, long LongestStep)
{
    public Moment Stretched(long window, long step) =>
        this with { Window = Math.Max(Window, window), LongestStep = Math.Max(LongestStep, step) };
}

/// <summary>One segment's recent poses, and the motion through them. Time is counted in frames.</summary>
internal sealed class SegmentTrack(int window)
{
    private const int FewestPoses = 3;

    private readonly Sample[] _ring = new Sample[window + 1];
    private int _newest;
    private int _count;
    private Quat _rotation;
    private Quat _localRotation;

    /// <summary>The next pose starts the motion afresh. Quaternions still keep their sign.</summary>
    public void Forget() => _count = 0;

    /// <summary>Takes in a frame's poses, which are null where they are missing.</summary>
    public SegmentMotion Follow(in Moment now, Pose? global, Pose? local)
    {
        SegmentMotion motion = SegmentMotion.Missing;
        if (local is { } inParent)
            motion.LocalRotation = _localRotation = inParent.Rotation.ToQuaternion().SignedLike(_localRotation);
        if (global is not { } pose)
            return motion;
        motion.Rotation = pose.Rotation.ToQuaternion().SignedLike(_rotation);
        if (_count == 0 || _ring[_newest].Frame != now.Frame)
            Add(now, pose.Translation, motion.Rotation);
        _rotation = motion.Rotation;
        if (now.Period > 0 && TryFit(now.Window, out Vec3 linear, out Vec3 angular))
            (motion.Linear, motion.Angular) = (linear / now.Period, angular / now.Period);
        return motion;
    }

    // Summing each frame's small turn gives a curve whose slope is the angular velocity, however far the body turns.
    private void Add(in Moment now, Vec3 position, Quat rotation)
    {
        Sample last = _ring[_newest];
        if (now.Frame - last.Frame > now.LongestStep)
            _count = 0;
        Vec3 turned = _count == 0 ? default : last.Turned + Rotations.ToRotationVector(rotation * _rotation.Inverse);
        (_newest, _count) = ((_newest + 1) % _ring.Length, Math.Min(_count + 1, _ring.Length));
        _ring[_newest] = new Sample(now.Frame, position, turned);
    }

    /// <summary>
    /// The slope, at the newest pose, of the least-squares parabola through those in the window. A straight line
    /// would give the velocity of half a window ago.
    /// </summary>
    private bool TryFit(long reach, out Vec3 linear, out Vec3 angular)
    {
        (linear, angular) = (default, default);
        Sample newest = _ring[_newest];
        (int used, double s1, double s2, double s3, double s4) = (0, 0, 0, 0, 0);
        for (; used < _count && newest.Frame - Back(used).Frame <= reach; used++)
        {
            double t = Back(used).Frame - newest.Frame, squared = t * t;
            (s1, s2, s3, s4) = (s1 + t, s2 + squared, s3 + (squared * t), s4 + (squared * squared));
        }
        if (used < FewestPoses || newest.Frame - Back(used - 1).Frame < window / 2)
            return false;

        // The middle row of the inverse of the normal equations gives each pose's weight.
        (double c0, double c1, double c2) = ((s2 * s3) - (s1 * s4), (used * s4) - (s2 * s2), (s1 * s2) - (used * s3));
        double determinant = (s1 * c0) + (s2 * c1) + (s3 * c2);
        for (int i = 1; i < used; i++)
        {
            ref readonly Sample sample = ref Back(i);
            double t = sample.Frame - newest.Frame, weight = (c0 + (t * (c1 + (t * c2)))) / determinant;
            linear += (sample.Position - newest.Position) * weight;
            angular += (sample.Turned - newest.Turned) * weight;
        }
        return true;
    }

    private ref readonly Sample Back(int steps) =>
        ref _ring[_newest >= steps ? _newest - steps : _newest - steps + _ring.Length];

    private readonly record struct Sample(long Frame, Vec3 Position, Vec3 Turned);
}
