using System.Runtime.CompilerServices;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Frames;

// The calls about what cameras saw: centroids, greyscale blobs and video.
internal readonly ref partial struct FrameView
{
    public Result GetCentroidCount(NameKey cameraName, out uint centroidCount)
    {
        int offset = OffsetsOf(cameraName, out Result missing).Centroids;
        return offset == 0 ? Fail(missing, out centroidCount) : Give(Frame.At<uint>(offset), out centroidCount);
    }

    public Result GetCentroidPosition(
        NameKey cameraName, uint centroidIndex, out Vec2 centroidPosition, out double radius)
    {
        Result result = CentroidAt(cameraName, centroidIndex, out CentroidRecord found);
        (centroidPosition, radius, _) = found;
        return result;
    }

    public Result GetCentroidAccuracy(NameKey cameraName, uint centroidIndex, out double accuracy)
    {
        Result result = CentroidAt(cameraName, centroidIndex, out CentroidRecord found);
        accuracy = found.Accuracy;
        return result;
    }

    public Result GetCentroidWeight(NameKey cameraName, uint centroidIndex, out double weight)
    {
        Result result =
            ItemAt(OffsetsOf(cameraName, out Result missing).Weights, centroidIndex, missing, out float found);
        weight = found;
        return result;
    }

    public Result GetGreyscaleBlobCount(NameKey cameraName, out uint blobCount) =>
        OffsetsOf(cameraName, out Result missing).Blobs is { } blobs
            ? Give((uint)blobs.Count, out blobCount)
            : Fail(missing, out blobCount);

    public Result GetGreyscaleBlobSubsampleInfo(
        NameKey cameraName, out ushort twiceOffsetX, out ushort twiceOffsetY, out byte sensorPixelsPerImagePixelX,
        out byte sensorPixelsPerImagePixelY)
    {
        CameraOffsets offsets = OffsetsOf(cameraName, out Result missing);
        (twiceOffsetX, twiceOffsetY, sensorPixelsPerImagePixelX, sensorPixelsPerImagePixelY) =
            offsets.Blobs is null ? default
            : offsets.Subsampling == 0 ? new SubsamplingRecord(0, 0, 1, 1)
            : Frame.At<SubsamplingRecord>(offsets.Subsampling);
        return offsets.Blobs is null ? missing : Result.Success;
    }

    public Result GetGreyscaleBlob(
        NameKey cameraName, uint blobIndex, Span<uint> lines, Span<byte> pixels, out uint lineCount,
        out uint pixelCount)
    {
        (lineCount, pixelCount) = (0, 0);
        if (OffsetsOf(cameraName, out Result missing).Blobs is not { } blobs || blobIndex >= blobs.Count)
            return missing;
        WireReader reader = Frame.ReaderAt(Frame.Blobs[blobs.First + (int)blobIndex]);
        lineCount = reader.ReadUInt32();
        bool fits = 3L * lineCount <= lines.Length;
        for (int line = 0; line < lineCount; line++)
        {
            ReadOnlySpan<byte> values = reader.ReadList<byte>();
            short x = reader.Read<short>(), y = reader.Read<short>();
            fits = fits && values.TryCopyTo(pixels[(int)pixelCount..]);
            ReadOnlySpan<uint> description = [(uint)x, (uint)y, (uint)values.Length];
            if (fits)
                description.CopyTo(lines[(3 * line)..]);
            pixelCount += (uint)values.Length;
        }
        return fits ? Result.Success : Result.ArgumentOutOfRange;
    }

    public Result GetVideoFrame(NameKey cameraName, Span<byte> data, out COutput_GetVideoFrame output)
    {
        int offset = OffsetsOf(cameraName, out Result missing).Video;
        if (offset == 0)
            return Fail(missing, out output);
        WireReader reader = Frame.ReaderAt(offset - Unsafe.SizeOf<CameraFrameHeader>());
        uint frameId = reader.Read<CameraFrameHeader>().FrameId;
        VideoHeader header = reader.Read<VideoHeader>();
        ReadOnlySpan<byte> picture = reader.ReadList<byte>();
        output = new COutput_GetVideoFrame
        {
            FrameID = frameId,
            Width = header.Width,
            Height = header.Height,
            Format = header.Format,
            OffsetX = (uint)header.X,
            OffsetY = (uint)header.Y,
            DataSize = (uint)picture.Length,
        };
        return picture.TryCopyTo(data) ? Result.Success : Result.ArgumentOutOfRange;
    }

    /// <param name="missing">What to answer if the wanted object is not there.</param>
    private CameraOffsets OffsetsOf(NameKey camera, out Result missing)
    {
        int index = Scene.Cameras.Names.IndexOf(camera);
        missing = index < 0 ? Result.InvalidCameraName : Result.InvalidIndex;
        return index < 0 ? default : Frame.Cameras[Scene.Cameras.Ids.SlotOf(index)];
    }

    private Result CentroidAt(NameKey camera, uint index, out CentroidRecord centroid) =>
        ItemAt(OffsetsOf(camera, out Result missing).Centroids, index, missing, out centroid);

    private Result ItemAt<T>(int list, uint index, Result missing, out T item) where T : unmanaged
    {
        ReadOnlySpan<T> items = list == 0 ? default : Frame.ReaderAt(list).ReadList<T>();
        return index < items.Length ? Give(items[(int)index], out item) : Fail(missing, out item);
    }
}
