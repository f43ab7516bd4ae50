namespace DataStream.Formats.C3d;

/// <summary>
/// Where the frames lie and what each holds. The header and the parameters both say so, and real files disagree with
/// themselves: the header wins unless it is blank or too narrow for the value.
/// </summary>
internal sealed class C3dLayout
{
    public const int BlockSize = 512;
    public const int MaxAnalogChannels = 8192;
    public const int MaxAnalogValuesPerFrame = 1 << 20;
    public const int MaxRotations = 4096;

    /// <summary>A 4×4 matrix of floats, column by column, and one more that is negative if it is not valid.</summary>
    public const int RotationSize = 17 * sizeof(float);

    public const double MinRate = 0.1, MaxRate = 100_000, MaxAnalogRate = 10_000_000;

    public C3dLayout(
        ReadOnlySpan<byte> header, C3dProcessor processor, C3dParameters parameters, long fileSize,
        List<string> warnings)
    {
        Processor = processor;
        PointCount = processor.ReadUInt16(header[2..]);
        PointScale = FirstUsable(processor.ReadFloat(header[12..]), parameters.Number("POINT:SCALE"));
        if (PointScale == 0 && PointCount > 0)
            throw Damaged("it has no point scale, which tells integers from floats");
        Rate = FirstUsable(processor.ReadFloat(header[20..]), parameters.Number("POINT:RATE"));
        if (Rate is not (>= MinRate and <= MaxRate))
            throw PastLimit($"a frame rate of {Rate:G6} Hz", $"{MinRate} to {MaxRate} Hz");

        (long channels, SamplesPerFrame) =
            AnalogShape(processor.ReadUInt16(header[4..]), processor.ReadUInt16(header[18..]), parameters);
        if (channels > MaxAnalogChannels)
            throw PastLimit($"{channels} analog channels", $"{MaxAnalogChannels}");
        if (channels * SamplesPerFrame > MaxAnalogValuesPerFrame)
            throw PastLimit($"{channels * SamplesPerFrame} analog values in a frame", $"{MaxAnalogValuesPerFrame}");
        if (Rate * SamplesPerFrame > MaxAnalogRate)
            throw PastLimit($"an analog rate of {Rate * SamplesPerFrame:F0} Hz", $"{MaxAnalogRate} Hz");
        AnalogCount = (int)channels;
        (RotationCount, RotationsPerFrame) = RotationShape(parameters, warnings);
        if (FrameSize == 0 && RotationCount == 0)
            throw new InvalidDataException("the C3D file holds neither points nor analog channels nor rotations");
        CheckRates(parameters, warnings);

        long block = DataBlock(header, processor) is > 1 and int stated ? stated : parameters.Count("POINT:DATA_START");
        if (block < 2)
            throw Damaged("it does not say where its frames start");
        DataOffset = (block - 1) * BlockSize;
        LastFrame = processor.ReadUInt16(header[8..]);
        long present = Math.Max(fileSize - DataOffset, 0) / (FrameSize + RotationFrameSize);
        (FirstFrame, StatedFrames, HasLongCount) =
            FrameRange(processor.ReadUInt16(header[6..]), LastFrame, parameters, present);
    }

    public C3dProcessor Processor { get; }

    public int PointCount { get; }

    /// <summary>The file's length unit for each step of an integer coordinate; negative in a file of floats.</summary>
    public double PointScale { get; }

    public int AnalogCount { get; }

    /// <summary>Samples of each analog channel in a frame; 0 with no channel.</summary>
    public int SamplesPerFrame { get; }

    public double Rate { get; }

    /// <summary>The number that the file gives its first frame: normally 1 or more, sometimes 0.</summary>
    public long FirstFrame { get; }

    /// <summary>The header's 16 bits.</summary>
    public int LastFrame { get; }

    /// <summary>0 if the file does not say. <see cref="C3dExtent"/> finds how many it holds.</summary>
    public long StatedFrames { get; }

    /// <summary>A parameter that is wider than 16 bits gave the count.</summary>
    public bool HasLongCount { get; }

    /// <summary>The count stops at what 16 bits hold, so more frames may follow than the file could state.</summary>
    public bool IsOpenEnded => FirstFrame + StatedFrames - 1 == ushort.MaxValue || StatedFrames == ushort.MaxValue;

    public int RotationCount { get; }

    /// <summary>Samples of each rotation in a frame.</summary>
    public int RotationsPerFrame { get; }

    /// <summary>Rotations have a section of their own, after all the frames of points and analog values.</summary>
    public long RotationFrameSize => (long)RotationCount * RotationsPerFrame * RotationSize;

    public long DataOffset { get; }

    public bool IsFloat => PointScale < 0;

    public int ValueSize => IsFloat ? 4 : 2;

    public int FrameSize => ((4 * PointCount) + (AnalogCount * SamplesPerFrame)) * ValueSize;

    /// <summary>The block where the header says that the frames start, counting from 1.</summary>
    public static int DataBlock(ReadOnlySpan<byte> header, C3dProcessor processor) =>
        processor.ReadUInt16(header[16..]);

    public static long BlocksFor(long bytes) => (bytes + BlockSize - 1) / BlockSize;

    public static InvalidDataException CutShort(string where, long size, long needed) =>
        new($"the C3D file is cut short {where}: it has {size} bytes and needs {needed}");

    public static InvalidDataException PastLimit(string found, string limit) =>
        new($"the C3D file has {found}; the limit is {limit}");

    private static InvalidDataException Damaged(string reason) => new($"the C3D file is damaged: {reason}");

    private static double FirstUsable(double fromHeader, double? fromParameter) =>
        double.IsNormal(fromHeader) ? fromHeader : double.IsNormal(fromParameter ?? 0) ? fromParameter!.Value : 0;

    private (long Channels, int Samples) AnalogShape(int values, int samples, C3dParameters parameters)
    {
        long used = parameters.Count("ANALOG:USED");
        double ratio = Math.Round((parameters.Number("ANALOG:RATE") ?? 0) / Rate);
        if (used > 0 && samples > 0 && (ushort)(used * samples) == values)
            return (used, samples);
        if (values == 0)
            return (0, 0);
        // Some writers put the number of channels where the number of values belongs.
        if (used == values && samples > 0 && ratio == samples)
            return (used, samples);
        if (used > 0 && used * ratio == values)
            return (used, (int)ratio);
        if (samples > 0 && values % samples == 0)
            return (values / samples, samples);
        if (used > 0 && values % used == 0)
            return (used, (int)(values / used));
        throw Damaged($"{values} analog values in a frame do not make {used} channels of {samples} samples");
    }

    private (int Count, int PerFrame) RotationShape(C3dParameters parameters, List<string> warnings)
    {
        long count = parameters.Count("ROTATION:USED");
        double ratio = parameters.Count("ROTATION:RATIO") is > 0 and long stated
            ? stated
            : (parameters.Number("ROTATION:RATE") ?? Rate) / Rate;
        double whole = Math.Round(ratio);
        if (count == 0)
            return (0, 0);
        if (count > MaxRotations || whole is not (>= 1 and <= ushort.MaxValue) || Math.Abs(ratio - whole) > 0.01)
        {
            warnings.Add($"the rotations are skipped: there are {count}, with {ratio:G4} samples a frame, and the "
                + $"limit is {MaxRotations}, with a whole number of samples");
            return (0, 0);
        }
        if (whole > 1)
            warnings.Add($"rotations have {whole} samples in each frame, of which only the first is read");
        return ((int)count, (int)whole);
    }

    private void CheckRates(C3dParameters parameters, List<string> warnings)
    {
        // Writers round: 1198.8 Hz may be stated as 1199.
        double? Differing(string key, double rate) =>
            parameters.Number(key) is > 0 and double stated && Math.Abs(stated - rate) > 5e-4 * rate ? stated : null;
        if (Differing("POINT:RATE", Rate) is double frames)
            warnings.Add($"POINT:RATE states {frames:G6} Hz, but the header's frame rate of {Rate:G6} Hz is used");
        if (AnalogCount > 0 && Differing("ANALOG:RATE", Rate * SamplesPerFrame) is double analog)
        {
            warnings.Add($"the analog rate is stated as {analog:G7} Hz, but its samples, {SamplesPerFrame} in each "
                + $"frame, make it {Rate * SamplesPerFrame:G7} Hz, which is used; analog times may be off");
        }
    }

    private static (long First, long Count, bool IsLong) FrameRange(
        int first, int last, C3dParameters parameters, long present)
    {
        // Past frame 65,535 the header's numbers stick there or wrap, and one of three parameters has the truth.
        long start = FieldNumber(parameters, "TRIAL:ACTUAL_START_FIELD");
        long stated = parameters.Count("POINT:FRAMES");
        ReadOnlySpan<(long First, long Count)> longRanges =
        [
            (start, FieldNumber(parameters, "TRIAL:ACTUAL_END_FIELD") - start + 1),
            (first, parameters.Count("POINT:LONG_FRAMES")),
            (first, stated > ushort.MaxValue || last == ushort.MaxValue ? stated : 0),
        ];
        foreach ((long from, long frames) in longRanges)
        {
            long to = from + frames - 1;
            if (frames > 0 && to > ushort.MaxValue
                && (last == ushort.MaxValue || last == (ushort)to || frames <= present))
            {
                return (from, frames, true);
            }
        }

        long count = last - first + 1;
        // A writer that counts from 0 may still put the count in place of the last number.
        bool isOneOver = stated > 0 && stated == count - 1 && (first == 0 || count > present);
        bool isBlank = count <= 0 || (last == 0 && (stated > 1 || (stated == 0 && present > 1)));
        return (first, isBlank || isOneOver ? stated : count, false);
    }

    // The low 16 bits come first.
    private static long FieldNumber(C3dParameters parameters, string key)
    {
        double high = parameters.Numbers(key, unsigned: true).ElementAtOrDefault(1);
        return Math.Min(
            parameters.Count(key) + (high is > 0 and <= ushort.MaxValue ? (long)high << 16 : 0), uint.MaxValue);
    }
}
