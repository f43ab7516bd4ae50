using System.Text.Json;
using DataStream.Cli.Live;
using DataStream.Core;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;

namespace DataStream.Cli.Watch;

/// <summary>A line of <c>vds watch --jsonl</c>. Scripts rely on this shape, which docs/vds.md describes.</summary>
internal static class FrameJson
{
    public static void Write(Utf8JsonWriter json, WholeFrame frame, long missed)
    {
        using JsonValues.Scope line = json.Object();
        json.WriteNumber("frame", frame.Number);
        json.WriteNumber("missed", missed);
        json.Number("arrival_s", frame.ArrivalTime);
        json.Number("rate_hz", frame.Scene.FrameRate > 0 ? frame.Scene.FrameRate : null);
        json.Number("latency_s", frame.Latency);
        json.WriteString("timecode", frame.TimecodeText());
        using (json.Array("subjects"))
        {
            for (int i = 0; i < frame.Scene.Subjects.All.Length; i++)
                WriteSubject(json, frame, frame.Scene.Subjects.All[i], frame.Qualities[i]);
        }
        using (json.Array("unlabeled_mm"))
        {
            foreach (Vec3 position in frame.Unlabeled)
                json.Vector(position);
        }
        using (json.Array("plates"))
        {
            for (int i = 0; i < frame.Scene.Devices.Plates.Length; i++)
                WritePlate(json, frame.Scene.Devices.Plates[i], frame.PlateSamples(i));
        }
        using (json.Array("devices"))
        {
            foreach ((Device device, int firstOutput) in frame.Devices())
                WriteDevice(json, frame, device, firstOutput);
        }
    }

    private static void WriteSubject(Utf8JsonWriter json, WholeFrame frame, Subject subject, double quality)
    {
        SubjectSet subjects = frame.Scene.Subjects;
        using JsonValues.Scope whole = json.Object();
        json.Name("name", subject.Name);
        json.Number("quality", quality);
        using (json.Array("segments"))
        {
            for (int i = subject.FirstSegment; i < subject.FirstSegment + subject.SegmentNames.Count; i++)
            {
                using JsonValues.Scope segment = json.Object();
                json.Name("name", subjects.Segments[i].Name);
                if (subjects.Segments[i].Parent is >= 0 and int parent)
                    json.Name("parent", subjects.Segments[parent].Name);
                else
                    json.WriteNull("parent");
                json.WritePropertyName("position_mm");
                json.Vector(frame.Positions[i]);
                json.WritePropertyName("quaternion_xyzw");
                json.Vector(frame.Quaternions[i]);
            }
        }
        using (json.Array("markers"))
        {
            for (int i = subject.FirstMarker; i < subject.FirstMarker + subject.MarkerNames.Count; i++)
            {
                using JsonValues.Scope marker = json.Object();
                json.Name("name", subjects.Markers[i].Name);
                json.WritePropertyName("position_mm");
                json.Vector(frame.Markers[i]);
            }
        }
    }

    private static void WritePlate(Utf8JsonWriter json, ForcePlate plate, ReadOnlySpan<PlateSample> samples)
    {
        using JsonValues.Scope whole = json.Object();
        json.Name("name", plate.Device.Name);
        WriteSamples(json, "force_n", samples, static (json, sample) => json.Vector(sample.Force));
        WriteSamples(json, "moment_nm", samples, static (json, sample) => json.Vector(sample.Moment));
        WriteSamples(json, "cop_mm", samples, static (json, sample) => json.Vector(sample.CentreOfPressure));
    }

    private static void WriteDevice(Utf8JsonWriter json, WholeFrame frame, Device device, int firstOutput)
    {
        using JsonValues.Scope whole = json.Object();
        json.Name("name", device.Name);
        using JsonValues.Scope outputs = json.Array("outputs");
        for (int i = 0; i < device.Outputs.Length; i++)
        {
            DeviceOutput output = device.Outputs[i];
            using JsonValues.Scope one = json.Object();
            json.Name("channel", output.Channel.Name);
            json.Name("name", output.Name);
            json.WriteString("unit", output.Unit == Unit.Unknown ? null : output.Unit.ToString());
            WriteSamples(json, "samples", frame.Samples(firstOutput + i), JsonValues.Number);
        }
    }

    private static void WriteSamples<T>(
        Utf8JsonWriter json, string key, ReadOnlySpan<T> samples, Action<Utf8JsonWriter, T> write)
    {
        if (samples.IsEmpty)
        {
            json.WriteNull(key);
            return;
        }
        using JsonValues.Scope list = json.Array(key);
        foreach (T sample in samples)
            write(json, sample);
    }
}
