using DataStream.Core.Geometry;

namespace DataStream.Server.BuiltIn;

/// <summary>The scene's clock and its small change of geometry. Bodies have X forward, Y left and Z up.</summary>
internal static class Motion
{
    public const int FrameRate = 100;

    /// <summary>Every movement repeats after this many frames: one lap of the walker.</summary>
    public const int LoopFrames = 990;
    public const double LoopSeconds = (double)LoopFrames / FrameRate;
    public const double Degree = Math.PI / 180;

    /// <summary>In mm/s².</summary>
    public const double Gravity = 9810;

    public static Vec3 Forward => new(1, 0, 0);

    public static Vec3 Up => new(0, 0, 1);

    /// <summary>Positive lifts the left side.</summary>
    public static Mat3 Roll(double angle) => Rotations.FromRotationVector(new Vec3(angle, 0, 0));

    /// <summary>Positive dips the front, and swings a hanging limb backward.</summary>
    public static Mat3 Pitch(double angle) => Rotations.FromRotationVector(new Vec3(0, angle, 0));

    /// <summary>Positive turns left.</summary>
    public static Mat3 Yaw(double angle) => Rotations.FromRotationVector(new Vec3(0, 0, angle));

    /// <summary>The rotation whose Z axis lies along one direction, with X as near as can be to another.</summary>
    public static Mat3 Aim(Vec3 z, Vec3 nearX)
    {
        z = z.Normalized;
        Vec3 y = z.Cross(nearX).Normalized;
        return new Mat3(y.Cross(z), y, z).Transposed;
    }

    /// <summary>A cosine of period 1 that peaks at <paramref name="peak"/>.</summary>
    public static double Wave(double phase, double peak = 0) => Math.Cos(Math.Tau * (phase - peak));

    /// <summary>Rises from 0 to 1 between two points, starting and ending at rest.</summary>
    public static double Ease(double x, double from, double to)
    {
        double u = Math.Clamp((x - from) / (to - from), 0, 1);
        return u * u * (3 - (2 * u));
    }

    /// <summary>The cubic with the given values and slopes at 0 and 1.</summary>
    public static double Hermite(double u, double from, double fromSlope, double to, double toSlope) =>
        from + ((to - from) * Ease(u, 0, 1)) + (u * (1 - u) * (((1 - u) * fromSlope) - (u * toSlope)));

    /// <summary>Even noise from −1 to 1 that depends on its arguments alone (the SplitMix64 finaliser).</summary>
    public static double Noise(long sample, int stream)
    {
        ulong bits = (((ulong)sample << 8) + (ulong)stream + 1) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (long)(bits ^ (bits >> 31)) / -(double)long.MinValue;
    }
}
