using System.Runtime.CompilerServices;
using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary>A scene's devices, with their channels and outputs in flat lists.</summary>
internal sealed class DeviceSet : ScenePart
{
    public NameTable Names;

    // The vendor's library knows no text for NewtonMeter, and gives that unit to plates alone.
    private static readonly Dictionary<byte[], Unit> UnitsByText = Enum.GetValues<Unit>()
        .Where(unit => unit != Unit.NewtonMeter).ToDictionary(unit => TextOf(unit).Utf8(), NameComparer.Instance);

    private readonly Store<Device> _devices = new();
    private readonly Store<Channel> _channels = new();
    private readonly Store<Rows<byte>> _components = new();
    private readonly Store<DeviceOutput> _outputs = new();
    private readonly Store<DeviceOutput> _voltages = new();
    private readonly Store<ForcePlate> _plates = new();
    private readonly Store<EyeTrackerRecord> _trackers = new();
    private readonly Store<ulong?> _starts = new();
    private readonly Grouping<int> _withId = new();
    private readonly Grouping<Channel> _channelsOf = new();
    private readonly IdTable _channelIds = new();

    /// <summary>Finds an output by its component's and its channel's name; each stands as its first index.</summary>
    private readonly IdTable _qualifiedOutputs = new();

    public Rows<Device> All { get; private set; }

    public IdTable Ids { get; } = new();

    public Rows<Channel> Channels { get; private set; }

    public SampleRoutes Routes { get; } = new();

    public Rows<DeviceOutput> Outputs { get; private set; }

    public Rows<ForcePlate> Plates { get; private set; }

    public Rows<EyeTrackerRecord> EyeTrackers { get; private set; }

    public IdTable EyeTrackerIds { get; } = new();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Device? Find(NameKey name) => Names.IndexOf(name) is >= 0 and int index ? All[index] : null;

    /// <summary>The index among the device's outputs, or -1.</summary>
    public int IndexOfOutput(Device device, NameKey channel, NameKey component)
    {
        int output = device.OutputNames.IndexOf(component), named = device.ChannelNames.IndexOf(channel);
        int guess = device.FirstOutput + output;
        var id = new WireId((uint)guess, (uint)named);
        int found = output < 0 || named < 0 ? -1 : _qualifiedOutputs.IndexOf(id, guess);
        return found < 0 ? -1 : found - device.FirstOutput;
    }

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

    public override void Fill(SceneObjects objects)
    {
        NameStore.Clear();
        ReadDevices(objects);
        ReadStartsAndPlacements(objects);
        ReadChannels(objects);
        ReadUnits(objects);
        ReadEyeTrackers(objects);

        _outputs.Clear();
        _voltages.Clear();
        _plates.Clear();
        _qualifiedOutputs.Clear();
        for (int i = 0; i < All.Length; i++)
            Complete(All[i], _channelsOf[i], firstWithId: All[Ids.SlotOf(i)]);
        _qualifiedOutputs.Seal();
        (Outputs, Plates) = (_outputs.All, _plates.All);
        Routes.Fill(Channels, Plates);
    }

    private void ReadDevices(SceneObjects objects)
    {
        _devices.Clear();
        foreach (WireObject item in objects.Of(ObjectType.Device))
        {
            WireReader reader = item.Reader;
            Device device = _devices.Reuse();
            (device.Id, device.TicksPerBlock, device.Placement) = (reader.ReadUInt32(), reader.Read<ulong>(), null);
            device.Name = OrElse(NameStore.Read(ref reader), "Unnamed Device"u8, device.Id);
        }
        All = _devices.All;
        Names = NameStore.TableOf(All);
        Ids.Fill(All, device => new WireId(device.Id));
        _withId.Clear();
        for (int i = 0; i < All.Length; i++)
            _withId.Add(Ids.SlotOf(i), i);
        _withId.Seal(All.Length);
    }

    private void ReadStartsAndPlacements(SceneObjects objects)
    {
        Span<ulong?> starts = _starts.Fill(All.Length, null);
        foreach (WireObject item in objects.Of(ObjectType.DeviceStart))
        {
            DeviceStartRecord start = item.Reader.Read<DeviceStartRecord>();
            if (Ids.IndexOf(new WireId(start.DeviceId)) is >= 0 and int device)
                starts[device] ??= start.Tick;
        }
        for (int i = 0; i < All.Length; i++)
            All[i].StartTick = starts[Ids.SlotOf(i)] ?? 0;
        foreach (WireObject item in objects.Of(ObjectType.ForcePlate))
        {
            ForcePlateRecord placement = item.Reader.Read<ForcePlateRecord>();
            if (Ids.IndexOf(new WireId(placement.DeviceId)) is >= 0 and int device)
                All[device].Placement ??= placement;
        }
    }

    /// <summary>Devices with one id each get their own copy of a channel.</summary>
    private void ReadChannels(SceneObjects objects)
    {
        _channels.Clear();
        _components.Clear();
        _channelsOf.Clear();
        foreach (WireObject item in objects.Of(ObjectType.Channel))
        {
            WireReader reader = item.Reader;
            (int slot, uint id) = (Ids.IndexOf(new WireId(reader.ReadUInt32())), reader.ReadUInt32());
            (Rows<byte> name, int first) = (NameStore.Read(ref reader), _components.Count);
            for (int left = reader.ReadCount(sizeof(uint)); left > 0; left--)
                _components.Add(NameStore.Read(ref reader));
            Rows<Rows<byte>> components = _components.Since(first);
            foreach (int device in slot < 0 ? default : _withId[slot])
            {
                NameStore.Spend(device != slot ? 1 + components.Length : 0);
                _channelsOf.Add(device, _channels.Reuse().Set(All[device], id, name, components));
            }
        }
        Channels = _channels.All;
        _channelsOf.Seal(All.Length);
    }

    private void ReadUnits(SceneObjects objects)
    {
        _channelIds.Fill(Channels, channel => new WireId(channel.Id, channel.Device.Id));
        foreach (WireObject item in objects.Of(ObjectType.ChannelUnit))
        {
            WireReader reader = item.Reader;
            uint deviceId = reader.ReadUInt32(), channelId = reader.ReadUInt32();
            if (UnitsByText.GetAlternateLookup<ReadOnlySpan<byte>>().TryGetValue(reader.ReadText(), out Unit unit)
                && _channelIds.IndexOf(new WireId(channelId, deviceId)) is >= 0 and int channel)
            {
                Channels[channel].StatedUnit = unit;
            }
        }
        for (int i = 0; i < Channels.Length; i++)
            Channels[i].StatedUnit = Channels[_channelIds.SlotOf(i)].StatedUnit;
    }

    /// <summary>Each listing of a tracker has an index, and the last describes them all.</summary>
    private void ReadEyeTrackers(SceneObjects objects)
    {
        _trackers.Clear();
        foreach (WireObject item in objects.Of(ObjectType.EyeTracker))
            _trackers.Add(item.Reader.Read<EyeTrackerRecord>());
        EyeTrackers = _trackers.All;
        EyeTrackerIds.Fill(EyeTrackers, tracker => new WireId(tracker.DeviceId));
        for (int i = 0; i < _trackers.Count; i++)
            _trackers[EyeTrackerIds.SlotOf(i)] = _trackers[i];
        for (int i = 0; i < _trackers.Count; i++)
            _trackers[i] = _trackers[EyeTrackerIds.SlotOf(i)];
    }

    /// <summary>Gives a device its type and outputs, and lists its plate if it is one.</summary>
    private void Complete(Device device, Rows<Channel> channels, Device firstWithId)
    {
        // The vendor's library counts these channels without asking which they are, and plate indices follow from it.
        int vectors = 0, firstVoltage = _voltages.Count;
        foreach (Channel channel in channels)
            vectors += channel.IsVector ? 1 : 0;
        device.Type = vectors == 3 ? DeviceType.ForcePlate
            : EyeTrackerIds.IndexOf(new WireId(device.Id)) >= 0 ? DeviceType.EyeTracker
            : DeviceType.Unknown;

        (device.Channels, device.FirstOutput) = (channels, _outputs.Count);
        foreach (Channel channel in channels)
            AddOutputs(device, channel);
        device.Outputs = _outputs.Since(device.FirstOutput);
        (device.OutputNames, device.ChannelNames) = (NameStore.TableOf(device.Outputs), NameStore.TableOf(channels));
        foreach (DeviceOutput output in device.Outputs)
        {
            int first = device.FirstOutput + device.OutputNames.IndexOf(output.Name);
            _qualifiedOutputs.Add(new WireId((uint)first, (uint)device.ChannelNames.IndexOf(output.Channel.Name)));
        }
        if (device.Type == DeviceType.ForcePlate)
            _plates.Reuse().Set(firstWithId, _voltages.Since(firstVoltage));
    }

    private void AddOutputs(Device device, Channel channel)
    {
        for (int i = 0; i < channel.Components.Length; i++)
        {
            DeviceOutput output = _outputs.Reuse();
            uint number = (uint)(_outputs.Count - device.FirstOutput);
            output.Name = OrElse(channel.Components[i], "Unnamed Device Output"u8, number);
            (output.Channel, output.Component) = (channel, i);
            output.Unit = UnitOf(channel, device.Type == DeviceType.ForcePlate);
            if (!channel.IsVector)
                _voltages.Add(output);
        }
    }

    private Rows<byte> OrElse(Rows<byte> name, ReadOnlySpan<byte> stem, uint number) =>
        name.Length > 0 ? name : NameStore.Numbered(stem, number);
}
