using System.Runtime.CompilerServices;
using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary>
/// Says who reads a sample block. Blocks of one type and one channel id share a route, which every channel with that
/// id and type reads. A plate has routes of its own, for its device's blocks under whatever channel id.
/// </summary>
internal sealed class SampleRoutes
{
    private const int Types = 4;

    private readonly IdTable _channelIds = new();
    private readonly IdTable _plateIds = new();
    private readonly Grouping<Channel> _readers = new();
    private readonly Store<int> _plateRoutes = new();
    private readonly Store<(int, int)> _twins = new();
    private int _channelCount;

    /// <summary>How many channels a frame keeps samples for, those of plates included.</summary>
    public int SlotCount { get; private set; }

    /// <summary>The slots of each plate's vector, and of the channel whose samples it nearly always has.</summary>
    public Rows<(int Plate, int Channel)> Twins => _twins.All;

    /// <summary>Whether a plate has two channels of one type.</summary>
    public bool HasOddPlate { get; private set; }

    public void Fill(Rows<Channel> channels, Rows<ForcePlate> plates)
    {
        _channelIds.Fill(channels, channel => new WireId(channel.Id, channel.Device.Id));
        _plateIds.Fill(plates, plate => new WireId(plate.Device.Id));
        (_channelCount, SlotCount, HasOddPlate) = (channels.Length, 0, false);
        _readers.Clear();
        _twins.Clear();
        foreach (Channel channel in channels)
        {
            channel.Slot = SlotCount++;
            if (channel.Components.Length > 0)
                _readers.Add(RouteOf(_channelIds.SlotOf(channel.Slot), channel.Samples), channel);
        }
        foreach (ForcePlate plate in plates)
        {
            foreach (Channel vector in plate.Vectors)
                AddVector(vector);
        }
        int routes = Types * (channels.Length + plates.Length);
        _readers.Seal(routes);
        _plateRoutes.Clear();
        for (int route = 0; route < routes; route++)
            _plateRoutes.Add(_readers[route] is [var one, ..] ? ToPlate(one.Samples, one.Device.Id) : -1);
    }

    /// <summary>The route, or -1 if no channel reads the block. Blocks mostly come in the channels' order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ToChannels(ObjectType type, in SampleBlockHeader header, int lastRoute)
    {
        int channel = _channelIds.IndexOf(new WireId(header.ChannelId, header.DeviceId), (lastRoute + Types) / Types);
        return channel >= 0 && _readers[RouteOf(channel, type)].Length > 0 ? RouteOf(channel, type) : -1;
    }

    /// <summary>The route, or -1 if no plate reads such a block.</summary>
    public int ToPlate(ObjectType type, uint deviceId) =>
        type != ObjectType.OtherSamples && _plateIds.IndexOf(new WireId(deviceId)) is >= 0 and int plate
            ? RouteOf(_channelCount + plate, type)
            : -1;

    /// <summary>The route of the plate that reads this route's blocks, or -1.</summary>
    public int ToPlate(int route) => _plateRoutes[route];

    public Rows<Channel> ReadersOf(int route) => _readers[route];

    private void AddVector(Channel vector)
    {
        vector.Slot = SlotCount++;
        _readers.Add(ToPlate(vector.Samples, vector.Device.Id), vector);
        int alike = 0;
        foreach (Channel own in vector.Device.Channels)
        {
            if (own.Samples == vector.Samples && ++alike == 1)
                _twins.Add((vector.Slot, own.Slot));
        }
        HasOddPlate |= alike > 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RouteOf(int index, ObjectType type) => (Types * index) + (int)(type - ObjectType.ForceSamples);
}
