using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Formats.Export;

namespace DataStream.Formats.OpenSim;

/// <summary>Writes ground reactions as a MOT file, with a row for each sample of the fastest plate.</summary>
internal sealed class MotExporter : IExporter
{
    /// <summary>Above the noise of a gait lab's plates.</summary>
    public const double UsualLeastNewtons = 20;

    private const int ColumnsPerPlate = 9;

    private readonly Survey _survey;
    private readonly Stream _output;
    private readonly OpenSimTable _table;
    private readonly PlateSamples _plates;
    private readonly GroundReaction[] _reactions;
    private readonly Timeline _timeline = new();
    private readonly double _leastNewtons;
    private readonly long _period;
    private long _rows, _nextRowTick;
    private bool _hasHeldSamples;

    /// <param name="output">It must be able to seek.</param>
    /// <exception cref="InvalidDataException">There is nothing to write.</exception>
    public MotExporter(Survey survey, Stream output, Direction forward, double leastNewtons)
    {
        (_survey, _output, _leastNewtons) = (survey, output, leastNewtons);
        (_table, _plates) = (new OpenSimTable(output, forward), new PlateSamples(survey));
        if (_plates.Plates.Length == 0)
            throw NoForces();
        _reactions = [.. _plates.Plates.Select(plate => new GroundReaction(plate, leastNewtons))];
        _period = _plates.Periods.Min();
        WriteHeader();
    }

    public IEnumerable<string> Warnings
    {
        get
        {
            foreach (string warning in Omissions.Of(_survey, Content.ForcePlates, "and have no rows"))
                yield return warning;
            foreach (string warning in _plates.Warnings.Concat(_reactions.SelectMany(reaction => reaction.Warnings)))
                yield return warning;
            if (_hasHeldSamples)
                yield return "the plates are not sampled together, so a row has the latest sample of each";
            if (!_reactions.Any(reaction => reaction.WasLoaded))
                yield return $"no plate ever carries more than {_leastNewtons} N, so all forces are 0; see --min-force";
        }
    }

    public void Write(Frame frame)
    {
        _timeline.Advance(frame);
        List<TimedLoad> samples = _plates.Read(frame);
        for (int i = 0; i < samples.Count; i++)
        {
            TimedLoad sample = samples[i];
            long tick = _timeline.Ticks + sample.Tick;
            _reactions[sample.Plate].Take(sample, _plates.Now[sample.Plate]!, tick);
            _hasHeldSamples |= sample.Period != _period || (i > 0 && (sample.Tick - samples[0].Tick) % _period != 0);
            bool isLastOfItsTick = i + 1 == samples.Count || samples[i + 1].Tick != sample.Tick;
            if (isLastOfItsTick && tick >= _nextRowTick)
                WriteRow(tick);
        }
    }

    public void Finish()
    {
        if (_rows == 0)
            throw NoForces();
        _output.Position = 0;
        WriteHeader();
    }

    private static InvalidDataException NoForces() =>
        new("it has no samples of a force plate whose place is known, which is all that a MOT file holds");

    // It is written again once the rows are counted, so the line of units has spaces to make room for the digits.
    private void WriteHeader()
    {
        const int MostDigits = 19;
        _table.Line("Ground_reactions");
        _table.Line("version=1");
        _table.Line($"nRows={_rows}");
        _table.Line($"nColumns={1 + (ColumnsPerPlate * _reactions.Length)}");
        _table.Line("inDegrees=no");
        foreach ((int i, PlacedPlate plate) in _plates.Plates.Index())
            _table.Line($"plate_{i + 1}={Renaming.OnOneLine(Names.Readable(plate.Name))}");
        _table.Line("Units are s, N, m and N.m." + new string(' ', MostDigits - $"{_rows}".Length));
        _table.Line("endheader");

        // A load is found by the start of its three columns' names, so the number has an underscore after it.
        IEnumerable<int> numbers = Enumerable.Range(1, _reactions.Length);
        string[] forces = ["vx", "vy", "vz", "px", "py", "pz"];
        _table.Line([
            "time",
            .. numbers.SelectMany(_ => forces, (number, part) => $"ground_force_{number}_{part}"),
            .. numbers.SelectMany(_ => "xyz", (number, axis) => $"ground_torque_{number}_{axis}")]);
    }

    private void WriteRow(long tick)
    {
        _table.Time(tick);
        foreach (GroundReaction reaction in _reactions)
        {
            reaction.AdvanceTo(tick);
            _table.Vector(reaction.Force);
            _table.Vector(reaction.Point);
        }
        foreach (GroundReaction reaction in _reactions)
            _table.Vector(reaction.Torque);
        _table.EndRow();
        (_rows, _nextRowTick) = (_rows + 1, tick + _period);
    }
}
