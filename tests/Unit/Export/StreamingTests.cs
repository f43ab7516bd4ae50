using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.Export;
using DataStream.Formats.Gltf;
using DataStream.Formats.OpenSim;
using DataStream.Formats.Ros;
using DataStream.Tests.Mcap;

namespace DataStream.Tests.Export;

/// <summary>The formats for other tools, on recordings that are long or do not fit.</summary>
internal sealed class StreamingTests
{
    private static readonly Dictionary<string, Func<Survey, Stream, IExporter>> Formats = new()
    {
        ["bag"] = (survey, output) => new RosBagExporter(survey, output),
        ["trc"] = (survey, output) => new TrcExporter(survey, output, "out.trc", Direction.Forward),
        ["mot"] = (survey, output) => new MotExporter(survey, output, Direction.Forward, 20),
        ["glb"] = (survey, output) => new GltfExporter(survey, output, "out"),
    };

    private static readonly Lazy<byte[]> Lap = new(() =>
    {
        var recording = new Recorded();
        foreach (byte[] packet in BuiltInPackets.First(100))
            recording.Packet(objects => objects.WriteBytes(packet.AsSpan(Protocol.HeaderSize))).Wait(0.01);
        return recording.ToBytes();
    });

    // Other tests' threads would be counted too.
    [Test]
    [NonParallelizable]
    public void MemoryIsFlatInTheLength([Values("bag", "trc", "mot", "glb")] string format)
    {
        // Enough to fill glTF's blocks, which are smaller for a shorter recording.
        const int Usual = 400;
        (long Memory, long File) Measure(int frames)
        {
            using var scratch = new Scratch();
            using FileStream output = File.Create(scratch.PathOf("out"));
            var survey = new Survey();
            long before = GC.GetTotalMemory(forceFullCollection: true);
            Loop(frames, survey.Add);
            IExporter exporter = Formats[format](survey, output);
            using var disposable = exporter as IDisposable;
            Loop(frames, exporter.Write);
            long held = GC.GetTotalMemory(forceFullCollection: true) - before;
            exporter.Finish();
            return (held, output.Length);
        }
        Measure(1);
        ((long Memory, long File) usual, (long Memory, long File) tenfold) = (Measure(Usual), Measure(10 * Usual));

        Assert.That(tenfold.File, Is.GreaterThan(5 * usual.File));
        Assert.That(tenfold.Memory - usual.Memory, Is.LessThan((tenfold.File - usual.File) / 8));
    }

    [Test]
    public void TrcRefusesARateThatChanges() =>
        AssertRefused("trc", new Recorded().Frames(0, 1, Seen).Frames(1, 1, Seen, period: 1000), "frame rate changes");

    [Test]
    public void GltfRefusesFramesThatItsTimesCannotTellApart() => AssertRefused("glb",
        new Recorded().Frames(9, 1, Seen).Wait(1e6).Connect().Frames(0, 3, Seen), "cannot tell its frames apart");

    [Test]
    public void ABagRefusesTimesPast2038() =>
        AssertRefused("bag", new Recorded().Wait(4e8).Frames(0, 1, Seen), "between 1970 and 2038");

    [Test]
    public void GltfRefusesMoreThan4GiBBeforeItWrites()
    {
        var output = new MemoryStream();
        var file = new GlbFile(output);
        file.Reserve<float>(1 << 30);

        Assert.That(file.Start, Throws.TypeOf<InvalidDataException>().With.Message.Contains("4.0 GiB"));
        Assert.That(output.Length, Is.Zero);
    }

    private static void Seen(uint id, WireWriter objects)
    {
        objects.Subject(1, "Ann", "Toe");
        objects.Marker(1, 1, new Vec3(id, 0, 0));
    }

    private static void AssertRefused(string format, Recorded recording, string cause) =>
        Assert.That(() => Exported.Run(recording, survey => Formats[format](survey, new MemoryStream())),
            Throws.TypeOf<InvalidDataException>().With.Message.Contains(cause));

    // Each lap is a restart, which spares making a long recording.
    private static void Loop(int frames, Action<Frame> take)
    {
        for (int done = 0; done < frames;)
        {
            for (var reader = Recorded.Reader(Lap.Value); done < frames && reader.Next() is { } frame; done++)
                take(frame);
        }
    }
}
