using DataStream.Core.Geometry;
using DataStream.Core.Wire;

namespace DataStream.Server.BuiltIn;

/// <summary>What the video camera shows: the floor, the plates, the walker's bones, and the markers in white.</summary>
internal sealed class VideoPicture
{
    private const uint Mono8 = 1;
    private const int Width = 256, Height = 192;

    private static readonly Lazy<byte[]> Backdrop = new(PaintBackdrop);

    private readonly byte[] _pixels = new byte[Width * Height];

    public static Pinhole Camera { get; } =
        new(6, Pinhole.Looking(new(0, -5600, 2200), new(0, 0, 600)), Width, Height, FocalLength: 290);

    public void Write(WireWriter objects, uint frameId, Pose[] walker, List<VisibleMarker> markers)
    {
        Backdrop.Value.CopyTo(_pixels, 0);
        foreach ((Bone bone, Pose pose) in Walker.Body.Bones.Zip(walker).Skip(1))
            PaintLine(walker[bone.Parent].Translation, pose.Translation);
        foreach (VisibleMarker marker in markers)
        {
            // Markers glare, so they look larger than they are.
            if (Camera.Project(marker.Position) is { } centroid)
                PaintDisc(centroid with { Radius = centroid.Radius + 0.7 });
        }
        using (objects.BeginObject(ObjectType.Video))
        {
            objects.Write(new CameraFrameHeader(frameId, Camera.Id)).Write(new VideoHeader(0, 0, Width, Height, Mono8))
                .WriteList<byte>(_pixels);
        }
    }

    private static byte[] PaintBackdrop()
    {
        Pose[] plates = [.. ForcePlates.Poses.Select(pose => pose.Inverse())];
        byte[] pixels = new byte[Width * Height];
        for (int at = 0; at < pixels.Length; at++)
        {
            Vec3 ray = Camera.Pose.Rotation
                * new Vec3((at % Width) + 0.5 - (Width / 2), (at / Width) + 0.5 - (Height / 2), Camera.FocalLength);
            Vec3 floor = Camera.Pose.Translation - (ray * (Camera.Pose.Translation.Z / ray.Z));
            if (ray.Z >= 0 || Math.Max(Math.Abs(floor.X), Math.Abs(floor.Y)) > 3000)
                pixels[at] = 12;
            else if (plates.Any(plate => IsOnPlate(plate * floor)))
                pixels[at] = 70;
            else
                pixels[at] = (byte)((Math.Floor(floor.X / 1000) + Math.Floor(floor.Y / 1000)) % 2 == 0 ? 30 : 40);
        }
        return pixels;
    }

    private static bool IsOnPlate(Vec3 point) =>
        Math.Abs(point.X) <= ForcePlates.HalfSize.X && Math.Abs(point.Y) <= ForcePlates.HalfSize.Y;

    private void PaintLine(Vec3 from, Vec3 to)
    {
        if (Camera.Project(from) is not { Position: var a } || Camera.Project(to) is not { Position: var b })
            return;
        int steps = 1 + (int)Math.Max(Math.Abs(b.X - a.X), Math.Abs(b.Y - a.Y));
        for (int step = 0; step <= steps; step++)
        {
            double along = (double)step / steps;
            _pixels[((int)(a.Y + ((b.Y - a.Y) * along)) * Width) + (int)(a.X + ((b.X - a.X) * along))] = 120;
        }
    }

    private void PaintDisc(in CentroidRecord disc)
    {
        (int left, int top, int right, int bottom) = Camera.Bounds(disc);
        for (int y = top; y < bottom; y++)
        {
            for (int x = left; x < right; x++)
                _pixels[(y * Width) + x] = Math.Max(_pixels[(y * Width) + x], Pinhole.Coverage(disc, x, y));
        }
    }
}
