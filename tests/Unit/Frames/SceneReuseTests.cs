using System.Text;
using DataStream.Core;
using DataStream.Core.Conversation;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Network;
using DataStream.Core.Retiming;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;
using static DataStream.Core.Result;
using Name = System.ReadOnlySpan<byte>;

namespace DataStream.Tests.Frames;

/// <summary>
/// A client builds each new scene in the memory of old ones, which must show in nothing but the garbage.
/// </summary>
internal sealed class SceneReuseTests
{
    private static readonly byte[] Lab = BuiltInPackets.First(1)[0];

    [Test]
    public void AReusedSceneAnswersAsANewOneDoesForAsLongAsItsFrameIsHeld()
    {
        var (random, pool, walker) = (new Random(1), new FramePool(), new FrameWalker());
        var decoder = new StreamDecoder(new SceneBuilder(reusesScenes: true));
        List<(Frame Frame, string Answers)> held = [];
        HashSet<Scene> scenes = [];
        for (uint id = 0; id < 300; id++)
        {
            byte[] packet = Varied(id, random, bodies: random.Next(12), share: random.Next(4) == 0 ? 1 : 0.7);
            Frame frame = pool.Rent();
            frame.Bytes.Clear();
            frame.Bytes.WriteBytes(packet);
            decoder.Decode(frame);
            scenes.Add(frame.Scene);
            held.Add((frame, Answers(new Decoding().Feed(packet)!, walker)));
            while (held.Count > random.Next(1, 6))
            {
                int any = random.Next(held.Count);
                Assert.That(Answers(held[any].Frame, walker), Is.EqualTo(held[any].Answers));
                held[any].Frame.Release();
                held.RemoveAt(any);
            }
        }
        Assert.That(scenes, Has.Count.LessThan(20));
    }

    [Test]
    public void ASceneThatChangesInEveryFrameMakesNoGarbage([Values] bool isRetimed)
    {
        var random = new Random(2);
        byte[][] packets =
            [.. Enumerable.Range(0, 400).Select(id => Varied((uint)id, random, random.Next(150, 201), 0.9))];
        var retimer = new Retiming();
        var machine = new ClientMachine(new FrameSlot(), isRetimed ? retimer : null);
        machine.Connect([new HostAddress("server", 801)], 0);
        Link link = machine.Routes.ToDial.Dequeue();
        machine.Opened(link, 0);
        var bytes = new PacketAssembler();
        Take(Packets.Greeting);
        machine.SetMode(StreamMode.ServerPush, 0);
        machine.Settings.AddSubject("Walker"u8);

        // Memory grows until it has met the largest of each kind.
        Array.ForEach(packets[..200], Take);
        long before = GC.GetAllocatedBytesForCurrentThread();
        foreach (byte[] packet in packets.AsSpan(200))
            Take(packet);

        Assert.That((GC.GetAllocatedBytesForCurrentThread() - before, machine.Statistics.FramesReceived),
            Is.EqualTo((0, 400ul)));

        void Take(byte[] packet)
        {
            packet.CopyTo(bytes.GetSpace(packet.Length));
            bytes.Advance(packet.Length);
            machine.TakePacket(link, bytes, default, 0);
            var call = new FetchCall(0, 0);
            machine.Fetch(ref call, 0, out _);
            machine.CollectOutput();
            link.Outbox.Clear();
        }
    }

    /// <summary>A share of the built-in scene's objects, after bodies whose names no other packet has.</summary>
    private static byte[] Varied(uint id, Random random, int bodies, double share) => Packets.Of(objects =>
    {
        for (uint body = 100; body < 100 + bodies; body++)
        {
            objects.WriteBody(body, $"Body {random.Next(1000, 9999)}");
            objects.WritePose(body, Packets.At(id, body));
        }
        foreach (WireObject item in ObjectList.OfPacket(Lab))
        {
            if (!item.Type.IsStatic() || random.NextDouble() < share)
                objects.WriteBytes(item.Bytes);
        }
    });

    private static string Answers(Frame frame, FrameWalker walker)
    {
        using var view = FrameView.Of(frame);
        var text = new StringBuilder($"{walker.Walk(view)} {frame.Scene.FrameRate} {frame.Scene.Orientation}");
        void Add(Result result, Name name, object? value = null) =>
            text.Append($"\n{result} {name.Readable()} {value}");

        for (uint i = 0; view.GetWholeFrameSegment(i, out Name subject, out Name name, out int parent) == Success; i++)
        {
            Add(view.GetSegmentChildName(subject, name, 0, out Name child), child, parent);
            Add(view.GetSegmentStaticTranslation(subject, name, out Vec3 at), subject, at);
            Add(view.GetSegmentStaticScale(subject, name, out Vec3 scale), name, scale);
        }
        for (uint i = 0; view.GetWholeFrameMarker(i, out _, out Name marker, out int segment) == Success; i++)
            Add(Success, marker, segment);
        for (uint i = 0; view.GetWholeFrameAnalog(i, out Name of, out _, out Name name, out Unit unit) == Success; i++)
            Add(Success, [.. of, .. name], unit);
        for (uint i = 0; view.GetDeviceName(i, out Name device, out DeviceType type) == Success; i++)
            Add(view.GetGlobalCentreOfPressure(i, out Vec3 centre), device, (type, centre));
        for (uint i = 0; view.GetCameraName(i, out Name camera) == Success; i++)
        {
            Add(view.GetCameraSensorMode(camera, out Name mode), mode);
            Add(view.GetCameraGlobalTranslation(camera, out Vec3 at), camera, at);
        }
        return text.ToString();
    }

    private sealed class Retiming : IStreamObserver
    {
        private readonly Retimer _retimer = new();

        public bool KeepsScenes => false;

        public void FrameArrived(Frame frame)
        {
            _retimer.Add(frame);
            _retimer.Evaluate(0, 1, out _)!.Release();
        }
    }
}
