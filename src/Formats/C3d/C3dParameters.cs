using System.Text;

namespace DataStream.Formats.C3d;

/// <summary>
/// The parameter section, by upper-case "GROUP:NAME". A parameter that is absent, or holds the other kind of value,
/// reads as empty. Text is Latin-1, so that each char is one of the file's bytes whatever their encoding;
/// when their code page is given, each is a byte of the text in UTF-8.
/// </summary>
internal sealed class C3dParameters
{
    private const int TextType = -1, ByteType = 1, WordType = 2, FloatType = 4;

    private readonly C3dProcessor _processor;
    private readonly Encoding? _codePage;
    private readonly Dictionary<string, Value> _values = [];

    /// <summary>Keeps the records before a damaged one: real files often end their section with rubbish.</summary>
    public C3dParameters(
        ReadOnlyMemory<byte> records, C3dProcessor processor, Encoding? codePage, List<string> warnings)
    {
        (_processor, _codePage) = (processor, codePage);
        Dictionary<int, string> groups = [];
        List<(int Group, string Name, Value Value)> found = [];
        while (records.Span is [not 0, not 0, ..] record)
        {
            // A negative length marks the record as locked.
            int link = 2 + Math.Abs((int)(sbyte)record[0]), group = (sbyte)record[1], end = link + 2;
            Value value = default;
            if (end > record.Length || (group > 0 && !TryReadValue(records, ref end, out value)))
            {
                warnings.Add($"the parameter section is damaged after {found.Count} parameters; the rest is ignored");
                break;
            }
            string name = Names.Label(Unpadded(record[2..link])).ToUpperInvariant();
            if (group < 0)
                groups.TryAdd(-group, name);
            else
                found.Add((group, name, value));
            int step = processor.ReadUInt16(record[link..]);
            if (step == 0 || end >= record.Length)
                break;
            // Records never overlap, which keeps the work linear: a link that falls short skips the description.
            int next = link + step >= end ? link + step : end + 1 + record[end];
            records = records[Math.Min(next, record.Length)..];
        }
        foreach ((int group, string name, Value value) in found)
        {
            if (groups.TryGetValue(group, out string? groupName))
                _values.TryAdd($"{groupName}:{name}", value);
        }
    }

    /// <summary>The keys of the parameters that hold a value.</summary>
    public IEnumerable<string> Keys => _values.Where(entry => !entry.Value.Data.IsEmpty).Select(entry => entry.Key);

    /// <summary>Whether it holds only zeros, or only padding.</summary>
    public bool IsBlank(string key) => _values.GetValueOrDefault(key) is var (type, _, data)
        && !data.Span.ContainsAnyExcept(type == TextType ? " \0"u8 : "\0"u8);

    /// <summary>A text's first dimension is only its length.</summary>
    public bool IsList(string key) =>
        _values.GetValueOrDefault(key) is var (type, dimensions, _) && dimensions.Length > (type == TextType ? 1 : 0);

    public ReadOnlySpan<byte> Dimensions(string key) => _values.GetValueOrDefault(key).Dimensions.Span;

    public string Text(string key) => Texts(key).FirstOrDefault("");

    /// <summary>The strings without their padding, through KEY2, KEY3 and so on.</summary>
    public IEnumerable<string> Texts(string key)
    {
        foreach (Value part in Parts(key).Where(part => part.Type == TextType))
        {
            int width = part.Dimensions.IsEmpty ? 1 : part.Dimensions.Span[0];
            if (width == 0 && part.Dimensions.Length == 2)
            {
                for (int i = 0; i < part.Dimensions.Span[1]; i++)
                    yield return "";
            }
            for (int at = 0; at < part.Data.Length; at += width)
                yield return Decode(part.Data.Span.Slice(at, width));
        }
    }

    /// <summary>The first number, with a 16-bit one read as unsigned.</summary>
    public double? Number(string key) => Numbers(key, unsigned: true).Select(value => (double?)value).FirstOrDefault();

    /// <summary>The first number if it lies between 0 and <see cref="uint.MaxValue"/>, otherwise 0.</summary>
    public long Count(string key) => Number(key) is >= 0 and <= uint.MaxValue and double count ? (long)count : 0;

    /// <summary>The numbers, through KEY2, KEY3 and so on.</summary>
    public IEnumerable<double> Numbers(string key, bool unsigned = false)
    {
        foreach (Value part in Parts(key).Where(part => part.Type != TextType))
        {
            for (int at = 0; at < part.Data.Length; at += part.Type)
            {
                ReadOnlySpan<byte> bytes = part.Data.Span[at..];
                yield return part.Type switch
                {
                    ByteType => bytes[0],
                    WordType => unsigned ? _processor.ReadUInt16(bytes) : _processor.ReadInt16(bytes),
                    _ => _processor.ReadFloat(bytes),
                };
            }
        }
    }

    public string Decode(ReadOnlySpan<byte> padded) => Names.Label(
        _codePage is null ? Unpadded(padded) : Encoding.UTF8.GetBytes(_codePage.GetString(Unpadded(padded))));

    private IEnumerable<Value> Parts(string key)
    {
        for (int part = 1; _values.TryGetValue(part == 1 ? key : $"{key}{part}", out Value value); part++)
            yield return value;
    }

    private static bool TryReadValue(ReadOnlyMemory<byte> record, ref int at, out Value value)
    {
        value = default;
        if (record.Span[at..] is not [byte code, byte rank, .. var rest] || rank > rest.Length)
            return false;
        int type = (sbyte)code;
        long size = Math.Abs(type);
        foreach (byte dimension in rest[..rank])
            size = Math.Min(size * dimension, int.MaxValue);
        if (size > rest.Length - rank || (size > 0 && type is not (TextType or ByteType or WordType or FloatType)))
            return false;
        value = new Value(type, record.Slice(at + 2, rank), record.Slice(at + 2 + rank, (int)size));
        at += 2 + rank + (int)size;
        return true;
    }

    private static ReadOnlySpan<byte> Unpadded(ReadOnlySpan<byte> padded)
    {
        int end = padded.IndexOf((byte)0);
        return (end < 0 ? padded : padded[..end]).Trim(" \t\r\n"u8);
    }

    private readonly record struct Value(int Type, ReadOnlyMemory<byte> Dimensions, ReadOnlyMemory<byte> Data);
}

internal static class C3dLists
{
    /// <summary>A parameter's list is often longer or shorter than the count that goes with it.</summary>
    public static T[] Padded<T>(this IEnumerable<T> values, int count, T fallback) =>
        [.. values.Concat(Enumerable.Repeat(fallback, count)).Take(count)];
}
