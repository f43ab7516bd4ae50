using DataStream.Core.Frames;
using DataStream.Core.Geometry;

namespace DataStream.Core.Motion;

/// <summary>One segment's recent poses, and the motion through them. Time is counted in frames.</summary>
internal sealed class SegmentTrack
{
    private const int FewestPoses = 3;

    /// <summary>Beyond any body: 100 g, and 20 turns a second gained in 60 ms. In mm or radians, and seconds.</summary>
    private const double MostAcceleration = 1e6, MostAngularAcceleration = 2000;

    /// <summary>Beyond noise, and beyond the shift when a marker is lost.</summary>
    private const double NoiseMillimetres = 2, NoiseRadians = 0.03, JumpMillimetres = 20, JumpRadians = 0.5;

    private Sample[] _ring = [];
    private int _newest;
    private int _count;
    private bool _wasLate;
    private Quat _rotation;
    private Quat _localRotation;

    /// <summary>The next pose starts the motion afresh. Quaternions still keep their sign.</summary>
    public void Forget() => _count = 0;

    /// <summary>Takes in a frame's poses, which are null where they are missing.</summary>
    public SegmentMotion Follow(in Moment now, Pose? global, Pose? local)
    {
        if (_ring.Length != now.Window + 1)
            (_ring, _newest, _count) = (new Sample[now.Window + 1], 0, 0);
        SegmentMotion motion = SegmentMotion.Missing;
        if (local is { } inParent)
            motion.LocalRotation = _localRotation = inParent.Rotation.ToQuaternion().SignedLike(_localRotation);
        if (global is not { } pose)
            return motion;
        motion.Rotation = pose.Rotation.ToQuaternion().SignedLike(_rotation);
        if (_count == 0 || _ring[_newest].Frame != now.Frame)
            Add(now, pose.Translation, motion.Rotation);
        _rotation = motion.Rotation;
        if (now.Period > 0 && TryFit(now, out Vec3 linear, out Vec3 angular))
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
        var sample = new Sample(now.Frame, position, turned);
        // With a single pose there is no course to leave yet, so the doubt passes to the next.
        if (_count > 1 && LeavesCourse(sample, now.Period, now.IsLate || _wasLate))
            _count = 0;
        _wasLate = now.IsLate && _count == 1;
        (_newest, _count) = ((_newest + 1) % _ring.Length, Math.Min(_count + 1, _ring.Length));
        _ring[_newest] = sample;
    }

    /// <summary>
    /// Whether the pose has jumped, as when markers are swapped or a replay loops. A late frame is held to far less:
    /// it is either from a backlog, and on course, or from after a pause in which the body moved on.
    /// </summary>
    private bool LeavesCourse(in Sample next, double period, bool isLate)
    {
        ref readonly Sample last = ref Back(0), before = ref Back(1);
        double steps = next.Frame - last.Frame, onward = steps / (last.Frame - before.Frame);
        double squaredSeconds = steps * period * steps * period;
        bool IsOff(Vec3 step, Vec3 earlier, double noise, double jump, double acceleration) =>
            (step - (earlier * onward)).Length
                > (isLate ? noise + (onward * earlier.Length / 4) : jump + (acceleration * squaredSeconds));
        return IsOff(next.Position - last.Position, last.Position - before.Position,
                NoiseMillimetres, JumpMillimetres, MostAcceleration)
            || IsOff(next.Turned - last.Turned, last.Turned - before.Turned,
                NoiseRadians, JumpRadians, MostAngularAcceleration);
    }

    /// <summary>
    /// The slope, at the newest pose, of the least-squares parabola through those in the window. A straight line
    /// would give the velocity of half a window ago.
    /// </summary>
    private bool TryFit(in Moment now, out Vec3 linear, out Vec3 angular)
    {
        (linear, angular) = (default, default);
        Sample newest = _ring[_newest];
        (int used, double s1, double s2, double s3, double s4) = (0, 0, 0, 0, 0);
        for (; used < _count && newest.Frame - Back(used).Frame <= now.Reach; used++)
        {
            double t = Back(used).Frame - newest.Frame, squared = t * t;
            (s1, s2, s3, s4) = (s1 + t, s2 + squared, s3 + (squared * t), s4 + (squared * squared));
        }
        if (used < FewestPoses || newest.Frame - Back(used - 1).Frame < now.Window / 2)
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
