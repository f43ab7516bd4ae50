using DataStream.Core.Geometry;
using static DataStream.Server.BuiltIn.Motion;

namespace DataStream.Server.BuiltIn;

/// <summary>A rigid body that flies a figure of eight inside the walker's circle, banking as it turns.</summary>
internal static class Drone
{
    public static Body Body { get; } = new(2, "Drone", [new("Drone", -1, default)],
        [
            new("Drone1", 0, new(120, 110, 0)),
            new("Drone2", 0, new(120, -110, 0)),
            new("Drone3", 0, new(-110, -120, 0)),
            new("Drone4", 0, new(-110, 120, 0)),
            new("Drone5", 0, new(45, 25, 60)),
        ]);

    /// <summary>The cameras lose it twice in each loop.</summary>
    public static bool IsOccluded(int loopFrame) => loopFrame is (>= 250 and < 280) or (>= 700 and < 750);

    public static Pose At(double time)
    {
        const double Instant = 0.01;
        Vec3 before = Position(time - Instant), now = Position(time), after = Position(time + Instant);
        Vec3 acceleration = (before + after - (now * 2)) / (Instant * Instant);
        return new Pose(now, Aim(acceleration + (Up * Gravity), after - before));
    }

    private static Vec3 Position(double time)
    {
        double angle = Math.Tau * time / LoopSeconds;
        return new Vec3(-1100 * Math.Sin(angle), 650 * Math.Sin(2 * angle), 1500 + (300 * Math.Cos(angle)));
    }
}
