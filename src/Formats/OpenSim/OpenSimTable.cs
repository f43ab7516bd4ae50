using System.Globalization;
using System.Text;
using DataStream.Core;
using DataStream.Core.Geometry;
using DataStream.Formats.Export;

namespace DataStream.Formats.OpenSim;

/// <summary>Writes rows with tabs between the cells, whatever the locale, and vectors in OpenSim's axes.</summary>
/// <param name="forward">The level direction in the lab that becomes OpenSim's X.</param>
internal sealed class OpenSimTable(Stream output, Direction forward)
{
    private const int LongestNumber = 400;

    private readonly AxisMap _axes = new(forward, Direction.Up, forward switch
    {
        Direction.Forward => Direction.Right,
        Direction.Right => Direction.Backward,
        Direction.Backward => Direction.Left,
        _ => Direction.Forward,
    });

    private readonly byte[] _cell = new byte[LongestNumber];
    private bool _isInRow;

    public void Line(params IEnumerable<string> cells) =>
        output.Write(Encoding.UTF8.GetBytes(string.Join('\t', cells) + "\n"));

    public void Count(long count) => Put(count, "D");

    public void Time(long ticks) => Put(Timeline.Seconds(ticks), "F9");

    // Adding zero turns -0 into 0.
    public void Vector(Vec3 inLab)
    {
        Vec3 vector = _axes.Map(inLab);
        for (int axis = 0; axis < 3; axis++)
            Put(Math.Round(vector[axis], 6) + 0.0, "F6");
    }

    public void EndRow()
    {
        output.WriteByte((byte)'\n');
        _isInRow = false;
    }

    private void Put<T>(T value, string format) where T : IUtf8SpanFormattable
    {
        if (_isInRow)
            output.WriteByte((byte)'\t');
        _isInRow = true;
        value.TryFormat(_cell, out int size, format, CultureInfo.InvariantCulture);
        output.Write(_cell, 0, size);
    }
}
