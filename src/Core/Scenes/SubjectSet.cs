using System.Runtime.CompilerServices;
using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary>A scene's subjects, with their segments and markers in flat lists.</summary>
internal sealed class SubjectSet : ScenePart
{
    public NameTable Names;

    private const int BoundsSize = 6 * sizeof(float);

    private readonly Store<Subject> _subjects = new();
    private readonly Store<Segment> _segments = new();
    private readonly Store<Marker> _markers = new();
    private readonly Store<Listing> _listings = new();
    private readonly Store<int> _treeOrders = new();
    private readonly Grouping<int> _children = new();

    // Of the subject that is being read.
    private readonly IdTable _ownSegments = new();
    private readonly IdTable _attached = new();

    /// <summary>Whether <see cref="Fill"/> lists subjects in the order of their names.</summary>
    public bool IsByName { get; set; }

    public Rows<Subject> All { get; private set; }

    public Rows<Segment> Segments { get; private set; }

    public Rows<Marker> Markers { get; private set; }

    public IdTable Ids { get; } = new();

    public IdTable SegmentIds { get; } = new();

    public IdTable MarkerIds { get; } = new();

    /// <summary>Where on the wire, among the subjects, the one with this index was.</summary>
    public int WireIndexOf(int subject) => _listings[subject].Index;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Subject? Find(NameKey name) => Names.IndexOf(name) is >= 0 and int index ? All[index] : null;

    public override void Fill(SceneObjects objects)
    {
        NameStore.Clear();
        _subjects.Clear();
        _segments.Clear();
        _markers.Clear();
        List(objects.Of(ObjectType.Subject));
        ReadOnlySpan<byte> bytes = objects[SceneObjects.IndexOf(ObjectType.Subject)].Whole;
        foreach (Listing listing in _listings.All)
            ReadSubject(listing, new WireReader(bytes[..listing.End], listing.Start));
        (All, Segments, Markers) = (_subjects.All, _segments.All, _markers.All);
        Names = NameStore.TableOf(All);
        IndexIds();
        LinkTrees();
        ReadStaticPoses(objects);
        ReadScales(objects);
        ShareAmongEqualIds();
    }

    private void List(ObjectList subjects)
    {
        _listings.Clear();
        foreach (WireObject item in subjects)
        {
            WireReader reader = item.Reader;
            (uint id, Rows<byte> name) = (reader.ReadUInt32(), NameStore.Read(ref reader));
            _listings.Add(new Listing(_listings.Count, id, name, reader.Position, reader.Position + reader.Remaining));
        }
        if (IsByName)
            _listings.Items.Sort();
    }

    private void ReadSubject(Listing listing, WireReader reader)
    {
        Subject subject = _subjects.Reuse();
        (subject.Id, subject.Name, subject.HasStaticPose, subject.HasScale) = (listing.Id, listing.Name, false, false);
        (subject.FirstSegment, subject.FirstMarker) = (_segments.Count, _markers.Count);
        ReadSegments(subject, ref reader);
        ReadMarkers(subject, ref reader);
    }

    private void ReadSegments(Subject subject, ref WireReader reader)
    {
        int first = subject.FirstSegment;
        subject.Root = -1;
        _ownSegments.Clear();
        for (int left = reader.ReadCount((3 * sizeof(uint)) + BoundsSize); left > 0; left--)
        {
            Segment segment = _segments.Reuse();
            (segment.Subject, segment.ParentId, segment.Id) = (subject, reader.ReadUInt32(), reader.ReadUInt32());
            reader.Take(BoundsSize);
            (segment.Name, segment.HasStaticPose, segment.Scale) = (NameStore.Read(ref reader), false, null);
            if (segment.ParentId == 0 && subject.Root < 0)
                subject.Root = _segments.Count - 1;
            _ownSegments.Add(new WireId(segment.Id));
        }
        _ownSegments.Seal();
        subject.SegmentNames = NameStore.TableOf(_segments.Since(first));
        for (int i = first; i < _segments.Count; i++)
        {
            // Where segments are numbered from 0, parent 0 means none for the root alone.
            _segments[i].Parent = i == subject.Root ? -1 : OwnSegment(subject, _segments[i].ParentId);
            _segments[i].FirstWithId = first + _ownSegments.SlotOf(i - first);
        }
    }

    private void ReadMarkers(Subject subject, ref WireReader reader)
    {
        for (int left = reader.ReadCount(2 * sizeof(uint)); left > 0; left--)
        {
            Marker marker = _markers.Reuse();
            (marker.Subject, marker.Id, marker.Name) = (subject, reader.ReadUInt32(), NameStore.Read(ref reader));
        }
        Rows<Marker> markers = _markers.Since(subject.FirstMarker);
        subject.MarkerNames = NameStore.TableOf(markers);

        ReadOnlySpan<AttachmentRecord> attachments = reader.ReadList<AttachmentRecord>();
        _attached.Clear();
        foreach (AttachmentRecord attachment in attachments)
            _attached.Add(new WireId(attachment.MarkerId));
        _attached.Seal();
        foreach (Marker marker in markers)
        {
            int attachment = _attached.IndexOf(new WireId(marker.Id));
            marker.Segment = attachment < 0 ? -1 : OwnSegment(subject, attachments[attachment].SegmentId);
        }
    }

    private int OwnSegment(Subject subject, uint id) =>
        _ownSegments.IndexOf(new WireId(id)) is >= 0 and int index ? subject.FirstSegment + index : -1;

    private void IndexIds()
    {
        Ids.Fill(All, subject => new WireId(subject.Id));
        SegmentIds.Fill(Segments, segment => new WireId(segment.Id, segment.Subject.Id));
        MarkerIds.Fill(Markers, marker => new WireId(marker.Id, marker.Subject.Id));
    }

    private void LinkTrees()
    {
        _children.Clear();
        for (int i = 0; i < Segments.Length; i++)
        {
            if (Segments[i].Parent >= 0)
                _children.Add(Segments[i].Parent, i);
        }
        _children.Seal(Segments.Length);
        foreach (Segment segment in Segments)
            segment.Children = _children[segment.FirstWithId];

        // Each segment is in one list of children and the root is in none, so the walk cannot meet a cycle.
        _treeOrders.Clear();
        foreach (Subject subject in All)
        {
            int first = _treeOrders.Count;
            if (subject.Root >= 0)
                _treeOrders.Add(subject.Root);
            for (int next = first; next < _treeOrders.Count; next++)
            {
                Rows<int> children = _children[_treeOrders[next]];
                children.Span.CopyTo(_treeOrders.Extend(children.Length));
            }
            subject.TreeOrder = _treeOrders.Since(first);
        }
    }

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
                int index = SegmentIds.IndexOf(new WireId(record.SegmentId, subjectId));
                if (index >= 0 && Segments[index] is { HasStaticPose: false } segment)
                    (segment.StaticPose, segment.HasStaticPose) = (record.Pose, true);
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
            (Segment segment, Segment first) = (Segments[i], Segments[SegmentIds.SlotOf(i)]);
            (segment.StaticPose, segment.HasStaticPose, segment.Scale) =
                (first.StaticPose, first.HasStaticPose, first.Scale);
        }
    }

    /// <summary>A subject object, and where in the objects' bytes the rest of it lies. They sort by name.</summary>
    private readonly record struct Listing(int Index, uint Id, Rows<byte> Name, int Start, int End)
        : IComparable<Listing>
    {
        public int CompareTo(Listing other) =>
            Name.Span.SequenceCompareTo(other.Name) is not 0 and int order ? order : Index - other.Index;
    }
}
