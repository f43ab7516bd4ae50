using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>The enumerations and output structs, which the core fills and the exports hand over as they are.</summary>
internal static class CoreEmitter
{
    public static IEnumerable<GeneratedFile> Emit(Api api)
    {
        CodeWriter code = CSharp.NewFile().Line("""
            using System.Runtime.InteropServices;
            using DataStream.Core.Geometry;

            namespace DataStream.Core;

            """);
        foreach (ApiEnum values in api.Enums)
        {
            using (code.Block($"internal enum {values.Name}\n{{", "}\n"))
                code.Lines(values.Members.Select(member => member.Name + ","));
        }
        foreach (ApiStruct output in api.Structs.Where(IsFilledWhole))
            WriteStruct(code, output);
        yield return code.ToFile("src/Core/Api.g.cs");
    }

    /// <summary>Whether the core fills the struct itself. Smaller ones reach it as one out parameter a field.</summary>
    public static bool IsFilledWhole(ApiStruct output) =>
        output.Fields.Count(field => field.Type != ApiType.Result) > 4;

    public static void WriteStruct(CodeWriter code, ApiStruct output)
    {
        code.Line("[StructLayout(LayoutKind.Sequential, Pack = 1)]");
        using (code.Block($"internal struct {output.CName}\n{{", "}\n"))
            code.Lines(output.Fields.Select(field => $"public {FieldType(field.Type)} {field.Name};"));
    }

    private static string FieldType(ApiType type) => type.Length switch
    {
        0 => CSharp.Blittable(type),
        2 => "Vec2",
        3 => "Vec3",
        4 => "Quat",
        9 => "Mat3",
        _ => throw new InvalidDataException($"the core has no type for an array of {type.Length}"),
    };
}
