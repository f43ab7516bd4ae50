using DataStream.Core.Geometry;
using DataStream.Core.Scenes;

namespace DataStream.Formats.Export;

/// <summary>
/// The skeletons of a whole file, by place in <see cref="Survey.Segments"/>. A segment keeps the parent that it had
/// first, so there is no cycle however the scene changes. One that does not hang from its subject's root has none.
/// </summary>
internal sealed class SegmentTree
{
    public const int World = -1;

    private readonly Dictionary<int, (int Parent, Placement? Static)> _links = [];
    private readonly List<int> _order = [];

    /// <summary>Each segment after its parent.</summary>
    public IReadOnlyList<int> Order => _order;

    public int ParentOf(int segment) => _links[segment].Parent;

    /// <summary>The neutral pose in its parent, if the server stated one.</summary>
    public Placement? StaticPoseOf(int segment) => _links[segment].Static;

    public void Add(SceneMap map)
    {
        SubjectSet subjects = map.Scene.Subjects;
        AxisMap axes = SceneMap.AxesOf(map.Scene);
        foreach (int segment in subjects.All.SelectMany(subject => subject.TreeOrder))
            Link(segment, subjects.Segments[segment].Parent);
        for (int segment = 0; segment < subjects.Segments.Length; segment++)
            Link(segment, World);

        void Link(int segment, int parent)
        {
            Segment stated = subjects.Segments[segment];
            Placement? neutral = stated.HasStaticPose ? Placement.Of(stated.StaticPose)?.In(axes) : null;
            if (_links.TryAdd(map.SurveyIndexOf(segment), (parent < 0 ? World : map.SurveyIndexOf(parent), neutral)))
                _order.Add(map.SurveyIndexOf(segment));
        }
    }
}
