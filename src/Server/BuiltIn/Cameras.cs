using System.Runtime.InteropServices;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using static DataStream.Server.BuiltIn.Motion;

namespace DataStream.Server.BuiltIn;

/// <summary>A camera in each corner, one on a crane that follows the walker, and a video camera.</summary>
internal static class Cameras
{
    private const uint CraneId = 5;

    private static readonly Pinhole[] Corners =
        [Tracking(1, new(4200, 4200, 2800)), Tracking(2, new(-4200, 4200, 2800)),
         Tracking(3, new(-4200, -4200, 2800)), Tracking(4, new(4200, -4200, 2800))];

    public static void WriteStatics(WireWriter objects)
    {
        foreach (Pinhole camera in Corners)
            Declare(objects, camera, $"Corner{camera.Id}", isVideo: false);
        Declare(objects, Crane(0), "Crane", isVideo: false);
        Declare(objects, VideoPicture.Camera, "Video", isVideo: true);
        foreach (Pinhole camera in Corners.Append(VideoPicture.Camera))
            objects.WriteObject(ObjectType.FixedCalibration, camera.Calibration);
    }

    /// <summary>Writes what the tracking cameras see, and the rays that tie it to the labeled markers.</summary>
    public static void WriteViews(WireWriter objects, uint frameId, double time, List<VisibleMarker> markers)
    {
        Pinhole crane = Crane(time);
        objects.WriteObject(ObjectType.MovingCalibration, crane.Calibration);
        List<RayRecord>[] rays = [.. markers.Select(_ => new List<RayRecord>(Corners.Length + 1))];
        List<CentroidRecord> centroids = new(markers.Count);
        foreach (Pinhole camera in Corners.Append(crane))
        {
            centroids.Clear();
            for (int i = 0; i < markers.Count; i++)
            {
                if (camera.Project(markers[i].Position) is not { } centroid)
                    continue;
                rays[i].Add(new RayRecord(frameId, camera.Id, (uint)centroids.Count));
                centroids.Add(centroid);
            }
            WriteView(objects, frameId, camera, CollectionsMarshal.AsSpan(centroids));
        }
        // A video camera finds no markers. Programs ask every camera for them, and fail if it has no set at all.
        WriteView(objects, frameId, VideoPicture.Camera, []);

        using WireWriter.Block block = objects.BeginObject(ObjectType.Rays);
        objects.Write(markers.Count(marker => marker.SubjectId != 0));
        foreach ((VisibleMarker marker, List<RayRecord> seenBy) in markers.Zip(rays))
        {
            if (marker.SubjectId != 0)
                objects.Write(marker.SubjectId).Write(marker.MarkerId).WriteList<RayRecord>([.. seenBy]);
        }
    }

    private static Pinhole Tracking(uint id, Vec3 position, Vec3 target = default) =>
        new(id, Pinhole.Looking(position, target + (Up * 800)), 2048, 1088, FocalLength: 1200);

    private static Pinhole Crane(double time)
    {
        Pose walker = Gait.Path(time);
        return Tracking(CraneId, walker * new Vec3(2200, -1800, 2200), walker.Translation);
    }

    private static void Declare(WireWriter objects, Pinhole camera, string name, bool isVideo)
    {
        (uint width, uint height) = ((uint)camera.Width, (uint)camera.Height);
        using (objects.BeginObject(ObjectType.Camera))
        {
            objects.Write(camera.Id).Write(Protocol.TicksPerSecond / FrameRate).WriteText("Simulated"u8)
                .WriteText(isVideo ? "Simulated video camera"u8 : "Simulated tracking camera"u8).WriteText(name.Utf8())
                .Write(new CameraDetailsRecord(width, height, PixelAspect: 1, Circularity: 0.5,
                    IsTracking: (byte)(isVideo ? 0 : 1), IsVideo: (byte)(isVideo ? 1 : 0), camera.Id,
                    MarkerVelocity: 0));
        }
        using (objects.BeginObject(ObjectType.Sensor))
        {
            objects.Write(camera.Id).WriteText("Full"u8).Write(new SensorWindowRecord(0, 0, width, height))
                .WriteBytes(new byte[4 * sizeof(uint)]);
        }
    }

    private static void WriteView(
        WireWriter objects, uint frameId, in Pinhole camera, ReadOnlySpan<CentroidRecord> centroids)
    {
        Span<float> weights = stackalloc float[centroids.Length];
        for (int i = 0; i < weights.Length; i++)
            weights[i] = (float)Math.Min(centroids[i].Radius / 2, 1);
        var header = new CameraFrameHeader(frameId, camera.Id);
        objects.WriteListObject(ObjectType.Centroids, header, centroids);
        objects.WriteListObject<CameraFrameHeader, float>(ObjectType.CentroidWeights, header, weights);
        WriteBlobs(objects, header, camera, centroids);
    }

    private static void WriteBlobs(
        WireWriter objects, CameraFrameHeader header, in Pinhole camera, ReadOnlySpan<CentroidRecord> centroids)
    {
        using WireWriter.Block block = objects.BeginObject(ObjectType.Greyscale);
        objects.Write(header).Write(centroids.Length);
        foreach (CentroidRecord centroid in centroids)
        {
            (int left, int top, int right, int bottom) = camera.Bounds(centroid);
            objects.Write(bottom - top);
            for (int y = top; y < bottom; y++)
            {
                objects.Write(right - left);
                for (int x = left; x < right; x++)
                    objects.Write(Pinhole.Coverage(centroid, x, y));
                objects.Write((short)left).Write((short)y);
            }
        }
    }
}
