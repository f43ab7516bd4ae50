using System.Globalization;
using System.Text;
using DataStream.Core;

namespace DataStream.Formats.Csv;

/// <summary>Writes rows in UTF-8, whatever the locale. A value that is not a finite number is an empty cell.</summary>
internal sealed class CsvTable(Stream output)
{
    private const int LongestNumber = 400;

    private readonly byte[] _buffer = new byte[64 * 1024];
    private int _length;
    private bool _isInRow;

    /// <summary>A name that holds a byte in each char, for people to read.</summary>
    public static string Readable(string name) => ((ReadOnlySpan<byte>)Names.Bytes(name)).Readable();

    public void Text(string text)
    {
        StartCell();
        Flush();
        output.Write(Encoding.UTF8.GetBytes(Core.Csv.Cell(text)));
    }

    /// <summary>With the fewest digits that give the value back, unless there is a format.</summary>
    public void Number(double value, string? format = null) => Put(value, double.IsFinite(value), format);

    public void Number(float value) => Put(value, float.IsFinite(value), null);

    /// <summary>Text that needs no quotes.</summary>
    public void Plain(ReadOnlySpan<char> text)
    {
        StartCell();
        _length += Encoding.UTF8.GetBytes(text, _buffer.AsSpan(_length));
    }

    public void Empty(int cells = 1)
    {
        for (int i = 0; i < cells; i++)
            StartCell();
    }

    public void EndRow()
    {
        _buffer[_length++] = (byte)'\n';
        _isInRow = false;
    }

    public void Flush()
    {
        output.Write(_buffer, 0, _length);
        _length = 0;
    }

    private void Put<T>(T value, bool isFinite, string? format) where T : IUtf8SpanFormattable
    {
        StartCell();
        if (isFinite && value.TryFormat(_buffer.AsSpan(_length), out int size, format, CultureInfo.InvariantCulture))
            _length += size;
    }

    private void StartCell()
    {
        if (_buffer.Length - _length < LongestNumber)
            Flush();
        if (_isInRow)
            _buffer[_length++] = (byte)',';
        _isInRow = true;
    }
}
