using CsCheck;
using DataStream.Core;
using DataStream.Formats.C3d;

namespace DataStream.Tests.C3d;

internal sealed class BadFileTests
{
    public static readonly C3dOptions Everything = new()
    {
        UpAxis = ServerOrientation.YUp,
        ZeroPlates = true,
        KistlerCorrection = true,
        CodePage = C3dOptions.FindCodePage("932"),
        CapturedDevices = true,
    };

    /// <summary>A small file with some of everything.</summary>
    public static Capture Rich(C3dProcessor processor, float scale, params string[] segments) => new Capture
    {
        Processor = processor,
        Scale = scale,
        Samples = 2,
        Labels = ["S:a", "S:b", "S:c", "S:Angle", "*4"],
        Channels = ["1", "2", "3", "4", "5", "6", "7", "8"],
        Segments = segments,
        HeaderEvents = [(0.01f, "RHS ")],
    }.WithPlates([1, 2, 3, 4], [1, 2, -30]).With("FORCE_PLATFORM:CAL_MATRIX", new float[144])
        .With("POINT:ANGLES", "S:Angle").With("POINT:UNITS", "mm").With("POINT:TYPE_GROUPS", "ANGLES", "ANGLE")
        .With("SUBJECTS:NAMES", "S").With("SUBJECTS:LABEL_PREFIXES", "S:").With("ANALOG:UNITS", "N", "N", "N", "Nm")
        .With("TRIAL:ACTUAL_START_FIELD", 1, 0).With("TRIAL:ACTUAL_END_FIELD", 3, 0)
        .WithEvents(("S", "Left", "Off", 0.02f)).With("FORCE_PLATFORM:ZERO", 1, 2)
        .With("ANALOG:DESCRIPTIONS", "P [1]", "P::Raw [1]");

    [Test]
    public void SaysWhereAFileWithNoWholeFrameIsCutShort([Values] C3dProcessor processor, [Values(1f, -1f)] float scale)
    {
        byte[] bytes = Rich(processor, scale).ToBytes();
        int frameSize = scale < 0 ? 144 : 72, data = bytes.Length - (3 * frameSize);
        for (int size = 2; size < data + frameSize; size++)
        {
            string where = size < 512 ? "in its header"
                : size < 516 ? "before its parameters"
                : size < data ? "in its parameters"
                : "in frame 1 of 3";

            Assert.That(Refusal(bytes[..size]), Does.Contain($"cut short {where}: it has {size} bytes"));
        }
    }

    [TestCase("", "not a C3D file: it is empty")]
    [TestCase("frame,x,y,z\n", "not a C3D file: it does not start with the C3D signature")]
    [TestCase("version https://git-lfs.github.com/spec/v1\n", "Git LFS pointer")]
    public void SaysThatAFileIsNotC3d(string text, string reason) =>
        Assert.That(Refusal([.. text.Select(c => (byte)c)]), Does.Contain(reason));

    [Test]
    public void NamesWhatIsSenselessOrPastALimit()
    {
        (Capture, string)[] cases =
        [
            (new() { Processor = (C3dProcessor)7 }, "processor type is 7"),
            (new(), "neither points nor analog channels"),
            (new() { Labels = ["a"], Frames = 0 }, "no frames"),
            (new() { Labels = ["a"], Scale = float.NaN }, "no point scale"),
            (new() { Labels = ["a"], Rate = 0 }, "frame rate of 0 Hz; the limit is 0.1 to 100000 Hz"),
            (new() { Labels = ["a"], Header = { [9] = 0 } }, "where its frames start"),
            (new() { Header = { [3] = 7, [10] = 2 } }, "7 analog values in a frame do not make"),
            (new() { Header = { [3] = 9000 } }, "9000 analog channels; the limit is 8192"),
            (new Capture { Header = { [3] = 0, [10] = 512 } }.With("ANALOG:USED", 4096), "2097152 analog values"),
            (new() { Channels = ["a"], Rate = 1e5f, Samples = 101 }, "analog rate of 10100000 Hz"),
            (new() { Labels = [.. Enumerable.Range(0, 10_001).Select(i => $"{i}:a")], Frames = 1 }, "10001 subjects"),
        ];
        foreach ((Capture capture, string reason) in cases)
            Assert.That(Refusal(capture.ToBytes()), Does.Contain(reason));
    }

    [Test]
    public void DoesNotAllocateWhatAHeaderOnlyClaims([Values(2, 9)] int word)
    {
        byte[] bytes = new Capture { Labels = ["a"], Header = { [word] = 65_000 } }.ToBytes();
        long before = GC.GetAllocatedBytesForCurrentThread();

        string reason = Refusal(bytes);

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(200_000));
        Assert.That(reason, Does.Contain("cut short"));
    }

    [Test]
    public void KeepsTheParametersBeforeADamagedOne()
    {
        byte[] bytes = new Capture { Labels = ["a"] }.With("POINT:UNITS", "mm").With("LATER:JUNK", 1).ToBytes();
        bytes[bytes.AsSpan().IndexOf("JUNK"u8) + 7] = 255;
        bytes[bytes.AsSpan().IndexOf("JUNK"u8) + 6] = 9;
        bytes.AsSpan(bytes.AsSpan().IndexOf("JUNK"u8) + 8, 255).Fill(255);
        using C3dCapture source = C3dCapture.Open(new MemoryStream(bytes));

        Assert.That(source.Warnings.Single(), Does.Contain("damaged after 2 parameters"));
        Assert.That(Served.Frames(source).First().Markers.Keys, Is.EqualTo(["Subject/a"]));
    }

    [Test]
    public void AMutatedFileIsServedOrRefused([Values] C3dProcessor processor, [Values(1f, -1f)] float scale)
    {
        byte[] original = Rich(processor, scale, "S:pelvis", "T:head").ToBytes();
        Gen<int> body = Gen.Int[512, original.Length - 1], place = Gen.OneOf(Gen.Int[0, 23], body, body);
        byte[] extremes = [0, 1, 0x7F, 0x80, 0xFF];
        Gen<byte> value = Gen.OneOf(Gen.Byte, Gen.Int[0, extremes.Length - 1].Select(i => extremes[i]));
        int served = 0, refused = 0;
        Gen.Select(place, value).Array[1, 6].Sample(edits =>
        {
            byte[] bytes = [.. original];
            foreach ((int at, byte replacement) in edits)
                bytes[at] = replacement;
            try
            {
                using C3dCapture source =
                    C3dCapture.Open(new MemoryStream(bytes), edits.Length > 3 ? Everything : null);
                served += Served.Frames(source).Take(4).Count(frame => frame.Ticks > 0) / 4;
            }
            catch (InvalidDataException)
            {
                refused++;
            }
        }, seed: "0000000000c3", iter: 1000, threads: 1);

        Assert.That(served + refused, Is.EqualTo(1000));
        Assert.That(Math.Min(served, refused), Is.GreaterThan(100));
    }

    [Test]
    public void NamesThePathAndTheCause()
    {
        using var scratch = new Scratch();
        string path = scratch.PathOf("a.c3d");

        Assert.That(() => C3dCapture.Open(path),
            Throws.TypeOf<IOException>().With.Message.EqualTo($"{path}: no such file"));
        Assert.That(() => C3dCapture.Open(scratch.Folder),
            Throws.TypeOf<IOException>().With.Message.Contains("folder"));
        File.WriteAllText(path, "text");
        Assert.That(() => C3dCapture.Open(path),
            Throws.TypeOf<InvalidDataException>().With.Message.StartsWith($"{path}: not a C3D file"));
    }

    [Test]
    public void SaysThatTheFileShrankDuringReplay()
    {
        var stream = new MemoryStream(new Capture { Labels = ["a"] }.ToBytes());
        using C3dCapture source = C3dCapture.Open(stream);
        stream.SetLength(stream.Length - 1);

        Assert.That(() => Served.Frames(source).ElementAt(2),
            Throws.TypeOf<IOException>().With.Message.Contains("cut short while it was being read"));
    }

    private static string Refusal(byte[] bytes)
    {
        try
        {
            C3dCapture.Open(new MemoryStream(bytes)).Dispose();
            return "accepted";
        }
        catch (InvalidDataException error)
        {
            return error.Message;
        }
    }
}
