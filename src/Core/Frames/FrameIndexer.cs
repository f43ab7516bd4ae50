using System.Runtime.CompilerServices;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Frames;

/// <summary>Checks a frame's objects and notes where each value is. Of two for one thing the first wins.</summary>
internal sealed class FrameIndexer
{
    /// <summary>The most latency samples, and the most named rates: calls find them by a search.</summary>
    public const int MaxNamedValues = 1024;

    private const int PointPositionOffset = sizeof(double);

    private readonly LightweightPoses _lightweight = new();
    private int _nextSubject;

    public void Index(Frame frame, Scene scene)
    {
        frame.Reset(scene);
        _lightweight.Reset();
        foreach (WireObject item in ObjectList.OfPacket(frame.Bytes.Written))
            IndexObject(frame, item.Type, item.Reader);
        _lightweight.Compose(frame);
        frame.Samples.Finish(frame);
    }

    private void IndexObject(Frame frame, ObjectType type, WireReader reader)
    {
        switch (type)
        {
            case ObjectType.GlobalPoses:
                IndexPoses(frame.Scene.Subjects, frame.GlobalPoses, ref reader);
                break;
            case ObjectType.LocalPoses:
                IndexPoses(frame.Scene.Subjects, frame.LocalPoses, ref reader);
                break;
            case ObjectType.LightweightPoses:
                _lightweight.Add(frame, ref reader);
                break;
            case ObjectType.LabeledMarkers:
                IndexLabeledMarkers(frame, ref reader);
                break;
            case ObjectType.UnlabeledMarkers:
                for (int left = reader.ReadCount(Unsafe.SizeOf<PointRecord>()); left > 0; left--)
                    frame.UnlabeledMarkers.Add(reader.Skip<PointRecord>());
                break;
            case ObjectType.Rays:
                IndexRays(frame, ref reader);
                break;
            case ObjectType.Quality:
                int subject = FindSubject(frame.Scene.Subjects, reader.ReadUInt32());
                Note(frame.Qualities, subject, reader.Skip<double>());
                break;
            case ObjectType.Frame:
                frame.Id = reader.ReadUInt32();
                break;
            case ObjectType.HardwareFrame:
                frame.HardwareId = reader.ReadUInt32();
                break;
            case ObjectType.Timecode:
                frame.Timecode = reader.Skip<TimecodeRecord>();
                break;
            case ObjectType.Latency:
                IndexNamedValues(frame.Latencies, ref reader);
                break;
            case ObjectType.NamedRates:
                IndexNamedValues(frame.Rates, ref reader);
                SortByName(frame, frame.Rates);
                break;
            case ObjectType.Gaze:
                int gaze = reader.Skip<GazeRecord>();
                var device = new WireId(frame.At<GazeRecord>(gaze).DeviceId);
                Note(frame.Gazes, frame.Scene.Devices.EyeTrackerIds.IndexOf(device), gaze);
                break;
            case >= ObjectType.ForceSamples and <= ObjectType.OtherSamples:
                frame.Samples.Add(frame.Scene.Devices, type, ref reader);
                break;
            case ObjectType.MovingCalibration or ObjectType.Centroids or ObjectType.CentroidWeights
                or ObjectType.Greyscale or ObjectType.SubsampledGreyscale or ObjectType.Video:
                CameraIndexer.Index(frame, type, ref reader);
                break;
        }
    }

    private int FindSubject(SubjectSet subjects, uint id)
    {
        // A subject's objects come together, or each type runs through the subjects.
        int last = _nextSubject - 1;
        bool again = (uint)last < (uint)subjects.All.Length && subjects.All[last].Id == id;
        int index = subjects.Ids.IndexOf(new WireId(id), again ? last : _nextSubject);
        _nextSubject = index + 1;
        return index;
    }

    private void IndexPoses(SubjectSet subjects, int[] offsets, ref WireReader reader)
    {
        uint subjectId = reader.ReadUInt32();
        int offset = reader.Position + sizeof(uint) + sizeof(uint);
        ReadOnlySpan<PoseRecord> poses = reader.ReadList<PoseRecord>();
        int subject = FindSubject(subjects, subjectId);
        if (subject < 0)
            return;
        int segment = subjects.All[subject].FirstSegment - 1;
        foreach (ref readonly PoseRecord pose in poses)
        {
            segment = subjects.SegmentIds.IndexOf(new WireId(pose.SegmentId, subjectId), segment + 1);
            Note(offsets, segment, offset);
            offset += Unsafe.SizeOf<PoseRecord>();
        }
    }

    private static void IndexLabeledMarkers(Frame frame, ref WireReader reader)
    {
        IdTable ids = frame.Scene.Subjects.MarkerIds;
        int offset = reader.Position + sizeof(uint), marker = -1;
        foreach (ref readonly LabeledMarkerRecord record in reader.ReadList<LabeledMarkerRecord>())
        {
            marker = ids.IndexOf(new WireId(record.MarkerId, record.SubjectId), marker + 1);
            Note(frame.MarkerPositions, marker, offset + (2 * sizeof(uint)) + PointPositionOffset);
            frame.LabeledMarkers.Add(offset);
            offset += Unsafe.SizeOf<LabeledMarkerRecord>();
        }
    }

    private static void IndexRays(Frame frame, ref WireReader reader)
    {
        int marker = -1;
        for (int left = reader.ReadCount(3 * sizeof(uint)); left > 0; left--)
        {
            uint subjectId = reader.ReadUInt32(), markerId = reader.ReadUInt32();
            marker = frame.Scene.Subjects.MarkerIds.IndexOf(new WireId(markerId, subjectId), marker + 1);
            Note(frame.Rays, marker, reader.Position);
            reader.ReadList<RayRecord>();
        }
    }

    private static void IndexNamedValues(List<int> offsets, ref WireReader reader)
    {
        int count = reader.ReadCount(sizeof(uint) + sizeof(double));
        if (count > MaxNamedValues)
            throw new MalformedPacketException($"it is past the limit of {MaxNamedValues} latency samples or rates");
        offsets.Clear();
        for (int i = 0; i < count; i++)
        {
            offsets.Add(reader.Position);
            reader.ReadText();
            reader.Skip<double>();
        }
    }

    // Binary insertion: it allocates nothing, and the wire's order is nearly always the right one already.
    private static void SortByName(Frame frame, List<int> offsets)
    {
        for (int i = 1; i < offsets.Count; i++)
        {
            int offset = offsets[i], low = 0, high = i;
            ReadOnlySpan<byte> name = frame.ReaderAt(offset).ReadText();
            while (low < high)
            {
                int middle = (low + high) / 2;
                bool before = name.SequenceCompareTo(frame.ReaderAt(offsets[middle]).ReadText()) < 0;
                (low, high) = before ? (low, middle) : (middle + 1, high);
            }
            offsets.RemoveAt(i);
            offsets.Insert(low, offset);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Note(int[] offsets, int slot, int offset)
    {
        if ((uint)slot < (uint)offsets.Length && offsets[slot] == 0)
            offsets[slot] = offset;
    }
}
