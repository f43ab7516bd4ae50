using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Frames;

/// <summary>Expands lightweight poses into the local and global poses that the getters read.</summary>
internal sealed class LightweightPoses
{
    private readonly List<int> _subjects = [];

    // By slot. The first is the offset of a segment's record; the second says that a subject is listed already.
    private int[] _records = [];
    private bool[] _listed = [];

    public void Reset() => _subjects.Clear();

    public void Add(Frame frame, ref WireReader reader)
    {
        SubjectSet subjects = frame.Scene.Subjects;
        if (_subjects.Count == 0)
        {
            Buffers.Fit(ref _records, subjects.Segments.Length).Clear();
            Buffers.Fit(ref _listed, subjects.All.Length).Clear();
        }
        uint subjectId = reader.ReadUInt32();
        int subject = subjects.Ids.IndexOf(new WireId(subjectId), _subjects.Count);
        int segment = subject < 0 ? -1 : subjects.All[subject].FirstSegment - 1;
        if (subject < 0 || _listed[subject])
        {
            reader.ReadList<LightweightPoseRecord>();
            _subjects.Add(-1);
            return;
        }
        _listed[subject] = true;
        _subjects.Add(subject);
        for (int left = reader.ReadCount(1); left > 0; left--)
        {
            int offset = reader.Skip<LightweightPoseRecord>();
            uint id = frame.At<LightweightPoseRecord>(offset).SegmentId;
            segment = subjects.SegmentIds.IndexOf(new WireId(id, subjectId), segment + 1);
            if (segment >= 0 && _records[segment] == 0)
                _records[segment] = offset;
        }
    }

    /// <summary>A subject with any segment of its tree missing stays wholly occluded.</summary>
    public void Compose(Frame frame, bool hasFullPoses)
    {
        SubjectSet subjects = frame.Scene.Subjects;
        if (hasFullPoses && _subjects.Count > 0)
            UnlistThoseWithFullPoses(frame);
        foreach (int subject in _subjects)
        {
            if (subject < 0 || !_listed[subject] || !IsComplete(subjects, subjects.All[subject]))
                continue;
            foreach (int segment in subjects.All[subject].TreeOrder)
                ComposeSegment(frame, subjects, segment);
        }
    }

    private void UnlistThoseWithFullPoses(Frame frame)
    {
        foreach (WireObject item in ObjectList.OfPacket(frame.Bytes.Written))
        {
            if (item.Type is ObjectType.GlobalPoses or ObjectType.LocalPoses
                && frame.Scene.Subjects.Ids.IndexOf(new WireId(item.Reader.ReadUInt32())) is >= 0 and int subject)
            {
                _listed[subject] = false;
            }
        }
    }

    private bool IsComplete(SubjectSet subjects, Subject subject)
    {
        foreach (int segment in subject.TreeOrder)
        {
            if (_records[subjects.SegmentIds.SlotOf(segment)] == 0)
                return false;
        }
        return true;
    }

    private void ComposeSegment(Frame frame, SubjectSet subjects, int segment)
    {
        int slot = subjects.SegmentIds.SlotOf(segment), parent = subjects.Segments[segment].Parent;
        LightweightPoseRecord record = frame.At<LightweightPoseRecord>(_records[slot]);
        var local = new Pose(record.Translation.Widened, Rotations.FromRotationVector(record.RotationVector.Widened));
        Pose global =
            parent < 0 ? local : frame.At<Pose>(frame.GlobalPoses[subjects.SegmentIds.SlotOf(parent)]) * local;
        if (frame.LocalPoses[slot] == 0)
            frame.LocalPoses[slot] = frame.Append(local);
        if (frame.GlobalPoses[slot] == 0)
            frame.GlobalPoses[slot] = frame.Append(global);
    }
}
