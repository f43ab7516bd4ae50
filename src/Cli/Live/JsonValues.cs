using System.Buffers;
using System.Text;
using System.Text.Json;
using DataStream.Core;
using DataStream.Core.Geometry;

namespace DataStream.Cli.Live;

/// <summary>
/// JSON that stays valid whatever a server sends: what is not a finite number becomes null. The writer's default
/// escaping keeps the text to printable ASCII, so it is safe on a terminal too.
/// </summary>
internal static class JsonValues
{
    /// <summary>One indented object.</summary>
    public static string Document(Action<Utf8JsonWriter> writeMembers)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes, new JsonWriterOptions { Indented = true }))
        using (json.Object())
            writeMembers(json);
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    public static void Objects<T>(this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> writeMembers)
    {
        using Scope list = json.Array(key);
        foreach (T item in items)
        {
            using (json.Object())
                writeMembers(item);
        }
    }

    public static void Strings(this Utf8JsonWriter json, string key, IEnumerable<string> items)
    {
        using Scope list = json.Array(key);
        foreach (string item in items)
            json.WriteStringValue(item);
    }

    public static void Name(this Utf8JsonWriter json, string key, ReadOnlySpan<byte> name) =>
        json.WriteString(key, Csv.Readable(name));

    public static void Number(this Utf8JsonWriter json, string key, double? value)
    {
        json.WritePropertyName(key);
        json.Number(value ?? double.NaN);
    }

    public static void Number(this Utf8JsonWriter json, double value)
    {
        if (double.IsFinite(value))
            json.WriteNumberValue(value);
        else
            json.WriteNullValue();
    }

    public static void Vector(this Utf8JsonWriter json, Vec3 vector) => json.AllOrNull(vector.X, vector.Y, vector.Z);

    public static void Vector(this Utf8JsonWriter json, Quat q) => json.AllOrNull(q.X, q.Y, q.Z, q.W);

    /// <summary>Starts an array; disposing the result ends it.</summary>
    public static Scope Array(this Utf8JsonWriter json, string key)
    {
        json.WriteStartArray(key);
        return new Scope(json, isArray: true);
    }

    /// <summary>Starts an object; disposing the result ends it.</summary>
    public static Scope Object(this Utf8JsonWriter json, string? key = null)
    {
        if (key is not null)
            json.WritePropertyName(key);
        json.WriteStartObject();
        return new Scope(json, isArray: false);
    }

    private static void AllOrNull(this Utf8JsonWriter json, params ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (double.IsFinite(value))
                continue;
            json.WriteNullValue();
            return;
        }
        json.WriteStartArray();
        foreach (double value in values)
            json.WriteNumberValue(value);
        json.WriteEndArray();
    }

    internal readonly ref struct Scope(Utf8JsonWriter json, bool isArray)
    {
        public void Dispose()
        {
            if (isArray)
                json.WriteEndArray();
            else
                json.WriteEndObject();
        }
    }
}
