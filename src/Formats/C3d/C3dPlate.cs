using DataStream.Core.Geometry;

namespace DataStream.Formats.C3d;

/// <summary>A force in N, with its moment in N·mm about the centre of a plate's top surface.</summary>
internal readonly record struct Wrench(Vec3 Force, Vec3 Moment)
{
    /// <summary>In mm; the plate's centre when there is no load to place.</summary>
    public Vec3 CentreOfPressure =>
        new Vec3(-Moment.Y / Force.Z, Moment.X / Force.Z, 0) is var point && float.IsFinite((float)point.Length)
            ? point
            : default;
}

/// <summary>A force plate of type 1 to 4, in C3D's plate axes, whose Z points into the floor. Lengths are mm.</summary>
/// <param name="Number">Its place in the file, counting from 1.</param>
/// <param name="Pose">From plate axes at the centre of the top surface to the lab.</param>
/// <param name="HalfSize">Half of its extent along its X and Y.</param>
/// <param name="Origin">From the sensor to the centre of the top surface. In type 3, X and Y place sensor 1.</param>
/// <param name="Channels">Its analog channels, counting from 0.</param>
/// <param name="Calibration">For type 4, a 6×6 matrix column by column; otherwise empty.</param>
/// <param name="MomentUnit">N·mm in a unit of its moment channels.</param>
/// <param name="WholeFrameUnit">Millimetres in a unit of type 1's centre of pressure channels.</param>
internal sealed record C3dPlate(
    int Number, int Type, Pose Pose, Vec2 HalfSize, Vec3 Origin, int[] Channels, double[] Calibration,
    double MomentUnit, double WholeFrameUnit)
{
    public const int PolynomialLength = 12;

    /// <summary>What it reads without a load, to be taken off.</summary>
    public Wrench Baseline { get; init; }

    /// <summary>Kistler's correction of the centre of pressure: six terms for X and six for Y, or none.</summary>
    public double[] Polynomial { get; init; } = [];

    /// <summary>Its Z axis in the lab.</summary>
    public Vec3 Normal => Pose.Rotation.Transposed.Row2;

    /// <summary>The ground reaction: what the plate does to the subject.</summary>
    public Wrench Reaction(C3dFrame frame, int subsample)
    {
        Wrench measured = Measure(frame, subsample);
        var reaction = new Wrench(measured.Force - Baseline.Force, measured.Moment - Baseline.Moment);
        if (Polynomial.Length == 0)
            return reaction;
        // Off the plate the centre is noise, and the polynomial runs away.
        Vec3 centre = reaction.CentreOfPressure;
        Vec3 error = CentreErrorAt(new Vec3(
            Math.Clamp(centre.X, -HalfSize.X, HalfSize.X), Math.Clamp(centre.Y, -HalfSize.Y, HalfSize.Y), 0));
        // The moments move with the centre, since exports and their readers work one out from the other.
        return reaction with { Moment = reaction.Moment - error.Cross(new Vec3(0, 0, reaction.Force.Z)) };
    }

    /// <summary>The newtons that press on it, whichever way its corners are numbered.</summary>
    public double WeightIn(Wrench reaction) =>
        Normal.X + Normal.Y + Normal.Z > 0 ? reaction.Force.Z : -reaction.Force.Z;

    /// <summary>By how much the sensors misplace a load that they find there, as the plate bends.</summary>
    public Vec3 CentreErrorAt(Vec3 centre)
    {
        static double Along(ReadOnlySpan<double> p, double own, double across)
        {
            double square = across * across;
            double cubic = (((p[0] * square) + p[1]) * square) + p[2];
            double linear = (((p[3] * square) + p[4]) * square) + p[5];
            return ((cubic * own * own) + linear) * own;
        }
        return new Vec3(Along(Polynomial, centre.X, centre.Y), Along(Polynomial.AsSpan(6), centre.Y, centre.X), 0);
    }

    private Wrench Measure(C3dFrame frame, int subsample)
    {
        Span<double> v = stackalloc double[8];
        for (int i = 0; i < Channels.Length; i++)
            v[i] = frame.Sample(Channels[i], subsample);
        if (Type == 3)
            return FromFourSensors(v);
        if (Calibration.Length > 0)
            Calibrate(v);
        var force = new Vec3(v[0], v[1], v[2]);
        if (Type != 1)
            return new Wrench(force, (new Vec3(v[3], v[4], v[5]) * MomentUnit) + force.Cross(Origin));

        // Type 1 stores the centre of pressure, which may be undefined without a load, and the torque about it.
        Vec3 centre = double.IsFinite(v[3] + v[4]) ? new Vec3(v[3], v[4], 0) * WholeFrameUnit : default;
        return new Wrench(force, centre.Cross(force) + new Vec3(0, 0, v[5] * MomentUnit));
    }

    // The channels are Fx12, Fx34, Fy14, Fy23 and Fz1 to Fz4.
    private Wrench FromFourSensors(ReadOnlySpan<double> v)
    {
        (double a, double b, double depth) = Origin;
        var force = new Vec3(v[0] + v[1], v[2] + v[3], v[4] + v[5] + v[6] + v[7]);
        var moment = new Vec3(
            b * (v[4] + v[5] - v[6] - v[7]),
            a * (v[5] + v[6] - v[4] - v[7]),
            (b * (v[1] - v[0])) + (a * (v[2] - v[3])));
        return new Wrench(force, moment + force.Cross(new Vec3(0, 0, depth)));
    }

    private void Calibrate(Span<double> values)
    {
        Span<double> result = stackalloc double[6];
        for (int i = 0; i < Calibration.Length; i++)
            result[i % 6] += Calibration[i] * values[i / 6];
        result.CopyTo(values);
    }
}
