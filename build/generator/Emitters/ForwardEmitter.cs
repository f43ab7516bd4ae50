using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>The list of functions that native-exports/forward/forward.c passes on to the main library.</summary>
internal static class ForwardEmitter
{
    public static IEnumerable<GeneratedFile> Emit(Api api)
    {
        CodeWriter code = new CodeWriter("/* {0} */", indentSize: 2).Lines(api.Calls.Select(call =>
            $"CALL({call.Symbol}, {GuardEmitter.TypeOf(call.Returns)}, ({GuardEmitter.Declarations(call)}), "
            + $"{GuardEmitter.Return(call)}{GuardEmitter.To("target.", call)})"));
        yield return code.ToFile("native-exports/forward/calls.g.h");
    }
}
