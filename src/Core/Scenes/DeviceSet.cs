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

    public DeviceSet(SceneObjects objects, SceneBudget budget)
    {
        All = ReadDevices(objects, budget);
        Names = new NameTable(All.Select(device => device.Name));
        Ids = new IdTable(All.Select(device => new WireId(device.Id)));
        Channels = ReadChannels(objects, budget);
        ReadStartsAndUnits(objects);

        // Each listing of a tracker has an index, and the last describes them all.
        EyeTrackerRecord[] trackers = ReadRecords<EyeTrackerRecord>(objects, ObjectType.EyeTracker);
        var last = trackers.GroupBy(tracker => new WireId(tracker.DeviceId)).ToDictionary(g => g.Key, g => g.Last());
        EyeTrackers = [.. trackers.Select(tracker => last[new WireId(tracker.DeviceId)])];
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
        Routes = new SampleRoutes(Channels, Plates);
    }

    public Device[] All { get; }

    public NameTable Names { get; }

    public IdTable Ids { get; }

    public Channel[] Channels { get; }

    public SampleRoutes Routes { get; }

    public DeviceOutput[] Outputs { get; }

    public ForcePlate[] Plates { get; }

    public EyeTrackerRecord[] EyeTrackers { get; }

    public IdTable EyeTrackerIds { get; }

    public Device? Find(ReadOnlySpan<byte> name) => Names.IndexOf(name) is >= 0 and int index ? All[index] : null;

    /// <summary>A unit as the wire spells it: "meter per second".</summary>
    public static string TextOf(Unit unit) => string.Concat(unit.ToString()
        .Select(letter => char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : letter.ToString())).Trim();

    public static Unit UnitOf(Channel channel, bool isPlate) => channel.Samples switch
    {
        _ when !isPlate => channel.StatedUnit,
        ObjectType.ForceSamples => Unit.Newton,
        ObjectType.MomentSamples => Unit.NewtonMeter,
        ObjectType.CentreOfPressureSamples => Unit.Meter,
        _ => Unit.Volt,
    };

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
        ILookup<WireId, Device> devices = All.ToLookup(device => new WireId(device.Id));
        foreach (WireObject item in objects.Of(ObjectType.Channel))
        {
            WireReader reader = item.Reader;
            uint deviceId = reader.ReadUInt32(), id = reader.ReadUInt32();
            byte[] name = budget.ReadName(ref reader);
            List<byte[]> components = [];
            for (int left = reader.ReadCount(sizeof(uint)); left > 0; left--)
                components.Add(budget.ReadName(ref reader));
            foreach ((int earlier, Device device) in devices[new WireId(deviceId)].Index())
            {
                budget.Spend(earlier > 0 ? 1 + components.Count : 0);
                channels.Add(new Channel(device, id, name, [.. components]));
            }
        }
        return [.. channels];
    }

    private void ReadStartsAndUnits(SceneObjects objects)
    {
        DeviceStartRecord[] starts = ReadRecords<DeviceStartRecord>(objects, ObjectType.DeviceStart);
        var started = new IdTable(starts.Select(start => new WireId(start.DeviceId)));
        foreach (Device device in All)
            device.StartTick = started.IndexOf(new WireId(device.Id)) is >= 0 and int start ? starts[start].Tick : 0;

        Dictionary<WireId, Unit> units = [];
        foreach (WireObject item in objects.Of(ObjectType.ChannelUnit))
        {
            WireReader reader = item.Reader;
            uint deviceId = reader.ReadUInt32(), channelId = reader.ReadUInt32();
            if (UnitsByText.TryGetValue(Encoding.Latin1.GetString(reader.ReadText()), out Unit unit))
                units[new WireId(channelId, deviceId)] = unit;
        }
        foreach (Channel channel in Channels)
            channel.StatedUnit = units.GetValueOrDefault(new WireId(channel.Id, channel.Device.Id));
    }

    /// <summary>Gives a device its type and outputs; returns its plate if it is one.</summary>
    private ForcePlate? Complete(Device device, Channel[] channels, ForcePlateRecord? placement)
    {
        // The vendor's library counts these channels without asking which they are, and plate indices follow from it.
        bool isPlate = channels.Count(channel => channel.IsVector) == 3;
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
        Device first = All[Ids.IndexOf(new WireId(device.Id))];
        return isPlate ? new ForcePlate(first, [.. outputs.Where(o => !o.Channel.IsVector)], placement) : null;
    }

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
