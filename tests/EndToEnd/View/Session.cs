using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.Mcap;

namespace DataStream.Tests.View;

/// <summary>
/// A recording of 1000 frames from a Y-up server at 100 Hz. With Z up, the Wand's marker is at (index, 20, 1000), and
/// occluded from index 350 to 359. A Guest is listed before it from 250 to 649. The numbers run from 1001, lack three
/// before index 400, and start again from 1201 at index 700, two hours later. The Meter has two samples in each
/// frame: the index, and half more.
/// </summary>
internal sealed class Session : IDisposable
{
    public const int Count = 1000;

    private readonly Scratch _scratch = new();

    public Session() => Record(Path, Count, index => (NumberAt(index) - 1, SecondsAt(index)), Write);

    public string Path => _scratch.PathOf("session.mcap");

    public static uint NumberAt(int index) => (uint)(index + (index < 400 ? 1001 : index < 700 ? 1004 : 501));

    public static double SecondsAt(int index) => ((index + (index < 400 ? 0 : 3)) / 100.0) + (index < 700 ? 0 : 7200);

    /// <summary>Writes frames that each state the whole scene. Where the ids fall, a new connection begins.</summary>
    public static void Record(
        string path, int count, Func<int, (uint Id, double Seconds)> place, Action<WireWriter, int, uint> write)
    {
        var writer = new RecordingWriter(() => File.Create(path), "lab", compress: true);
        writer.Start();
        for (int index = 0; index < count; index++)
        {
            (uint id, double seconds) = place(index);
            if (index > 0 && id < place(index - 1).Id)
                writer.EndConnection();
            writer.Add(Packets.Of(objects =>
            {
                objects.WriteObject(ObjectType.Stream, Packets.TicksAt100Hz);
                objects.WriteObject(ObjectType.Frame, id);
                write(objects, index, id);
            }), new Arrival(seconds, 1.8e9 + seconds));
        }
        writer.Finish();
    }

    public static void WriteMeter(WireWriter objects, uint id, float[] samples)
    {
        objects.WriteDevice(1, Packets.TicksAt100Hz, "Meter".Utf8());
        objects.WriteChannel(1, 1, [], "Level".Utf8());
        objects.WriteListObject<SampleBlockHeader, float>(ObjectType.OtherSamples, new(id, 1, 1), samples);
    }

    public void Dispose() => _scratch.Dispose();

    private static void Write(WireWriter objects, int index, uint id)
    {
        static PointRecord At(double x, double y, double z, uint trajectory = 0) =>
            new(7, new Vec3(x, z, -y), default, trajectory);
        objects.WriteObject(ObjectType.Application, (byte)1);
        List<LabeledMarkerRecord> markers = index is >= 350 and < 360 ? [] : [new(2, 1, At(index, 20, 1000))];
        if (index is >= 250 and < 650)
        {
            objects.WriteBody(1, "Guest");
            markers.Add(new(1, 1, At(-500, 0, 300)));
        }
        objects.WriteBody(2, "Wand");
        objects.WriteListObject<LabeledMarkerRecord>(ObjectType.LabeledMarkers, [.. markers]);
        // The two unlabeled markers change places in the list from frame to frame.
        PointRecord[] strays = [At(0, index, 10, trajectory: 7), At(900, 900, 10, trajectory: 8)];
        objects.WriteListObject<PointRecord>(ObjectType.UnlabeledMarkers, [strays[index % 2], strays[1 - (index % 2)]]);
        WriteMeter(objects, id, [index, index + 0.5f]);
    }
}
