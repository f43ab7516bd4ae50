using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>What clang measured in the header, for the tests that hold the built library to it.</summary>
internal static class LayoutTestEmitter
{
    public static IEnumerable<GeneratedFile> Emit(Api api)
    {
        var table = new CodeWriter("# {0}", indentSize: 0);
        table.Lines(api.Calls.Select(call => $"symbol {call.Symbol}"));
        table.Lines(api.Structs.Select(output => $"struct {output.CName} {output.Size} "
            + string.Join(' ', output.Fields.Select(field => $"{field.Name}@{field.Offset}"))));
        yield return table.ToFile("tests/data/abi.txt");
    }
}
