using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.Export;

namespace DataStream.Formats.C3d;

/// <summary>What an exported C3D file holds, and the header and parameters that say so.</summary>
internal sealed class C3dContents
{
    public const int ValuesPerPoint = 4;

    private const int MaxParameterBlocks = 255, SuffixRoom = 7;

    private static readonly string[] PlateLabels =
        ["Force.Fx", "Force.Fy", "Force.Fz", "Moment.Mx", "Moment.My", "Moment.Mz"];

    private readonly Survey _survey;
    private readonly long _firstFrame;
    private readonly float _rate;
    private readonly float _analogRate;
    private bool _hasCutNames;
    private bool _hasCutText;
    private string[] _leftOut = [];

    /// <exception cref="InvalidDataException">The format cannot hold it.</exception>
    public C3dContents(Survey survey)
    {
        _survey = survey;
        Carried = survey.Source is C3dCapture capture ? new C3dCarried(survey, capture) : null;
        if (survey.Periods.Count != 1)
            throw Unfit(survey.Periods.Count == 0 ? "it states no frame rate" : "its frame rate changes");
        TicksPerFrame = survey.Periods.Single();
        FrameCount = survey.Frames + survey.Filled;
        // Many readers know only the header's 16 bits.
        _firstFrame = survey.FirstId + FrameCount < ushort.MaxValue ? survey.FirstId + 1 : 1;

        HashSet<int> sampled = [.. survey.Sampled.Select(each => each.Signal)];
        Channels = [.. sampled.Order().Where(index => survey.Signals[index].Kind == SignalKind.Output)];
        Plates = [.. survey.Plates.Where(plate => plate.Signals.Any(sampled.Contains))
            .Select(plate => new C3dExportedPlate(plate))];
        // The margin is for periods that were rounded down to whole ticks.
        double samples = survey.Sampled.Select(each => Math.Max(Math.Ceiling(SamplesIn(each.Period) * 0.9999), 1))
            .DefaultIfEmpty().Max();
        if (PointCount + AnalogCount + Rotations.Length == 0)
            throw Unfit("it has neither markers nor analog data");
        RefusePast(PointCount, short.MaxValue, "markers");
        RefusePast(Plates.Length, C3dPlateReader.MaxPlates, "force plates");
        RefusePast(AnalogCount * samples, ushort.MaxValue, "analog values in a frame");
        RefusePast(FrameCount, int.MaxValue, "frames");
        SamplesPerFrame = (int)samples;
        (_rate, _analogRate) = Rates(TicksPerFrame, SamplesPerFrame);
    }

    /// <summary>Null unless the frames come from a C3D file.</summary>
    public C3dCarried? Carried { get; }

    /// <summary>The points that follow the markers.</summary>
    public C3dLabel[] Outputs => Carried?.Outputs ?? [];

    public C3dLabel[] Rotations => Carried?.Rotations ?? [];

    public long TicksPerFrame { get; }

    public long FrameCount { get; }

    /// <summary>The signals that are analog channels as they stand. The plates' channels follow them.</summary>
    public int[] Channels { get; }

    public C3dExportedPlate[] Plates { get; }

    public int SamplesPerFrame { get; }

    public int PointCount => _survey.Markers.Count + _survey.MostUnlabeled + Outputs.Length;

    public int AnalogCount => Channels.Length + (Plates.Length * C3dExportedPlate.ChannelCount);

    public int ValuesPerFrame => (ValuesPerPoint * PointCount) + (AnalogCount * SamplesPerFrame);

    /// <summary>The sign says that values are floats, so the size applies to residuals alone.</summary>
    private float FloatScale => -(Carried?.ResidualStep ?? 1);

    public IEnumerable<string> Warnings
    {
        get
        {
            if (_survey.Missing > 0)
                yield return $"{_survey.Missing} frames are missing; they have no markers, and analog zeros";
            if (_survey.Missing > _survey.Filled)
                yield return $"gaps are cut to {Survey.LongestFilledGapSeconds} s, so later frames come too early";
            if (_firstFrame != _survey.FirstId + 1L)
                yield return $"frames are numbered from 1, not {_survey.FirstId + 1L}: C3D's header stops at 65535";
            if (_survey.HasRestart)
                yield return "the recording's frame numbers restart or leap, and those in C3D just count on";
            if (_survey.Sampled.Any(each => Math.Abs((SamplesIn(each.Period) / SamplesPerFrame) - 1) > 0.0001))
                yield return $"slower analog channels repeat their samples, to fit {_analogRate} Hz";
            if (_hasCutNames)
                yield return $"labels are cut to {C3dParameterWriter.MaxTextLength - SuffixRoom} bytes";
            if (_hasCutText)
                yield return $"names and descriptions are cut to {C3dParameterWriter.MaxTextLength} bytes";
            if (Carried is null && _survey.HasPosesOfTheirOwn)
                yield return "the poses of segments are left out; export to CSV for those";
            foreach (string warning in Carried?.Warnings.Concat(_leftOut) ?? [])
                yield return warning;
            foreach ((int index, C3dExportedPlate plate) in Plates.Index())
            {
                if (!plate.HasSize)
                    yield return $"force plate {index + 1} states no size, and is given a nominal one";
                if (plate.CentreDisagrees)
                    yield return $"force plate {index + 1}: its moments imply another centre of pressure than streamed";
            }
        }
    }

    /// <summary>All that comes before the first frame.</summary>
    public byte[] Describe()
    {
        int dataStart = 2 + Parameters(dataStart: 0).Blocks;
        RefusePast(dataStart - 2, MaxParameterBlocks, "blocks of labels and other parameters");
        const byte ParameterBlock = 2;
        const ushort MaxInterpolatedGap = 0;
        WireWriter header = new WireWriter().Write(ParameterBlock).Write(C3dFile.Signature).Write((ushort)PointCount)
            .Write((ushort)(AnalogCount * SamplesPerFrame)).Write((ushort)_firstFrame)
            .Write((ushort)Math.Min(_firstFrame + FrameCount - 1, ushort.MaxValue)).Write(MaxInterpolatedGap)
            .Write(FloatScale).Write((ushort)dataStart).Write((ushort)SamplesPerFrame).Write(_rate);
        header.WriteBytes(new byte[C3dLayout.BlockSize - header.Length]);
        C3dParameterWriter parameters = Parameters(dataStart);
        _hasCutText = parameters.HasCutText;
        if (_survey.Source is C3dCapture capture)
            _leftOut = [.. C3dLeftOut.Warnings(capture, parameters.Keys)];
        return [.. header.Written, .. parameters.ToBytes()];
    }

    private static InvalidDataException Unfit(string reason) => new($"it does not fit in C3D: {reason}. Export to CSV");

    private static void RefusePast(double count, int limit, string what)
    {
        if (count > limit)
            throw Unfit($"it needs {count} {what}, and the limit is {limit}");
    }

    private static (float Frames, float Analog) Rates(long ticksPerFrame, int samples)
    {
        // 140 Hz is not a whole number of ticks for each sample, and comes as 140.0001.
        double exact = (double)Protocol.TicksPerSecond / ticksPerFrame, whole = Math.Round(exact);
        bool isWhole = Math.Abs((Protocol.TicksPerSecond / whole) - ticksPerFrame) <= Math.Max(samples, 1) / 2.0;
        float rate = (float)(isWhole ? whole : exact), analog = rate * samples;
        // Some readers divide one rate by the other and round down.
        return (rate, analog < (double)rate * samples ? MathF.BitIncrement(analog) : analog);
    }

    private double SamplesIn(long period) => (double)TicksPerFrame / period;

    private C3dParameterWriter Parameters(int dataStart)
    {
        var writer = new C3dParameterWriter();
        Part[] outputs = [.. Outputs.Select(each => new Part(each.Subject, each.Label))];
        Part[] rotations = [.. Rotations.Select(each => new Part(each.Subject, each.Label))];
        Part[] parts = [.. _survey.Markers.Items, .. outputs, .. rotations];
        string[] subjects = [.. parts.Select(part => part.Subject).Except([""])];
        // As in Vicon's files, a lone subject's markers have no prefix, unless they would then be misread.
        bool usesPrefixes = subjects.Length > 1 || parts.Any(part => part.Name.Contains(':'));
        string LabelOf(Part part) => usesPrefixes && part.Subject != "" ? $"{part.Subject}:{part.Name}" : part.Name;
        string[] labels = Labels([.. _survey.Markers.Items.Select(LabelOf),
            .. Enumerable.Range(_survey.Markers.Count, _survey.MostUnlabeled).Select(point => $"*{point}"),
            .. outputs.Select(LabelOf)]);
        writer.Group("POINT").Word("USED", PointCount).Float("SCALE", FloatScale).Float("RATE", _rate)
            .Word("DATA_START", dataStart).Word("FRAMES", Math.Min(FrameCount, ushort.MaxValue)).Text("UNITS", "mm");
        (string across, string up) = Carried?.Screen ?? ("+X", "+Z");
        if (across != "")
            writer.Text("X_SCREEN", across);
        if (up != "")
            writer.Text("Y_SCREEN", up);
        writer.Texts("LABELS", labels);
        if (Carried is null)
            writer.Texts("DESCRIPTIONS", labels.Select(_ => ""));
        Carried?.DescribePoints(writer, labels);
        if (FrameCount >= ushort.MaxValue)
            writer.Float("LONG_FRAMES", FrameCount);
        WriteAnalog(writer);
        WritePlates(writer);
        writer.Group("SUBJECTS").Word("USED", subjects.Length).Word("USES_PREFIXES", usesPrefixes ? 1 : 0)
            .Texts("NAMES", subjects).Texts("LABEL_PREFIXES", subjects.Select(name => usesPrefixes ? name + ":" : ""));
        int first = (int)_firstFrame, last = (int)(_firstFrame + FrameCount - 1);
        writer.Group("TRIAL").Words("ACTUAL_START_FIELD", [2], [first, first >> 16])
            .Words("ACTUAL_END_FIELD", [2], [last, last >> 16]).Float("CAMERA_RATE", _rate);
        Carried?.WriteEvents(writer, _firstFrame);
        Carried?.WriteEventContexts(writer);
        if (rotations.Length > 0)
            WriteRotations(writer, Labels(rotations.Select(LabelOf)), dataStart);
        return writer.Group("MANUFACTURER").Text("SOFTWARE", "vds");
    }

    private void WriteRotations(C3dParameterWriter writer, string[] labels, int dataStart)
    {
        long start = dataStart + C3dLayout.BlocksFor(FrameCount * ValuesPerFrame * sizeof(float));
        writer.Group("ROTATION").Word("USED", labels.Length).Float("RATE", _rate).Word("RATIO", 1)
            .Texts("LABELS", labels).Texts("DESCRIPTIONS", labels.Select(_ => ""));
        // A word that had wrapped would send readers into the points.
        if (start > ushort.MaxValue)
            writer.Float("DATA_START", start);
        else
            writer.Word("DATA_START", start);
    }

    private void WriteAnalog(C3dParameterWriter writer)
    {
        Signal[] signals = [.. Channels.Select(index => _survey.Signals[index])];
        ILookup<string, Signal> byName = signals.ToLookup(signal => signal.Name);
        string LabelOf(Signal signal) => byName[signal.Name].Count() == 1
            ? signal.Name
            : string.Join('.', new[] { signal.Device, signal.Channel, signal.Name }.Distinct().Except([""]));
        (string Label, string Description, string Unit)[] channels =
        [
            .. signals.Select(signal => (Carried?.LabelOf(signal) ?? LabelOf(signal),
                Carried?.DescriptionOf(signal) ?? signal.Device, signal.Unit)),
            .. Plates.SelectMany((plate, number) => PlateLabels.Select((label, i) =>
                ($"{label}{number + 1}", Carried?.DescriptionOf(plate.Placed) ?? plate.Placed.Name,
                    i < 3 ? "N" : "Nmm"))),
        ];
        writer.Group("ANALOG").Word("USED", AnalogCount).Float("RATE", _analogRate).Float("GEN_SCALE", 1)
            .Text("FORMAT", "SIGNED").Word("BITS", 16).Texts("LABELS", Labels(channels.Select(each => each.Label)))
            .Texts("DESCRIPTIONS", channels.Select(each => each.Description))
            .Texts("UNITS", channels.Select(each => each.Unit))
            .List("SCALE", channels.Select(_ => 1.0), (name, part) => writer.Floats(name, [part.Length], part))
            .WordList("OFFSET", channels.Select(_ => 0));
    }

    private void WritePlates(C3dParameterWriter writer)
    {
        int count = Plates.Length;
        IEnumerable<Vec3> corners = Plates.SelectMany(plate => plate.Corners);
        IEnumerable<int> channels = Enumerable.Range(Channels.Length + 1, AnalogCount - Channels.Length);
        // A range of frames that is empty asks readers to take no baseline off.
        writer.Group("FORCE_PLATFORM").Word("USED", count).Words("TYPE", [count], Plates.Select(_ => 2))
            .Words("ZERO", [2], [0, 0])
            .Floats("CORNERS", [3, 4, count], corners.SelectMany(at => new[] { at.X, at.Y, at.Z }))
            .Floats("ORIGIN", [3, count], new double[3 * count])
            .Words("CHANNEL", [C3dExportedPlate.ChannelCount, count], channels);
    }

    // Readers drop the padding around a label, so labels must differ without it.
    private string[] Labels(IEnumerable<string> names)
    {
        const int Longest = C3dParameterWriter.MaxTextLength - SuffixRoom;
        string[] trimmed = [.. names.Select(name => name.Trim(' ', '\t', '\r', '\n'))];
        _hasCutNames |= trimmed.Any(name => name.Length > Longest);
        string[] cut = [.. trimmed.Select(name => C3dParameterWriter.Cut(name, Longest))];
        return [.. Names.Unique(cut, i => $"Unnamed{i + 1}").Select(label => Names.Label(label))];
    }
}
