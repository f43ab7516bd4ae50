using System.Security;
using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>The .NET binding: its enumerations, output classes, imports and forwarding methods.</summary>
internal static class DotNetEmitter
{
    private const string Folder = "bindings/dotnet/";

    /// <summary>Its output has one field more in .NET, which a second call fills.</summary>
    private const string HandWritten = "GetCentroidPosition";

    public static IEnumerable<GeneratedFile> Emit(Api api) =>
        [Enumerations(api), Outputs(api), Imports(api), Methods(api, Owner.Client), Methods(api, Owner.RetimingClient)];

    private static CodeWriter NewFile(string usings = "") =>
        CSharp.NewFile().Line($"#nullable enable\n{usings}\nnamespace ViconDataStreamSDK.DotNET;\n");

    private static CodeWriter Summary(this CodeWriter code, string doc)
    {
        string text = SecurityElement.Escape(doc).Replace("&apos;", "'", StringComparison.Ordinal);
        return code.Prose("/// ", $"<summary>{text}</summary>");
    }

    private static GeneratedFile Enumerations(Api api)
    {
        CodeWriter code = NewFile().Line("#pragma warning disable CS1591 // A member without a comment needs none.\n");
        foreach (ApiEnum values in api.Enums)
        {
            using IDisposable block = code.Summary(values.Doc).Block($"public enum {values.Name}\n{{", "}\n");
            foreach ((int number, ApiEnumMember member) in values.Members.Index())
                (member.Doc.Length > 0 ? code.Summary(member.Doc) : code).Line($"{member.Name} = {number},");
        }
        return code.ToFile(Folder + "Enumerations.g.cs");
    }

    private static GeneratedFile Outputs(Api api)
    {
        CodeWriter code = NewFile().Line("#pragma warning disable CS1591 // Each call's comment covers its fields.\n");
        IEnumerable<Call> calls = api.Calls.Where(call => !call.IsRaw && call.Fields.Count > 0);
        foreach (Call call in calls.DistinctBy(call => call.Name))
        {
            code.Summary($"What {call.Name} gives. {call.Doc}");
            if (call.OutputName != call.Name)
            {
                code.Line($"public class Output_{call.Name} : Output_{call.OutputName} {{ }}\n");
                continue;
            }
            using (code.Block($"public partial class Output_{call.Name}\n{{", "}\n"))
                code.Lines(call.Fields.Select(field => $"public {Declaration(field)};"));
        }
        return code.ToFile(Folder + "Outputs.g.cs");
    }

    private static string Declaration(Field field) => field.Type switch
    {
        { Length: > 0 } => $"double[] {field.Name} = new double[{field.Type.Length}]",
        { Kind: Kind.Text } => $"string {field.Name} = \"\"",
        _ => $"{Managed(field.Type)} {field.Name}",
    };

    private static string Managed(ApiType type) => type.Kind switch
    {
        Kind.Text => "string",
        Kind.Flag => "bool",
        Kind.U8 or Kind.U16 => "uint",
        _ => CSharp.Blittable(type),
    };

    private static GeneratedFile Imports(Api api)
    {
        CodeWriter code = NewFile("using System.Runtime.InteropServices;\n");
        using (code.Block("internal static unsafe class Native\n{", "}\n"))
        {
            code.Line("private const string Library = \"ViconDataStreamSDK\";");
            foreach (Call call in api.Calls)
            {
                string[] handle = call.CName switch
                {
                    "Create" => [],
                    "Destroy" or "SetFrameCallback" => ["nint handle"],
                    _ => ["ClientHandle handle"],
                };
                string[] output = call.Struct is null ? [] : [$"{call.Struct.CName}* output"];
                code.Line("\n[DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]")
                    .Line($"public static extern {CSharp.Blittable(call.Returns)} {call.Symbol}("
                        + string.Join(", ", [.. handle, .. call.Parameters.Select(Imported), .. output]) + ");");
            }
        }
        foreach (ApiStruct output in api.Structs)
        {
            code.Line("[StructLayout(LayoutKind.Sequential, Pack = 1)]");
            using (code.Block($"internal unsafe struct {output.CName}\n{{", "}\n"))
            {
                code.Lines(output.Fields.Select(field => field.Type.Length > 0
                    ? $"public fixed double {field.Name}[{field.Type.Length}];"
                    : $"public {CSharp.Blittable(field.Type)} {field.Name};"));
            }
        }
        return code.ToFile(Folder + "Native.g.cs");
    }

    private static string Imported(Parameter parameter)
    {
        string type = CSharp.Blittable(parameter.Type), name = parameter.Name;
        return parameter.Role switch
        {
            Role.Input => parameter.Type.Kind == Kind.Text ? $"byte[]? {name}" : $"{type} {name}",
            Role.Output => $"out {type} {name}",
            Role.OutputText => $"int sizeOf{name}, [Out] byte[] {name}",
            Role.InputArray => $"int sizeOf{name}, {type}[]? {name}",
            _ => $"int sizeOf{name}, [Out] {type}[] {name}",
        };
    }

    private static GeneratedFile Methods(Api api, Owner owner)
    {
        CodeWriter code = NewFile();
        using (code.Block($"public unsafe partial class {owner}\n{{"))
        {
            foreach ((int index, Call call) in api.MethodsOf(owner).Where(call => call.CName != HandWritten).Index())
                WriteMethod(index > 0 ? code.Line() : code, call);
        }
        return code.ToFile($"{Folder}{owner}.g.cs");
    }

    private static void WriteMethod(CodeWriter code, Call call)
    {
        string inputs = string.Join(", ", call.Inputs.Select(input => input.Role == Role.InputArray
            ? $"List<{Managed(input.Type)}> {input.Name}"
            : $"{Managed(input.Type)} {input.Name}"));
        string returns = call.Fields.Count > 0 ? "Output_" + call.Name : Managed(call.Returns);
        using IDisposable body = code.Summary(call.Doc).Block($"public {returns} {call.Name}({inputs})\n{{");

        List<Parameter> texts = [.. call.Parameters.Where(parameter => parameter.Role == Role.OutputText)];
        string[] raw = call.Struct is null ? [] : ["&raw"];
        string invocation = $"Native.{call.Symbol}("
            + string.Join(", ", ["_handle", .. call.Parameters.Select(each => Argument(each, texts)), .. raw]) + ")"
            + (call.Returns.Kind == Kind.Flag ? " != 0;" : ";");
        code.Lines(call.Inputs.Where(input => input.Role == Role.InputArray)
            .Select(input => $"var arrayOf{input.Name} = {input.Name}?.ToArray();"));
        if (call.Fields.Count == 0)
        {
            code.Line(call.Returns.Kind == Kind.Void ? invocation : "return " + invocation);
            return;
        }

        code.Line($"var output = new {returns}();");
        if (call.Struct is { } filled)
        {
            code.Line($"{filled.CName} raw;").Line(invocation).Lines(filled.Fields.Select(Copy));
        }
        else if (texts.Count > 0)
        {
            code.Line("TextBuffers text = TextBuffers.OfThisThread;")
                .Line($"do output.Result = {invocation}\nwhile (text.GrowIfFull({texts.Count}));")
                .Lines(texts.Select((text, index) => $"output.{text.FieldName} = text.Read({index});"));
        }
        else
        {
            code.Line($"output.{call.ReturnedField!.Name} = {invocation}");
        }
        code.Line("return output;");
    }

    private static string Argument(Parameter parameter, List<Parameter> texts) => parameter switch
    {
        { Role: Role.OutputText } => $"text.Size, text[{texts.IndexOf(parameter)}]",
        { Role: Role.Output } => $"out output.{parameter.FieldName}",
        { Role: Role.InputArray } => $"arrayOf{parameter.Name}?.Length ?? 0, arrayOf{parameter.Name}",
        { Type.Kind: Kind.Text } => $"Names.Encode({parameter.Name})",
        { Type.Kind: Kind.Flag } => $"{parameter.Name} ? 1 : 0",
        _ => parameter.Name,
    };

    private static string Copy(Field field) => field.Type.Length > 0
        ? $"for (int i = 0; i < {field.Type.Length}; i++) output.{field.Name}[i] = raw.{field.Name}[i];"
        : $"output.{field.Name} = raw.{field.Name}{(field.Type.Kind == Kind.Flag ? " != 0" : "")};";
}
