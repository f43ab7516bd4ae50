using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>
/// The managed entry points. Each finds its client, calls the core's method of the same (overloaded) name, sets
/// every output whatever happens, and lets no exception out. Every argument is named as the header names it, so the
/// header's order cannot decide which value goes where.
/// </summary>
internal static class ExportsEmitter
{
    public static IEnumerable<GeneratedFile> Emit(Api api)
    {
        CodeWriter code = CSharp.NewFile().Line("""
            using System.Runtime.CompilerServices;
            using System.Runtime.InteropServices;
            using DataStream.Core;
            using DataStream.Core.Clients;
            using DataStream.Core.Frames;
            using DataStream.Core.Geometry;
            using DataStream.Core.Retiming;
            using DataStream.Core.Scenes;

            namespace DataStream.Exports;

            """);
        foreach (ApiStruct output in api.Structs.Where(output => !CoreEmitter.IsFilledWhole(output)))
            CoreEmitter.WriteStruct(code, output);
        using (code.Block("internal static unsafe class EntryPoints\n{"))
        {
            foreach (Call call in api.Calls)
            {
                // Only 32-bit Windows has another convention, and there it is the default.
                code.Line($"[UnmanagedCallersOnly(EntryPoint = \"{GuardEmitter.ManagedPrefix}{call.Symbol}\", "
                    + "CallConvs = [typeof(CallConvCdecl)])]");
                WriteEntryPoint(code, call);
            }
        }
        yield return code.ToFile("native-exports/EntryPoints.g.cs");
    }

    private static void WriteEntryPoint(CodeWriter code, Call call)
    {
        if (call.Returns.Kind == Kind.Handle)
        {
            code.Line($"public static int {call.Symbol}(nint handle) =>")
                .Line($"    Handles.Create(handle, () => new {call.Owner}()) ? 1 : 0;\n");
            return;
        }
        string[] parameters =
        [
            "nint handle", .. call.Parameters.Select(Declaration),
            .. call.Struct is null ? [] : new[] { $"{call.Struct.CName}* output" },
        ];
        string signature = $"{CSharp.Blittable(call.Returns)} {call.Symbol}({string.Join(", ", parameters)})";
        using IDisposable body = code.Block($"public static {signature}\n{{", "}\n");
        if (call.Struct is not null)
            code.Line("if (output == null)\n    return;");
        if (call.HasOutputSize)
            code.Line($"{call.Struct!.CName} whole;\nvoid* callers = output;\noutput = &whole;");
        if (call.Struct is not null)
            code.Line("*output = default;");
        if (call.HasResult)
            code.Line("Result result = Result.InvalidOperation;");
        using (code.Block("try\n{"))
        {
            code.Line($"var client = Handles.Find(handle) as {call.Owner};");
            if (call.Tags.TryGetValue("tracks", out string? tracked))
                code.Line($"client?.Track{tracked}();");
            string found = call.ReadsFrame ? "client?.Fetched.Borrow() is { } frame" : "client is not null";
            using (code.Block($"if ({found})\n{{"))
                WriteCall(code, call);
            // Text is not cleared beforehand, because a caller may pass one buffer as both a name and the answer.
            List<string> otherwise = call.Struct is null ? [.. Clearing(call)] : [];
            if (call.ReadsFrame)
                otherwise.Add("result = client?.WhyNoFrame ?? result;");
            if (otherwise.Count > 0)
                code.Line("else\n{").Lines(otherwise.Select(line => "    " + line)).Line("}");
        }
        using (code.Block("catch (Exception exception)\n{"))
            code.Lines(Clearing(call)).Line($"{(call.HasResult ? "result = " : "")}Handles.Report(handle, exception);");

        if (call.HasResult)
            code.Line(call.Struct is null ? "return result;" : "output->Result = result;");
        else if (call.Returns.Kind != Kind.Void)
            code.Line("return 0;");
        if (call.HasOutputSize)
            code.Line("Native.StoreWhatFits(callers, OutputSize, output);");
    }

    private static void WriteCall(CodeWriter code, Call call)
    {
        if (call.CName == "Destroy")
        {
            code.Line("Handles.Destroy(handle);");
            return;
        }
        if (call.ReadsFrame)
            code.Line("var view = new FrameView(frame, client.Axes);");
        Field[] fields = [.. call.Struct?.Fields.Where(field => field.Type != ApiType.Result) ?? []];
        bool whole = call.Struct is not null && CoreEmitter.IsFilledWhole(call.Struct);
        IEnumerable<string> arguments = call.Parameters
            .Select(parameter => Named(parameter.Name, Argument(call, parameter)))
            .Concat(whole ? ["output: out *output"] : fields.Select(field => Named(field.Name, Argument(field))));
        string invocation = $"{(call.ReadsFrame ? "view" : "client")}.{call.Name}({string.Join(", ", arguments)})";
        code.Line(call.HasResult ? $"result = {invocation};" : call.Returns.Kind switch
        {
            Kind.Void => $"{invocation};",
            Kind.Flag => $"return {invocation} ? 1 : 0;",
            _ => $"return {invocation};",
        });
        code.Lines(call.Parameters.Select(CopyOut).OfType<string>());
        if (!whole)
        {
            code.Lines(fields.Where(field => field.Type.Kind == Kind.Flag)
                .Select(field => $"output->{field.Name} = is{field.Name} ? 1 : 0;"));
        }
        if (call.ReadsFrame)
            code.Line("FrameSlot.EndLoan(frame);");
    }

    private static IEnumerable<string> Clearing(Call call)
    {
        if (call.Struct is not null)
            yield return "*output = default;";
        foreach (Parameter parameter in call.Parameters.Where(parameter => CopyOut(parameter) is not null))
            yield return Store(parameter, "default");
    }

    private static string Declaration(Parameter parameter) => parameter.Role switch
    {
        Role.Input => $"{CSharp.Blittable(parameter.Type)} {parameter.Name}",
        Role.Output => $"{CSharp.Blittable(parameter.Type)}* {parameter.Name}",
        Role.OutputText => $"int sizeOf{parameter.Name}, byte* {parameter.Name}",
        _ => $"uint sizeOf{parameter.Name}, {CSharp.Blittable(parameter.Type)}* {parameter.Name}",
    };

    private static string Named(string name, string value) => $"{char.ToLowerInvariant(name[0])}{name[1..]}: {value}";

    private static string Argument(Call call, Parameter parameter) => (parameter.Role, parameter.Type.Kind) switch
    {
        (Role.Input, Kind.Text) when call.ReadsFrame => $"NameKey.Of({parameter.Name})",
        (Role.Input, Kind.Text) => $"Native.Text({parameter.Name})",
        (Role.Input, Kind.Flag) => $"{parameter.Name} != 0",
        (Role.Input, Kind.Callback) => $"Native.Callback({parameter.Name}, handle)",
        (Role.Input, _) => parameter.Name,
        (Role.InputArray or Role.OutputArray, _) => $"Native.Array({parameter.Name}, sizeOf{parameter.Name})",
        _ => $"out var value{parameter.Name}",
    };

    private static string Argument(Field field) =>
        field.Type.Kind == Kind.Flag ? $"out bool is{field.Name}" : $"out output->{field.Name}";

    private static string? CopyOut(Parameter parameter) =>
        parameter.Role is Role.Output or Role.OutputText ? Store(parameter, $"value{parameter.Name}") : null;

    private static string Store(Parameter parameter, string value) => parameter.Role == Role.OutputText
        ? $"Native.Store({parameter.Name}, sizeOf{parameter.Name}, {value});"
        : $"Native.Store({parameter.Name}, {value});";
}
