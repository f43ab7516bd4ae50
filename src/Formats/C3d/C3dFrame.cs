using DataStream.Core.Geometry;

namespace DataStream.Formats.C3d;

/// <summary>Holds one frame of a file at a time, and decodes what is asked of it.</summary>
internal sealed class C3dFrame(C3dFile file)
{
    // Floats keep a rotation to seven digits, but some writers have rounded it on the way.
    private const double RigidTolerance = 0.01;

    private readonly C3dLayout _layout = file.Layout;
    private readonly byte[] _bytes = new byte[file.Layout.FrameSize];
    private readonly byte[] _rotations = new byte[file.Layout.RotationCount * C3dLayout.RotationSize];
    private bool _hasRotations;

    /// <summary>Reads the frame at a position in the file, counting from 0.</summary>
    public void Load(long index)
    {
        file.ReadAt(_layout.DataOffset + (index * _bytes.Length), _bytes);
        _hasRotations = index < file.Extent.RotationFrames;
        if (_hasRotations)
            file.ReadAt(file.Extent.RotationOffset + (index * _layout.RotationFrameSize), _rotations);
    }

    /// <summary>In millimetres; null when the residual is negative or a coordinate is not a number.</summary>
    public Vec3? Point(int index) => Point(index, file.MillimetresPerUnit);

    /// <summary>In the file's own unit, for a point that is no position.</summary>
    public Vec3? StoredPoint(int index) => Point(index, 1);

    /// <summary>A valid point's camera mask, and its residual in steps of the point scale; 0 when not stated.</summary>
    public float ResidualWord(int index) =>
        Value((4 * index) + 3) is > 0 and <= short.MaxValue and double word ? (float)word : 0;

    /// <summary>A segment's pose in the lab, in millimetres; null when it is not valid, or not rigid.</summary>
    public Pose? Rotation(int index) =>
        StoredRotation(index) is Pose pose && IsRigid(index, pose.Rotation) ? pose : null;

    /// <summary>Whether a matrix is given as valid, but scales, mirrors or is stored row by row.</summary>
    public bool HasBentRotation(int index) => StoredRotation(index) is Pose pose && !IsRigid(index, pose.Rotation);

    /// <summary>Scaled, in the channel's own unit.</summary>
    public double Sample(int channel, int subsample)
    {
        double stored = Value((4 * _layout.PointCount) + (subsample * _layout.AnalogCount) + channel);
        if (stored < 0 && file.HasUnsignedSamples && !_layout.IsFloat)
            stored += 1 << 16;
        C3dChannel description = file.Channels[channel];
        return (stored - description.Offset) * description.Scale;
    }

    private Vec3? Point(int index, double unit)
    {
        int at = 4 * index;
        // Some float files hold the 16-bit word as unsigned. Far larger numbers are no such word, and mark nothing.
        if (Value(at + 3) is < 0 or (>= short.MaxValue + 1 and <= ushort.MaxValue))
            return null;
        Vec3 point =
            new Vec3(Value(at), Value(at + 1), Value(at + 2)) * (unit * (_layout.IsFloat ? 1 : _layout.PointScale));
        return double.IsFinite(point.X + point.Y + point.Z) ? point : null;
    }

    private Pose? StoredRotation(int index)
    {
        Vec3 Column(int at) => new(Element(index, at), Element(index, at + 1), Element(index, at + 2));
        if (!_hasRotations || Element(index, 16) < 0)
            return null;
        var pose = new Pose(Column(12) * file.MillimetresPerUnit, new Mat3(Column(0), Column(4), Column(8)).Transposed);
        return pose.IsFinite && !pose.Rotation.IsZero ? pose : null;
    }

    private bool IsRigid(int index, in Mat3 rotation)
    {
        (Vec3 x, Vec3 y, Vec3 z) = rotation;
        var lastRow = new Vec3(Element(index, 3), Element(index, 7), Element(index, 11));
        return new Vec3(x.Length - 1, y.Length - 1, x.Dot(y)).Length + (x.Cross(y) - z).Length + lastRow.Length
            < RigidTolerance;
    }

    private double Element(int rotation, int index) =>
        _layout.Processor.ReadFloat(_rotations.AsSpan((rotation * C3dLayout.RotationSize) + (4 * index)));

    private double Value(int index) => _layout.IsFloat
        ? _layout.Processor.ReadFloat(_bytes.AsSpan(4 * index))
        : _layout.Processor.ReadInt16(_bytes.AsSpan(2 * index));
}
