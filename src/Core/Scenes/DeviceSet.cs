using System.Globalization;
using System.Text;
using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary>A scene's devices, with their channels and outputs in flat lists.</summary>
internal sealed class DeviceSet
{
    // The vendor's library knows no text for NewtonMeter, and gives that unit to plates alone.
    private static readonly Dictionary<string, Unit> UnitsByText =
        Enum.GetValues<Unit>().Where(unit => unit != Unit.NewtonMeter).ToDictionary(TextOf);

    private readonly IdTable _ids;

    public DeviceSet(SceneObjects objects, SceneBudget budget)
    {
        All = ReadDevices(objects, budget);
        Names = new NameTable(All.Select(device => device.Name));
        _ids = new IdTable(All.Select(device => new WireId(device.Id)));
        Channels = ReadChannels(objects, budget);
        ChannelIds = new IdTable(Channels.Select(channel => new WireId(channel.Id, channel.Device.Id)));
        // Unlike segments, channels with equal ids do not share data: their blocks can differ in shape.
        for (int i = 0; i < Channels.Length; i++)
            Channels[i].Slot = i;
        ReadStartsAndUnits(objects);

        EyeTrackers = ReadRecords<EyeTrackerRecord>(objects, ObjectType.EyeTracker);
        EyeTrackerIds = new IdTable(EyeTrackers.Select(tracker => new WireId(tracker.DeviceId)));
        ForcePlateRecord[] placements = ReadRecords<ForcePlateRecord>(objects, ObjectType.ForcePlate);
        var placed = new IdTable(placements.Select(placement => new WireId(placement.DeviceId)));
        ILookup<Device, Channel> channels = Channels.ToLookup(channel => channel.Device);
        List<ForcePlate> plates = [];
        foreach (Device device in All)
        {
            int placement = placed.IndexOf(new WireId(device.Id));
            if (Complete(device, [.. channels[device]], placement < 0 ? null : placements[placement]) is { } plate)
                plates.Add(plate);
        }
        Plates = [.. plates];
        Outputs = [.. All.SelectMany(device => device.Outputs)];
    }

    public Device[] All { get; }

    public NameTable Names { get; }

    public Channel[] Channels { get; }

    public IdTable ChannelIds { get; }

    public DeviceOutput[] Outputs { get; }

    public ForcePlate[] Plates { get; }

    public EyeTrackerRecord[] EyeTrackers { get; }

    public IdTable EyeTrackerIds { get; }

    public Device? Find(ReadOnlySpan<byte> name) => Names.IndexOf(name) is >= 0 and int index ? All[index] : null;

    /// <summary>A unit as the wire spells it: "meter per second".</summary>
    public static string TextOf(Unit unit) => string.Concat(unit.ToString()
        .Select(letter => char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : letter.ToString())).Trim();

    private static Device[] ReadDevices(SceneObjects objects, SceneBudget budget)
    {
        List<Device> devices = [];
        foreach (WireObject item in objects.Of(ObjectType.Device))
        {
            WireReader reader = item.Reader;
            uint id = reader.ReadUInt32();
            ulong ticks = reader.Read<ulong>();
            devices.Add(new Device(id, ticks, OrElse(budget.ReadName(ref reader), "Unnamed Device ", id)));
        }
        return [.. devices];
    }

    private Channel[] ReadChannels(SceneObjects objects, SceneBudget budget)
    {
        List<Channel> channels = [];
        foreach (WireObject item in objects.Of(ObjectType.Channel))
        {
            WireReader reader = item.Reader;
            uint deviceId = reader.ReadUInt32(), id = reader.ReadUInt32();
            byte[] name = budget.ReadName(ref reader);
            List<byte[]> components = [];
            for (int left = reader.ReadCount(sizeof(uint)); left > 0; left--)
                components.Add(budget.ReadName(ref reader));
            if (_ids.IndexOf(new WireId(deviceId)) is >= 0 and int device)
                channels.Add(new Channel(All[device], id, name, [.. components]));
        }
        return [.. channels];
    }

    private void ReadStartsAndUnits(SceneObjects objects)
    {
        foreach (DeviceStartRecord start in ReadRecords<DeviceStartRecord>(objects, ObjectType.DeviceStart).Reverse())
        {
            if (_ids.IndexOf(new WireId(start.DeviceId)) is >= 0 and int device)
                All[device].StartTick = start.Tick;
        }
        foreach (WireObject item in objects.Of(ObjectType.ChannelUnit))
        {
            WireReader reader = item.Reader;
            uint deviceId = reader.ReadUInt32(), channelId = reader.ReadUInt32();
            Unit unit = UnitsByText.GetValueOrDefault(Encoding.Latin1.GetString(reader.ReadText()));
            if (ChannelIds.IndexOf(new WireId(channelId, deviceId)) is >= 0 and int channel)
                Channels[channel].StatedUnit ??= unit;
        }
    }

    /// <summary>Gives a device its type and outputs; returns its plate if it is one.</summary>
    private ForcePlate? Complete(Device device, Channel[] channels, ForcePlateRecord? placement)
    {
        Channel? force = Array.Find(channels, channel => channel.Samples == ObjectType.ForceSamples);
        Channel? moment = Array.Find(channels, channel => channel.Samples == ObjectType.MomentSamples);
        Channel? centre = Array.Find(channels, channel => channel.Samples == ObjectType.CentreOfPressureSamples);
        bool isPlate = force is not null && moment is not null && centre is not null;
        device.Type = isPlate ? DeviceType.ForcePlate
            : EyeTrackerIds.IndexOf(new WireId(device.Id)) >= 0 ? DeviceType.EyeTracker
            : DeviceType.Unknown;

        List<DeviceOutput> outputs = [];
        foreach (Channel channel in channels)
        {
            for (int i = 0; i < channel.Components.Length; i++)
            {
                byte[] name = OrElse(channel.Components[i], "Unnamed Device Output ", (uint)outputs.Count + 1);
                outputs.Add(new DeviceOutput(channel, i, name, UnitOf(channel, isPlate)));
            }
        }
        device.Outputs = [.. outputs];
        device.OutputNames = new NameTable(outputs.Select(output => output.Name));
        device.ChannelNames = new NameTable(channels.Select(channel => channel.Name));
        Dictionary<Channel, uint> named = channels.ToDictionary(c => c, c => (uint)device.ChannelNames.IndexOf(c.Name));
        device.QualifiedOutputs = new IdTable(outputs.Select(output =>
            new WireId((uint)device.OutputNames.IndexOf(output.Name), named[output.Channel])));
        return isPlate
            ? new ForcePlate(device, force!, moment!, centre!, [.. outputs.Where(o => !o.Channel.IsVector)], placement)
            : null;
    }

    private static Unit UnitOf(Channel channel, bool isPlate) => channel.Samples switch
    {
        _ when !isPlate => channel.StatedUnit ?? Unit.Unknown,
        ObjectType.ForceSamples => Unit.Newton,
        ObjectType.MomentSamples => Unit.NewtonMeter,
        ObjectType.CentreOfPressureSamples => Unit.Meter,
        _ => Unit.Volt,
    };

    private static byte[] OrElse(byte[] name, string prefix, uint number) =>
        name.Length > 0 ? name : (prefix + number.ToString(CultureInfo.InvariantCulture)).Utf8();

    private static T[] ReadRecords<T>(SceneObjects objects, ObjectType type) where T : unmanaged
    {
        List<T> records = [];
        foreach (WireObject item in objects.Of(type))
            records.Add(item.Reader.Read<T>());
        return [.. records];
    }
}
