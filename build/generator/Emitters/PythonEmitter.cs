using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>The Python binding: its enumerations, ctypes prototypes and forwarding methods.</summary>
internal static class PythonEmitter
{
    private const string Folder = "bindings/python/vicon_dssdk/";

    /// <summary>What fits on a line inside a method.</summary>
    private const int BodyWidth = 112;

    public static IEnumerable<GeneratedFile> Emit(Api api) => [Types(api), Prototypes(api), Methods(api)];

    private static CodeWriter NewFile() => new("# {0}", indentSize: 4);

    private static CodeWriter Docstring(this CodeWriter code, string doc) => code.Prose("", $"\"\"\"{doc}\"\"\"");

    private static void List(this CodeWriter code, string opening, IEnumerable<string> items, string closing) =>
        code.Line(Bracketed(opening, items, closing));

    /// <summary>A list on one line if it fits, or else an item a line.</summary>
    private static string Bracketed(string opening, IEnumerable<string> items, string closing)
    {
        string line = opening + string.Join(", ", items) + closing;
        return line.Length <= BodyWidth ? line
            : string.Join('\n', [opening, .. items.Select(item => $"    {item},"), closing]);
    }

    private static List<Field> ValuesOf(Call call) => [.. call.Fields.Where(field => field.Type != ApiType.Result)];

    /// <summary>The vendor's calls give plain tuples; those added to them name their fields.</summary>
    private static string? NamedTupleOf(Call call) =>
        call.IsAddition && !call.IsRaw && PythonNames.IsPublic(call) && ValuesOf(call).Count > 1
            ? call.Name["Get".Length..]
            : null;

    private static GeneratedFile Types(Api api)
    {
        CodeWriter code = NewFile().Line("from enum import Enum\nfrom typing import NamedTuple\n")
            .Line("from ._values import Vector3\n");
        ILookup<bool, ApiEnum> isResult = api.Enums.ToLookup(values => values.Name == "Result");
        code.List("RESULTS = (", isResult[true].Single().Members.Select(member => $"\"{member.Name}\""), ")");
        using (code.Block("\n\nclass Enumerations:", null))
        {
            code.Docstring("The enumerations that both kinds of client have as nested classes.");
            foreach (ApiEnum values in isResult[false])
            {
                using IDisposable block = code.Block($"\nclass {PythonNames.OfEnum(values.Name)}(Enum):", null);
                code.Docstring(values.Doc).Line().Lines(PythonNames.InOrder(values)
                    .Select((member, number) => $"{PythonNames.Of(values, member)} = {number}"));
            }
        }
        code.Line("\n\n# Each enumeration's members, in the order of their numbers in C.");
        foreach (ApiEnum values in isResult[false])
        {
            string name = PythonNames.OfEnum(values.Name);
            code.List($"{name}s = (",
                values.Members.Select(member => $"Enumerations.{name}.{PythonNames.Of(values, member)}"), ")");
        }
        foreach (Call call in api.Calls.Where(call => NamedTupleOf(call) is not null).DistinctBy(call => call.Name))
        {
            using IDisposable block = code.Block($"\n\nclass {NamedTupleOf(call)}(NamedTuple):", null);
            code.Docstring(call.Doc).Line().Lines(ValuesOf(call).Select(field => $"{field.Name}: {Hint(field.Type)}"));
        }
        return code.ToFile(Folder + "_types.py");
    }

    private static GeneratedFile Prototypes(Api api)
    {
        CodeWriter code = NewFile().Line("""
            from ctypes import c_char_p, c_double, c_int, c_uint, c_void_p
            from typing import Any, Dict, List, Tuple

            # For each export: what it returns; its inputs after the handle; how many texts, and then how many integers,
            # it writes; and the layout of its output struct.
            """);
        using (code.Block("PROTOTYPES: Dict[str, Tuple[Any, List[Any], int, int, str]] = {"))
        {
            foreach (Call call in api.Calls.Where(call => call.Parameters.All(each => each.Type.Kind != Kind.Callback)))
            {
                string[] inputs = [.. call.Parameters.SelectMany(parameter => parameter.Role switch
                {
                    Role.Input => [CType(parameter.Type)],
                    Role.InputArray or Role.OutputArray => ["c_uint", "c_void_p"],
                    _ => Array.Empty<string>(),
                })];
                int Count(Role role) => call.Parameters.Count(parameter => parameter.Role == role);
                string layout = string.Concat(call.Struct?.Fields.Select(field => Format(field.Type)) ?? []);
                code.List($"\"{call.Symbol}\": ({CType(call.Returns)}, [", inputs,
                    $"], {Count(Role.OutputText)}, {Count(Role.Output)}, \"={layout}\"),");
            }
        }
        return code.ToFile(Folder + "_prototypes.py");
    }

    private static string CType(ApiType type) => type.Kind switch
    {
        Kind.Void => "None",
        Kind.Handle => "c_void_p",
        Kind.Text => "c_char_p",
        Kind.U32 => "c_uint",
        Kind.F64 => "c_double",
        Kind.I32 or Kind.Flag or Kind.Enum => "c_int",
        _ => throw new ArgumentOutOfRangeException(nameof(type)),
    };

    private static string Format(ApiType type) => (type.Length > 0 ? $"{type.Length}" : "") + type.Kind switch
    {
        Kind.U8 => "B",
        Kind.U16 => "H",
        Kind.U32 => "I",
        Kind.U64 => "Q",
        Kind.F64 => "d",
        Kind.I32 or Kind.Flag or Kind.Enum => "i",
        _ => throw new ArgumentOutOfRangeException(nameof(type)),
    };

    private static GeneratedFile Methods(Api api)
    {
        CodeWriter code = NewFile().Line("""
            from typing import Iterable, Tuple

            from . import _types
            from ._caller import Caller
            from ._types import Enumerations
            from ._values import Matrix, Vector2, Vector3, Vector4, encode, number_of, unsigned, unsigned_array
            """);
        void WriteClass(string declaration, Owner owner, bool shared)
        {
            using IDisposable block = code.Block($"\n\nclass {declaration}:", null);
            foreach (Call call in api.MethodsOf(owner).Where(call => call.IsShared == shared))
            {
                if (!PythonNames.IsHandWritten(call))
                    WriteMethod(code.Line(), call);
            }
        }
        WriteClass("SharedCalls(Caller, Enumerations)", Owner.Client, shared: true);
        WriteClass("ClientCalls(SharedCalls)", Owner.Client, shared: false);
        WriteClass("RetimingCalls(SharedCalls)", Owner.RetimingClient, shared: false);
        return code.ToFile(Folder + "_calls.py");
    }

    private static void WriteMethod(CodeWriter code, Call call)
    {
        List<Field> values = ValuesOf(call);
        bool isBare = call.Returns.Kind is Kind.Flag or Kind.F64;
        string? named = NamedTupleOf(call) is { } name ? "_types." + name : null;
        string returns = isBare ? Hint(call.Returns) : named ?? values switch
        {
            [] => "None",
            [var only] => Hint(only.Type),
            _ => $"Tuple[{string.Join(", ", values.Select(field => Hint(field.Type)))}]",
        };
        string[] inputs = ["self", .. call.Inputs.Select(input =>
            $"{PythonNames.Of(input)}: {(input.Role == Role.InputArray ? "Iterable[int]" : Hint(input.Type))}")];
        string signature = Bracketed($"def {PythonNames.Of(call)}(", inputs, $") -> {returns}:");
        using IDisposable body = code.Block(signature, null);
        if (PythonNames.IsPublic(call))
            code.Docstring(call.Doc);

        string[] arguments = [$"\"{call.CName}\"", .. call.Inputs.Select(Argument)];
        if (isBare)
        {
            code.List($"return {returns}(self._call(", arguments, "))");
        }
        else if (values.Count == 0)
        {
            code.List(call.HasResult ? "self._do(" : "self._call(", arguments, ")");
        }
        else
        {
            string reader = call.Struct is null ? "_texts" : call.HasResult ? "_read" : "_try_read";
            code.List($"v = self.{reader}(", arguments, ")");
            int next = call.HasResult ? 1 : 0;
            string[] results = [.. values.Select(field => Value(field.Type, ref next))];
            if (results is [var only])
                code.Line("return " + only);
            else
                code.List($"return {named}(", results, ")");
        }
    }

    private static string Hint(ApiType type) => type switch
    {
        { Length: 9 } => "Matrix",
        { Length: > 0 } => $"Vector{type.Length}",
        { Kind: Kind.Text } => "str",
        { Kind: Kind.Flag } => "bool",
        { Kind: Kind.F64 } => "float",
        { Kind: Kind.Enum } => "Enumerations." + PythonNames.OfEnum(type.EnumName),
        _ => "int",
    };

    private static string Argument(Parameter input)
    {
        string name = PythonNames.Of(input);
        return input.Role == Role.InputArray ? $"*unsigned_array({name})" : input.Type.Kind switch
        {
            Kind.Text => $"encode({name})",
            Kind.Flag => $"bool({name})",
            Kind.U32 => $"unsigned({name})",
            Kind.Enum => $"number_of({name}, _types.{PythonNames.OfEnum(input.Type.EnumName)}s)",
            _ => name,
        };
    }

    /// <summary>Makes a field's value of the flat tuple v, from index <paramref name="next"/> on.</summary>
    private static string Value(ApiType type, ref int next)
    {
        string[] items = [.. Enumerable.Range(next, Math.Max(type.Length, 1)).Select(index => $"v[{index}]")];
        next += items.Length;
        static string Tuple(IEnumerable<string> parts) => $"({string.Join(", ", parts)})";
        return type switch
        {
            { Length: 9 } => Tuple(items.Chunk(3).Select(Tuple)),
            { Length: > 0 } => Tuple(items),
            { Kind: Kind.Enum } => $"_types.{PythonNames.OfEnum(type.EnumName)}s[int({items[0]})]",
            _ => $"{Hint(type)}({items[0]})",
        };
    }
}
