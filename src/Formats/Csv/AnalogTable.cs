using DataStream.Core.Frames;
using DataStream.Formats.Export;

namespace DataStream.Formats.Csv;

/// <summary>The signals of one rate, with a row for each instant at which any of them was sampled.</summary>
internal sealed class AnalogTable
{
    public const string TimeFormat = "0.#########";

    private readonly CsvTable _table;
    private readonly long _period;
    private readonly Dictionary<int, int> _columnOfSignal;
    private readonly Column[] _columns;

    public AnalogTable(CsvTable table, Survey survey, long period, int[] signals)
    {
        (_table, _period) = (table, period);
        _columnOfSignal = signals.Index().ToDictionary(each => each.Item, each => each.Index);
        _columns = new Column[signals.Length];
        table.Text("Frame");
        table.Text("Time (s)");
        foreach (Signal signal in signals.Select(index => survey.Signals[index]))
        {
            string[] names = signal.Channel == "" || signal.Channel == signal.Name
                ? [signal.Device, signal.Name]
                : [signal.Device, signal.Channel, signal.Name];
            string unit = signal.Unit == "" ? "" : $" ({CsvTable.Readable(signal.Unit)})";
            table.Text(string.Join(':', names.Select(CsvTable.Readable)) + unit);
        }
        table.EndRow();
    }

    public void Write(in FrameView view, SceneMap map, long frameTicks)
    {
        Array.Clear(_columns);
        foreach (SignalSource source in map.Signals)
        {
            if (_columnOfSignal.TryGetValue(source.Index, out int column)
                && source.TimesIn(view.Frame) is var times && times.Period == _period)
            {
                _columns[column] = new Column(source, times, 0);
            }
        }
        for (long tick; (tick = EarliestTick()) != long.MaxValue; _table.EndRow())
        {
            _table.Number((double)(view.Frame.Id + 1));
            _table.Number(Timeline.Seconds(frameTicks + tick), TimeFormat);
            foreach (ref Column column in _columns.AsSpan())
                _table.Number(column.NextTick == tick ? (float)column.Source.Read(view, column.Next++) : float.NaN);
        }
    }

    public void Flush() => _table.Flush();

    private long EarliestTick()
    {
        long earliest = long.MaxValue;
        foreach (ref readonly Column column in _columns.AsSpan())
            earliest = Math.Min(earliest, column.NextTick);
        return earliest;
    }

    private record struct Column(SignalSource Source, SampleTimes Times, int Next)
    {
        public readonly long NextTick => Next < Times.Count ? Times[Next] : long.MaxValue;
    }
}
