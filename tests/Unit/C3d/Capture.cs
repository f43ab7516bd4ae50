using System.Text;
using DataStream.Core.Geometry;
using DataStream.Formats.C3d;

namespace DataStream.Tests.C3d;

/// <summary>Builds a C3D file, including ones that no careful writer would make.</summary>
internal sealed class Capture
{
    private readonly Dictionary<string, Array> _parameters = [];
    private readonly Dictionary<string, byte[]> _dimensions = [];

    public C3dProcessor Processor { get; init; } = C3dProcessor.Intel;

    public float Scale { get; init; } = -1;

    public float Rate { get; init; } = 100;

    public int First { get; init; } = 1;

    public int Frames { get; init; } = 3;

    public int Samples { get; init; } = 1;

    public string[] Labels { get; init; } = [];

    public string[] Channels { get; init; } = [];

    /// <summary>By frame and point, in the file's unit.</summary>
    public Func<int, int, Vec3?> Point { get; init; } = (frame, point) => new Vec3(point, point * point % 7, frame % 9);

    /// <summary>The labels of the ROTATION group.</summary>
    public string[] Segments { get; init; } = [];

    /// <summary>By sample, counted from the start of the file, and segment; in the file's unit.</summary>
    public Func<int, int, Pose?> Rotation { get; init; } =
        (sample, segment) => new Pose(new Vec3(sample, segment, 0), Mat3.Identity);

    public int RotationsPerFrame { get; init; } = 1;

    /// <summary>The old kind of event: seconds, and four characters.</summary>
    public (float Time, string Label)[] HeaderEvents { get; init; } = [];

    /// <summary>By frame and point, the fourth word of those that are given.</summary>
    public Func<int, int, double> Residual { get; init; } = (_, _) => 3;

    /// <summary>By sample, counted from the start of the file, and channel; as stored.</summary>
    public Func<int, int, double> Analog { get; init; } = (sample, channel) => (10 * sample) + channel;

    /// <summary>Header words to overwrite, by their number from 1.</summary>
    public Dictionary<int, int> Header { get; } = [];

    public Capture With(string key, params string[] values) => Set(key, values);

    public Capture With(string key, params int[] values) => Set(key, values);

    public Capture With(string key, params float[] values) => Set(key, values);

    /// <summary>Adds 400 × 600 mm plates centred at (1000, 2000, 0), with X along the lab's Y and Z down.</summary>
    public Capture WithPlates(int[] types, float[] origin, float unit = 1)
    {
        float[] corners = [1300, 2200, 0, 1300, 1800, 0, 700, 1800, 0, 700, 2200, 0];
        _dimensions["FORCE_PLATFORM:CHANNEL"] = [8, (byte)types.Length];
        return With("FORCE_PLATFORM:USED", types.Length).With("FORCE_PLATFORM:TYPE", types)
            .With("FORCE_PLATFORM:CORNERS", [.. types.SelectMany(_ => corners).Select(mm => mm / unit)])
            .With("FORCE_PLATFORM:ORIGIN", [.. types.SelectMany(_ => origin).Select(mm => mm / unit)])
            .Set("FORCE_PLATFORM:CHANNEL", types.SelectMany(_ => Enumerable.Range(1, 8)).ToArray());
    }

    /// <param name="events">Their times count from frame 1.</param>
    public Capture WithEvents(params (string Subject, string Context, string Label, float Time)[] events)
    {
        _dimensions["EVENT:TIMES"] = [2, (byte)events.Length];
        return With("EVENT:USED", events.Length).With("EVENT:SUBJECTS", [.. events.Select(each => each.Subject)])
            .With("EVENT:CONTEXTS", [.. events.Select(each => each.Context)])
            .With("EVENT:LABELS", [.. events.Select(each => each.Label)])
            .With("EVENT:TIMES", [.. events.SelectMany(each => new[] { MathF.Floor(each.Time / 60), each.Time % 60 })]);
    }

    public C3dCapture Open(C3dOptions? options = null) => C3dCapture.Open(new MemoryStream(ToBytes()), options);

    public Served Serve(int index = 0)
    {
        using C3dCapture source = Open();
        return Served.Frames(source).ElementAt(index);
    }

    public byte[] ToBytes()
    {
        _parameters.TryAdd("POINT:LABELS", Labels);
        _parameters.TryAdd("ANALOG:LABELS", Channels);
        _parameters.TryAdd("ANALOG:USED", new[] { Channels.Length });
        byte[] data = [.. Enumerable.Range(0, Frames).SelectMany(FrameValues)
            .SelectMany(value => Scale < 0 ? Float((float)value) : Word((int)value))];
        byte[] Parameters() => Blocks([1, 0x50, 0, (byte)Processor, .. Records(), 0, 0]);
        if (Segments.Length > 0)
        {
            With("ROTATION:USED", Segments.Length).With("ROTATION:RATIO", RotationsPerFrame)
                .With("ROTATION:LABELS", Segments).With("ROTATION:DATA_START", 0);
            // A spare block shows whether the stated start is used.
            data = [.. Blocks(data), .. new byte[512]];
            With("ROTATION:DATA_START", 2 + ((Parameters().Length + data.Length) / 512));
            data = [.. data, .. Enumerable.Range(0, Frames * RotationsPerFrame * Segments.Length)
                .SelectMany(i => MatrixValues(Rotation(i / Segments.Length, i % Segments.Length)))
                .SelectMany(value => Float((float)value))];
        }
        byte[] parameters = Parameters();
        parameters[2] = (byte)(parameters.Length / 512);
        byte[] header = Blocks([
            2, 0x50, .. Word(Labels.Length), .. Word(Channels.Length * Samples), .. Word(First),
            .. Word(Math.Min(First + Frames - 1, ushort.MaxValue)), 0, 0, .. Float(Scale),
            .. Word(2 + (parameters.Length / 512)), .. Word(Samples), .. Float(Rate)]);
        foreach ((int index, (float time, string label)) in HeaderEvents.Index())
        {
            ((byte[])[.. Word(12345), .. Word(index + 1)]).CopyTo(header, 298);
            Float(time).CopyTo(header, 304 + (4 * index));
            Encoding.Latin1.GetBytes(label).CopyTo(header, 396 + (4 * index));
        }
        foreach ((int word, int value) in Header)
            Word(value).CopyTo(header, 2 * (word - 1));
        return [.. header, .. parameters, .. data];
    }

    public static byte[] Blocks(byte[] bytes) => [.. bytes, .. new byte[-bytes.Length & 511]];

    private static double[] MatrixValues(Pose? pose) => pose is ({ } at, var (a, b, c))
        ? [a.X, b.X, c.X, 0, a.Y, b.Y, c.Y, 0, a.Z, b.Z, c.Z, 0, at.X, at.Y, at.Z, 1, 0]
        : [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 5, 5, 1, -1];

    private Capture Set(string key, Array values)
    {
        _parameters[key] = values;
        return this;
    }

    private IEnumerable<double> FrameValues(int frame)
    {
        double step = Scale < 0 ? 1 : Scale;
        return Enumerable.Range(0, Labels.Length)
            .SelectMany<int, double>(point =>
                Point(frame, point) / step is Vec3 p ? [p.X, p.Y, p.Z, Residual(frame, point)] : [1, 2, 3, -1])
            .Concat(Enumerable.Range(0, Samples * Channels.Length)
                .Select(i => Analog((frame * Samples) + (i / Channels.Length), i % Channels.Length)));
    }

    // Parameters come before their group, as they may.
    private IEnumerable<byte> Records() => _parameters.GroupBy(entry => entry.Key.Split(':')[0])
        .SelectMany((group, index) => group
            .SelectMany(entry => Bodies(entry.Key, entry.Value).SelectMany((body, part) =>
                Record(index + 1, entry.Key.Split(':')[1] + (part == 0 ? "" : part + 1), body)))
            .Concat(Record(-index - 1, group.Key, [])));

    private byte[] Record(int group, string name, byte[] body) =>
        [(byte)name.Length, (byte)group, .. Encoding.Latin1.GetBytes(name), .. Word(body.Length + 3), .. body, 0];

    private IEnumerable<byte[]> Bodies(string key, Array values)
    {
        int width = values.OfType<string>().Select(text => text.Length).DefaultIfEmpty().Max() + 1;
        foreach (object[] part in values.Cast<object>().Chunk(255))
        {
            byte[] shape = _dimensions.GetValueOrDefault(key, [(byte)part.Length]);
            yield return part[0] switch
            {
                string => [0xFF, 2, (byte)width, .. shape,
                    .. part.SelectMany(text => Encoding.Latin1.GetBytes(((string)text).PadRight(width)))],
                int => [2, (byte)shape.Length, .. shape, .. part.Cast<int>().SelectMany(Word)],
                _ => [4, (byte)shape.Length, .. shape, .. part.Cast<float>().SelectMany(Float)],
            };
        }
    }

    private byte[] Word(int value) =>
        Processor == C3dProcessor.Mips ? [(byte)(value >> 8), (byte)value] : [(byte)value, (byte)(value >> 8)];

    private byte[] Float(float value)
    {
        int bits = BitConverter.SingleToInt32Bits(Processor == C3dProcessor.Dec ? 4 * value : value);
        return Processor == C3dProcessor.Intel
            ? [.. Word(bits), .. Word(bits >> 16)]
            : [.. Word(bits >> 16), .. Word(bits)];
    }
}
