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

    private readonly IdTable _channelIds;
    private readonly IdTable _plateIds;
    private readonly int _channelCount;
    private readonly Channel[][] _readers;
    private readonly int[] _plateRoutes;

    public SampleRoutes(Channel[] channels, ForcePlate[] plates)
    {
        _channelIds = new IdTable(channels.Select(channel => new WireId(channel.Id, channel.Device.Id)));
        _plateIds = new IdTable(plates.Select(plate => new WireId(plate.Device.Id)));
        _channelCount = channels.Length;
        Channel[] vectors = [.. plates.SelectMany(plate => plate.Vectors)];
        foreach (Channel channel in channels.Concat(vectors))
            channel.Slot = SlotCount++;

        ILookup<int, Channel> readers = channels.Where(channel => channel.Components.Length > 0).Concat(vectors)
            .ToLookup(channel => channel.Slot < _channelCount
                ? RouteOf(_channelIds.SlotOf(channel.Slot), channel.Samples)
                : ToPlate(channel.Samples, channel.Device.Id));
        int routes = Types * (channels.Length + plates.Length);
        _readers = [.. Enumerable.Range(0, routes).Select(route => readers[route].ToArray())];
        _plateRoutes = [.. _readers.Select(of => of is [var one, ..] ? ToPlate(one.Samples, one.Device.Id) : -1)];

        ILookup<(Device, ObjectType), Channel> ofType = channels.ToLookup(c => (c.Device, c.Samples));
        List<(int, int)> twins = [];
        foreach (Channel vector in vectors)
        {
            Channel[] own = [.. ofType[(vector.Device, vector.Samples)]];
            HasOddPlate |= own.Length > 1;
            twins.AddRange(own.Take(1).Select(channel => (vector.Slot, channel.Slot)));
        }
        Twins = [.. twins];
    }

    /// <summary>How many channels a frame keeps samples for, those of plates included.</summary>
    public int SlotCount { get; }

    /// <summary>The slots of each plate's vector, and of the channel whose samples it nearly always has.</summary>
    public (int Plate, int Channel)[] Twins { get; }

    /// <summary>Whether a plate has two channels of one type.</summary>
    public bool HasOddPlate { get; }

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

    public Channel[] ReadersOf(int route) => _readers[route];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RouteOf(int index, ObjectType type) => (Types * index) + (int)(type - ObjectType.ForceSamples);
}
