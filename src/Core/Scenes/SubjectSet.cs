using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary>A scene's subjects, with their segments and markers in flat lists.</summary>
internal sealed class SubjectSet
{
    public SubjectSet(SceneObjects objects, SceneBudget budget, bool sortByName)
    {
        List<SubjectDescription> descriptions = [];
        foreach (WireObject item in objects.Of(ObjectType.Subject))
            descriptions.Add(new SubjectDescription(item.Reader, budget));
        if (sortByName)
            descriptions = [.. descriptions.OrderBy(subject => subject.Name, NameComparer.Order)];

        List<Segment> segments = [];
        List<Marker> markers = [];
        All = [.. descriptions.Select(subject => subject.Link(segments, markers))];
        Segments = [.. segments];
        Markers = [.. markers];
        Names = new NameTable(All.Select(subject => subject.Name));
        Ids = new IdTable(All.Select(subject => new WireId(subject.Id)));
        SegmentIds = new IdTable(Segments.Select(segment => new WireId(segment.Id, segment.Subject.Id)));
        MarkerIds = new IdTable(Markers.Select(marker => new WireId(marker.Id, marker.Subject.Id)));

        ReadStaticPoses(objects);
        ReadScales(objects);
        ShareAmongEqualIds();
    }

    public Subject[] All { get; }

    public Segment[] Segments { get; }

    public Marker[] Markers { get; }

    public NameTable Names { get; }

    public IdTable Ids { get; }

    public IdTable SegmentIds { get; }

    public IdTable MarkerIds { get; }

    public Subject? Find(ReadOnlySpan<byte> name) => Names.IndexOf(name) is >= 0 and int index ? All[index] : null;

    private void ReadStaticPoses(SceneObjects objects)
    {
        foreach (WireObject item in objects.Of(ObjectType.StaticPoses))
        {
            WireReader reader = item.Reader;
            uint subjectId = reader.ReadUInt32();
            ReadOnlySpan<PoseRecord> records = reader.ReadList<PoseRecord>();
            if (Ids.IndexOf(new WireId(subjectId)) is not (>= 0 and int subject) || All[subject].HasStaticPose)
                continue;
            All[subject].HasStaticPose = true;
            foreach (PoseRecord record in records)
            {
                if (SegmentIds.IndexOf(new WireId(record.SegmentId, subjectId)) is >= 0 and int segment)
                    Segments[segment].StaticPose ??= new(record.Pose);
            }
        }
    }

    private void ReadScales(SceneObjects objects)
    {
        foreach (WireObject item in objects.Of(ObjectType.Scale))
        {
            WireReader reader = item.Reader;
            uint subjectId = reader.ReadUInt32();
            ReadOnlySpan<ScaleRecord> records = reader.ReadList<ScaleRecord>();
            if (Ids.IndexOf(new WireId(subjectId)) is not (>= 0 and int subject) || All[subject].HasScale)
                continue;
            All[subject].HasScale = true;
            foreach (ScaleRecord record in records)
            {
                if (SegmentIds.IndexOf(new WireId(record.SegmentId, subjectId)) is >= 0 and int segment)
                    Segments[segment].Scale ??= record.Scale;
            }
        }
    }

    private void ShareAmongEqualIds()
    {
        for (int i = 0; i < All.Length; i++)
        {
            All[i].Slot = Ids.SlotOf(i);
            All[i].HasStaticPose = All[All[i].Slot].HasStaticPose;
            All[i].HasScale = All[All[i].Slot].HasScale;
        }
        for (int i = 0; i < Segments.Length; i++)
        {
            Segments[i].StaticPose = Segments[SegmentIds.SlotOf(i)].StaticPose;
            Segments[i].Scale = Segments[SegmentIds.SlotOf(i)].Scale;
        }
    }
}
