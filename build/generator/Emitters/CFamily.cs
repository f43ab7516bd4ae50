using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>What the emitters of C and C++ have in common.</summary>
internal static class CFamily
{
    public static CodeWriter NewHeader() => new CodeWriter("/* {0} */", indentSize: 2).Line("#pragma once\n");

    /// <summary>A header that only includes another.</summary>
    public static GeneratedFile Forwarder(string path, string target) =>
        NewHeader().Line($"#include \"{target}\"").ToFile("include/" + path);

    public static string Number(ApiType type) => type.Kind switch
    {
        Kind.Void => "void",
        Kind.U8 => "unsigned char",
        Kind.U16 => "unsigned short",
        Kind.U32 => "unsigned int",
        Kind.U64 => "unsigned long long",
        Kind.I32 or Kind.Flag or Kind.Enum => "int",
        Kind.F64 => "double",
        _ => throw new ArgumentOutOfRangeException(nameof(type)),
    };

    public static string Extent(ApiType type) => type.Length > 0 ? $"[{type.Length}]" : "";
}
