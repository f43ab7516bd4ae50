namespace DataStream.Formats.C3d;

/// <summary>An analog channel, whose value is (stored − Offset) × Scale.</summary>
internal readonly record struct C3dChannel(string Label, string Unit, double Offset, double Scale);

/// <summary>
/// An open C3D file. Only its description is held in memory; a <see cref="C3dFrame"/> reads frames in any order, and
/// each thread can have its own. Bad content is an <see cref="InvalidDataException"/> that names the cause.
/// </summary>
internal sealed class C3dFile : IDisposable
{
    public const byte Signature = 0x50;

    private const int BlockSize = C3dLayout.BlockSize;


    private readonly Stream _stream;
    private readonly Lock _streamLock = new();
    private readonly List<string> _warnings = [];

    /// <summary>Takes over a stream that can seek.</summary>
    public C3dFile(Stream stream)
    {
        if (!stream.CanSeek)
            throw new IOException("a C3D capture cannot be read from a pipe; save it to a file first");
        _stream = stream;
        long size = stream.Length;
        byte[] header = Read(0, Math.Min(size, BlockSize));
        CheckHeader(header);
        (C3dProcessor processor, Parameters) = ReadParameters(header, size);
        Layout = new C3dLayout(header, processor, Parameters, size);
        FrameCount = Layout.IsOpenEnded ? Math.Max(Layout.FrameCount, FramesBeforePadding(size)) : Layout.FrameCount;

        string unit = Parameters.Text("POINT:UNITS");
        MillimetresPerUnit = C3dUnits.Millimetres(unit) ?? 1;
        if (unit != "" && C3dUnits.Millimetres(unit) is null)
            _warnings.Add("POINT:UNITS is not a known length; millimetres are assumed");
        PointLabels = Padded(Parameters.Texts("POINT:LABELS"), Layout.PointCount, "");
        HasUnsignedSamples = Parameters.Text("ANALOG:FORMAT").StartsWith("UNSIGNED", StringComparison.OrdinalIgnoreCase)
            // Whatever the file says, a signed converter does not have its zero at the end of its range.
            || Parameters.Numbers("ANALOG:OFFSET").Take(Layout.AnalogCount).Any(zero => Math.Abs(zero) > 32_000);
        Channels = ReadChannels();
        Plates = C3dPlateReader.Read(this, _warnings);
    }

    public C3dParameters Parameters { get; }

    public C3dLayout Layout { get; }

    public long FrameCount { get; }

    public double MillimetresPerUnit { get; }

    public bool HasUnsignedSamples { get; }

    /// <summary>One for each point, as stored: it may be empty or repeated.</summary>
    public IReadOnlyList<string> PointLabels { get; }

    public IReadOnlyList<C3dChannel> Channels { get; }

    public IReadOnlyList<C3dPlate> Plates { get; }

    /// <summary>What was skipped or assumed.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    public void Dispose() => _stream.Dispose();

    public void ReadAt(long offset, Span<byte> bytes)
    {
        lock (_streamLock)
        {
            _stream.Position = offset;
            if (_stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) < bytes.Length)
                throw new IOException("the C3D file was cut short while it was being read");
        }
    }

    private static T[] Padded<T>(IEnumerable<T> values, int count, T fallback) =>
        [.. values.Concat(Enumerable.Repeat(fallback, count)).Take(count)];

    private static void CheckHeader(ReadOnlySpan<byte> header)
    {
        if (header.IsEmpty)
            throw new InvalidDataException("not a C3D file: it is empty");
        if (header.StartsWith("version https://git-lfs"u8))
            throw new InvalidDataException("not a C3D file but a Git LFS pointer to one; run 'git lfs pull'");
        if (header is not [>= 2, Signature, ..])
            throw new InvalidDataException("not a C3D file: it does not start with the C3D signature");
        if (header.Length < BlockSize)
            throw C3dLayout.CutShort("in its header", header.Length, BlockSize);
    }

    private byte[] Read(long offset, long size)
    {
        byte[] bytes = new byte[size];
        ReadAt(offset, bytes);
        return bytes;
    }

    private (C3dProcessor, C3dParameters) ReadParameters(byte[] header, long size)
    {
        long start = (header[0] - 1L) * BlockSize;
        if (size < start + 4)
            throw C3dLayout.CutShort("before its parameters", size, start + 4);
        byte[] opening = Read(start, 4);
        var processor = (C3dProcessor)opening[3];
        if (!Enum.IsDefined(processor))
        {
            throw new InvalidDataException(
                $"not a C3D file: its processor type is {opening[3]}, not 84 (Intel), 85 (DEC) or 86 (MIPS)");
        }
        // The section's own count of blocks is often wrong, so it runs up to the frames where they follow it.
        long frames = (C3dLayout.DataBlock(header, processor) - 1L) * BlockSize;
        long end = frames > start ? frames : start + (Math.Max((int)opening[2], 1) * BlockSize);
        if (size < end)
            throw C3dLayout.CutShort("in its parameters", size, end);
        return (processor, new C3dParameters(Read(start + 4, end - start - 4), processor, _warnings));
    }

    // Zeros fill the last block, and could pass for frames.
    private long FramesBeforePadding(long size)
    {
        long data = size - Layout.DataOffset;
        byte[] tail = Read(size - BlockSize + 1, BlockSize - 1);
        long used = data - tail.Length + tail.AsSpan().TrimEnd((byte)0).Length;
        return Math.Min(data, used + Layout.FrameSize - 1) / Layout.FrameSize;
    }

    private C3dChannel[] ReadChannels()
    {
        int count = Layout.AnalogCount;
        string[] labels = Padded(Parameters.Texts("ANALOG:LABELS"), count, "");
        string[] units = Padded(Parameters.Texts("ANALOG:UNITS"), count, "");
        string offsetKey = Parameters.Number("ANALOG:OFFSET") is null ? "ANALOG:OFFSETS" : "ANALOG:OFFSET";
        double[] offsets = Padded(Parameters.Numbers(offsetKey, HasUnsignedSamples), count, 0);
        double[] scales = Padded(Parameters.Numbers("ANALOG:SCALE"), count, 1);
        double gain = Parameters.Number("ANALOG:GEN_SCALE") ?? 1;
        return [.. labels.Select((label, i) => new C3dChannel(label, units[i], offsets[i], scales[i] * gain))];
    }
}
