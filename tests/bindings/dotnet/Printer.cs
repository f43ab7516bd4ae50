using System.Collections;
using System.Globalization;
using System.Text;

namespace DataStream.BindingChecks;

/// <summary>
/// Makes calls and prints them as the conformance probe does. It goes by reflection, as MATLAB and LabVIEW do, so
/// that it also checks each overload's parameter types, its output class's name, and that outputs are public fields.
/// </summary>
internal sealed class Printer(Client client)
{
    /// <summary>Prints a call with the fields named, and returns their values.</summary>
    public object[] Show(string call, string fields, params object[] arguments)
    {
        object output = typeof(Client).GetMethod(call, Type.GetTypeArray(arguments)).Invoke(client, arguments);
        Type type = output.GetType();
        Check.Equal(type.FullName, $"ViconDataStreamSDK.DotNET.Output_{call}");
        object[] values = [.. fields.Split(' ').Select(field => type.GetField(field).GetValue(output))];
        Console.WriteLine($"{call}{Words(arguments)} ->{Words(values)}");
        return values;
    }

    public bool Do(string call, params object[] arguments) => Show(call, "Result", arguments)[0] is Result.Success;

    /// <summary>Returns the first field after Result.</summary>
    public object Get(string call, string fields, params object[] arguments) =>
        Show(call, "Result " + fields, arguments)[1];

    public string Name(string call, string fields, params object[] arguments) => (string)Get(call, fields, arguments);

    /// <summary>Prints a count, and gives the indices up to one past the end.</summary>
    public uint[] Indices(string call, string fields, params object[] arguments) =>
        [.. Enumerable.Range(0, (int)(uint)Get(call, fields, arguments) + 1).Select(index => (uint)index)];

    private static string Words(object value) => value switch
    {
        string text => $" \"{string.Concat(Bytes(text).Select(Escape))}\"",
        Array items => string.Concat(items.Cast<object>().Select(Words)),
        IList items => $" {items.Count}{Words(items.Cast<object>().ToArray())}",
        Result result => $" {result}",
        double number => " " + number.ToString("G17", CultureInfo.InvariantCulture),
        _ => $" {Convert.ToInt64(value, CultureInfo.InvariantCulture)}",
    };

    private static string Escape(byte b) => b is > 32 and < 127 and not (byte)'"' and not (byte)'%'
        ? $"{(char)b}"
        : $"%{b:X2}";

    private static IEnumerable<byte> Bytes(string text)
    {
        for (int i = 0; i < text.Length; i += char.IsHighSurrogate(text[i]) ? 2 : 1)
        {
            byte[] bytes = char.IsLowSurrogate(text[i]) ? [(byte)text[i]]
                : Encoding.UTF8.GetBytes(char.ConvertFromUtf32(char.ConvertToUtf32(text, i)));
            foreach (byte b in bytes)
                yield return b;
        }
    }
}
