using System.Buffers.Binary;

namespace DataStream.Formats.C3d;

/// <summary>How a file stores its numbers, by the code in its parameter section.</summary>
internal enum C3dProcessor : byte
{
    Intel = 84,
    Dec = 85,
    Mips = 86,
}

internal static class C3dProcessors
{
    public static short ReadInt16(this C3dProcessor processor, ReadOnlySpan<byte> bytes) =>
        processor == C3dProcessor.Mips
            ? BinaryPrimitives.ReadInt16BigEndian(bytes)
            : BinaryPrimitives.ReadInt16LittleEndian(bytes);

    public static ushort ReadUInt16(this C3dProcessor processor, ReadOnlySpan<byte> bytes) =>
        (ushort)processor.ReadInt16(bytes);

    public static double ReadFloat(this C3dProcessor processor, ReadOnlySpan<byte> bytes) => processor switch
    {
        C3dProcessor.Intel => BinaryPrimitives.ReadSingleLittleEndian(bytes),
        C3dProcessor.Mips => BinaryPrimitives.ReadSingleBigEndian(bytes),
        _ => FromDec(uint.RotateLeft(BinaryPrimitives.ReadUInt32LittleEndian(bytes), 16)),
    };

    // IEEE's fields with a bias of 129, and with no infinity, NaN or subnormal.
    private static double FromDec(uint bits)
    {
        ulong exponent = (bits >> 23) & 0xFF;
        ulong sign = bits >> 31, fraction = bits & 0x7FFFFF;
        return exponent == 0
            ? 0
            : BitConverter.UInt64BitsToDouble((sign << 63) | ((exponent + 1023 - 129) << 52) | (fraction << 29));
    }
}
