using System.Buffers;
using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Text.Json;
using DataStream.Cli.Live;
using DataStream.Core;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;
using DataStream.Formats.Export;

namespace DataStream.Cli.View;

internal enum PartKind { None, Segment, Marker, Unlabeled, Output }

/// <summary>
/// A scene for the page, in metres with Z up. What can be plotted has an id made from its names, so a plot follows it
/// while subjects and devices come and go.
/// </summary>
internal sealed class PageScene
{
    private static readonly ConditionalWeakTable<Scene, PageScene> Known = [];

    private readonly Dictionary<string, (PartKind, int)> _parts = [];
    private readonly Dictionary<string, int> _namesakes = [];
    private readonly ArrayBufferWriter<byte> _json = new();

    private PageScene(Scene scene)
    {
        using (var json = new Utf8JsonWriter(_json))
            Write(json, scene);
        Key = Hash(Json);
    }

    public ReadOnlySpan<byte> Json => _json.WrittenSpan;

    /// <summary>Follows from the content, because each pass through a file builds scenes of its own.</summary>
    public string Key { get; }

    public static PageScene Of(Scene scene) => Known.GetValue(scene, scene => new PageScene(scene));

    public static Vec3 Metres(Vec3 millimetres) => new(
        Math.Round(millimetres.X / 1000, 4), Math.Round(millimetres.Y / 1000, 4), Math.Round(millimetres.Z / 1000, 4));

    /// <summary>What has that id, and its index among the scene's parts of that kind.</summary>
    public (PartKind Kind, int Index) Find(string id) => _parts.GetValueOrDefault(id);

    private static string Hash(ReadOnlySpan<byte> bytes) => $"{XxHash3.HashToUInt64(bytes):x16}";

    /// <summary>The corners of a plate's top in its own axes: through its origin, across its thinnest side.</summary>
    private static Vec3[] Surface(ForcePlateRecord plate)
    {
        Vec3 low = plate.LowerBound.Widened, high = plate.UpperBound.Widened, size = high - low;
        return Math.Abs(size.Y) < Math.Abs(size.Z)
            ? [new(low.X, 0, low.Z), new(high.X, 0, low.Z), new(high.X, 0, high.Z), new(low.X, 0, high.Z)]
            : [new(low.X, low.Y, 0), new(high.X, low.Y, 0), new(high.X, high.Y, 0), new(low.X, high.Y, 0)];
    }

    private void Write(Utf8JsonWriter json, Scene scene)
    {
        using JsonValues.Scope whole = json.Object();
        json.Number("rate", scene.FrameRate);
        using (json.Array("subjects"))
        {
            foreach (Subject subject in scene.Subjects.All)
                WriteSubject(json, scene.Subjects, subject);
        }
        using (json.Array("plates"))
        {
            AxisMap axes = SceneMap.AxesOf(scene);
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

    private void WriteSubject(Utf8JsonWriter json, SubjectSet all, Subject subject)
    {
        using JsonValues.Scope whole = json.Object();
        json.Name("name", subject.Name);
        json.WriteNumber("firstSegment", subject.FirstSegment);
        json.WriteNumber("firstMarker", subject.FirstMarker);
        using (json.Array("segments"))
        {
            for (int i = subject.FirstSegment; i < subject.FirstSegment + subject.SegmentNames.Count; i++)
            {
                using JsonValues.Scope one = json.Object();
                WritePart(json, PartKind.Segment, i, subject.Name, all.Segments[i].Name);
                json.WriteNumber("parent", all.Segments[i].Parent);
            }
        }
        using JsonValues.Scope markers = json.Array("markers");
        for (int i = subject.FirstMarker; i < subject.FirstMarker + subject.MarkerNames.Count; i++)
        {
            using JsonValues.Scope one = json.Object();
            WritePart(json, PartKind.Marker, i, subject.Name, all.Markers[i].Name);
        }
    }

    private void WriteDevice(Utf8JsonWriter json, Device device)
    {
        using JsonValues.Scope whole = json.Object();
        json.Name("name", device.Name);
        using JsonValues.Scope outputs = json.Array("outputs");
        for (int i = 0; i < device.Outputs.Length; i++)
        {
            using JsonValues.Scope one = json.Object();
            WritePart(json, PartKind.Output, device.FirstOutput + i, device.Name, device.Outputs[i].Label());
            json.WriteString("unit", device.Outputs[i].Unit.Symbol());
        }
    }

    private void WritePart(
        Utf8JsonWriter json, PartKind kind, int index, ReadOnlySpan<byte> owner, ReadOnlySpan<byte> name)
    {
        string names = Hash([(byte)kind, .. BitConverter.GetBytes(owner.Length), .. owner, .. name]);
        string id = $"{names}-{_namesakes[names] = _namesakes.GetValueOrDefault(names) + 1}";
        _parts[id] = (kind, index);
        json.WriteString("id", id);
        json.Name("name", name);
    }
}
