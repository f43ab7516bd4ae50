using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary>A subject object as it came, and the linking of its ids into a tree.</summary>
internal sealed class SubjectDescription
{
    private const int BoundsSize = 6 * sizeof(float);

    private readonly uint _id;
    private readonly List<(uint ParentId, uint Id, byte[] Name)> _segments = [];
    private readonly List<(uint Id, byte[] Name)> _markers = [];
    private readonly AttachmentRecord[] _attachments;

    public SubjectDescription(WireReader reader, SceneBudget budget)
    {
        _id = reader.ReadUInt32();
        Name = budget.ReadName(ref reader);
        for (int left = reader.ReadCount((3 * sizeof(uint)) + BoundsSize); left > 0; left--)
        {
            uint parentId = reader.ReadUInt32(), id = reader.ReadUInt32();
            reader.Take(BoundsSize);
            _segments.Add((parentId, id, budget.ReadName(ref reader)));
        }
        for (int left = reader.ReadCount(2 * sizeof(uint)); left > 0; left--)
            _markers.Add((reader.ReadUInt32(), budget.ReadName(ref reader)));
        _attachments = reader.ReadList<AttachmentRecord>().ToArray();
    }

    public byte[] Name { get; }

    /// <summary>Makes the subject, adding its segments and markers to the scene's lists.</summary>
    public Subject Link(List<Segment> segments, List<Marker> markers)
    {
        int first = segments.Count;
        var ids = new IdTable(_segments.Select(segment => new WireId(segment.Id)));
        int root = _segments.FindIndex(segment => segment.ParentId == 0);
        // Where segments are numbered from 0, parent 0 means none for the root alone.
        int[] parents = [.. _segments.Select((s, i) => i == root ? -1 : ids.IndexOf(new WireId(s.ParentId)))];
        int[][] children = ChildrenOf(parents, first);
        var subject = new Subject
        {
            Id = _id,
            Name = Name,
            FirstSegment = first,
            SegmentNames = new NameTable(_segments.Select(segment => segment.Name)),
            FirstMarker = markers.Count,
            MarkerNames = new NameTable(_markers.Select(marker => marker.Name)),
            Root = root < 0 ? -1 : first + root,
            TreeOrder = root < 0 ? [] : BreadthFirst(children, first, root),
        };
        segments.AddRange(_segments.Select((segment, i) => new Segment(subject, segment.Id, segment.Name)
        {
            FirstWithId = first + ids.SlotOf(i),
            Parent = parents[i] < 0 ? -1 : first + parents[i],
            IsOrphan = parents[i] < 0 && segment.ParentId != 0,
            Children = children[ids.SlotOf(i)],
        }));

        var attached = new IdTable(_attachments.Select(attachment => new WireId(attachment.MarkerId)));
        foreach ((uint id, byte[] name) in _markers)
        {
            int attachment = attached.IndexOf(new WireId(id));
            int segment = attachment < 0 ? -1 : ids.IndexOf(new WireId(_attachments[attachment].SegmentId));
            markers.Add(new Marker(subject, id, name, segment < 0 ? -1 : first + segment));
        }
        return subject;
    }

    private static int[][] ChildrenOf(int[] parents, int first)
    {
        var children = new List<int>?[parents.Length];
        for (int i = 0; i < parents.Length; i++)
        {
            if (parents[i] >= 0)
                (children[parents[i]] ??= []).Add(first + i);
        }
        return [.. children.Select(list => list?.ToArray() ?? [])];
    }

    // Each segment is in one list of children and the root is in none, so the walk cannot meet a cycle.
    private static int[] BreadthFirst(int[][] children, int first, int root)
    {
        List<int> order = [first + root];
        for (int next = 0; next < order.Count; next++)
            order.AddRange(children[order[next] - first]);
        return [.. order];
    }
}
