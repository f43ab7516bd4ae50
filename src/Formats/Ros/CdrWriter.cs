using System.Runtime.CompilerServices;
using DataStream.Core.Wire;

namespace DataStream.Formats.Ros;

/// <summary>Writes one message at a time in little-endian CDR, where each number is aligned to its size.</summary>
internal sealed class CdrWriter
{
    private readonly WireWriter _bytes = new();

    public ReadOnlySpan<byte> Written => _bytes.Written;

    private static ReadOnlySpan<byte> LittleEndianCdr => [0, 1, 0, 0];

    public CdrWriter Start()
    {
        _bytes.Clear();
        _bytes.WriteBytes(LittleEndianCdr);
        return this;
    }

    /// <summary>Numbers or flags, one after another.</summary>
    public CdrWriter Put<T>(params ReadOnlySpan<T> values) where T : unmanaged
    {
        _bytes.WriteZeros((LittleEndianCdr.Length - _bytes.Length) & (Unsafe.SizeOf<T>() - 1));
        foreach (T value in values)
            _bytes.Write(value);
        return this;
    }

    public CdrWriter Text(ReadOnlySpan<byte> text)
    {
        Put(text.Length + 1)._bytes.WriteBytes(text).WriteZeros(1);
        return this;
    }

    public CdrWriter Bytes(ReadOnlySpan<byte> bytes)
    {
        Put(bytes.Length)._bytes.WriteBytes(bytes);
        return this;
    }

    public CdrWriter EmptyList() => Put(0);
}
