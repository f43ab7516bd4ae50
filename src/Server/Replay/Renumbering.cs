using DataStream.Core.Frames;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Server.Replay;

/// <summary>
/// Keeps frame ids rising after a recording's first pass, which it leaves alone. A frame's id also says which analog
/// samples it owns, so each device moves on by as much time: by whole blocks, and the rest by a later start.
/// </summary>
internal sealed class Renumbering
{
    /// <summary>Devices whose samples do not fill a block's time exactly, so that only their start can move.</summary>
    private readonly HashSet<uint> _uneven = [];

    private bool _hasLooped;
    private bool _isPassStart;
    private uint _lastId;
    private uint _offset;
    private Int128 _ticks;

    public void StartPass() => _hasLooped = _isPassStart = true;

    public void Advance(Frame frame)
    {
        if (_isPassStart || (_hasLooped && (int)(frame.Id + _offset - _lastId) <= 0))
            _offset = _lastId + 1 - frame.Id;
        (_lastId, _isPassStart) = (frame.Id + _offset, false);
        _ticks = (Int128)((long)_lastId - frame.Id) * frame.Scene.TicksPerFrame;
        foreach (Channel channel in frame.Scene.Devices.Channels)
        {
            int samples = frame.Samples[channel].PerBlock;
            if (samples > 0 && channel.Device.TicksPerBlock % (ulong)samples != 0)
                _uneven.Add(channel.Device.Id);
        }
    }

    public void WriteDeviceStarts(WireWriter objects, Scene scene)
    {
        if (!scene.Devices.All.Any(device => ShiftOf(device).Ticks != 0))
        {
            objects.WriteBytes(scene.Objects[SceneObjects.IndexOf(ObjectType.DeviceStart)].Whole);
            return;
        }
        foreach (Device device in scene.Devices.All)
        {
            objects.WriteObject(
                ObjectType.DeviceStart, new DeviceStartRecord(device.Id, device.StartTick + ShiftOf(device).Ticks));
        }
    }

    /// <summary>Copies an object that the decoder has checked.</summary>
    public void Write(WireWriter objects, WireObject item, Scene scene)
    {
        using WireWriter.Block block = objects.BeginObject(item.Type);
        WireReader reader = item.Reader;
        switch (item.Type)
        {
            case var _ when _offset == 0:
                break;
            case ObjectType.Frame or ObjectType.HardwareFrame or ObjectType.Gaze or ObjectType.Centroids
                or ObjectType.CentroidWeights or ObjectType.Greyscale or ObjectType.SubsampledGreyscale
                or ObjectType.Video:
                objects.Write(reader.ReadUInt32() + _offset);
                break;
            case ObjectType.Rays:
                WriteRays(objects, ref reader);
                break;
            case var type when type.IsSampleBlock():
                SampleBlockHeader header = reader.Read<SampleBlockHeader>();
                int device = scene.Devices.Ids.IndexOf(new WireId(header.DeviceId));
                uint blocks = device < 0 ? 0 : ShiftOf(scene.Devices.All[device]).Blocks;
                objects.Write(header with { BlockNumber = header.BlockNumber + blocks });
                break;
        }
        objects.WriteBytes(reader.Take(reader.Remaining));
    }

    private void WriteRays(WireWriter objects, ref WireReader reader)
    {
        uint markers = reader.ReadUInt32();
        for (objects.Write(markers); markers > 0; markers--)
        {
            objects.WriteBytes(reader.Take(2 * sizeof(uint)));
            ReadOnlySpan<RayRecord> rays = reader.ReadList<RayRecord>();
            objects.Write(rays.Length);
            foreach (RayRecord ray in rays)
                objects.Write(ray with { FrameId = ray.FrameId + _offset });
        }
    }

    private (uint Blocks, ulong Ticks) ShiftOf(Device device)
    {
        if (device.TicksPerBlock == 0 || _uneven.Contains(device.Id))
            return (0, (ulong)_ticks);
        // The shift is negative once ids have wrapped, but a start must not be.
        Int128 rest = ((_ticks % device.TicksPerBlock) + device.TicksPerBlock) % device.TicksPerBlock;
        return ((uint)((_ticks - rest) / device.TicksPerBlock), (ulong)rest);
    }
}
