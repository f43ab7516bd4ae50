using System.Runtime.InteropServices;

namespace DataStream.Core.Geometry;

/// <summary>A rigid transform from a body's axes to its parent's.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct Pose(Vec3 Translation, Mat3 Rotation)
{
    // Fields, so that getters read them in place and copy nothing.
    public readonly Vec3 Translation = Translation;
    public readonly Mat3 Rotation = Rotation;

    public static Pose Identity => new(default, Mat3.Identity);

    public bool IsFinite => double.IsFinite(Translation.Dot(Translation)
        + Rotation.Row0.Dot(Rotation.Row0) + Rotation.Row1.Dot(Rotation.Row1) + Rotation.Row2.Dot(Rotation.Row2));

    public static Vec3 operator *(in Pose pose, Vec3 point) => (pose.Rotation * point) + pose.Translation;

    public static Pose operator *(in Pose parent, in Pose child) =>
        new(parent * child.Translation, parent.Rotation * child.Rotation);

    public Pose Inverse() => new(-(Rotation.Transposed * Translation), Rotation.Transposed);
}
