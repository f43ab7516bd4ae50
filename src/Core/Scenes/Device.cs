using DataStream.Core.Geometry;
using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

// Only DeviceSet, and its SampleRoutes, set any of this.

internal sealed class Device : INamed
{
    /// <summary>The component name of each output.</summary>
    public NameTable OutputNames;

    public NameTable ChannelNames;

    public uint Id { get; set; }

    public ulong TicksPerBlock { get; set; }

    public Rows<byte> Name { get; set; }

    public ulong StartTick { get; set; }

    public DeviceType Type { get; set; }

    public Rows<Channel> Channels { get; set; }

    public Rows<DeviceOutput> Outputs { get; set; }

    /// <summary>Where its outputs begin among the scene's.</summary>
    public int FirstOutput { get; set; }

    public ForcePlateRecord? Placement { get; set; }
}

internal sealed class Channel : INamed
{
    public Device Device { get; private set; } = null!;

    public uint Id { get; private set; }

    public Rows<byte> Name { get; private set; }

    public Rows<Rows<byte>> Components { get; private set; }

    /// <summary>The type of the sample blocks that it reads.</summary>
    public ObjectType Samples { get; private set; }

    /// <summary>Whether its components are the x, y and z of a vector, which the axis mapping turns.</summary>
    public bool IsVector => Samples != ObjectType.OtherSamples;

    /// <summary>Where a frame keeps its samples.</summary>
    public int Slot { get; set; }

    public Unit StatedUnit { get; set; }

    public Channel Set(Device device, uint id, Rows<byte> name, Rows<Rows<byte>> components)
    {
        (Device, Id, Name, Components, StatedUnit) = (device, id, name, components, Unit.Unknown);
        Samples = components switch
        {
            [[(byte)'F', (byte)'x'], [(byte)'F', (byte)'y'], [(byte)'F', (byte)'z']] => ObjectType.ForceSamples,
            [[(byte)'M', (byte)'x'], [(byte)'M', (byte)'y'], [(byte)'M', (byte)'z']] => ObjectType.MomentSamples,
            [[(byte)'C', (byte)'x'], [(byte)'C', (byte)'y'], [(byte)'C', (byte)'z']] =>
                ObjectType.CentreOfPressureSamples,
            _ => ObjectType.OtherSamples,
        };
        return this;
    }
}

internal sealed class DeviceOutput : INamed
{
    public Channel Channel { get; set; } = null!;

    public int Component { get; set; }

    public Rows<byte> Name { get; set; }

    public Unit Unit { get; set; }
}

/// <summary>Its three channels are its own, and not among its device's: see <see cref="SampleRoutes"/>.</summary>
internal sealed class ForcePlate
{
    /// <summary>A field, so that getters read it in place.</summary>
    public Pose WorldPose;

    private static readonly Rows<Rows<byte>>[] ComponentNames = [.. "FMC".Select(letter =>
        new Rows<Rows<byte>>([.. "xyz".Select(axis => new Rows<byte>($"{letter}{axis}".Utf8()))]))];

    public ForcePlate() => Vectors = [Force, Moment, CentreOfPressure];

    public Device Device { get; private set; } = null!;

    public Rows<DeviceOutput> Voltages { get; private set; }

    public Channel Force { get; } = new();

    public Channel Moment { get; } = new();

    public Channel CentreOfPressure { get; } = new();

    public Channel[] Vectors { get; }

    public ForcePlateRecord? Placement => Device.Placement;

    /// <summary>Whether the server said where the plate is.</summary>
    public bool IsPlaced { get; private set; }

    public void Set(Device device, Rows<DeviceOutput> voltages)
    {
        (Device, Voltages, IsPlaced) = (device, voltages, device.Placement is not null);
        WorldPose = Placement is { } at ? new(at.WorldPosition.Widened, at.WorldRotation.Widened) : default;
        for (int i = 0; i < Vectors.Length; i++)
            Vectors[i].Set(device, 0, default, ComponentNames[i]);
    }
}
