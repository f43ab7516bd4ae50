using System.Reflection;

namespace DataStream.BindingChecks;

/// <summary>Prints what a compiled program can depend on, a fact a line, for tests/released.</summary>
internal static class Surface
{
    private const BindingFlags Members = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance
        | BindingFlags.Static | BindingFlags.FlattenHierarchy;

    public static void Print()
    {
        Assembly assembly = typeof(Client).Assembly;
        Console.WriteLine($"assembly {assembly.FullName}");
        foreach (Type type in assembly.GetExportedTypes())
        {
            Console.WriteLine($"{(type.IsEnum ? "enum" : type.IsValueType ? "struct" : "class")} {type.FullName}");
            foreach (string fact in type.IsEnum ? FactsOfEnum(type) : FactsOfClass(type))
                Console.WriteLine($"{type.Name}{fact}");
        }
    }

    private static IEnumerable<string> FactsOfEnum(Type type) => Enum.GetNames(type)
        .Select(name => $".{name} = {Enum.Format(type, Enum.Parse(type, name), "d")}")
        .Prepend($" : {Enum.GetUnderlyingType(type).Name}");

    private static IEnumerable<string> FactsOfClass(Type type) =>
    [
        .. type.IsSealed ? [] : new[] { " is not sealed" },
        .. type.GetInterfaces().Append(type.BaseType).Where(parent => parent != typeof(object))
            .Select(parent => $" : {NameOf(parent)}"),
        .. type.GetMembers(Members).Where(member => member.DeclaringType != typeof(object))
            .Select(Describe).OfType<string>(),
    ];

    // Properties appear as their accessors, which is how compiled programs refer to them.
    private static string? Describe(MemberInfo member) => member switch
    {
        FieldInfo { IsPublic: true } field => $".{field.Name} : {NameOf(field.FieldType)}"
            + If(field.IsStatic, "static") + If(field.IsInitOnly, "readonly"),
        ConstructorInfo { IsPublic: true } constructor => ParametersOf(constructor),
        MethodInfo method when method.IsPublic || method.IsFamily =>
            $".{method.Name}{ParametersOf(method)} : {NameOf(method.ReturnType)}{If(method.IsStatic, "static")}"
            + If(method.IsFamily, "protected") + If(method.IsVirtual && !method.IsFinal, "virtual"),
        _ => null,
    };

    private static string If(bool holds, string word) => holds ? " " + word : "";

    private static string ParametersOf(MethodBase method) =>
        $"({string.Join(", ", method.GetParameters().Select(input => $"{NameOf(input.ParameterType)} {input.Name}"))})";

    private static string NameOf(Type type) => type.IsGenericType
        ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(NameOf))}>"
        : type.Name;
}
