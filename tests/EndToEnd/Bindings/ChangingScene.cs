using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Server;
using DataStream.Server.BuiltIn;

namespace DataStream.Tests.Bindings;

/// <summary>
/// A scene that changes after every second frame, among three. Scene n has n + 1 subjects, of which the first is always
/// "Actor", with n + 1 segments and markers that are named after n. Its devices move up a place each time, and have
/// what makes a row hard to find: names that repeat or are blank, a sample that is NaN, and a plate, 8, with none.
/// </summary>
/// <param name="isPaused">Whether every frame has the same number, though its values change.</param>
internal sealed class ChangingScene(bool isPaused = false) : IFrameSource, IFrameCursor
{
    private static readonly (uint Id, string Name, (string Name, string[] Components)[] Channels)[] Lab =
    [
        (1, "Twin", [("Left", ["A"])]),
        (2, "Twin", [("Left", ["A"]), ("Right", ["B"])]),
        (3, "Box", [("In", ["A", "A", "B"]), ("", ["B", "C"]), ("In", ["B", "Gap"])]),
        .. ((uint[])[6, 7, 8]).Select(id => (id, $"Plate{id}",
            "FMC".Select(letter => ($"{letter}", "xyz".Select(axis => $"{letter}{axis}").ToArray())).ToArray())),
    ];

    private uint _next;

    public IReadOnlySet<ObjectType> Types { get; } = new BuiltInScene().Types;

    private uint FrameId => isPaused ? 0 : _next;

    public IFrameCursor Open() => new ChangingScene(isPaused);

    public double WriteNext(WireWriter objects)
    {
        int scene = (int)(_next / 2 % 3);
        objects.WriteObject(ObjectType.Stream, Protocol.TicksPerSecond / 100);
        objects.WriteObject(ObjectType.Frame, FrameId);
        uint[] ids = [.. Enumerable.Range(1, scene + 1).Select(id => (uint)id)];
        foreach (uint subject in ids)
        {
            objects.WriteSubject(subject, (subject == 1 ? "Actor" : $"Prop{scene}.{subject}").Utf8(),
                [.. ids.Select(id => new SegmentSpec(id, id - 1, $"Bone{scene}.{id}".Utf8()))],
                [.. ids.Select(id => new MarkerSpec(id, id, $"Dot{scene}.{id}".Utf8()))]);
        }
        foreach (int place in Enumerable.Range(2 * scene, Lab.Length))
            WriteDevice(objects, place % Lab.Length, scene);
        return _next++ / 100.0;
    }

    public void Dispose()
    {
    }

    private void WriteDevice(WireWriter objects, int place, int scene)
    {
        (uint id, string name, (string Name, string[] Components)[] channels) = Lab[place];
        bool isPlate = name.StartsWith('P');
        Devices.Declare(objects, id, name);
        if (isPlate)
        {
            var level = new Mat3F(Mat3.Identity);
            objects.WriteObject(ObjectType.ForcePlate, new ForcePlateRecord(
                id, new Vec3F(new Vec3(id, scene, 0)), level, default, default, default, level));
        }
        for (uint channel = 0; channel < channels.Length; channel++)
        {
            string[] components = channels[channel].Components;
            Devices.DeclareChannel(objects, id, channel + 1, channels[channel].Name, "", components);
            if (id == 8)
                continue;
            // Devices differ in their number of samples, and no two samples are alike.
            int count = isPlate ? (int)id - 2 : 2;
            float first = (10_000 * (_next % 1000)) + (1000 * id) + (100 * channel);
            Devices.WriteBlock(
                objects, isPlate ? ObjectType.ForceSamples + channel : ObjectType.OtherSamples,
                new(FrameId, id, channel + 1),
                [.. Enumerable.Range(0, count * components.Length)
                    .Select(i => components[i / count] == "Gap" ? float.NaN : first + i)]);
        }
    }
}
