using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Tests.Library;
using ViconDataStreamSDK.DotNET;

namespace DataStream.Tests.Habits;

/// <summary>A client that is pushed the packets a test writes, and the objects that these tests share.</summary>
internal abstract class PushedFixture : LibraryFixture
{
    protected const string Camera = "Vue (1)";

    private MockPeer _peer = null!;

    [SetUp]
    public void ConnectForPushing() => _peer = Connect(StreamMode.ServerPush);

    protected static void WriteCamera(WireWriter objects, uint id = 1, string name = "")
    {
        using WireWriter.Block block = objects.BeginObject(ObjectType.Camera);
        objects.Write(id).Write(Packets.TicksAt100Hz).WriteText("t"u8).WriteText("Vue"u8).WriteText(name.Utf8())
            .Write(new CameraDetailsRecord(9, 9, 1, 1, 0, 1, id, 0));
    }

    protected static void WriteVector(WireWriter objects, uint device, uint channel, char letter) =>
        objects.WriteChannel(device, channel, [(byte)letter], [.. "xyz".Select(axis => $"{letter}{axis}".Utf8())]);

    /// <summary>A plate at the origin, with channels numbered from 1 and a block to each 100 Hz frame.</summary>
    protected static void WritePlate(WireWriter objects, uint id, string name, string letters = "FMC")
    {
        objects.WriteDevice(id, Packets.TicksAt100Hz, name.Utf8());
        for (int i = 0; i < letters.Length; i++)
            WriteVector(objects, id, (uint)i + 1, letters[i]);
        var level = new Mat3F(Mat3.Identity);
        objects.WriteObject(
            ObjectType.ForcePlate, new ForcePlateRecord(id, default, level, default, default, default, level));
    }

    /// <summary>Ten samples of each component.</summary>
    protected static void WriteForces(WireWriter objects, SampleBlockHeader header, float force) =>
        objects.WriteListObject(ObjectType.ForceSamples, header, Enumerable.Repeat(force, 30).ToArray().AsSpan());

    protected static PointRecord Point(double x) => new(7, new Vec3(x, 0, 0), default, 1);

    protected void Send(Action<WireWriter> write) => _peer.Send(Packets.Of(write));

    /// <summary>Sends a packet and fetches it, and returns its id.</summary>
    protected uint Read(Action<WireWriter> write)
    {
        Send(write);
        return Fetch();
    }

    /// <summary>Reads a 100 Hz frame of the body Wand at x = 100, with more objects after those.</summary>
    protected void ReadWand(uint id, Action<WireWriter> more) => Assert.That(Read(objects =>
    {
        objects.WriteObject(ObjectType.Stream, Packets.TicksAt100Hz);
        objects.WriteBody(1, "Wand");
        objects.WriteObject(ObjectType.Frame, id);
        objects.WritePose(1, Packets.At(100));
        more(objects);
    }), Is.EqualTo(id));

    /// <summary>Null when occluded.</summary>
    protected double? X(string subject = "Wand", string segment = "Wand")
    {
        Output_GetSegmentGlobalTranslation output = Client.GetSegmentGlobalTranslation(subject, segment);
        Assert.That(output.Result, Is.EqualTo(Result.Success));
        return output.Occluded ? null : output.Translation[0];
    }
}
