namespace DataStream.Generator.Model;

/// <summary>One exported function.</summary>
internal sealed record Call
{
    public required Owner Owner { get; init; }

    /// <summary>The symbol without its owner: GetDeviceOutputValueForSubsample.</summary>
    public required string CName { get; init; }

    public required string Section { get; init; }

    /// <summary>The comment without its tags; paragraphs and list items are separate lines.</summary>
    public required string Doc { get; init; }

    public required IReadOnlyDictionary<string, string> Tags { get; init; }

    public required ApiType Returns { get; init; }

    public required IReadOnlyList<Parameter> Parameters { get; init; }

    /// <summary>The struct that the last parameter points to, if any.</summary>
    public required ApiStruct? Struct { get; init; }

    /// <summary>Whether the header declares it once for both kinds of client.</summary>
    public required bool IsShared { get; init; }

    public string Symbol => $"{Owner}_{CName}";

    /// <summary>The method's name where overloads exist: GetDeviceOutputValue.</summary>
    public string Name => Tags.GetValueOrDefault("name", CName);

    public bool IsRaw => Tags.ContainsKey("raw");

    /// <summary>Whether the vendor's 1.12 interface lacks it.</summary>
    public bool IsAddition => Tags.ContainsKey("added");

    public bool ReadsFrame => Tags.ContainsKey("frame");

    /// <summary>Whether the caller says how large its struct is, so that the struct can grow.</summary>
    public bool HasOutputSize => Parameters.Any(parameter => parameter.Name == "OutputSize");

    public bool IsSetting => Tags.ContainsKey("setting");

    public bool IsConst => Tags.ContainsKey("const") || Name.StartsWith("Is", StringComparison.Ordinal)
        || (Name.StartsWith("Get", StringComparison.Ordinal) && Name != "GetFrame");

    /// <summary>The output class is Output_ followed by this.</summary>
    public string OutputName => Tags.GetValueOrDefault("output") ?? Struct?.Name ?? Name;

    public IEnumerable<Parameter> Inputs => Parameters.Where(parameter => parameter.IsInput);

    /// <summary>The field that takes the C return value; null when there is none or it is returned bare.</summary>
    public Field? ReturnedField => Returns == ApiType.Result ? new Field("Result", Returns)
        : Tags.TryGetValue("field", out string? name) ? new Field(name, Returns)
        : null;

    /// <summary>The fields of the output class; empty for a call that returns nothing or a bare value.</summary>
    public IReadOnlyList<Field> Fields =>
    [
        .. ReturnedField is { } returned ? [returned] : Struct?.Fields ?? [],
        .. Parameters.Where(parameter => parameter.Role is Role.Output or Role.OutputText)
            .Select(parameter => new Field(parameter.FieldName, parameter.Type)),
    ];

    public bool HasResult => Fields.Any(output => output.Type == ApiType.Result);
}
