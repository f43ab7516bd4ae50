using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Server;
using DataStream.Server.BuiltIn;

namespace DataStream.Tests.Bindings;

/// <summary>
/// What the built-in scene lacks. Subjects whose names are long or not UTF-8, each with a segment of its name at (its
/// index, 2, 3) and a marker on no segment; a turned plate with raw outputs, as device 7; and an output in radians.
/// </summary>
internal sealed class AwkwardScene : IFrameSource, IFrameCursor
{
    private static readonly byte[][] Names =
    [
        [.. "caf"u8, 0xE9],
        "Gr\u00F6\u00DFe \U0001F480".Utf8(),
        // An encoded surrogate, an overlong form, and a sequence cut short.
        [0xED, 0xB2, 0x80, 0x20, 0xC0, 0xAF, 0x20, 0xF0, 0x9F],
        // In UTF-16, this character's second half looks like an escaped byte.
        [.. "\U0001F480"u8, 0x80, .. "\uFFFD"u8],
        new string('x', 255).Utf8(),
        [.. new string('x', 5000).Utf8(), 0xFF],
    ];

    private uint _next;

    public IReadOnlySet<ObjectType> Types { get; } = new BuiltInScene().Types;

    public IFrameCursor Open() => new AwkwardScene();

    public double WriteNext(WireWriter objects)
    {
        objects.WriteObject(ObjectType.Stream, Protocol.TicksPerSecond / 100);
        objects.WriteObject(ObjectType.Frame, _next);
        for (uint i = 0; i < Names.Length; i++)
        {
            objects.WriteSubject(i + 1, Names[i], [new SegmentSpec(1, 0, Names[i])], [new(1, 0, "Loose".Utf8())]);
            objects.WriteListObject<uint, PoseRecord>(
                ObjectType.GlobalPoses, i + 1, [new PoseRecord(1, new Pose(new Vec3(i, 2, 3), Mat3.Identity))]);
        }
        WritePlate(objects);
        Devices.Declare(objects, 3, "Goniometer");
        Devices.DeclareChannel(objects, 3, 1, "Angle", "radian", "Knee");
        return _next++ / 100.0;
    }

    public void Dispose()
    {
    }

    /// <summary>Sample s of component c of channel n is 100 n + 10 c + s.</summary>
    private void WritePlate(WireWriter objects)
    {
        const uint Id = 7;
        Devices.Declare(objects, Id, "Plate");
        var halfTurn = new Mat3(new(-1, 0, 0), new(0, -1, 0), new(0, 0, 1));
        objects.WriteObject(ObjectType.ForcePlate, new ForcePlateRecord(
            Id, default, new Mat3F(halfTurn), default, default, default, new Mat3F(Mat3.Identity)));
        foreach ((uint channel, char letter) in (ValueTuple<uint, char>[])[(1, 'F'), (2, 'M'), (3, 'C'), (4, 'V')])
        {
            Devices.DeclareChannel(objects, Id, channel, $"{letter}", "", $"{letter}x", $"{letter}y", $"{letter}z");
            Devices.WriteBlock(objects, ObjectType.ForceSamples + (channel - 1), new(_next, Id, channel),
                [.. Enumerable.Range(0, 30).Select(index => (100f * channel) + index)]);
        }
    }
}
