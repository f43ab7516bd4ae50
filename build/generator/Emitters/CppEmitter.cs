using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>The header-only C++11 layer. What cannot be generated is in include/vds.</summary>
internal static class CppEmitter
{
    private const string Open = "namespace ViconDataStreamSDK {\nnamespace CPP {\n";
    private const string Close = "}  // namespace CPP\n}  // namespace ViconDataStreamSDK";

    public static IEnumerable<GeneratedFile> Emit(Api api)
    {
        yield return Base(api);
        yield return ClientClass(api, Owner.Client, "DataStreamClient.h");
        yield return ClientClass(api, Owner.RetimingClient, "DataStreamRetimingClient.h");
        yield return CFamily.NewHeader().Line("""
            // Programs of this header's age call sleep(), which the standard headers of their day brought along.
            #ifndef _WIN32
            #include <unistd.h>
            #endif

            #include "DataStreamClient.h"
            """).ToFile("include/Client.h");
        string[] headers = ["Client.h", "DataStreamClient.h", "DataStreamRetimingClient.h", "IDataStreamClientBase.h"];
        foreach (string folder in new[] { "vicon-datastream-sdk", "ViconDataStreamSDK_CPP" })
        {
            foreach (string header in headers)
                yield return CFamily.Forwarder($"{folder}/{header}", "../" + header);
        }
    }

    private static GeneratedFile Base(Api api)
    {
        CodeWriter code = CFamily.NewHeader().Line("""
            #include <memory>
            #include <sstream>
            #include <string>
            #include <vector>

            #include "ViconDataStreamSDK.h"
            #include "vds/DataStreamString.h"

            """).Line(Open);
        foreach (ApiEnum values in api.Enums)
        {
            using (code.Prose("/// ", values.Doc).Block($"namespace {values.Name} {{\nenum Enum {{", "};\n}\n"))
                code.Lines(values.Members.Select(m => m.Doc == "" ? $"{m.Name}," : $"{m.Name},  ///< {m.Doc}"));
        }
        code.Line("class Output_SimpleResult {\npublic:\n  Result::Enum Result;\n};\n");
        code.Line("class Output_EnabledFlag {\npublic:\n  bool Enabled;\n};\n");
        foreach (Call call in api.OutputClasses)
            WriteOutputClass(code, call);

        code.Line("/// The calls that Client and RetimingClient have in common.");
        using (code.Block("class IDataStreamClientBase {\npublic:", "};\n"))
        {
            code.Line("virtual ~IDataStreamClientBase() {}");
            foreach (Call call in api.MethodsOf(Owner.Client).Where(IsInBase))
                code.Line().Prose("/// ", call.Doc).Line($"virtual {Signature(call)} = 0;");
        }
        return code.Line(Close).ToFile("include/IDataStreamClientBase.h");
    }

    // A pure virtual that the vendor's base class lacks would break the classes that users derive from it.
    private static bool IsInBase(Call call) => call.IsShared && !call.IsAddition;

    private static void WriteOutputClass(CodeWriter code, Call call)
    {
        string name = "class Output_" + call.OutputName;
        if (call.Fields is [{ Name: "Result" or "Enabled" } only])
        {
            code.Line($"{name} : public Output_{(only.Name == "Result" ? "SimpleResult" : "EnabledFlag")} {{}};\n");
            return;
        }
        using (code.Block($"{name} {{\npublic:", "};\n"))
            code.Lines(call.Fields.Select(field => $"{TypeOf(field.Type)} {field.Name}{CFamily.Extent(field.Type)};"));
    }

    private static GeneratedFile ClientClass(Api api, Owner owner, string header)
    {
        bool extras = owner == Owner.Client;
        CodeWriter code = CFamily.NewHeader().Line("#include \"IDataStreamClientBase.h\"");
        code.Line($"#include \"vds/{(extras ? "ClientExtras" : "OwnedHandle")}.h\"");
        code.Line().Line(Open).Line("/// Copies share one connection, which ends with the last of them.");
        string handleOwner = extras ? "vds_detail::ClientExtras<Client>" : "vds_detail::OwnedHandle";
        using (code.Block($"class {owner} : public IDataStreamClientBase, public {handleOwner} {{\npublic:", "};\n"))
        {
            code.Line($"{owner}() : {handleOwner}(::{owner}_Create(), ::{owner}_Destroy) {{}}");
            foreach (Call call in api.MethodsOf(owner))
            {
                code.Line().Prose("/// ", call.Doc);
                using (code.Block($"{Signature(call)}{(IsInBase(call) ? " override" : "")} {{"))
                    WriteBody(code, call);
            }
        }
        return code.Line(Close).ToFile("include/" + header);
    }

    private static void WriteBody(CodeWriter code, Call call)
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
        code.Lines(texts.Select(text => $"vds_detail::TextSink text{text}(output.{text});"));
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

    private static string Signature(Call call)
    {
        string returns = call.Fields.Count > 0 ? "Output_" + call.OutputName : TypeOf(call.Returns);
        string inputs = string.Join(", ", call.Inputs.Select(Declaration));
        return $"{returns} {call.Name}({inputs}){(call.IsConst ? " const" : "")}";
    }

    // The prefix keeps a parameter from shadowing a method, as OutputLatency would.
    private static string Declaration(Parameter input) => input switch
    {
        { Role: Role.InputArray } => $"const std::vector<{TypeOf(input.Type)}>& i_{input.Name}",
        { Name: "CameraName" } => $"const std::string& i_{input.Name}",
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

    private static string TypeOf(ApiType type) => type.Kind switch
    {
        Kind.Text => "String",
        Kind.Flag => "bool",
        Kind.Enum => $"{type.EnumName}::Enum",
        _ => CFamily.Number(type),
    };
}
