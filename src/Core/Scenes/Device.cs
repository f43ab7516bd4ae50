using DataStream.Core.Geometry;
using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

internal sealed class Device(uint id, ulong ticksPerBlock, byte[] name)
{
    public uint Id { get; } = id;

    public ulong TicksPerBlock { get; } = ticksPerBlock;

    public byte[] Name { get; } = name;

    public ulong StartTick { get; set; }

    public DeviceType Type { get; set; }

    public DeviceOutput[] Outputs { get; set; } = [];

    /// <summary>The component name of each output.</summary>
    public NameTable OutputNames { get; set; } = new([]);

    /// <summary>Finds an output by channel and component; its ids are indices into the two name tables.</summary>
    public IdTable QualifiedOutputs { get; set; } = new([]);

    public NameTable ChannelNames { get; set; } = new([]);
}

internal sealed class Channel(Device device, uint id, byte[] name, byte[][] components)
{
    public Device Device { get; } = device;

    public uint Id { get; } = id;

    public byte[] Name { get; } = name;

    public byte[][] Components { get; } = components;

    /// <summary>The type of the sample blocks that it reads.</summary>
    public ObjectType Samples { get; } = components switch
    {
        [[(byte)'F', (byte)'x'], [(byte)'F', (byte)'y'], [(byte)'F', (byte)'z']] => ObjectType.ForceSamples,
        [[(byte)'M', (byte)'x'], [(byte)'M', (byte)'y'], [(byte)'M', (byte)'z']] => ObjectType.MomentSamples,
        [[(byte)'C', (byte)'x'], [(byte)'C', (byte)'y'], [(byte)'C', (byte)'z']] => ObjectType.CentreOfPressureSamples,
        _ => ObjectType.OtherSamples,
    };

    /// <summary>Whether its components are the x, y and z of a vector, which the axis mapping turns.</summary>
    public bool IsVector => Samples != ObjectType.OtherSamples;

    /// <summary>Where a frame keeps its samples.</summary>
    public int Slot { get; set; }

    public Unit StatedUnit { get; set; }
}

internal sealed record DeviceOutput(Channel Channel, int Component, byte[] Name, Unit Unit);

/// <summary>Its three channels are its own, and not among its device's: see <see cref="SampleRoutes"/>.</summary>
internal sealed record ForcePlate(Device Device, DeviceOutput[] Voltages, ForcePlateRecord? Placement)
{
    public Channel Force { get; } = VectorOf(Device, 'F');

    public Channel Moment { get; } = VectorOf(Device, 'M');

    public Channel CentreOfPressure { get; } = VectorOf(Device, 'C');

    public Channel[] Vectors => [Force, Moment, CentreOfPressure];

    /// <summary>Whether the server said where the plate is.</summary>
    public bool IsPlaced { get; } = Placement is not null;

    public readonly Pose WorldPose =
        Placement is { } at ? new(at.WorldPosition.Widened, at.WorldRotation.Widened) : default;

    private static Channel VectorOf(Device device, char letter) =>
        new(device, 0, [], [.. "xyz".Select(axis => $"{letter}{axis}".Utf8())]);
}
