using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>A call as a C++ method, for the headers and for the compatibility libraries.</summary>
internal static class CppMethods
{
    private const string CameraName = "CameraName";

    // A pure virtual that the vendor's base class lacks would break the classes that users derive from it.
    public static bool IsInBase(Call call) => call.IsShared && !call.IsAddition;

    /// <summary>Whether the vendor's class has it as a virtual method that the base class lacks.</summary>
    public static bool IsOwnVirtual(Call call) => call.CName == "ConfigureWireless";

    /// <summary>Whether the vendor has no such method, but a longer one whose last argument is 0 by default.</summary>
    public static bool IsCoveredByDefault(Call call) =>
        call is { Owner: Owner.RetimingClient, CName: "Connect" or "UpdateFrame" };

    private static bool HasDefault(Call call) => call.CName is "ConnectAndStart" or "UpdateFrameOffset";

    public static void WriteBody(CodeWriter code, Call call)
    {
        string[] arguments =
            ["NativeHandle()", .. call.Parameters.Select(Argument), .. call.Struct is null ? [] : new[] { "&raw" }];
        string invocation = $"::{call.Symbol}({string.Join(", ", arguments)})";
        if (call.Fields.Count == 0)
        {
            code.Line($"return {Convert(call.Returns, invocation)};");
            return;
        }
        code.Line($"Output_{call.OutputName} output;");
        if (call.Struct is not null)
        {
            code.Line($"::{call.Struct.CName} raw;\n{invocation};").Lines(call.Struct.Fields.Select(field =>
                field.Type.Length > 0
                    ? $"for (int i = 0; i < {field.Type.Length}; ++i) output.{field.Name}[i] = raw.{field.Name}[i];"
                    : $"output.{field.Name} = {Convert(field.Type, "raw." + field.Name)};"));
        }
        else
        {
            WriteReturningCall(code, call, invocation);
        }
        code.Line("return output;");
    }

    private static void WriteReturningCall(CodeWriter code, Call call, string invocation)
    {
        Parameter[] scalars = [.. call.Parameters.Where(parameter => parameter.Role == Role.Output)];
        string[] texts = [.. call.Parameters.Where(p => p.Role == Role.OutputText).Select(p => p.FieldName)];
        code.Lines(scalars.Select(scalar => $"{CFamily.Number(scalar.Type)} raw{scalar.Name};"));
        code.Lines(texts.Select(text => $"vds_detail::TextSink<String> text{text}(output.{text});"));
        string assignment = $"output.{call.ReturnedField!.Name} = {Convert(call.Returns, invocation)};";
        if (texts.Length == 0)
        {
            code.Line(assignment);
        }
        else
        {
            string anyCut = string.Join(" || ", texts.Select(text => $"text{text}.GrowIfFull()"));
            using (code.Block("do {", $"}} while ({anyCut});"))
                code.Line(assignment);
        }
        code.Lines(scalars.Select(scalar => $"output.{scalar.Name} = {Convert(scalar.Type, "raw" + scalar.Name)};"));
    }

    /// <summary>As in the class's declaration.</summary>
    public static string Signature(Call call) => Signature(call, "", HasDefault(call) ? " = 0.0" : "");

    /// <summary>As in a definition outside the class.</summary>
    public static string QualifiedSignature(Call call) => Signature(call, $"{call.Owner}::", "");

    public static bool TakesStdString(Call call) => call.Inputs.Any(input => input.Name == CameraName);

    private static string Signature(Call call, string scope, string lastDefault)
    {
        string returns = call.Fields.Count > 0 ? "Output_" + call.OutputName : TypeOf(call.Returns);
        string inputs = string.Join(", ", call.Inputs.Select(Declaration));
        return $"{returns} {scope}{call.Name}({inputs}{lastDefault}){(call.IsConst ? " const" : "")}";
    }

    // The prefix keeps a parameter from shadowing a method, as OutputLatency would.
    private static string Declaration(Parameter input) => input switch
    {
        { Role: Role.InputArray } => $"const std::vector<{TypeOf(input.Type)}>& i_{input.Name}",
        { Name: CameraName } => $"const std::string& i_{input.Name}",
        { Type.Kind: Kind.Text } => $"const String& i_{input.Name}",
        _ => $"{TypeOf(input.Type)} i_{input.Name}",
    };

    private static string Argument(Parameter parameter) => parameter.Role switch
    {
        Role.InputArray => $"static_cast<unsigned int>(i_{parameter.Name}.size()), i_{parameter.Name}.data()",
        Role.OutputText => $"text{parameter.FieldName}.Size(), text{parameter.FieldName}.Data()",
        Role.Output => $"&raw{parameter.Name}",
        _ => parameter.Type.Kind == Kind.Text ? $"i_{parameter.Name}.c_str()" : $"i_{parameter.Name}",
    };

    private static string Convert(ApiType type, string value) => type.Kind switch
    {
        Kind.Flag => $"{value} != 0",
        Kind.Enum => $"static_cast<{TypeOf(type)}>({value})",
        _ => value,
    };

    public static string TypeOf(ApiType type) => type.Kind switch
    {
        Kind.Text => "String",
        Kind.Flag => "bool",
        Kind.Enum => $"{type.EnumName}::Enum",
        _ => CFamily.Number(type),
    };
}
