using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>Writes a MATLAB method: it converts the inputs, makes the call and unpacks the output's bytes.</summary>
internal static class MatlabMethods
{
    public static void WriteMethod(CodeWriter code, IReadOnlyList<Call> overloads)
    {
        Call first = overloads[0];
        string output = first.Fields.Count > 0 || first.Returns.Kind != Kind.Void ? "Output = " : "";
        string[] inputs = overloads.Count > 1 ? ["varargin"] : [.. first.Inputs.Select(input => input.Name)];
        using IDisposable method =
            code.Block($"function {output}{first.Name}({string.Join(", ", inputs.Prepend("obj"))})", "end");
        if (overloads.Count > 1)
        {
            WriteOverloads(code, overloads);
            return;
        }
        code.Prose("% ", first.Doc.Replace("or -1", "or 0", StringComparison.Ordinal));
        if (inputs is [.., "Subsample"])
            code.Line($"if nargin == {inputs.Length}\n    Subsample = 1;\nend");
        WriteBody(code, first);
    }

    public static void WriteBody(CodeWriter code, Call call)
    {
        if (call.Struct is not null)
            WriteStructCall(code, call, call.Struct);
        else if (call.Parameters.Any(parameter => parameter.Role == Role.OutputText))
            WriteTextCall(code, call);
        else
            WritePlainCall(code, call);

        // The vendor's MATLAB class alone calls the position Position, and gives the accuracy with it.
        if (call.Name == "GetCentroidPosition")
        {
            code.Line("""
                Output.Position = Output.CentroidPosition;
                accuracy = obj.GetCentroidAccuracy(CameraName, CentroidIndex);
                Output.Accuracy = accuracy.Accuracy;
                """);
        }
    }

    private static void WriteOverloads(CodeWriter code, IReadOnlyList<Call> overloads)
    {
        static string Names(Call call) => string.Join(", ", call.Inputs.Select(input => input.Name));

        foreach (Call call in overloads)
            code.Prose("% ", $"{call.Name}({Names(call)}): {call.Doc}");
        foreach (Call call in overloads)
        {
            Parameter[] inputs = [.. call.Inputs];
            string test = $"nargin == {inputs.Length + 1}";
            if (overloads.Count(other => other.Inputs.Count() == inputs.Length) > 1)
                test += $" && {(inputs[^1].Type.Kind == Kind.Text ? "~" : "")}isnumeric(varargin{{end}})";
            using IDisposable branch = code.Block($"{(call == overloads[0] ? "if" : "elseif")} {test}", null);
            if (inputs.Length > 0)
                code.Line($"[{Names(call)}] = varargin{{:}};");
            WriteBody(code, call);
        }
        using (code.Block("else", "end"))
        {
            code.Line("error('ViconDataStreamSDK:arguments', ...")
                .Line($"    '{overloads[0].Name} got %d arguments, but takes one of:%s', nargin - 1, [ ...")
                .Line(string.Join(", ...\n", overloads.Select(call => $"    ' ({Names(call)})'")) + "]);");
        }
    }

    private static void WriteStructCall(CodeWriter code, Call call, ApiStruct output)
    {
        string[] arrays =
            [.. call.Parameters.Where(p => p.Role == Role.OutputArray).Select(p => $"'{ClassOf(p.Type.Kind)}'")];
        if (arrays.Length > 0)
        {
            code.Line($"classes = {{{string.Join(", ", arrays)}}};");
            WriteCall(code, "[raw, arrays] = callArrays", call, $"{output.Size}", "classes", "sizes");
        }
        else
        {
            WriteCall(code, "raw = callStruct", call, $"{output.Size}");
        }
        int[] ends = [.. output.Fields.Skip(1).Select(field => field.Offset), output.Size];
        code.Lines(output.Fields.Zip(ends, (field, end) => Assignment(
            field, $"typecast(raw({field.Offset + 1}:{end}), '{ClassOf(field.Type.Kind)}')")));
    }

    private static void WriteTextCall(CodeWriter code, Call call)
    {
        Field[] texts = [.. call.Fields.Where(field => field.Type.Kind == Kind.Text)];
        Field? number = call.Fields.Skip(1).Except(texts).SingleOrDefault();
        WriteCall(code, $"[code, texts{(number is null ? "" : ", number")}] = callText", call, $"{texts.Length}");
        code.Line("Output.Result = resultOut(code);");
        code.Lines(texts.Select((text, i) => $"Output.{text.Name} = texts{{{i + 1}}};"));
        if (number is { Name: "ParentIndex" })
            code.Line("Output.ParentIndex = uint32(number + 1) * uint32(Output.Result.Value == Result.Success);");
        else if (number is not null)
            code.Line(Assignment(number, "number"));
    }

    private static void WritePlainCall(CodeWriter code, Call call)
    {
        code.Lines(call.Inputs.Where(input => input.Role == Role.InputArray)
            .Select(input => $"{input.Name} = idsIn({input.Name}, '{input.Name}');"));
        WriteCall(code, call.Returns.Kind == Kind.Void ? "callPlain" : "value = callPlain", call);
        if (call.Returns.Kind == Kind.Void)
            return;
        string value = call.Returns.Kind switch
        {
            Kind.Flag => "value ~= 0",
            Kind.Enum => "resultOut(value)",
            _ => "value",
        };
        code.Line($"Output{(call.ReturnedField is { } field ? "." + field.Name : "")} = {value};");
    }

    private static void WriteCall(CodeWriter code, string opening, Call call, params string[] details)
    {
        string[] arguments = ["obj.InstanceID", $"'{call.Symbol}'", .. details];
        string[] inputs = [.. call.Inputs.Select(input => $", ...\n    {Argument(input)}")];
        code.Line($"{opening}({string.Join(", ", arguments)}{string.Concat(inputs)});");
    }

    private static string Argument(Parameter input)
    {
        string named = $"{input.Name}, '{input.Name}'";
        bool isIndex = input.Name == "Subsample" || input.Name.EndsWith("Index", StringComparison.Ordinal);
        return input.Role == Role.InputArray ? $"numel({input.Name}), {input.Name}" : input.Type.Kind switch
        {
            Kind.Text => $"textIn({named})",
            Kind.Enum => $"enumIn({named}, '{input.Type.EnumName}')",
            Kind.Flag => $"int32(numberIn({named}) ~= 0)",
            Kind.U32 => isIndex ? $"indexIn({named})" : $"uint32(numberIn({named}))",
            Kind.F64 => $"numberIn({named})",
            _ => throw new ArgumentOutOfRangeException(nameof(input)),
        };
    }

    // A matrix is filled in column order from numbers in row order. Scripts rely on getting that transpose.
    private static string Assignment(Field field, string value) => $"Output.{field.Name} = " + field.Type switch
    {
        { EnumName: "Result" } => $"resultOut({value});",
        { Kind: Kind.Enum } => $"{field.Type.EnumName}({value});",
        { Kind: Kind.U8 or Kind.U16 } => $"uint32({value});",
        { Length: 9 } => $"reshape({value}, 3, 3);",
        _ => $"{value};",
    };

    private static string ClassOf(Kind kind) => kind switch
    {
        Kind.U8 => "uint8",
        Kind.U16 => "uint16",
        Kind.U32 or Kind.Flag or Kind.Enum => "uint32",
        Kind.U64 => "uint64",
        Kind.F64 => "double",
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
