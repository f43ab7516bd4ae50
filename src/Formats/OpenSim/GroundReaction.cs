using DataStream.Core.Geometry;
using DataStream.Formats.Export;

namespace DataStream.Formats.OpenSim;

/// <summary>
/// What one plate does to the subject, in the lab's axes: a force at the centre of pressure, and a free torque about
/// the plate's normal. All are always finite, since OpenSim fits a spline to each whole column.
/// </summary>
/// <param name="leastNewtons">With no more than this along its normal, the plate is unloaded.</param>
internal sealed class GroundReaction(PlacedPlate first, double leastNewtons)
{
    /// <summary>More than a plate's own correction of its centre of pressure would explain.</summary>
    private const double AgreementMetres = 0.02;

    private PlacedPlate _plate = first;
    private long _validUntil = long.MinValue;
    private long _loaded, _pulling, _disagreeing, _unknown;
    private bool _isKnown;

    public Vec3 Force { get; private set; }

    public Vec3 Point { get; private set; }

    public Vec3 Torque { get; private set; }

    public bool WasLoaded => _loaded > 0;

    public IEnumerable<string> Warnings
    {
        get
        {
            string name = Names.Readable(_plate.Name);
            if (_unknown > 0)
                yield return $"{name} has no sample for {_unknown} rows, where it is written as unloaded";
            if (WasLoaded && Math.Abs(Normal.Z) < Facing.Cos45)
                yield return $"{name} stands on its side; check the up axis";
            if (_pulling > _loaded / 2)
                yield return $"{name} mostly pulls the subject down; check its sign, its zero and the up axis";
            if (_disagreeing > _loaded / 2)
                yield return $"{name}: its moments imply another centre of pressure than the one that is written";
        }
    }

    private Vec3 Normal => _plate.Pose.Rotation.Transposed.Row2;

    /// <param name="tick">When it was sampled, since the first frame.</param>
    public void Take(in TimedLoad sample, PlacedPlate plate, long tick)
    {
        (_plate, _validUntil, _isKnown) = (plate, tick + sample.Period, true);
        Vec3 normal = Normal.Normalized;
        double pressing = Math.Abs(sample.Force.Dot(normal));
        if (pressing <= leastNewtons || !double.IsFinite(sample.Centre.Length))
        {
            _isKnown = pressing <= leastNewtons;
            Unload();
            return;
        }
        Vec3 arm = sample.Centre - (plate.Pose.Translation * Placement.MetresPerMillimetre);
        Vec3 aboutCentre = arm.Cross(sample.Force) - sample.Moment;
        (Force, Point, Torque) = (-sample.Force, sample.Centre, normal * aboutCentre.Dot(normal));
        _loaded++;
        _pulling += Force.Z < -pressing / 2 ? 1 : 0;
        _disagreeing += (aboutCentre - Torque).Length > AgreementMetres * pressing ? 1 : 0;
    }

    /// <summary>Readies it for a row. A sample lasts until the next is due.</summary>
    public void AdvanceTo(long tick)
    {
        if (tick < _validUntil && _isKnown)
            return;
        _unknown++;
        Unload();
    }

    // A point on the plate keeps the spline nearer to the foot than the lab's origin would.
    private void Unload()
    {
        Vec3 normal = Normal.Normalized, middle = _plate.Pose.Rotation * (_plate.LowerBound + _plate.UpperBound) / 2;
        Vec3 offset = double.IsFinite(middle.Length) ? middle - (normal * middle.Dot(normal)) : default;
        (Force, Point, Torque) = (default, (_plate.Pose.Translation + offset) * Placement.MetresPerMillimetre, default);
    }
}
