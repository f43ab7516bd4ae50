namespace DataStream.Generator.Model;

/// <summary>What the C header states, in the terms that the emitters need.</summary>
internal sealed record Api(IReadOnlyList<ApiEnum> Enums, IReadOnlyList<ApiStruct> Structs, IReadOnlyList<Call> Calls)
{
    /// <summary>The calls that become methods of a class without hand-written help.</summary>
    public IEnumerable<Call> MethodsOf(Owner owner) => Calls.Where(call => call.Owner == owner && !call.IsRaw);

    /// <summary>One call for each output class: overloads and both kinds of client share theirs.</summary>
    public IEnumerable<Call> OutputClasses =>
        Calls.Where(call => !call.IsRaw && call.Fields.Count > 0).DistinctBy(call => call.OutputName);
}

internal enum Owner { Client, RetimingClient }

/// <summary>Members count from 0. <paramref name="Name"/> has no prefix: Result, Direction.</summary>
internal sealed record ApiEnum(string Name, string Doc, IReadOnlyList<ApiEnumMember> Members);

internal sealed record ApiEnumMember(string Name, string Doc);

/// <summary>The packed struct COutput_<paramref name="Name"/>, with the size that the C compiler gives it.</summary>
internal sealed record ApiStruct(string Name, int Size, IReadOnlyList<Field> Fields)
{
    public string CName => "COutput_" + Name;
}

/// <summary>A value that a call gives. <paramref name="Offset"/> applies inside a struct only.</summary>
internal sealed record Field(string Name, ApiType Type, int Offset = 0);

internal enum Kind { Void, Handle, Text, Flag, Enum, U8, U16, U32, U64, I32, F64, Callback, Context }

/// <summary>A scalar, or with a positive <paramref name="Length"/> a fixed array of them.</summary>
internal sealed record ApiType(Kind Kind, string EnumName = "", int Length = 0)
{
    public static readonly ApiType Result = new(Kind.Enum, "Result");
}

internal enum Role
{
    /// <summary>A scalar or text passed in.</summary>
    Input,

    /// <summary>In C, an element count and a pointer to const.</summary>
    InputArray,

    /// <summary>In C, a pointer to one scalar.</summary>
    Output,

    /// <summary>In C, a buffer size and a buffer.</summary>
    OutputText,

    /// <summary>In C, an element count and a pointer; only in raw calls.</summary>
    OutputArray,
}

/// <summary>A parameter after the handle and before the output struct.</summary>
internal sealed record Parameter(string Name, ApiType Type, Role Role)
{
    public bool IsInput => Role is Role.Input or Role.InputArray;

    /// <summary>The name of the output field, without the prefix that keeps it apart from an input's name.</summary>
    public string FieldName => Name.StartsWith("out", StringComparison.Ordinal) ? Name[3..] : Name;
}
