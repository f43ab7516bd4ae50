using DataStream.Core;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;

namespace DataStream.Formats.C3d;

/// <summary>
/// Puts a capture's devices in packets. A frame has one block of each channel, numbered like the frame. One encoder
/// serves every cursor.
/// </summary>
internal sealed class C3dDeviceEncoder(C3dFile file, C3dDevice[] devices)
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

    private static readonly Mat3 HalfTurnAboutY = new(new(-1, 0, 0), new(0, 1, 0), new(0, 0, -1));
    private static readonly Mat3 ZUpToYUp = new(new(1, 0, 0), new(0, 0, 1), new(0, -1, 0));

    public void WriteScene(WireWriter objects, long ticksPerFrame)
    {
        foreach ((int index, C3dDevice device) in devices.Index())
        {
            uint id = (uint)index + 1, channelId = FirstOutputId(device);
            objects.WriteDevice(id, (ulong)ticksPerFrame, Names.Bytes(device.Name));
            if (device.Plate is { } plate)
                DescribePlate(objects, id, plate);
            foreach ((int channel, string output, string component) in device.Outputs)
            {
                // With one component each, no labels can make a device pass for a plate.
                string unit = file.Channels[channel].Unit;
                objects.WriteChannel(id, channelId, Names.Bytes(output), Names.Bytes(component));
                objects.WriteChannelUnit(id, channelId++, Names.Bytes(C3dUnits.SiName(unit) ?? unit), []);
            }
        }
    }

    public void WriteFrame(WireWriter objects, C3dFrame frame, uint frameId, Span<float> room)
    {
        int count = file.Layout.SamplesPerFrame;
        for (uint id = 1; id <= devices.Length; id++)
        {
            C3dDevice device = devices[id - 1];
            if (device.Plate is { } plate)
            {
                MeasureLoad(plate, frame, room, count);
                for (int i = 0; i < PlateChannels.Length; i++)
                {
                    objects.WriteListObject<SampleBlockHeader, float>(PlateChannels[i].Type,
                        new SampleBlockHeader(frameId, id, (uint)i + 1), room.Slice(3 * i * count, 3 * count));
                }
            }
            uint channelId = FirstOutputId(device);
            foreach (C3dOutput output in device.Outputs)
            {
                for (int sample = 0; sample < count; sample++)
                    room[sample] = (float)frame.Sample(output.Channel, sample);
                objects.WriteListObject<SampleBlockHeader, float>(
                    ObjectType.OtherSamples, new SampleBlockHeader(frameId, id, channelId++), room[..count]);
            }
        }
    }

    private static uint FirstOutputId(C3dDevice device) => device.Plate is null ? 1 : (uint)PlateChannels.Length + 1;

    // C3D's plate axes have Z down and the SDK's have it up: half a turn about Y. Some writers number the corners the
    // other way round, and theirs is up already. Clients turn a Y-up server's plate outputs as they do its positions,
    // so there the plate's own axes have Y up too.
    private Mat3 Upright(C3dPlate plate)
    {
        bool isYUp = file.Options.UpAxis == ServerOrientation.YUp;
        Mat3 zUp = (isYUp ? plate.Normal.Y : plate.Normal.Z) > Facing.Cos45 ? Mat3.Identity : HalfTurnAboutY;
        return isYUp ? ZUpToYUp * zUp : zUp;
    }

    private void DescribePlate(WireWriter objects, uint id, C3dPlate plate)
    {
        for (uint i = 0; i < PlateChannels.Length; i++)
        {
            (_, string name, char letter, string unit) = PlateChannels[i];
            objects.WriteChannel(id, i + 1, name.Utf8(), [.. "xyz".Select(axis => $"{letter}{axis}".Utf8())]);
            objects.WriteChannelUnit(id, i + 1, unit.Utf8(), name.Utf8());
        }
        (double x, double y) = plate.HalfSize;
        Vec3 corner = file.Options.UpAxis == ServerOrientation.YUp ? new(x, 0, y) : new(x, y, 0);
        objects.WriteObject(ObjectType.ForcePlate, new ForcePlateRecord(
            id, new Vec3F(plate.Pose.Translation), new Mat3F(plate.Pose.Rotation * Upright(plate).Transposed),
            new Vec3F(-corner), new Vec3F(corner), default, new Mat3F(Mat3.Identity)));
    }

    // The file holds the reaction; the SDK gives the load on the plate.
    private void MeasureLoad(C3dPlate plate, C3dFrame frame, Span<float> components, int count)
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
