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
            _records = Cleared(_records, subjects.Segments.Length);
            _listed = Cleared(_listed, subjects.All.Length);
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

    /// <summary>A subject with any segment missing stays wholly occluded. Full poses in the same frame win.</summary>
    public void Compose(Frame frame)
    {
        SubjectSet subjects = frame.Scene.Subjects;
        foreach (int subject in _subjects)
        {
            if (subject < 0 || !IsComplete(subjects, subjects.All[subject]))
                continue;
            foreach (int segment in subjects.All[subject].TreeOrder)
                ComposeSegment(frame, subjects, segment);
        }
    }

    private bool IsComplete(SubjectSet subjects, Subject subject)
    {
        for (int i = 0; i < subject.SegmentNames.Count; i++)
        {
            if (_records[subjects.SegmentIds.SlotOf(subject.FirstSegment + i)] == 0)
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

    private static T[] Cleared<T>(T[] array, int length)
    {
        Array.Clear(array);
        return array.Length == length ? array : new T[length];
    }
}
