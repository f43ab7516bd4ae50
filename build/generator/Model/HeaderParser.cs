using System.Text.RegularExpressions;
using ClangSharp;
using ClangSharp.Interop;
using Type = ClangSharp.Type;

namespace DataStream.Generator.Model;

/// <summary>Reads the C header with libclang. Its opening comment states the conventions relied on here.</summary>
internal sealed partial class HeaderParser
{
    private const string StructPrefix = "COutput_";

    private readonly string[] _lines;
    private readonly List<ApiEnum> _enums = [];
    private readonly List<ApiStruct> _structs = [];
    private readonly List<Call> _calls = [];

    private HeaderParser(string path) => _lines = File.ReadAllLines(path);

    public static Api Parse(string path)
    {
        using var index = CXIndex.Create();
        CXTranslationUnit handle = CXTranslationUnit.Parse(
            index, path, ["-x", "c", "-std=c99"], [], CXTranslationUnit_Flags.CXTranslationUnit_None);
        if (handle.NumDiagnostics > 0)
            throw new InvalidDataException(handle.GetDiagnostic(0).Format(CXDiagnostic.DefaultDisplayOptions).CString);
        using var unit = TranslationUnit.GetOrCreate(handle);

        var parser = new HeaderParser(path);
        foreach (Decl declaration in unit.TranslationUnitDecl.Decls)
            parser.Add(declaration);
        return new Api(parser._enums, parser._structs, parser._calls);
    }

    private void Add(Decl declaration)
    {
        if (declaration is EnumDecl values)
            _enums.Add(ReadEnum(values));
        else if (declaration is TypedefDecl alias && alias.Name.StartsWith(StructPrefix, StringComparison.Ordinal))
            _structs.Add(ReadStruct(alias));
        else if (declaration is FunctionDecl function)
            _calls.Add(InBindingOrder(ReadCall(function)));
    }

    private ApiEnum ReadEnum(EnumDecl values) => new(
        values.Name["Vds".Length..^"Values".Length],
        CommentAbove(LineOf(values) - 1),
        [.. values.Enumerators.Select(ReadMember)]);

    // Every other language numbers the members by their places.
    private static ApiEnumMember ReadMember(EnumConstantDecl member, int place) => member.InitVal == place
        ? new ApiEnumMember(member.Name.Split('_')[1], member.Handle.BriefCommentText.CString)
        : throw new InvalidDataException($"{member.Name} must be {place}: members count from 0 without gaps");

    private ApiStruct ReadStruct(TypedefDecl alias)
    {
        var record = (RecordDecl)((RecordType)alias.UnderlyingType.CanonicalType).Decl;
        return new ApiStruct(
            alias.Name[StructPrefix.Length..],
            (int)alias.UnderlyingType.Handle.SizeOf,
            [.. record.Fields.Select(field =>
                new Field(field.Name, TypeOf(field.Type), (int)field.Handle.OffsetOfField / 8))]);
    }

    private Call ReadCall(FunctionDecl function)
    {
        int line = LineOf(function);
        string comment = CommentAbove(line);
        string[] symbol = function.Name.Split('_');
        List<ParmVarDecl> parameters = [.. function.Parameters.Skip(1)];
        string? lastType = parameters.LastOrDefault()?.Type.AsString;
        ApiStruct? output = _structs.Find(candidate => lastType == candidate.CName + " *");
        return new Call
        {
            Owner = Enum.Parse<Owner>(symbol[0]),
            CName = symbol[1],
            Section = _lines[..line].Last(text => text.StartsWith("/* ==", StringComparison.Ordinal))[6..^6],
            Doc = Tag().Replace(comment, ""),
            Tags = Tag().Matches(comment).ToDictionary(tag => tag.Groups[1].Value, tag => tag.Groups[2].Value),
            Returns = TypeOf(function.ReturnType),
            Parameters = [.. ReadParameters(output is null ? parameters : parameters[..^1])],
            Struct = output,
            IsShared = _lines[line].StartsWith("VDS_BOTH", StringComparison.Ordinal),
        };
    }

    // The hand-written callers of Python and MATLAB lay the arguments out in this order, whatever the header says.
    private static Call InBindingOrder(Call call)
    {
        IEnumerable<Parameter> expected =
        [
            .. call.Inputs, .. call.Parameters.Where(parameter => parameter.Role == Role.OutputText),
            .. call.Parameters.Where(parameter => parameter.Role == Role.Output).Take(1),
        ];
        return call.IsRaw || call.Parameters.SequenceEqual(expected) ? call : throw new InvalidDataException(
            $"{call.Symbol} must take inputs, then text outputs, then at most one other output, or be tagged @raw");
    }

    private IEnumerable<Parameter> ReadParameters(List<ParmVarDecl> parameters)
    {
        bool sized = false;
        foreach (ParmVarDecl parameter in parameters)
        {
            if (parameter.Name.StartsWith("sizeOf", StringComparison.Ordinal))
            {
                sized = true;
                continue;
            }
            if (parameter.Type is not PointerType { PointeeType: var target } || target.AsString == "void")
                yield return new Parameter(parameter.Name, TypeOf(parameter.Type), Role.Input);
            else if (target.AsString == "char")
                yield return new Parameter(parameter.Name, new ApiType(Kind.Text), Role.OutputText);
            else if (target.IsLocalConstQualified)
                yield return new Parameter(parameter.Name, TypeOf(target), Role.InputArray);
            else
                yield return new Parameter(parameter.Name, TypeOf(target), sized ? Role.OutputArray : Role.Output);
            sized = false;
        }
    }

    private ApiType TypeOf(Type type)
    {
        if (type is ConstantArrayType array)
            return TypeOf(array.ElementType) with { Length = (int)array.Size };
        string spelling = type.AsString.Replace("const ", "", StringComparison.Ordinal);
        if (_enums.Find(values => "Vds" + values.Name == spelling) is { } named)
            return new ApiType(Kind.Enum, named.Name);
        return new ApiType(spelling switch
        {
            "void" => Kind.Void,
            "VdsClient *" => Kind.Handle,
            "VdsText" => Kind.Text,
            "VdsBool" => Kind.Flag,
            "unsigned char" => Kind.U8,
            "unsigned short" => Kind.U16,
            "unsigned int" => Kind.U32,
            "unsigned long long" => Kind.U64,
            "int" => Kind.I32,
            "double" => Kind.F64,
            "VdsFrameCallback" => Kind.Callback,
            "void *" => Kind.Context,
            _ => throw new InvalidDataException($"the header uses '{spelling}', which no emitter knows"),
        });
    }

    private static int LineOf(Decl declaration)
    {
        declaration.Location.GetExpansionLocation(out _, out uint line, out _, out _);
        return (int)line - 1;
    }

    // Read from the text, because one macro declares two functions under one comment.
    private string CommentAbove(int line)
    {
        if (!_lines[line - 1].EndsWith("*/", StringComparison.Ordinal))
            throw new InvalidDataException($"line {line + 1} of the header has no comment above it");
        int first = Array.FindLastIndex(_lines, line - 1, text => text.StartsWith("/**", StringComparison.Ordinal));
        string text = string.Join('\n', _lines[first..line].Select(part => part.TrimStart('/', '*', ' ')))[..^2];
        return SoftBreak().Replace(text.Trim(), " ");
    }

    [GeneratedRegex(@"\s*@(?:(name|field|output|tracks)\s(\w+)|(?<1>frame|setting|const|raw|added))")]
    private static partial Regex Tag();

    [GeneratedRegex(@"(?<!\n)\n(?![\n-])")]
    private static partial Regex SoftBreak();
}
