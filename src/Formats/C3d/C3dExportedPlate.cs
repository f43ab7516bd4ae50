using DataStream.Core.Geometry;
using DataStream.Formats.Export;

namespace DataStream.Formats.C3d;

/// <summary>A stream's force plate as one of type 2, whose origin is the centre of its top surface.</summary>
internal sealed class C3dExportedPlate
{
    public const int ChannelCount = 6;

    private const double MillimetresPerMetre = 1000;
    private const double NominalHalfSize = 250;
    private const double LoadedNewtons = 100, AgreementMillimetres = 5;

    private readonly Pose _pose;
    private long _loaded;
    private long _disagreeing;

    public C3dExportedPlate(PlacedPlate plate)
    {
        Placed = plate;
        Mat3 turn = TurnDownwards(plate);
        Vec3 centre = turn * (plate.LowerBound + plate.UpperBound) / 2;
        Vec3 size = turn * (plate.UpperBound - plate.LowerBound);
        HasSize = double.IsNormal(size.X * size.Y);
        Mat3 rotation = plate.Pose.Rotation * turn.Transposed;
        _pose = new Pose(plate.Pose.Translation + (rotation * (HasSize ? centre with { Z = 0 } : default)), rotation);
        (double x, double y) =
            HasSize ? (Math.Abs(size.X) / 2, Math.Abs(size.Y) / 2) : (NominalHalfSize, NominalHalfSize);
        Vec3[] corners = [new(x, y, 0), new(-x, y, 0), new(-x, -y, 0), new(x, -y, 0)];
        Corners = [.. corners.Select(at => _pose * at)];
    }

    public PlacedPlate Placed { get; }

    public bool HasSize { get; }

    public Vec3[] Corners { get; }

    /// <summary>
    /// Whether readers, who work the centre of pressure out from the moment, will mostly get another.
    /// </summary>
    public bool CentreDisagrees => _disagreeing > _loaded / 2;

    /// <summary>Writes the reaction, in N and N·mm, from the load that the signals give.</summary>
    /// <param name="origin">What the moment is about: where the plate is now.</param>
    public void Convert(ReadOnlySpan<double> signals, Vec3 origin, Span<float> channels)
    {
        int[] at = Placed.Signals;
        var force = new Vec3(signals[at[0]], signals[at[1]], signals[at[2]]);
        Vec3 moment = (new Vec3(signals[at[3]], signals[at[4]], signals[at[5]]) * MillimetresPerMetre)
            + (origin - _pose.Translation).Cross(force);
        Mat3 toPlate = _pose.Rotation.Transposed;
        var reaction = new Wrench(toPlate * -force, toPlate * -moment);
        for (int axis = 0; axis < 3; axis++)
            (channels[axis], channels[3 + axis]) = ((float)reaction.Force[axis], (float)reaction.Moment[axis]);

        if (Math.Abs(reaction.Force.Z) < LoadedNewtons)
            return;
        Vec3 stated = new Vec3(signals[at[6]], signals[at[7]], signals[at[8]]) * MillimetresPerMetre;
        _loaded++;
        _disagreeing += (stated - (_pose * reaction.CentreOfPressure)).Length > AgreementMillimetres ? 1 : 0;
    }

    /// <summary>From the plate's own axes to C3D's, whose Z points into the floor.</summary>
    private static Mat3 TurnDownwards(PlacedPlate plate) => plate.Pose.Rotation.Row2.Z < -Facing.Cos45
        ? Mat3.Identity
        : new Mat3(new(-1, 0, 0), new(0, 1, 0), new(0, 0, -1));
}
