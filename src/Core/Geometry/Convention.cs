using static DataStream.Core.Direction;

namespace DataStream.Core.Geometry;

/// <summary>The axes and the unit of length that some other software expects.</summary>
/// <param name="World">The axes of the world.</param>
/// <param name="Body">Those of a body that faces along the lab's X axis.</param>
/// <param name="Scale">From millimetres.</param>
internal readonly record struct Convention(AxisMap World, AxisMap Body, double Scale)
{
    private const double Metres = 0.001, Centimetres = 0.1;

    // ROS takes the lab's X for east and its Y for north, so north, east, down is the same world by other names.
    private static readonly AxisMap NorthEastDown = new(Left, Forward, Down);
    private static readonly AxisMap ForwardRightDown = new(Forward, Right, Down);
    private static readonly AxisMap OpenSim = new(Forward, Up, Right);
    private static readonly AxisMap Unity = new(Right, Up, Forward);
    private static readonly AxisMap Unreal = new(Forward, Right, Up);

    /// <summary>Null for a number that names none.</summary>
    public static Convention? Of(WholeFrameConvention name, AxisMap mapped) => name switch
    {
        WholeFrameConvention.Mapped => new(mapped, mapped, 1),
        WholeFrameConvention.MappedMeters => new(mapped, mapped, Metres),
        WholeFrameConvention.Ros => new(AxisMap.Default, AxisMap.Default, Metres),
        WholeFrameConvention.Ned => new(NorthEastDown, ForwardRightDown, Metres),
        WholeFrameConvention.OpenSim => new(OpenSim, OpenSim, Metres),
        WholeFrameConvention.Unity => new(Unity, Unity, Metres),
        WholeFrameConvention.Unreal => new(Unreal, Unreal, Centimetres),
        _ => null,
    };

    public Convention ForYUpServer => new(World.ForYUpServer, Body.ForYUpServer, Scale);

    /// <summary>The turn that a body's rotation in the world ends with, because its axes are not the world's.</summary>
    public Quat BodyTurn => World.RotationFrom(Body);
}
