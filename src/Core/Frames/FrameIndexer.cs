using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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

    // Where the next record probably belongs. Frames mostly keep the scene's order.
    private int _nextGlobal;
    private int _nextLocal;
    private int _nextQuality;

    public void Index(Frame frame, Scene scene)
    {
        frame.Reset(scene);
        _lightweight.Reset();
        (_nextGlobal, _nextLocal, _nextQuality) = (0, 0, 0);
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
                _nextGlobal = IndexPoses(frame.Scene.Subjects.SegmentIds, frame.GlobalPoses, _nextGlobal, ref reader);
                break;
            case ObjectType.LocalPoses:
                _nextLocal = IndexPoses(frame.Scene.Subjects.SegmentIds, frame.LocalPoses, _nextLocal, ref reader);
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
                int subject = frame.Scene.Subjects.Ids.IndexOf(new WireId(reader.ReadUInt32()), _nextQuality);
                _nextQuality = subject + 1;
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

    /// <summary>Returns the next guess.</summary>
    private static int IndexPoses(IdTable ids, int[] offsets, int guess, ref WireReader reader)
    {
        uint subjectId = reader.ReadUInt32();
        int offset = reader.Position + sizeof(uint) + sizeof(uint);
        foreach (ref readonly PoseRecord pose in reader.ReadList<PoseRecord>())
        {
            int segment = ids.IndexOf(new WireId(pose.SegmentId, subjectId), guess);
            Note(offsets, segment, offset);
            (guess, offset) = (segment + 1, offset + Unsafe.SizeOf<PoseRecord>());
        }
        return guess;
    }

    private static void IndexLabeledMarkers(Frame frame, ref WireReader reader)
    {
        IdTable ids = frame.Scene.Subjects.MarkerIds;
        int offset = reader.Position + sizeof(uint), marker = -1, next = frame.LabeledMarkers.Count;
        ReadOnlySpan<LabeledMarkerRecord> records = reader.ReadList<LabeledMarkerRecord>();
        CollectionsMarshal.SetCount(frame.LabeledMarkers, next + records.Length);
        Span<int> listed = CollectionsMarshal.AsSpan(frame.LabeledMarkers);
        int[] positions = frame.MarkerPositions;
        foreach (ref readonly LabeledMarkerRecord record in records)
        {
            marker = ids.IndexOf(new WireId(record.MarkerId, record.SubjectId), marker + 1);
            Note(positions, marker, offset + (2 * sizeof(uint)) + PointPositionOffset);
            listed[next++] = offset;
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
