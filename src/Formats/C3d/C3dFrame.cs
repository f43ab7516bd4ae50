using DataStream.Core.Geometry;

namespace DataStream.Formats.C3d;

/// <summary>Holds one frame of a file at a time, and decodes what is asked of it.</summary>
internal sealed class C3dFrame(C3dFile file)
{
    private readonly C3dLayout _layout = file.Layout;
    private readonly byte[] _bytes = new byte[file.Layout.FrameSize];

    /// <summary>Reads the frame at a position in the file, counting from 0.</summary>
    public void Load(long index) => file.ReadAt(_layout.DataOffset + (index * _bytes.Length), _bytes);

    /// <summary>In millimetres; null when the residual is negative or a coordinate is not a number.</summary>
    public Vec3? Point(int index)
    {
        int at = 4 * index;
        // Some float files hold the 16-bit word as unsigned. Far larger numbers are no such word, and mark nothing.
        if (Value(at + 3) is < 0 or (>= short.MaxValue + 1 and <= ushort.MaxValue))
            return null;
        Vec3 point = new Vec3(Value(at), Value(at + 1), Value(at + 2))
            * (file.MillimetresPerUnit * (_layout.IsFloat ? 1 : _layout.PointScale));
        return double.IsFinite(point.X + point.Y + point.Z) ? point : null;
    }

    /// <summary>Scaled, in the channel's own unit.</summary>
    public double Sample(int channel, int subsample)
    {
        double stored = Value((4 * _layout.PointCount) + (subsample * _layout.AnalogCount) + channel);
        if (stored < 0 && file.HasUnsignedSamples && !_layout.IsFloat)
            stored += 1 << 16;
        C3dChannel description = file.Channels[channel];
        return (stored - description.Offset) * description.Scale;
    }

    private double Value(int index) => _layout.IsFloat
        ? _layout.Processor.ReadFloat(_bytes.AsSpan(4 * index))
        : _layout.Processor.ReadInt16(_bytes.AsSpan(2 * index));
}
