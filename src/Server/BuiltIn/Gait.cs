using DataStream.Core.Geometry;
using static DataStream.Server.BuiltIn.Motion;

namespace DataStream.Server.BuiltIn;

/// <summary>
/// A walk round a circle, anticlockwise. Steps are numbered from 0 and the even ones are the right foot's. A phase
/// is the fraction of a stride since that foot's heel strike. Feet are placed first and legs follow, so none slides.
/// </summary>
internal static class Gait
{
    public const int StepsPerLap = 18;
    public const double StrideSeconds = 2 * LoopSeconds / StepsPerLap;
    public const double PathRadius = 1800;
    public const double FootFlat = 0.1, HeelOff = 0.36, ToeOff = 0.62;

    /// <summary>Step 0 is under way in the first frame, so the first force plate is loaded from the start.</summary>
    private const double FirstHeelStrike = -0.1;
    private const double PelvisOverAnkle = 0.253;
    private const double HalfStepWidth = 70;
    private const double StrikePitch = -24 * Degree, ToeOffPitch = 60 * Degree, ToeOut = 5 * Degree;

    /// <summary>Where the heel meets the floor, from the ankle.</summary>
    public static Vec3 Heel => new(-60, 0, -75);

    /// <summary>The joint of the toes, from the ankle.</summary>
    public static Vec3 Ball => new(135, 0, -55);

    /// <summary>1 for the left foot, −1 for the right.</summary>
    public static int SideOf(int step) => step % 2 == 0 ? -1 : 1;

    /// <summary>The latest step of one foot, and its phase.</summary>
    public static (int Step, double Phase) At(double time, int side)
    {
        int first = side < 0 ? 0 : 1;
        double strides = ((time - FirstHeelStrike) / StrideSeconds) - (first / 2.0);
        double whole = Math.Floor(strides);
        return (first + (2 * (int)whole), strides - whole);
    }

    /// <summary>The point of the path that the walker passes at a time, facing along it.</summary>
    public static Pose Path(double time)
    {
        Mat3 heading = Yaw(Heading(time));
        return new Pose(heading * new Vec3(0, -PathRadius, 0), heading);
    }

    /// <summary>The floor under the ankle of a planted foot, facing along the path.</summary>
    public static Pose Place(int step) =>
        Path(TimeOver(step)) * new Pose(new Vec3(0, SideOf(step) * HalfStepWidth, 0), Mat3.Identity);

    /// <summary>As <see cref="Place"/>, facing along the foot.</summary>
    public static Pose Footprint(int step) => Place(step) * new Pose(default, Yaw(SideOf(step) * ToeOut));

    /// <summary>The pose of a foot at its ankle, and how far its toes are bent up.</summary>
    public static (Pose Ankle, double ToeBend) Foot(double time, int side)
    {
        (int step, double phase) = At(time, side);
        if (phase > ToeOff)
            return Swing(step, (phase - ToeOff) / (1 - ToeOff));
        return (Planted(step, phase), Math.Max(StancePitch(phase), 0));
    }

    private static double Heading(double time) => Math.Tau * (time - TimeOver(0)) / LoopSeconds;

    private static double TimeOver(int step) => FirstHeelStrike + (((step / 2.0) + PelvisOverAnkle) * StrideSeconds);

    private static double StancePitch(double phase) => phase < HeelOff
        ? StrikePitch * (1 - Ease(phase, 0, FootFlat))
        : ToeOffPitch * Math.Pow((phase - HeelOff) / (ToeOff - HeelOff), 3.5);

    /// <summary>The foot rocks down about its heel, lies flat, then rises about its ball.</summary>
    private static Pose Planted(int step, double phase)
    {
        Mat3 pitch = Pitch(StancePitch(phase));
        Vec3 pivot = phase < HeelOff ? Heel : Ball;
        return Footprint(step) * new Pose(pivot - (pitch * pivot) - (Up * Heel.Z), pitch);
    }

    /// <summary>Joins toe-off to the next heel strike without a kink, following the curve of the path.</summary>
    private static (Pose Ankle, double ToeBend) Swing(int step, double u)
    {
        const double Instant = 1e-4, ToSlope = (1 - ToeOff) / Instant;
        double heading = Heading(TimeOver(step));
        Vec3 from = Polar(Planted(step, ToeOff).Translation, heading);
        Vec3 slope = (from - Polar(Planted(step, ToeOff - Instant).Translation, heading)) * ToSlope;
        Vec3 to = Polar(Planted(step + 2, 0).Translation, heading);
        double pitchSlope = (ToeOffPitch - StancePitch(ToeOff - Instant)) * ToSlope;

        double angle = Hermite(u, from.X, slope.X, to.X, 0), radius = Hermite(u, from.Y, slope.Y, to.Y, 0);
        // The heel goes on rising for a moment; then the foot skims the floor, and lifts a little before it lands.
        double height = to.Z + ((from.Z - to.Z) * (1 - Ease(u, 0.05, 0.82))) + (slope.Z * u * (1 - u) * (1 - u))
            + (15 * Ease(u, 0.2, 0.7) * (1 - Ease(u, 0.75, 1)));
        double pitch = ToeOffPitch + ((StrikePitch - ToeOffPitch) * Ease(u, 0, 0.75))
            + (pitchSlope * u * Math.Pow(1 - u, 7));
        double yaw = heading + (SideOf(step) * ToeOut) + (2 * Math.Tau / StepsPerLap * Ease(u, 0, 1));
        return (new Pose(Yaw(heading + angle) * new Vec3(0, -radius, height), Yaw(yaw) * Pitch(pitch)),
            Math.Max(pitch, 0) * (1 - Ease(u, 0.1, 0.7)));
    }

    /// <summary>Angle round the path past a heading, radius and height.</summary>
    private static Vec3 Polar(Vec3 point, double heading)
    {
        Vec3 turned = Yaw(-heading) * point;
        return new Vec3(Math.Atan2(turned.X, -turned.Y), double.Hypot(turned.X, turned.Y), point.Z);
    }
}
