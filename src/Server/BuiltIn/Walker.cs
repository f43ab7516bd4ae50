using DataStream.Core.Geometry;
using static DataStream.Server.BuiltIn.Motion;

namespace DataStream.Server.BuiltIn;

/// <summary>A figure 1.77 m tall who wears the full-body Plug-in Gait markers.</summary>
internal static class Walker
{
    public const int Head = 4;

    private const int Pelvis = 0, Spine = 1, Thorax = 2, Neck = 3, HeadEnd = 5;

    // The limbs of one side, counted from that side's first bone.
    private const int Clavicle = 0, UpperArm = 1, Forearm = 2, Hand = 3, Thigh = 4, Shank = 5, Foot = 6, Toes = 7;
    private const int BonesPerSide = 8;
    private const double ThighLength = 430, ShankLength = 420;

    public static Body Body { get; } = new(1, "Walker",
        [
            new("Pelvis", -1, new(0, 0, 1005)),
            new("Spine", Pelvis, new(-10, 0, 110)),
            new("Thorax", Spine, new(0, 0, 170)),
            new("Neck", Thorax, new(0, 0, 210)),
            new("Head", Neck, new(15, 0, 100)),
            new("HeadEnd", Head, new(10, 0, 175)),
            .. LimbBones(1, "Left"),
            .. LimbBones(-1, "Right"),
        ],
        [
            new("LFHD", Head, new(85, 60, 105)),
            new("RFHD", Head, new(85, -60, 105)),
            new("LBHD", Head, new(-70, 60, 90)),
            new("RBHD", Head, new(-70, -60, 90)),
            new("C7", Thorax, new(-65, 0, 215)),
            new("T10", Thorax, new(-110, 0, -20)),
            new("CLAV", Thorax, new(65, 0, 160)),
            new("STRN", Thorax, new(115, 0, 0)),
            new("RBAK", Thorax, new(-110, -85, 105)),
            .. LimbMarkers(1, "L"),
            .. LimbMarkers(-1, "R"),
        ]);

    /// <summary>Where the pelvis is, and each segment's rotation in its parent.</summary>
    public static (Vec3 Root, Mat3[] Rotations) At(double time)
    {
        var local = new Mat3[Body.Bones.Count];
        double phase = Gait.At(time, -1).Phase;
        // The pelvis is highest over the standing foot and leans to it; the chest turns against the hips.
        double twist = 7 * Degree * Wave(phase), drop = -4.5 * Degree * Wave(phase, 0.23);
        Pose pelvis = Gait.Path(time) * new Pose(
            new Vec3(0, -18 * Wave(phase, 0.3), 976 + (16 * Wave(2 * phase, 0.58))), Yaw(twist) * Roll(drop));
        local[Pelvis] = pelvis.Rotation;
        local[Spine] = Roll(-drop - (1.5 * Degree)) * Yaw(-0.6 * twist) * Pitch(3 * Degree);
        local[Thorax] = Yaw(-twist) * Pitch(Degree * Wave(2 * phase, 0.25));
        local[Neck] = Yaw((0.6 * twist) + (5 * Degree)) * Pitch(5 * Degree);
        local[Head] = Yaw(9 * Degree) * Pitch(-Degree * (4 + Wave(2 * phase, 0.25)));
        local[HeadEnd] = Mat3.Identity;
        foreach (int side in (ReadOnlySpan<int>)[1, -1])
        {
            Span<Mat3> limbs = local.AsSpan(FirstBone(side), BonesPerSide);
            SwingArm(limbs, Gait.At(time, side).Phase, side);
            ReachLeg(limbs, pelvis, time, side);
        }
        return (pelvis.Translation, local);
    }

    private static int FirstBone(int side) => HeadEnd + 1 + (side > 0 ? 0 : BonesPerSide);

    private static Vec3 Hip(int side) => new(0, side * 88, -80);

    /// <summary>An arm is furthest back as the heel on its side strikes.</summary>
    private static void SwingArm(Span<Mat3> limbs, double phase, int side)
    {
        limbs[Clavicle] = Yaw(side * 2 * Degree * Wave(phase));
        limbs[UpperArm] = Pitch(Degree * (2 + (17 * Wave(phase)))) * Roll(side * 8 * Degree);
        limbs[Forearm] = Pitch(-Degree * (28 + (13 * Wave(phase, 0.54))));
        limbs[Hand] = Pitch(-Degree * (4 + (5 * Wave(phase, 0.6))));
    }

    /// <summary>Bends the knee so that the leg spans from the hip to where the foot has to be.</summary>
    private static void ReachLeg(Span<Mat3> limbs, in Pose pelvis, double time, int side)
    {
        (Pose ankle, double toeBend) = Gait.Foot(time, side);
        Vec3 toHip = (pelvis * Hip(side)) - ankle.Translation;
        Vec3 hinge = (pelvis.Rotation * new Vec3(0, 1, 0)) + (ankle.Rotation * new Vec3(0, 1, 0));
        Mat3 line = Aim(toHip, hinge.Cross(toHip));
        Mat3 thigh = line * Pitch(-AngleBetween(ThighLength, toHip.Length, ShankLength));
        Mat3 shank = line * Pitch(AngleBetween(ShankLength, toHip.Length, ThighLength));
        limbs[Thigh] = pelvis.Rotation.Transposed * thigh;
        limbs[Shank] = thigh.Transposed * shank;
        limbs[Foot] = shank.Transposed * ankle.Rotation;
        limbs[Toes] = Pitch(-toeBend);
    }

    private static double AngleBetween(double a, double b, double opposite) =>
        Math.Acos(Math.Min(((a * a) + (b * b) - (opposite * opposite)) / (2 * a * b), 1));

    private static Bone[] LimbBones(int side, string prefix)
    {
        int first = FirstBone(side);
        return
        [
            new(prefix + "Clavicle", Thorax, new(5, side * 25, 175)),
            new(prefix + "UpperArm", first + Clavicle, new(-5, side * 160, -20)),
            new(prefix + "Forearm", first + UpperArm, new(0, 0, -300)),
            new(prefix + "Hand", first + Forearm, new(0, 0, -260)),
            new(prefix + "Thigh", Pelvis, Hip(side)),
            new(prefix + "Shank", first + Thigh, new(0, 0, -ThighLength)),
            new(prefix + "Foot", first + Shank, new(0, 0, -ShankLength)),
            new(prefix + "Toes", first + Foot, Gait.Ball),
        ];
    }

    /// <summary>As in a lab, the markers along the limbs sit at other heights on the left than on the right.</summary>
    private static BodyMarker[] LimbMarkers(int side, string prefix)
    {
        int first = FirstBone(side);
        return
        [
            new(prefix + "SHO", first + Clavicle, new(-5, side * 160, 30)),
            new(prefix + "UPA", first + UpperArm, new(0, side * 52, -160 - (side * 30))),
            new(prefix + "ELB", first + UpperArm, new(0, side * 45, -300)),
            new(prefix + "FRM", first + Forearm, new(0, side * 42, -130 - (side * 25))),
            new(prefix + "WRA", first + Forearm, new(38, side * 10, -255)),
            new(prefix + "WRB", first + Forearm, new(-38, side * 10, -255)),
            new(prefix + "FIN", first + Hand, new(10, side * 25, -85)),
            new(prefix + "ASI", Pelvis, new(85, side * 120, 5)),
            new(prefix + "PSI", Pelvis, new(-105, side * 48, 35)),
            new(prefix + "THI", first + Thigh, new(0, side * 85, -230 - (side * 45))),
            new(prefix + "KNE", first + Thigh, new(0, side * 58, -ThighLength)),
            new(prefix + "TIB", first + Shank, new(0, side * 56, -220 - (side * 45))),
            new(prefix + "ANK", first + Shank, new(0, side * 43, -ShankLength)),
            new(prefix + "HEE", first + Foot, new(-68, 0, -32)),
            new(prefix + "TOE", first + Foot, new(125, 0, -32)),
        ];
    }
}
