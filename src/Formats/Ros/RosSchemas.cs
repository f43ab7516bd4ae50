using DataStream.Formats.Mcap;

namespace DataStream.Formats.Ros;

/// <summary>The standard messages that a bag uses, as ROS 2 has had them since Humble.</summary>
internal static class RosSchemas
{
    private const string Header = "std_msgs/Header header";

    private static readonly Dictionary<string, string[]> Fields = new()
    {
        ["builtin_interfaces/Time"] = ["int32 sec", "uint32 nanosec"],
        ["builtin_interfaces/Duration"] = ["int32 sec", "uint32 nanosec"],
        ["std_msgs/Header"] = ["builtin_interfaces/Time stamp", "string frame_id"],
        ["std_msgs/ColorRGBA"] = ["float32 r", "float32 g", "float32 b", "float32 a"],
        ["geometry_msgs/Point"] = ["float64 x", "float64 y", "float64 z"],
        ["geometry_msgs/Vector3"] = ["float64 x", "float64 y", "float64 z"],
        ["geometry_msgs/Quaternion"] = ["float64 x 0", "float64 y 0", "float64 z 0", "float64 w 1"],
        ["geometry_msgs/Pose"] = ["geometry_msgs/Point position", "geometry_msgs/Quaternion orientation"],
        ["geometry_msgs/PoseStamped"] = [Header, "geometry_msgs/Pose pose"],
        ["geometry_msgs/Transform"] = ["geometry_msgs/Vector3 translation", "geometry_msgs/Quaternion rotation"],
        ["geometry_msgs/TransformStamped"] = [Header, "string child_frame_id", "geometry_msgs/Transform transform"],
        ["geometry_msgs/Wrench"] = ["geometry_msgs/Vector3 force", "geometry_msgs/Vector3 torque"],
        ["geometry_msgs/WrenchStamped"] = [Header, "geometry_msgs/Wrench wrench"],
        ["tf2_msgs/TFMessage"] = ["geometry_msgs/TransformStamped[] transforms"],
        ["sensor_msgs/CompressedImage"] = [Header, "string format", "uint8[] data"],
        ["sensor_msgs/PointField"] = ["string name", "uint32 offset", "uint8 datatype", "uint32 count"],
        ["sensor_msgs/PointCloud2"] =
        [
            Header, "uint32 height", "uint32 width", "sensor_msgs/PointField[] fields", "bool is_bigendian",
            "uint32 point_step", "uint32 row_step", "uint8[] data", "bool is_dense",
        ],
        ["visualization_msgs/UVCoordinate"] = ["float32 u", "float32 v"],
        ["visualization_msgs/MeshFile"] = ["string filename", "uint8[] data"],
        ["visualization_msgs/Marker"] =
        [
            Header, "string ns", "int32 id", "int32 type", "int32 action", "geometry_msgs/Pose pose",
            "geometry_msgs/Vector3 scale", "std_msgs/ColorRGBA color", "builtin_interfaces/Duration lifetime",
            "bool frame_locked", "geometry_msgs/Point[] points", "std_msgs/ColorRGBA[] colors",
            "string texture_resource", "sensor_msgs/CompressedImage texture",
            "visualization_msgs/UVCoordinate[] uv_coordinates", "string text", "string mesh_resource",
            "visualization_msgs/MeshFile mesh_file", "bool mesh_use_embedded_materials",
        ],
        ["visualization_msgs/MarkerArray"] = ["visualization_msgs/Marker[] markers"],
    };

    public static McapSchema Transforms { get; } = Of("tf2_msgs/TFMessage");

    public static McapSchema Pose { get; } = Of("geometry_msgs/PoseStamped");

    public static McapSchema Wrench { get; } = Of("geometry_msgs/WrenchStamped");

    public static McapSchema Markers { get; } = Of("visualization_msgs/MarkerArray");

    public static McapSchema Cloud { get; } = Of("sensor_msgs/PointCloud2");

    /// <summary>A ros2msg schema is the type's fields, and then those of every type that it depends on.</summary>
    private static McapSchema Of(string type) => new(type.Replace("/", "/msg/"), "ros2msg", TextOf(type)
        + string.Concat(UsedBy(type).Distinct().Select(used => $"{new string('=', 80)}\nMSG: {used}\n{TextOf(used)}")));

    private static string TextOf(string type) => string.Join('\n', Fields[type]) + "\n";

    private static IEnumerable<string> UsedBy(string type) => Fields[type].Select(field => field.Split(' ', '[')[0])
        .Where(Fields.ContainsKey).SelectMany(used => UsedBy(used).Prepend(used));
}
