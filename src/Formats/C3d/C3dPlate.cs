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
    /// <summary>The ground reaction: what the plate does to the subject.</summary>
    public Wrench Reaction(C3dFrame frame, int subsample)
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
