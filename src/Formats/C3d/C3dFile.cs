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
    private const int FramesProbed = 256;

    private readonly Stream _stream;
    private readonly Lock _streamLock = new();
    private readonly List<string> _warnings = [];

    /// <summary>Takes over a stream that can seek.</summary>
    public C3dFile(Stream stream, C3dOptions? options = null)
    {
        if (!stream.CanSeek)
            throw new IOException("a C3D capture cannot be read from a pipe; save it to a file first");
        (_stream, Options) = (stream, options ?? new C3dOptions());
        long size = Length = stream.Length;
        byte[] header = Read(0, Math.Min(size, BlockSize));
        CheckHeader(header);
        (C3dProcessor processor, Parameters) = ReadParameters(header, size);
        Layout = new C3dLayout(header, processor, Parameters, size, _warnings);
        Extent = new C3dExtent(this, size);

        string unit = Parameters.Text("POINT:UNITS");
        MillimetresPerUnit = C3dUnits.Millimetres(unit) ?? 1;
        if (unit != "" && C3dUnits.Millimetres(unit) is null)
            _warnings.Add("POINT:UNITS is not a known length; millimetres are assumed");
        PointLabels = Parameters.Texts("POINT:LABELS").Padded(Layout.PointCount, "");
        RotationLabels = Parameters.Texts("ROTATION:LABELS").Padded(Layout.RotationCount, "");
        HasUnsignedSamples = Parameters.Text("ANALOG:FORMAT").StartsWith("UNSIGNED", StringComparison.OrdinalIgnoreCase)
            // Whatever the file says, a signed converter does not have its zero at the end of its range.
            || Parameters.Numbers("ANALOG:OFFSET").Take(Layout.AnalogCount).Any(zero => Math.Abs(zero) > 32_000);
        Channels = ReadChannels();
        ChannelDescriptions = Parameters.Texts("ANALOG:DESCRIPTIONS").Padded(Layout.AnalogCount, "");
        Plates = C3dPlateCorrections.Apply(this, C3dPlateReader.Read(this));
        Events = C3dEvent.Read(this, header);
    }

    public C3dOptions Options { get; }

    public C3dParameters Parameters { get; }

    public long Length { get; }

    public C3dLayout Layout { get; }

    public C3dExtent Extent { get; }

    public long FrameCount => Extent.FrameCount;

    public double MillimetresPerUnit { get; }

    public bool HasUnsignedSamples { get; }

    /// <summary>One for each point, as stored: it may be empty or repeated.</summary>
    public IReadOnlyList<string> PointLabels { get; }

    public IReadOnlyList<string> RotationLabels { get; }

    public IReadOnlyList<C3dChannel> Channels { get; }

    public IReadOnlyList<string> ChannelDescriptions { get; }

    /// <summary>In order of time.</summary>
    public IReadOnlyList<C3dEvent> Events { get; }

    public IReadOnlyList<C3dPlate> Plates { get; }

    /// <summary>What was skipped or assumed.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    public void Dispose() => _stream.Dispose();

    /// <summary>The options for plates that it seems to need, and was not given.</summary>
    public SortedSet<string> UnappliedCorrections { get; } = [];

    /// <summary>Only while the file is being opened.</summary>
    public void Warn(string warning) => _warnings.Add(warning);

    /// <summary>Loads a few hundred frames, spread over the file, one after another into the same place.</summary>
    public IEnumerable<C3dFrame> Probe()
    {
        var frame = new C3dFrame(this);
        for (long index = 0; index < FrameCount; index += 1 + (FrameCount / FramesProbed))
        {
            frame.Load(index);
            yield return frame;
        }
    }

    public void ReadAt(long offset, Span<byte> bytes)
    {
        lock (_streamLock)
        {
            _stream.Position = offset;
            if (_stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) < bytes.Length)
                throw new IOException("the C3D file was cut short while it was being read");
        }
    }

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
        return (processor, new C3dParameters(Read(start + 4, end - start - 4), processor, Options.CodePage, _warnings));
    }

    private C3dChannel[] ReadChannels()
    {
        int count = Layout.AnalogCount;
        string[] labels = Parameters.Texts("ANALOG:LABELS").Padded(count, "");
        string[] units = Parameters.Texts("ANALOG:UNITS").Padded(count, "");
        string offsetKey = Parameters.Number("ANALOG:OFFSET") is null ? "ANALOG:OFFSETS" : "ANALOG:OFFSET";
        double[] offsets = Parameters.Numbers(offsetKey, HasUnsignedSamples).Padded(count, 0);
        double[] scales = Parameters.Numbers("ANALOG:SCALE").Padded(count, 1);
        double gain = Parameters.Number("ANALOG:GEN_SCALE") ?? 1;
        return [.. labels.Select((label, i) => new C3dChannel(label, units[i], offsets[i], scales[i] * gain))];
    }
}
