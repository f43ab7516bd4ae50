using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using DataStream.Core.Wire;
using DataStream.Formats.Mcap;

namespace DataStream.Formats.Gltf;

/// <summary>The four joints of a vertex.</summary>
internal readonly record struct Joints(ushort First, ushort Second = 0, ushort Third = 0, ushort Fourth = 0);

/// <summary>A binary glTF file. All of it is described first, and then its arrays are filled.</summary>
/// <param name="output">It must be able to seek.</param>
internal sealed class GlbFile(Stream output)
{
    private const int HeaderSize = 12, ChunkHeaderSize = 8;

    private readonly List<Accessor> _accessors = [];
    private readonly List<(long Offset, byte[] Bytes)> _meshData = [];
    private long _binaryStart, _binarySize;

    public JsonObject Json { get; } = new()
    {
        ["asset"] = new JsonObject { ["version"] = "2.0", ["generator"] = McapFormat.Library },
    };

    public static InvalidDataException InputChanged() => new("it changed while it was being exported");

    public static JsonArray List(params ReadOnlySpan<float> numbers) =>
        [.. numbers.ToArray().Select(number => (JsonNode)number)];

    /// <summary>Adds to a list, which is made only now: glTF allows no empty one.</summary>
    /// <returns>The item's place in the list.</returns>
    public static int Append(JsonNode owner, string list, JsonNode item)
    {
        JsonArray items = (owner[list] ??= new JsonArray()).AsArray();
        items.Add(item);
        return items.Count - 1;
    }

    public int Append(string list, JsonNode item) => Append(Json, list, item);

    /// <summary>Makes room for keys that are yet to come.</summary>
    public Accessor Reserve<T>(long count) where T : unmanaged
    {
        long offset = _binarySize;
        _accessors.Add(new Accessor(this, Describe<T>(count, isOfVertices: false), offset, _binarySize - offset));
        return _accessors[^1];
    }

    /// <summary>Adds an array that is known already, and gives its accessor's index.</summary>
    public int Add<T>(List<T> items, bool isOfVertices = true) where T : unmanaged
    {
        _meshData.Add((_binarySize, MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(items)).ToArray()));
        return Describe<T>(items.Count, isOfVertices);
    }

    /// <summary>Positions and times must state these.</summary>
    public void SetBounds(int accessor, ReadOnlySpan<float> least, ReadOnlySpan<float> most)
    {
        JsonNode described = Json["accessors"]![accessor]!;
        (described["min"], described["max"]) = (List(least), List(most));
    }

    /// <summary>Writes the description.</summary>
    /// <exception cref="InvalidDataException">The file would be too large.</exception>
    public void Start()
    {
        const int Version = 2;
        Append("buffers", new JsonObject { ["byteLength"] = _binarySize });
        byte[] json = Json.ToJsonString().Utf8(), padding = "   "[..(-json.Length & 3)].Utf8();
        _binaryStart = HeaderSize + ChunkHeaderSize + json.Length + padding.Length + ChunkHeaderSize;
        long size = _binaryStart + _binarySize;
        if (size > uint.MaxValue)
        {
            throw new InvalidDataException(
                $"it needs {size / (double)(1 << 30):F1} GiB as glTF, whose limit is 4; export a part of it");
        }
        output.Write(new WireWriter().WriteBytes("glTF"u8).Write(Version).Write((uint)size)
            .Write(json.Length + padding.Length).WriteBytes("JSON"u8).WriteBytes(json).WriteBytes(padding)
            .Write((uint)_binarySize).WriteBytes("BIN\0"u8).Written);
        _meshData.ForEach(data => Put(data.Offset, data.Bytes));
    }

    public void Put(long offset, ReadOnlySpan<byte> bytes)
    {
        output.Position = _binaryStart + offset;
        output.Write(bytes);
    }

    public void Finish()
    {
        if (!_accessors.All(accessor => accessor.IsComplete))
            throw InputChanged();
        _accessors.ForEach(accessor => accessor.Flush());
    }

    // Each of these types takes a multiple of four bytes, so every array is aligned.
    private int Describe<T>(long count, bool isOfVertices) where T : unmanaged
    {
        const int UnsignedShort = 5123, Float = 5126, ArrayBuffer = 34962;
        (string type, int component) = default(T) switch
        {
            float => ("SCALAR", Float),
            Vector3 => ("VEC3", Float),
            Vector4 => ("VEC4", Float),
            Matrix4x4 => ("MAT4", Float),
            Joints => ("VEC4", UnsignedShort),
            _ => throw new NotSupportedException(),
        };
        long size = count * Unsafe.SizeOf<T>();
        var view = new JsonObject { ["buffer"] = 0, ["byteOffset"] = _binarySize, ["byteLength"] = size };
        if (isOfVertices)
            view["target"] = ArrayBuffer;
        _binarySize += size;
        return Append("accessors", new JsonObject
        {
            ["bufferView"] = Append("bufferViews", view),
            ["type"] = type,
            ["componentType"] = component,
            ["count"] = count,
        });
    }
}
