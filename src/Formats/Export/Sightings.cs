using DataStream.Core.Frames;

namespace DataStream.Formats.Export;

/// <summary>How a marker, or a segment with all that hangs from it, comes and goes over a whole file.</summary>
internal sealed class Sighting
{
    private bool _isSeen;

    /// <summary>Where it first was in its parent, or in the world; null if that was never seen.</summary>
    public Placement? First { get; set; }

    /// <summary>How often it appears or vanishes after the first frame.</summary>
    public long Changes { get; private set; }

    /// <summary>In ticks since the first frame.</summary>
    public long LastChange { get; private set; }

    public bool IsAlwaysSeen => _isSeen && Changes == 0;

    public void Note(bool isSeen, Survey soFar)
    {
        if (isSeen != _isSeen && soFar.Frames > 1)
            (Changes, LastChange) = (Changes + 1, soFar.Ticks);
        _isSeen = isSeen;
    }
}

/// <summary>A <see cref="Sighting"/> for each of a survey's markers and segments.</summary>
internal sealed class Sightings
{
    private readonly Tracked _tracked = new();

    public List<Sighting> Markers { get; } = [];

    public List<Sighting> Segments { get; } = [];

    public void Add(Survey survey, Frame frame)
    {
        _tracked.Read(survey, frame);
        for (int i = 0; i < _tracked.Markers.Length; i++)
        {
            Sighting marker = At(Markers, i);
            marker.Note(_tracked.Markers[i] is not null, survey);
            marker.First ??= Placement.At(_tracked.Markers[i]);
        }
        for (int i = 0; i < _tracked.Segments.Length; i++)
        {
            Sighting segment = At(Segments, i);
            segment.Note(_tracked.Branches[i], survey);
            segment.First ??= survey.Tree.ParentOf(i) is not SegmentTree.World and int parent
                ? _tracked.Segments[parent]?.Inverse() * _tracked.Segments[i]
                : _tracked.Segments[i];
        }
    }

    private static Sighting At(List<Sighting> sightings, int index)
    {
        if (index == sightings.Count)
            sightings.Add(new Sighting());
        return sightings[index];
    }
}
