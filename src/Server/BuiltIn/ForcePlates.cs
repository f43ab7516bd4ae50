using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using static DataStream.Server.BuiltIn.Motion;

namespace DataStream.Server.BuiltIn;

/// <summary>Three pairs of plates round the path, each under one footprint. Their Z axes point up.</summary>
internal static class ForcePlates
{
    public const int SamplesPerFrame = 10;

    /// <summary>In newtons: 70 kg.</summary>
    public const double BodyWeight = 70 * Gravity / 1000;

    private const uint Force = 1, Moment = 2, Centre = 3, Raw = 4;

    /// <summary>The amplifier's gains. Its six pins carry the force and then the moment, well within ±10 V.</summary>
    private const double NewtonsPerVolt = 200, NewtonMetresPerVolt = 50;

    private static readonly int[] Steps = [0, 1, 6, 7, 12, 13];

    /// <summary>The centres of the top surfaces. Device ids count from 1.</summary>
    public static IReadOnlyList<Pose> Poses { get; } =
        [.. Steps.Select(step => Gait.Place(step) * new Pose(Forward * 65, Mat3.Identity))];

    public static Vec3 HalfSize => new(250, 200, 0);

    public static void WriteStatics(WireWriter objects)
    {
        for (uint id = 1; id <= Steps.Length; id++)
        {
            Pose pose = Poses[(int)id - 1];
            Devices.Declare(objects, id, $"ForcePlate{id}");
            Devices.DeclareChannel(objects, id, Force, "Force", "newton", "Fx", "Fy", "Fz");
            Devices.DeclareChannel(objects, id, Moment, "Moment", "newton meter", "Mx", "My", "Mz");
            Devices.DeclareChannel(objects, id, Centre, "CoP", "meter", "Cx", "Cy", "Cz");
            Devices.DeclareChannel(objects, id, Raw, "Raw", "volt", Enumerable.Range(1, 6).Select(pin => $"Pin{pin}"));
            objects.WriteObject(ObjectType.ForcePlate, new ForcePlateRecord(id, new Vec3F(pose.Translation),
                new Mat3F(pose.Rotation), new Vec3F(-HalfSize - (Up * 50)), new Vec3F(HalfSize), default,
                new Mat3F(Mat3.Identity)));
        }
    }

    public static void WriteSamples(WireWriter objects, uint frameId, double time)
    {
        const int Size = 3 * SamplesPerFrame;
        Span<float> forces = stackalloc float[Size], moments = stackalloc float[Size], centres = stackalloc float[Size];
        Span<float> volts = stackalloc float[2 * Size];
        for (uint id = 1; id <= Steps.Length; id++)
        {
            for (int sample = 0; sample < SamplesPerFrame; sample++)
            {
                (Vec3 force, Vec3 moment, Vec3 centre) =
                    Load((int)id - 1, time + ((double)sample / SamplesPerFrame / FrameRate));
                for (int axis = 0, at = sample; axis < 3; axis++, at += SamplesPerFrame)
                {
                    forces[at] = (float)force[axis];
                    moments[at] = (float)moment[axis];
                    centres[at] = (float)centre[axis];
                    volts[at] = (float)(force[axis] / NewtonsPerVolt);
                    volts[Size + at] = (float)(moment[axis] / NewtonMetresPerVolt);
                }
            }
            Devices.WriteBlock(objects, ObjectType.ForceSamples, new(frameId, id, Force), forces);
            Devices.WriteBlock(objects, ObjectType.MomentSamples, new(frameId, id, Moment), moments);
            Devices.WriteBlock(objects, ObjectType.CentreOfPressureSamples, new(frameId, id, Centre), centres);
            Devices.WriteBlock(objects, ObjectType.OtherSamples, new(frameId, id, Raw), volts);
        }
    }

    /// <summary>What the foot does to a plate, in the plate's axes: N, N·m about its centre, and m.</summary>
    private static (Vec3 Force, Vec3 Moment, Vec3 Centre) Load(int plate, double time)
    {
        int side = Gait.SideOf(Steps[plate]);
        (int step, double phase) = Gait.At(time, side);
        if ((step + Gait.StepsPerLap) % Gait.StepsPerLap != Steps[plate] || phase >= Gait.ToeOff)
            return default;

        // Two humps, whose mean over both feet is the body's weight.
        const double Dip = 0.37, Hump = (Math.PI / (4 * Gait.ToeOff)) - (Dip / 3);
        double angle = Math.PI * phase / Gait.ToeOff;
        double down = BodyWeight * ((Hump * Math.Sin(angle)) + (Dip * Math.Sin(3 * angle)));
        // The foot brakes and then pushes off; it also presses away from the other foot, and out of the curve.
        const double Turning = Math.Tau * Math.Tau / (LoopSeconds * LoopSeconds) * Gait.PathRadius / Gravity;
        double forward = BodyWeight * ((0.16 * Math.Sin(2 * angle)) + (0.05 * Math.Sin(4 * angle)));
        var force = new Vec3(forward, down * ((side * 0.04) - Turning), -down);

        double along = Gait.Heel.X + ((Gait.Ball.X - Gait.Heel.X) * Ease(phase, 0.02, 0.42))
            + (45 * Ease(phase, 0.42, Gait.ToeOff));
        Vec3 underFoot = Gait.Footprint(step) * new Vec3(along, side * 14 * Math.Sin(1.4 * angle), 0);
        Vec3 centre = Poses[plate].Inverse() * underFoot / 1000;
        Vec3 twist = Up * (side * 0.004 * down * Math.Sin(2 * angle));
        return (force, centre.Cross(force) + twist, centre);
    }
}
