using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>
/// The functions that the library exports, in C. Each jumps to its managed entry point once the guard is open. Until
/// then a function of its own answers, so that the usual path needs no stack frame.
/// </summary>
internal static class GuardEmitter
{
    /// <summary>Keeps a managed entry point's symbol apart from the exported one. Guard.targets knows it too.</summary>
    public const string ManagedPrefix = "managed_";

    public static IEnumerable<GeneratedFile> Emit(Api api)
    {
        CodeWriter code = new CodeWriter("/* {0} */", indentSize: 2).Line("#include \"guard.h\"\n");
        foreach (Call call in api.Calls)
        {
            string head = $"{TypeOf(call.Returns)} {call.Symbol}({Declarations(call)})";
            if (call.CName is "Create" or "Destroy")
            {
                code.Line($"{head} {{ {Return(call)}{ByHand(call)}; }}\n");
                continue;
            }
            code.Line($"INTERNAL {TypeOf(call.Returns)} {ManagedPrefix}{call.Symbol}({Declarations(call)});");
            if (call.IsSetting)
                WriteDeferred(code, call);
            using (code.Block($"static COLD {TypeOf(call.Returns)} early_{call.Symbol}({Declarations(call)}) {{"))
                WriteEarly(code, call);
            using (code.Block($"{head} {{", "}\n"))
                code.Line($"{Return(call)}IS_OPEN() ? {To(ManagedPrefix, call)} : {To("early_", call)};");
        }
        yield return code.ToFile("native-exports/guard/exports.g.c");
    }

    private static void WriteDeferred(CodeWriter code, Call call)
    {
        IEnumerable<string> values = call.Parameters.Select((input, i) => $"({TypeOf(input.Type)})arguments.at[{i}]");
        using (code.Block($"static void deferred_{call.Symbol}(VdsClient* client, Arguments arguments) {{"))
            code.Line($"{ManagedPrefix}{call.Symbol}(client, {string.Join(", ", values)});");
    }

    private static void WriteEarly(CodeWriter code, Call call)
    {
        if (call.CName is "GetVersion" or "GetProductVersion" or "GetLastError")
        {
            code.Line($"{Return(call)}{ByHand(call)};");
            return;
        }
        if (call.CName == "IsConnected")
        {
            code.Line("(void)client;\nreturn 0;");
            return;
        }
        if (call.IsSetting)
        {
            string values = string.Join(", ", call.Parameters.Select(input => input.Name));
            code.Line($"const Arguments arguments = {{{{{values}}}}};")
                .Line($"if (guard_defer(client, Kind_{call.Owner}, deferred_{call.Symbol}, arguments)) "
                    + (call.HasResult ? "return VdsResult_Success;" : "return;"));
        }
        if (call.ReadsFrame || call.CName == "Disconnect")
        {
            code.Lines(call.Parameters.Where(parameter => Clearing(parameter) is null).SelectMany(Parts)
                .Select(part => $"(void){part.Name};"));
            code.Line($"const VdsResult result = guard_unconnected(client, Kind_{call.Owner});");
        }
        else
        {
            code.Line($"const VdsResult result = guard_start(client, Kind_{call.Owner});");
            using (code.Block("if (result == VdsResult_Success) {"))
                code.Line($"{Return(call)}{To(ManagedPrefix, call)};{(Return(call) == "" ? "\nreturn;" : "")}");
        }
        code.Lines(call.Parameters.Select(Clearing).OfType<string>());
        if (call.HasOutputSize)
            code.Line(StoreWhatFits(call.Struct!));
        else if (call.Struct is not null)
            code.Line($"if (output) *output = ({call.Struct.CName}){{{(call.HasResult ? ".Result = result" : "0")}}};");
        else if (call.Returns.Kind != Kind.Void)
            code.Line(call.HasResult ? "return result;" : "return 0;");
    }

    private static string StoreWhatFits(ApiStruct output) => $$"""
        const {{output.CName}} whole = {.Result = result};
        for (unsigned int i = 0; output && i < OutputSize && i < sizeof whole; ++i)
          ((char*)output)[i] = ((const char*)&whole)[i];
        """;

    private static string? Clearing(Parameter parameter) => parameter.Role switch
    {
        Role.Output => $"if ({parameter.Name}) *{parameter.Name} = 0;",
        Role.OutputText => $"if ({parameter.Name} && sizeOf{parameter.Name} > 0) *{parameter.Name} = 0;",
        _ => null,
    };

    public static string Return(Call call) => call.Returns.Kind == Kind.Void ? "" : "return ";

    public static string To(string prefix, Call call) =>
        $"{prefix}{call.Symbol}({string.Join(", ", Parts(call).Select(part => part.Name))})";

    private static string ByHand(Call call)
    {
        string[] names = [.. Parts(call).Select(part => part.Name)];
        return $"guard_{call.CName}({string.Join(", ", [.. names.Take(1), $"Kind_{call.Owner}", .. names.Skip(1)])})";
    }

    public static string Declarations(Call call) =>
        string.Join(", ", Parts(call).Select(part => $"{part.Type} {part.Name}").DefaultIfEmpty("void"));

    private static IEnumerable<(string Type, string Name)> Parts(Call call) => call.Returns.Kind == Kind.Handle ? [] :
    [
        ("VdsClient*", "client"), .. call.Parameters.SelectMany(Parts),
        .. call.Struct is null ? [] : new[] { ($"{call.Struct.CName}*", "output") },
    ];

    private static IEnumerable<(string Type, string Name)> Parts(Parameter parameter)
    {
        string name = parameter.Name, size = "sizeOf" + name;
        return parameter.Role switch
        {
            Role.Input => [(TypeOf(parameter.Type), name)],
            Role.Output => [($"{TypeOf(parameter.Type)}*", name)],
            Role.OutputText => [("int", size), ("char*", name)],
            Role.InputArray => [("unsigned int", size), ($"const {TypeOf(parameter.Type)}*", name)],
            _ => [("unsigned int", size), ($"{TypeOf(parameter.Type)}*", name)],
        };
    }

    public static string TypeOf(ApiType type) => type.Kind switch
    {
        Kind.Handle => "VdsClient*",
        Kind.Text => "VdsText",
        Kind.Flag => "VdsBool",
        Kind.Enum => "Vds" + type.EnumName,
        Kind.Callback => "VdsFrameCallback",
        Kind.Context => "void*",
        _ => CFamily.Number(type),
    };
}
