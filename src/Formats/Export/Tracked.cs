using DataStream.Core.Frames;
using DataStream.Core.Geometry;

namespace DataStream.Formats.Export;

/// <summary>
/// Where every marker and segment of a file is in one frame: in metres, in the lab's axes with Z up, and null when it
/// is not seen.
/// </summary>
internal sealed class Tracked
{
    private Pose?[] _poses = [];

    public Vec3?[] Markers { get; private set; } = [];

    public Placement?[] Segments { get; private set; } = [];

    /// <summary>By segment: whether it is seen, or anything that hangs from it.</summary>
    public bool[] Branches { get; private set; } = [];

    public void Read(Survey survey, Frame frame)
    {
        SceneMap map = survey.MapOf(frame);
        if (Markers.Length != survey.Markers.Count)
            Markers = new Vec3?[survey.Markers.Count];
        if (survey.Segments.Count is var count && count != Segments.Length)
            (_poses, Segments, Branches) = (new Pose?[count], new Placement?[count], new bool[count]);

        map.ReadMarkers(frame, Markers);
        foreach (ref Vec3? marker in Markers.AsSpan())
            marker = Placement.Of(marker);
        map.ReadPoses(frame, _poses);
        Array.Clear(Branches);
        for (int place = count - 1; place >= 0; place--)
        {
            int segment = survey.Tree.Order[place];
            Segments[segment] = Placement.Of(_poses[segment]);
            Branches[segment] |= Segments[segment] is not null;
            if (Branches[segment] && survey.Tree.ParentOf(segment) is not SegmentTree.World and int parent)
                Branches[parent] = true;
        }
    }
}
