using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Frames;

/// <summary>
/// Checks a frame's objects and notes where each value is. docs/protocol.md says which wins of two for one thing.
/// </summary>
internal sealed class FrameIndexer
{
    private const int PointPositionOffset = sizeof(double);

    private readonly LightweightPoses _lightweight = new();
    private readonly NamedValues _named = new();

    // The entries to clear if a second rays object comes. Clearing all could take minutes.
    private readonly List<int> _withRays = [];

    // Where the next record probably belongs. Frames mostly keep the scene's order.
    private int _nextGlobal;
    private int _nextLocal;
    private int _nextQuality;

    private int _labeledAt;
    private bool _hasFullPoses;

    public void Index(Frame frame, Scene scene)
    {
        frame.Reset(scene);
        _lightweight.Reset();
        (_nextGlobal, _nextLocal, _nextQuality, _labeledAt, _hasFullPoses) = (0, 0, 0, 0, false);
        _withRays.Clear();
        foreach (WireObject item in ObjectList.OfPacket(frame.Bytes.Written))
            IndexObject(frame, item.Type, item.Reader);
        if (_labeledAt != 0)
            IndexLabeledMarkers(frame, frame.ReaderAt(_labeledAt));
        _lightweight.Compose(frame, _hasFullPoses);
        frame.Samples.Finish(frame);
    }

    private void IndexObject(Frame frame, ObjectType type, WireReader reader)
    {
        switch (type)
        {
            case ObjectType.GlobalPoses:
                _nextGlobal = IndexPoses(frame.Scene.Subjects.SegmentIds, frame.GlobalPoses, _nextGlobal, ref reader);
                _hasFullPoses = true;
                break;
            case ObjectType.LocalPoses:
                _nextLocal = IndexPoses(frame.Scene.Subjects.SegmentIds, frame.LocalPoses, _nextLocal, ref reader);
                _hasFullPoses = true;
                break;
            case ObjectType.LightweightPoses:
                _lightweight.Add(frame, ref reader);
                break;
            case ObjectType.LabeledMarkers:
                _labeledAt = reader.Position;
                reader.ReadList<LabeledMarkerRecord>();
                break;
            case ObjectType.UnlabeledMarkers:
                frame.UnlabeledMarkers.Clear();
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
                (frame.Id, frame.HasId) = (reader.ReadUInt32(), true);
                break;
            case ObjectType.HardwareFrame:
                frame.HardwareId = reader.ReadUInt32();
                break;
            case ObjectType.Timecode:
                frame.Timecode = reader.Skip<TimecodeRecord>();
                break;
            case ObjectType.Latency:
                NamedValues.Index(frame.Latencies, ref reader);
                frame.StatesLatency = true;
                break;
            case ObjectType.NamedRates:
                NamedValues.Index(frame.Rates, ref reader);
                _named.SortByName(frame, frame.Rates);
                break;
            case ObjectType.Gaze:
                int gaze = reader.Skip<GazeRecord>();
                var device = new WireId(frame.At<GazeRecord>(gaze).DeviceId);
                if (frame.Scene.Devices.EyeTrackerIds.IndexOf(device) is >= 0 and int tracker)
                    frame.Gazes[tracker] = gaze;
                break;
            case >= ObjectType.ForceSamples and <= ObjectType.OtherSamples:
                frame.Samples.Add(frame.Scene.Devices.Routes, type, ref reader);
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

    private static void IndexLabeledMarkers(Frame frame, WireReader reader)
    {
        IdTable ids = frame.Scene.Subjects.MarkerIds;
        int offset = reader.Position + sizeof(uint), marker = -1, next = 0;
        ReadOnlySpan<LabeledMarkerRecord> records = reader.ReadList<LabeledMarkerRecord>();
        CollectionsMarshal.SetCount(frame.LabeledMarkers, records.Length);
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

    private void IndexRays(Frame frame, ref WireReader reader)
    {
        foreach (int earlier in _withRays)
            frame.Rays[earlier] = 0;
        _withRays.Clear();
        frame.SplitRays = 0;
        int marker = -1, body = reader.Position;
        for (int left = reader.ReadCount(3 * sizeof(uint)); left > 0; left--)
        {
            uint subjectId = reader.ReadUInt32(), markerId = reader.ReadUInt32();
            marker = frame.Scene.Subjects.MarkerIds.IndexOf(new WireId(markerId, subjectId), marker + 1);
            if (marker >= 0 && frame.Rays[marker] != 0)
            {
                frame.SplitRays = body;
            }
            else if (marker >= 0)
            {
                frame.Rays[marker] = reader.Position;
                _withRays.Add(marker);
            }
            reader.ReadList<RayRecord>();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Note(int[] offsets, int slot, int offset)
    {
        if ((uint)slot < (uint)offsets.Length && offsets[slot] == 0)
            offsets[slot] = offset;
    }
}
