using System.Text;

namespace ViconDataStreamSDK.DotNET;

/// <summary>
/// Names are bytes, usually UTF-8. A byte that is not becomes the lone surrogate U+DC00 + byte, and back again. The
/// framework's own fallbacks cannot do this: they refuse to produce a lone surrogate.
/// </summary>
internal static class Names
{
    private const int EscapeBase = 0xDC00;

    /// <summary>The terminated bytes of a name; null stays null, which the library takes for an invalid name.</summary>
    public static byte[]? Encode(string? name)
    {
        if (name is null)
            return null;
        // The count allows three bytes for each escape, which needs only one.
        byte[] bytes = new byte[Encoding.UTF8.GetByteCount(name) + 1];
        int start = 0, written = 0;
        for (int i = 0; i < name.Length; i++)
        {
            if (name[i] - EscapeBase is < 0x80 or > 0xFF || (i > 0 && char.IsHighSurrogate(name[i - 1])))
                continue;
            written += Encoding.UTF8.GetBytes(name, start, i - start, bytes, written);
            bytes[written++] = (byte)(name[i] - EscapeBase);
            start = i + 1;
        }
        Encoding.UTF8.GetBytes(name, start, name.Length - start, bytes, written);
        return bytes;
    }

    /// <summary>Reads up to the terminator, which must be there.</summary>
    public static string Decode(byte[] bytes)
    {
        StringBuilder? escaped = null;
        int start = 0, at = 0;
        while (bytes[at] != 0)
        {
            int length = SequenceLength(bytes, at);
            at += length;
            if (length > 0)
                continue;
            escaped ??= new StringBuilder();
            escaped.Append(Encoding.UTF8.GetString(bytes, start, at - start)).Append((char)(EscapeBase + bytes[at]));
            start = ++at;
        }
        string rest = Encoding.UTF8.GetString(bytes, start, at - start);
        return escaped?.Append(rest).ToString() ?? rest;
    }

    /// <summary>The length of a well-formed sequence (table 3-7 of the Unicode standard), or 0.</summary>
    private static int SequenceLength(byte[] bytes, int at)
    {
        byte first = bytes[at];
        int length = first switch { < 0x80 => 1, < 0xC2 => 0, < 0xE0 => 2, < 0xF0 => 3, < 0xF5 => 4, _ => 0 };
        int low = first switch { 0xE0 => 0xA0, 0xF0 => 0x90, _ => 0x80 };
        int high = first switch { 0xED => 0x9F, 0xF4 => 0x8F, _ => 0xBF };
        for (int i = 1; i < length; i++, low = 0x80, high = 0xBF)
        {
            if (bytes[at + i] < low || bytes[at + i] > high)
                return 0;
        }
        return length;
    }
}
