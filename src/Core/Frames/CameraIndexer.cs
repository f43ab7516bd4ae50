using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Frames;

/// <summary>The part of indexing that deals with cameras.</summary>
internal static class CameraIndexer
{
    public static void Index(Frame frame, ObjectType type, ref WireReader reader)
    {
        int start = reader.Position;
        uint id = type == ObjectType.MovingCalibration
            ? reader.Read<CalibrationRecord>().CameraId
            : reader.Read<CameraFrameHeader>().CameraId;
        int camera = frame.Scene.Cameras.Ids.IndexOf(new WireId(id));
        CameraOffsets ofUnknownCamera = default;
        ref CameraOffsets offsets = ref camera < 0 ? ref ofUnknownCamera : ref frame.Cameras[camera];
        int body = reader.Position;
        switch (type)
        {
            case ObjectType.MovingCalibration:
                frame.MovingCameras.Add(start);
                offsets.Calibration = First(offsets.Calibration, start);
                break;
            case ObjectType.Centroids:
                reader.ReadList<CentroidRecord>();
                offsets.Centroids = First(offsets.Centroids, body);
                break;
            case ObjectType.CentroidWeights:
                reader.ReadList<float>();
                offsets.Weights = First(offsets.Weights, body);
                break;
            case ObjectType.Video:
                reader.Skip<VideoHeader>();
                reader.ReadList<byte>();
                offsets.Video = First(offsets.Video, body);
                break;
            case ObjectType.Greyscale:
                (int, int) blobs = IndexBlobs(frame, ref reader);
                offsets.Blobs ??= blobs;
                break;
            case ObjectType.SubsampledGreyscale:
                reader.Skip<SubsamplingRecord>();
                (int, int) subsampled = IndexBlobs(frame, ref reader);
                if (offsets.Subsampling == 0)
                    (offsets.Subsampling, offsets.Blobs) = (body, subsampled);
                break;
        }
    }

    private static int First(int earlier, int offset) => earlier != 0 ? earlier : offset;

    private static (int First, int Count) IndexBlobs(Frame frame, ref WireReader reader)
    {
        int first = frame.Blobs.Count, count = reader.ReadCount(sizeof(uint));
        for (int blob = 0; blob < count; blob++)
        {
            frame.Blobs.Add(reader.Position);
            for (int lines = reader.ReadCount(sizeof(uint) + (2 * sizeof(short))); lines > 0; lines--)
            {
                reader.ReadList<byte>();
                reader.Take(2 * sizeof(short));
            }
        }
        return (first, count);
    }
}
