using DataStream.Core.Geometry;
using DataStream.Core.Wire;

namespace DataStream.Formats.C3d;

/// <summary>
/// Writes a device for each force plate, then one with every analog channel. A frame has one block of each channel,
/// numbered like the frame. One writer serves every cursor.
/// </summary>
internal sealed class C3dDeviceWriter(C3dFile file)
{
    /// <summary>Floats of working space for each sample in a frame: three vectors.</summary>
    public const int RoomPerSample = 9;

    private const double MillimetresPerMetre = 1000;

    private static readonly (ObjectType Type, string Name, char Letter, string Unit)[] PlateChannels =
    [
        (ObjectType.ForceSamples, "Force", 'F', "newton"),
        (ObjectType.MomentSamples, "Moment", 'M', "newton meter"),
        (ObjectType.CentreOfPressureSamples, "CoP", 'C', "meter"),
    ];

    private uint AnalogId => (uint)file.Plates.Count + 1;

    public void WriteScene(WireWriter objects, long ticksPerFrame)
    {
        for (int i = 0; i < file.Plates.Count; i++)
            DescribePlate(objects, (uint)i + 1, file.Plates[i], ticksPerFrame);
        if (file.Channels.Count == 0)
            return;
        objects.WriteDevice(AnalogId, (ulong)ticksPerFrame, "Analog"u8);
        byte[][] names = Names.Unique([.. file.Channels.Select(channel => channel.Label)], i => $"Channel{i + 1}");
        for (int i = 0; i < names.Length; i++)
        {
            // With one component each, no labels can make this device pass for a plate.
            string unit = file.Channels[i].Unit;
            objects.WriteChannel(AnalogId, (uint)i + 1, names[i], names[i]);
            objects.WriteChannelUnit(AnalogId, (uint)i + 1, Names.Bytes(C3dUnits.SiName(unit) ?? unit), []);
        }
    }

    public void WriteFrame(WireWriter objects, C3dFrame frame, uint frameId, Span<float> room)
    {
        int count = file.Layout.SamplesPerFrame;
        for (int i = 0; i < file.Plates.Count; i++)
        {
            MeasureLoad(file.Plates[i], frame, room, count);
            for (int channel = 0; channel < PlateChannels.Length; channel++)
            {
                objects.WriteListObject<SampleBlockHeader, float>(
                    PlateChannels[channel].Type, new SampleBlockHeader(frameId, (uint)i + 1, (uint)channel + 1),
                    room.Slice(3 * channel * count, 3 * count));
            }
        }
        for (int channel = 0; channel < file.Channels.Count; channel++)
        {
            for (int sample = 0; sample < count; sample++)
                room[sample] = (float)frame.Sample(channel, sample);
            objects.WriteListObject<SampleBlockHeader, float>(
                ObjectType.OtherSamples, new SampleBlockHeader(frameId, AnalogId, (uint)channel + 1), room[..count]);
        }
    }

    // C3D's plate axes have Z down and the SDK's have it up: half a turn about Y, which is its own inverse. Some
    // writers number the corners the other way round, and theirs is up already.
    private static Mat3 Upright(C3dPlate plate) =>
        plate.Pose.Rotation.Row2.Z > Math.Sqrt(0.5) ? Mat3.Identity : new(new(-1, 0, 0), new(0, 1, 0), new(0, 0, -1));

    private static void DescribePlate(WireWriter objects, uint id, C3dPlate plate, long ticksPerFrame)
    {
        objects.WriteDevice(id, (ulong)ticksPerFrame, $"Force Plate {plate.Number}".Utf8());
        for (uint i = 0; i < PlateChannels.Length; i++)
        {
            (_, string name, char letter, string unit) = PlateChannels[i];
            objects.WriteChannel(id, i + 1, name.Utf8(), [.. "xyz".Select(axis => $"{letter}{axis}".Utf8())]);
            objects.WriteChannelUnit(id, i + 1, unit.Utf8(), name.Utf8());
        }
        var corner = new Vec3(plate.HalfSize.X, plate.HalfSize.Y, 0);
        objects.WriteObject(ObjectType.ForcePlate, new ForcePlateRecord(
            id, new Vec3F(plate.Pose.Translation), new Mat3F(plate.Pose.Rotation * Upright(plate)),
            new Vec3F(-corner), new Vec3F(corner), default, new Mat3F(Mat3.Identity)));
    }

    // The file holds the reaction; the SDK gives the load on the plate.
    private static void MeasureLoad(C3dPlate plate, C3dFrame frame, Span<float> components, int count)
    {
        Mat3 upright = Upright(plate);
        for (int sample = 0; sample < count; sample++)
        {
            Wrench reaction = plate.Reaction(frame, sample);
            ReadOnlySpan<Vec3> vectors =
            [
                upright * -reaction.Force,
                upright * -reaction.Moment / MillimetresPerMetre,
                upright * reaction.CentreOfPressure / MillimetresPerMetre,
            ];
            for (int i = 0; i < RoomPerSample; i++)
                components[(i * count) + sample] = (float)vectors[i / 3][i % 3];
        }
    }
}
