using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Motion;
using DataStream.Core.Retiming;
using DataStream.Core.Wire;
using DataStream.Formats.C3d;
using DataStream.Server.BuiltIn;
using DataStream.Server.Frames;
using DataStream.Server.Requests;
using DataStream.Tests.C3d;
using DataStream.Tests.Support;

namespace DataStream.Tests.Fuzz;

/// <summary>Each parser, with the use that is made of what it accepts. Only its own refusal may come out.</summary>
internal static class Targets
{
    private static readonly Lazy<FrameWalker> Walker = new();
    private static readonly Lazy<SourceFrame> Served = new(() =>
    {
        using var reader = new FrameReader(new BuiltInScene());
        return reader.Next();
    });

    public static void Run(string target, byte[] bytes)
    {
        try
        {
            if (target == "stream")
                ReadStream(bytes);
            else if (target == "requests")
                new RequestParser(new SilentHandler(Served.Value)).Feed(bytes);
            else
                Replay(bytes);
        }
        catch (MalformedPacketException) when (target != "c3d") { }
        catch (InvalidDataException) when (target == "c3d") { }
    }

    public static IEnumerable<byte[]> SeedsOf(string target) => target switch
    {
        "stream" => [.. BuiltInPackets.First(1).SelectMany(SmallParts), [.. Packets.Bodies(1, "A"), .. CarryingOver]],
        "requests" => [Packets.Greeting, Packets.Of(WriteRequests)],
        _ => Enum.GetValues<C3dProcessor>().SelectMany(processor => new[] { Gait(processor, 1), Gait(processor, -1) }),
    };

    private static byte[] CarryingOver => Packets.Of(objects =>
    {
        objects.WriteUnchanged(ObjectType.Stream, ObjectType.Subject, ObjectType.GlobalPoses);
        objects.WriteObject(ObjectType.Quality, new QualityRecord(1, 1));
        objects.WriteObject(ObjectType.Frame, 2);
    });

    private static void ReadStream(byte[] bytes)
    {
        var (assembler, decoding, retimer) = (new PacketAssembler(), new Decoding(), new Retimer());
        var (clock, tracker) = (new CaptureClock(), new MotionTracker());
        bytes.CopyTo(assembler.GetSpace(bytes.Length));
        assembler.Advance(bytes.Length);
        for (double time = 0; assembler.TryTake(out ReadOnlySpan<byte> packet); time += 0.01)
        {
            if (decoding.Feed(packet) is not { } frame)
                continue;
            frame.Arrival = new Arrival(time, time);
            clock.Stamp(frame);
            tracker.Stamp(frame, MotionTracker.DefaultWindowSeconds, isPushed: false);
            using (var view = FrameView.Of(frame))
                Walker.Value.WalkMotion(view);
            retimer.Add(frame);
            Walk(frame);
            Walk(retimer.Evaluate(time, 0.1, out _)!);
        }
    }

    private static void Replay(byte[] bytes)
    {
        using C3dCapture source = C3dCapture.Open(new MemoryStream(bytes), OptionsIn(bytes));
        C3dCapture.Cursor cursor = source.Loop();
        var decoding = new Decoding();
        for (int i = 0; i < 4; i++)
            Walk(decoding.Feed(Packets.Of(objects => cursor.WriteNext(objects)))!);
    }

    // The header's last byte is unused.
    private static C3dOptions OptionsIn(byte[] bytes) => bytes.ElementAtOrDefault(511) % 2 == 0 ? new() : new()
    {
        UpAxis = ServerOrientation.YUp,
        ZeroPlates = true,
        KistlerCorrection = true,
        CodePage = C3dOptions.FindCodePage("932"),
        CapturedDevices = true,
    };

    private static void Walk(Frame frame)
    {
        try
        {
            using var view = FrameView.Of(frame);
            Walker.Value.Walk(view);
        }
        catch (MalformedPacketException exception)
        {
            throw new InvalidOperationException("A getter found what the indexer should have.", exception);
        }
    }

    /// <summary>Three packets with ever more of the frame's objects. The fuzzer does best on small inputs.</summary>
    private static IEnumerable<byte[]> SmallParts(byte[] packet) => Enumerable.Range(0, 3).Select(part => Packets.Of(
        objects =>
        {
            Dictionary<ObjectType, int> seen = [];
            foreach (WireObject item in ObjectList.OfPacket(packet))
            {
                int index = seen[item.Type] = seen.GetValueOrDefault(item.Type) + 1;
                if (index <= (part * part) + 1 && item.Bytes.Length < 1500 * (part + 1))
                    objects.WriteBytes(item.Bytes);
            }
            using (objects.BeginObject(ObjectType.Video))
                objects.Write(new CameraFrameHeader(0, 1)).Write(default(VideoHeader)).WriteList<byte>([1]);
        }));

    private static void WriteRequests(WireWriter objects)
    {
        objects.WriteListObject<uint>(ObjectType.TypeList, [1, 2, 5, 9, 16]);
        using (objects.BeginObject(ObjectType.Filter))
            objects.Write(2).Write(9).WriteList<uint>([1]).Write(16).WriteList<uint>([2, uint.MaxValue]);
        objects.WriteObject(ObjectType.FrameRequest, true);
        objects.WriteObject(ObjectType.NextFrameRequest, 1);
        objects.WriteObject(ObjectType.Ping, 1L);
        objects.WriteListObject<uint>(ObjectType.Haptics, [9]);
        objects.WriteObject(ObjectType.StartMulticast, new MulticastRecord(0xE0000000, 0, 1));
        objects.BeginObject(ObjectType.StopMulticast).Dispose();
    }

    private static byte[] Gait(C3dProcessor processor, float scale) => new Capture
    {
        Processor = processor,
        Scale = scale,
        Samples = 2,
        Labels = ["S:a", "S:b", "S:c", "S:Angle", "*4"],
        Channels = ["1", "2", "3", "4", "5", "6", "7", "8"],
        Segments = scale < 0 ? ["S:pelvis", "T:head"] : [],
        HeaderEvents = [(0.01f, "RHS ")],
    }.WithPlates([1, 2, 3, 4], [1, 2, -30]).With("FORCE_PLATFORM:CAL_MATRIX", new float[144])
        .With("POINT:ANGLES", "S:Angle").With("SUBJECTS:NAMES", "S").With("TRIAL:ACTUAL_END_FIELD", 3, 0)
        .With("FORCE_PLATFORM:ZERO", 1, 2).With("FORCE_PLATFORM:FPCOPPOLY", new float[48])
        .With("ANALOG:DESCRIPTIONS", "P [1]", "E::V [2,1]").WithEvents(("S", "Left", "Off", 0.02f)).ToBytes();
}
