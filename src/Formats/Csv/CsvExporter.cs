using System.Globalization;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.Export;

namespace DataStream.Formats.Csv;

/// <summary>Writes a table with a row for each frame, and a table for each rate of analog data.</summary>
internal sealed class CsvExporter : IExporter
{
    public const int MaxRates = 64;
    public const string AnalogSuffix = ".analog-";

    private static readonly string[] PoseColumns = ["TX (mm)", "TY (mm)", "TZ (mm)", "QX", "QY", "QZ", "QW"];
    private static readonly string[] PointColumns = ["X (mm)", "Y (mm)", "Z (mm)"];

    private readonly Survey _survey;
    private readonly CsvTable _table;
    private readonly List<AnalogTable> _analog = [];
    private readonly Timeline _timeline = new();
    private readonly UnlabeledSlots _unlabeled;
    private readonly Vec3?[] _markers;
    private readonly Pose?[] _poses;

    /// <param name="create">Makes the file whose name has this before its extension; "" is the main one.</param>
    public CsvExporter(Survey survey, Func<string, Stream> create)
    {
        _survey = survey;
        _unlabeled = new UnlabeledSlots(survey.MostUnlabeled);
        (_markers, _poses) = (new Vec3?[survey.Markers.Count], new Pose?[survey.Segments.Count]);
        ILookup<long, int> rates = survey.Sampled.Order().ToLookup(each => each.Period, each => each.Signal);
        if (rates.Count > MaxRates)
            throw new InvalidDataException($"it has analog data at {rates.Count} rates; the limit is {MaxRates}");
        _table = new CsvTable(create(""));
        WriteHeader();
        // Six digits hide the rounding to ticks; ten tell any two periods apart.
        string digits = rates.DistinctBy(rate => NameOf(rate.Key, "G6")).Count() == rates.Count ? "G6" : "G10";
        foreach (IGrouping<long, int> rate in rates.OrderBy(rate => rate.Key))
            _analog.Add(new AnalogTable(new CsvTable(create(NameOf(rate.Key, digits))), survey, rate.Key, [.. rate]));

        static string NameOf(long period, string digits) => AnalogSuffix
            + ((double)Protocol.TicksPerSecond / period).ToString(digits, CultureInfo.InvariantCulture) + "Hz";
    }

    public IEnumerable<string> Warnings => Omissions.Of(_survey, Content.WholeFrames, "and have no rows");

    public void Write(Frame frame)
    {
        using var view = FrameView.Of(frame);
        SceneMap map = _survey.MapOf(frame);
        _timeline.Advance(frame);
        _table.Number((double)(frame.Id + 1));
        _table.Number(Timeline.Seconds(_timeline.Ticks), AnalogTable.TimeFormat);
        if (_survey.HasArrivalTimes)
            _table.Number(frame.Arrival.WallClock, "F6");
        if (_survey.HasTimecode)
            WriteTimecode(frame);

        map.ReadPoses(frame, _poses);
        foreach (Pose? pose in _poses)
            WritePose(pose);
        map.ReadMarkers(frame, _markers);
        foreach (Vec3? marker in _markers)
            WritePoint(marker);
        _unlabeled.Place(view);
        foreach (Vec3? marker in _unlabeled.Positions)
            WritePoint(marker);
        _table.EndRow();
        foreach (AnalogTable table in _analog)
            table.Write(view, map, _timeline.Ticks);
    }

    public void Finish()
    {
        _table.Flush();
        _analog.ForEach(table => table.Flush());
    }

    private void WriteHeader()
    {
        static string NameOf(Part part) => $"{CsvTable.Readable(part.Subject)}:{CsvTable.Readable(part.Name)}";
        List<string> columns = ["Frame", "Time (s)"];
        if (_survey.HasArrivalTimes)
            columns.Add("Arrival (Unix s)");
        if (_survey.HasTimecode)
            columns.AddRange("Timecode", "Subframe");
        columns.AddRange(_survey.Segments.Items.SelectMany(_ => PoseColumns, (part, axis) => $"{NameOf(part)}:{axis}"));
        columns.AddRange(_survey.Markers.Items.Select(NameOf)
            .Concat(Enumerable.Range(1, _survey.MostUnlabeled).Select(slot => $"Unlabeled {slot}"))
            .SelectMany(_ => PointColumns, (name, axis) => $"{name}:{axis}"));
        columns.ForEach(_table.Text);
        _table.EndRow();
    }

    private void WriteTimecode(Frame frame)
    {
        if (frame.Timecode == 0)
        {
            _table.Empty(2);
            return;
        }
        TimecodeRecord time = frame.At<TimecodeRecord>(frame.Timecode);
        Span<char> text = stackalloc char[16];
        text.TryWrite($"{time.Hours:D2}:{time.Minutes:D2}:{time.Seconds:D2}:{time.Frames:D2}", out int size);
        _table.Plain(text[..size]);
        _table.Number((double)time.SubFrame);
    }

    private void WritePose(Pose? pose)
    {
        WritePoint(pose?.Translation);
        Quat q = pose?.Rotation.ToQuaternion() ?? new Quat(double.NaN, double.NaN, double.NaN, double.NaN);
        foreach (double value in (ReadOnlySpan<double>)[q.X, q.Y, q.Z, q.W])
            _table.Number(value);
    }

    private void WritePoint(Vec3? point)
    {
        for (int axis = 0; axis < 3; axis++)
            _table.Number(point?[axis] ?? double.NaN);
    }
}
