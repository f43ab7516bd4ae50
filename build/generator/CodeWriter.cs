using System.Text;

namespace DataStream.Generator;

/// <summary>A file to write, with its path from the repository's root.</summary>
internal sealed record GeneratedFile(string Path, string Text);

/// <summary>Builds indented source text that opens by saying that it is generated.</summary>
internal sealed class CodeWriter
{
    public const string Notice = "Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.";

    private const int Width = 120;

    private readonly StringBuilder _text = new();
    private readonly int _indentSize;
    private int _depth;

    /// <param name="noticeFormat">The first line, with {0} for the notice.</param>
    public CodeWriter(string noticeFormat, int indentSize)
    {
        _indentSize = indentSize;
        Line(noticeFormat.Replace("{0}", Notice, StringComparison.Ordinal));
    }

    /// <summary>Writes one line or several, each at the current depth.</summary>
    public CodeWriter Line(string text = "")
    {
        foreach (string line in text.Split('\n'))
            _text.Append(' ', line.Length > 0 ? _depth * _indentSize : 0).Append(line).Append('\n');
        return this;
    }

    public CodeWriter Lines(IEnumerable<string> lines)
    {
        foreach (string line in lines)
            Line(line);
        return this;
    }

    /// <summary>Writes prose wrapped to the line width, each line after <paramref name="prefix"/>.</summary>
    public CodeWriter Prose(string prefix, string text)
    {
        foreach (string paragraph in text.Split('\n'))
        {
            string line = "";
            foreach (string word in paragraph.Split(' '))
            {
                if (line.Length > 0 && (_depth * _indentSize) + prefix.Length + line.Length + word.Length >= Width)
                {
                    Line(prefix + line);
                    line = "";
                }
                line += line.Length > 0 ? " " + word : word;
            }
            Line((prefix + line).TrimEnd());
        }
        return this;
    }

    /// <summary>Writes the opening text and indents; disposing the result outdents and writes the closing.</summary>
    public IDisposable Block(string opening, string? closing = "}")
    {
        Line(opening);
        _depth++;
        return new BlockEnd(this, closing);
    }

    public GeneratedFile ToFile(string path) => new(path, _text.ToString().TrimEnd('\n') + "\n");

    private sealed class BlockEnd(CodeWriter writer, string? closing) : IDisposable
    {
        public void Dispose()
        {
            writer._depth--;
            if (closing is not null)
                writer.Line(closing);
        }
    }
}
