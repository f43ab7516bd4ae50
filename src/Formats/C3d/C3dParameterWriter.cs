using System.Runtime.InteropServices;
using System.Text.Unicode;
using DataStream.Core.Wire;

namespace DataStream.Formats.C3d;

/// <summary>Builds a parameter section for Intel processors. Text holds a byte in each char.</summary>
internal sealed class C3dParameterWriter
{
    /// <summary>With 255 of them, a record's length still fits the signed 16 bits that some readers use.</summary>
    public const int MaxTextLength = 127;

    private const int MaxEntries = 255;

    private readonly WireWriter _records = new();
    private readonly HashSet<string> _keys = [];
    private string _groupName = "";
    private int _group;

    /// <summary>The blocks that the section takes so far.</summary>
    public int Blocks => (4 + _records.Length + 2 + C3dLayout.BlockSize - 1) / C3dLayout.BlockSize;

    public bool HasCutText { get; private set; }

    /// <summary>Each parameter so far, as "GROUP:NAME".</summary>
    public IReadOnlySet<string> Keys => _keys;

    /// <summary>Shortens a text to a number of bytes, and not in the middle of a character of UTF-8.</summary>
    public static string Cut(string text, int length)
    {
        if (text.Length <= length)
            return text;
        bool isUtf8 = Utf8.IsValid(Names.Bytes(text));
        while (isUtf8 && (text[length] & 0xC0) == 0x80)
            length--;
        return text[..length];
    }

    /// <summary>Starts the group that later parameters go into.</summary>
    public C3dParameterWriter Group(string name)
    {
        const short ToNextRecord = 3;
        _groupName = name;
        _records.Write((byte)name.Length).Write((sbyte)-++_group).WriteBytes(name.Utf8()).Write(ToNextRecord)
            .Write((byte)0);
        return this;
    }

    /// <summary>A number up to 65,535.</summary>
    public C3dParameterWriter Word(string name, long value) => Words(name, [], [(int)value]);

    public C3dParameterWriter Words(string name, int[] dimensions, IEnumerable<int> values) =>
        Put<ushort>(name, sizeof(ushort), dimensions, [.. values.Select(value => (ushort)value)]);

    public C3dParameterWriter WordList(string name, IEnumerable<int> values) =>
        List(name, values, (partName, part) => Words(partName, [part.Length], part));

    public C3dParameterWriter Float(string name, double value) => Floats(name, [], [value]);

    public C3dParameterWriter Floats(string name, int[] dimensions, IEnumerable<double> values) =>
        Put<float>(name, sizeof(float), dimensions, [.. values.Select(value => (float)value)]);

    public C3dParameterWriter Text(string name, string text) => PutTexts(name, [], [text]);

    /// <summary>A list of any length, as NAME, NAME2, NAME3 and so on.</summary>
    public C3dParameterWriter List<T>(
        string name, IEnumerable<T> values, Action<string, T[]> writePart, int perPart = MaxEntries)
    {
        foreach ((int index, T[] part) in values.Chunk(perPart).DefaultIfEmpty([]).Index())
            writePart(index == 0 ? name : $"{name}{index + 1}", part);
        return this;
    }

    public C3dParameterWriter Texts(string name, IEnumerable<string> texts) =>
        List(name, texts, (partName, part) => PutTexts(partName, [part.Length], part));

    public C3dParameterWriter TextPairs(string name, IEnumerable<string> texts) => List(name, texts.Chunk(2),
        (partName, part) => PutTexts(partName, [2, part.Length], [.. part.SelectMany(pair => pair)]), MaxEntries / 2);

    public byte[] ToBytes()
    {
        byte[] section = new byte[Blocks * C3dLayout.BlockSize];
        (section[0], section[1], section[2], section[3]) =
            (1, C3dFile.Signature, (byte)Blocks, (byte)C3dProcessor.Intel);
        _records.Written.CopyTo(section.AsSpan(4));
        return section;
    }

    private C3dParameterWriter PutTexts(string name, int[] dimensions, string[] texts)
    {
        int longest = texts.Select(text => text.Length).DefaultIfEmpty().Max();
        int width = Math.Clamp(longest, 1, MaxTextLength);
        HasCutText |= longest > width;
        string padded = string.Concat(texts.Select(text => Cut(text, width).PadRight(width)));
        return Put<byte>(name, -1, [width, .. dimensions], Names.Bytes(padded));
    }

    private C3dParameterWriter Put<T>(string name, sbyte type, int[] dimensions, ReadOnlySpan<T> values)
        where T : unmanaged
    {
        _keys.Add($"{_groupName}:{name}");
        ReadOnlySpan<byte> data = MemoryMarshal.AsBytes(values);
        // The link counts itself, the type, the rank and the length of the description, which is empty.
        _records.Write((byte)name.Length).Write((sbyte)_group).WriteBytes(Names.Bytes(name))
            .Write(checked((short)(5 + dimensions.Length + data.Length))).Write(type).Write((byte)dimensions.Length)
            .WriteBytes([.. dimensions.Select(size => checked((byte)size))]).WriteBytes(data).Write((byte)0);
        return this;
    }
}
