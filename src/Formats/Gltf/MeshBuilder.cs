using System.Numerics;
using System.Text.Json.Nodes;
using DataStream.Core.Geometry;

namespace DataStream.Formats.Gltf;

/// <summary>Builds a mesh of octahedra, from points in the lab's axes. With no normals it is shaded flat.</summary>
internal sealed class MeshBuilder
{
    private readonly List<Vector3> _positions = [];
    private readonly List<Joints> _joints = [];

    public MeshBuilder Ball(Vec3 centre, double radius, int joint = 0)
    {
        var up = new Vec3(0, 0, radius);
        Octahedron((centre - up, joint), (centre + up, joint), 0.5, radius);
        return this;
    }

    /// <summary>Its tip follows the child, so it stretches if the joint moves.</summary>
    public void Bone(Vec3 from, int joint, Vec3 to, int child)
    {
        const double Shortest = 0.001, WidestAt = 0.15, Slimness = 0.08;
        if ((to - from).Length is > Shortest and double length)
            Octahedron((from, joint), (to, child), WidestAt, Slimness * length);
    }

    /// <returns>The mesh's index.</returns>
    public int AddTo(GlbFile file, string name, int material, bool isSkinned)
    {
        int positions = file.Add(_positions);
        Vector3 least = _positions.Aggregate(Vector3.Min), most = _positions.Aggregate(Vector3.Max);
        file.SetBounds(positions, [least.X, least.Y, least.Z], [most.X, most.Y, most.Z]);
        var attributes = new JsonObject { ["POSITION"] = positions };
        if (isSkinned)
        {
            attributes["JOINTS_0"] = file.Add(_joints);
            attributes["WEIGHTS_0"] = file.Add(_joints.ConvertAll(_ => Vector4.UnitX));
        }
        var mesh = new JsonObject { ["name"] = name };
        GlbFile.Append(mesh, "primitives", new JsonObject { ["attributes"] = attributes, ["material"] = material });
        return file.Append("meshes", mesh);
    }

    private void Octahedron((Vec3 At, int Joint) foot, (Vec3 At, int Joint) tip, double widestAt, double radius)
    {
        Vec3 along = (tip.At - foot.At).Normalized, waist = foot.At + ((tip.At - foot.At) * widestAt);
        // So far out, even a double cannot tell the two ends apart.
        along = double.IsFinite(along.Length) ? along : new Vec3(0, 0, 1);
        Vec3 side = along.Cross(Math.Abs(along.X) < 0.9 ? new(1, 0, 0) : new(0, 1, 0)).Normalized * radius;
        for (int quarter = 0; quarter < 4; quarter++, side = along.Cross(side))
        {
            (Vec3, int) near = (waist + side, foot.Joint), far = (waist + along.Cross(side), foot.Joint);
            foreach ((Vec3 at, int joint) in new[] { near, far, tip, far, near, foot })
            {
                _positions.Add(at.ToGltf());
                _joints.Add(new Joints((ushort)joint));
            }
        }
    }
}
