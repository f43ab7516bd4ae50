using System.Text.Json;
using DataStream.Cli.Live;
using DataStream.Core;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Cli.View;

/// <summary>A scene for the page, in metres with Z up.</summary>
internal static class SceneJson
{
    public static Vec3 Metres(Vec3 millimetres) => new(
        Math.Round(millimetres.X / 1000, 4), Math.Round(millimetres.Y / 1000, 4), Math.Round(millimetres.Z / 1000, 4));

    public static void Write(Utf8JsonWriter json, Scene scene, string key)
    {
        using JsonValues.Scope whole = json.Object("scene");
        json.WriteString("key", key);
        json.Number("plotFrames", AnalogHistory.Seconds * AnalogHistory.RateOf(scene));
        json.Number("plotSeconds", AnalogHistory.Seconds);
        using (json.Array("subjects"))
        {
            foreach (Subject subject in scene.Subjects.All)
                WriteSubject(json, scene.Subjects, subject);
        }
        using (json.Array("plates"))
        {
            AxisMap axes = scene.Orientation == ServerOrientation.YUp ? AxisMap.Default.ForYUpServer : AxisMap.Default;
            foreach (ForcePlate plate in scene.Devices.Plates)
            {
                using JsonValues.Scope one = json.Object();
                using JsonValues.Scope corners = json.Array("corners");
                foreach (Vec3 corner in plate.Placement is { } placement ? Surface(placement) : [])
                    json.Vector(Metres(axes.Map(plate.WorldPose * corner)));
            }
        }
        using JsonValues.Scope devices = json.Array("devices");
        foreach (Device device in scene.Devices.All)
            WriteDevice(json, device);
    }

    private static void WriteSubject(Utf8JsonWriter json, SubjectSet all, Subject subject)
    {
        using JsonValues.Scope whole = json.Object();
        json.Name("name", subject.Name);
        json.WriteNumber("firstSegment", subject.FirstSegment);
        json.WriteNumber("firstMarker", subject.FirstMarker);
        using (json.Array("parents"))
        {
            foreach (Segment segment in all.Segments.Slice(subject.FirstSegment, subject.SegmentNames.Count))
                json.WriteNumberValue(segment.Parent);
        }
        using JsonValues.Scope markers = json.Array("markers");
        foreach (Marker marker in all.Markers.Slice(subject.FirstMarker, subject.MarkerNames.Count))
            json.WriteStringValue(Csv.Readable(marker.Name));
    }

    private static void WriteDevice(Utf8JsonWriter json, Device device)
    {
        using JsonValues.Scope whole = json.Object();
        json.Name("name", device.Name);
        using JsonValues.Scope outputs = json.Array("outputs");
        foreach (DeviceOutput output in device.Outputs)
        {
            using JsonValues.Scope one = json.Object();
            json.Name("name", output.Label());
            json.WriteString("unit", output.Unit.Symbol());
        }
    }

    /// <summary>The corners of a plate's top in its own axes: through its origin, across its thinnest side.</summary>
    private static Vec3[] Surface(ForcePlateRecord plate)
    {
        Vec3 low = plate.LowerBound.Widened, high = plate.UpperBound.Widened, size = high - low;
        return Math.Abs(size.Y) < Math.Abs(size.Z)
            ? [new(low.X, 0, low.Z), new(high.X, 0, low.Z), new(high.X, 0, high.Z), new(low.X, 0, high.Z)]
            : [new(low.X, low.Y, 0), new(high.X, low.Y, 0), new(high.X, high.Y, 0), new(low.X, high.Y, 0)];
    }
}
