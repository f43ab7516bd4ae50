using System.Numerics;
using DataStream.Core;
using DataStream.Core.Geometry;
using DataStream.Formats.Export;

namespace DataStream.Formats.Gltf;

/// <summary>Turns the lab's values into glTF's floats, with Y up. Blender turns them back into the lab's.</summary>
internal static class GltfSpace
{
    private static readonly AxisMap Axes = new(Direction.Forward, Direction.Up, Direction.Right);

    public static Vector3 ToGltf(this Vec3 inLab)
    {
        Vec3 vector = Axes.Map(inLab);
        return new((float)vector.X, (float)vector.Y, (float)vector.Z);
    }

    public static Vector4 ToGltf(this Quat inLab) => new(inLab.Axis.ToGltf(), (float)inLab.W);

    // .NET's matrices multiply row vectors, so their rows in memory are glTF's columns.
    public static Matrix4x4 ToGltf(this Placement inLab) =>
        Matrix4x4.CreateFromQuaternion(inLab.Rotation.ToGltf().AsQuaternion())
        * Matrix4x4.CreateTranslation(inLab.Position.ToGltf());
}
