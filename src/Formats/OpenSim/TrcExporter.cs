using System.Globalization;
using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.Export;

namespace DataStream.Formats.OpenSim;

/// <summary>Writes labeled markers as a TRC file, in metres.</summary>
internal sealed class TrcExporter : IExporter
{
    private readonly Survey _survey;
    private readonly OpenSimTable _table;
    private readonly Timeline _timeline = new();
    private readonly Tracked _tracked = new();
    private readonly Renaming _renaming = new();
    private readonly long _period;
    private readonly bool _hasPrefixes;

    /// <param name="fileName">The header states it.</param>
    /// <exception cref="InvalidDataException">The format cannot hold what the survey found.</exception>
    public TrcExporter(Survey survey, Stream output, string fileName, Direction forward)
    {
        if (survey.Markers.Count == 0)
            throw Unfit("it has no labeled markers");
        if (survey.Periods.Count == 0)
            throw Unfit("it states no frame rate");
        (_survey, _table, _period) = (survey, new OpenSimTable(output, forward), survey.Periods.First());
        // A model knows its markers by their bare names.
        _hasPrefixes = survey.Markers.Items.DistinctBy(marker => marker.Subject).Count() > 1;
        string[] names = _renaming.Fit(
            survey.Markers.Items.Select(part => _hasPrefixes ? $"{part.Subject}:{part.Name}" : part.Name), Word);

        // Six digits hide the rounding to ticks.
        string rate = ((double)Protocol.TicksPerSecond / _period).ToString("G6", CultureInfo.InvariantCulture);
        _table.Line("PathFileType", "4", "(X/Y/Z)", Word(fileName));
        _table.Line("DataRate", "CameraRate", "NumFrames", "NumMarkers", "Units", "OrigDataRate", "OrigDataStartFrame",
            "OrigNumFrames");
        _table.Line(rate, rate, $"{survey.Frames}", $"{names.Length}", "m", rate, $"{survey.FirstId + 1L}",
            $"{survey.Frames}");
        _table.Line(["Frame#", "Time", .. names.SelectMany(name => new[] { name, "", "" })]);
        _table.Line(["", "", .. Enumerable.Range(1, names.Length).SelectMany(_ => "XYZ", (i, axis) => $"{axis}{i}")]);
        _table.Line();
    }

    public IEnumerable<string> Warnings
    {
        get
        {
            foreach (string warning in Omissions.Of(_survey, Content.Markers, "and have no rows"))
                yield return warning;
            foreach (string warning in _renaming.Warnings)
                yield return warning;
            if (_hasPrefixes)
                yield return "markers are named Subject:Marker, as there are several subjects; a model wants one alone";
            if (_survey.Sightings.Markers.Count(marker => !marker.IsAlwaysSeen) is > 0 and int count)
                yield return $"{count} of {_survey.Markers.Count} markers have gaps, which are written as NaN";
        }
    }

    public void Write(Frame frame)
    {
        if (frame.Scene.TicksPerFrame != _period)
            throw Unfit("its frame rate changes");
        _timeline.Advance(frame);
        _tracked.Read(_survey, frame);
        _table.Count((_timeline.Ticks / _period) + 1);
        _table.Time(_timeline.Ticks);
        foreach (Vec3? marker in _tracked.Markers)
            _table.Vector(marker ?? Vec3.Missing);
        _table.EndRow();
    }

    public void Finish()
    {
        // Nothing is held back.
    }

    private static InvalidDataException Unfit(string reason) => new($"it does not fit in TRC: {reason}");

    // The reader that OpenSim scales a model with ends a name at any space.
    private static string Word(string name) =>
        string.Concat(name.Select(c => char.IsWhiteSpace(c) || char.IsControl(c) ? '_' : c));
}
