using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;
using Name = System.ReadOnlySpan<byte>;

namespace DataStream.Core.Frames;

// The whole frame in one call, and the names of its rows.
internal readonly ref partial struct FrameView
{
    /// <summary>The most analog values, and the most plate values, that a caller is asked to make room for.</summary>
    public const int MaxWholeFrameValues = 4 * 1024 * 1024;

    private const int VectorsPerPlateSample = 3;

    /// <summary>Arrays that are <c>default</c> are skipped; an empty array is merely too small.</summary>
    public Result ReadWholeFrame(
        WholeFrameUnit unit, Span<double> positions, Span<double> quaternions, Span<double> markers,
        Span<double> unlabeled, Span<double> analog, Span<uint> analogLengths, Span<double> plates,
        Span<uint> plateLengths, out COutput_ReadWholeFrame output)
    {
        if (unit is not (WholeFrameUnit.Millimeters or WholeFrameUnit.Meters))
            return Fail(Result.InvalidOperation, out output);
        output = MeasureWholeFrame();
        if (IsTooLarge(output))
            return Fail(Result.NotSupported, out output);
        double scale = unit == WholeFrameUnit.Meters ? 1 / MillimetresPerMetre : 1;
        bool fit = CopyIfAllFit(
            output, scale, positions, quaternions, markers, unlabeled, analog, analogLengths, plates, plateLengths);
        return fit ? Result.Success : Result.ArgumentOutOfRange;
    }

    public Result GetWholeFrameSegment(uint rowIndex, out Name subjectName, out Name segmentName, out int parentIndex)
    {
        Segment? segment = rowIndex < Scene.Subjects.Segments.Length ? Scene.Subjects.Segments[rowIndex] : null;
        subjectName = segment?.Subject.Name ?? default;
        segmentName = segment?.Name ?? default;
        parentIndex = segment?.Parent ?? 0;
        return segment is null ? Result.InvalidIndex : Result.Success;
    }

    public Result GetWholeFrameMarker(uint rowIndex, out Name subjectName, out Name markerName, out int parentIndex)
    {
        Marker? marker = rowIndex < Scene.Subjects.Markers.Length ? Scene.Subjects.Markers[rowIndex] : null;
        subjectName = marker?.Subject.Name ?? default;
        markerName = marker?.Name ?? default;
        parentIndex = marker?.Segment ?? 0;
        return marker is null ? Result.InvalidIndex : Result.Success;
    }

    public Result GetWholeFrameAnalog(
        uint rowIndex, out Name deviceName, out Name deviceOutputName, out Name deviceOutputComponentName,
        out Unit deviceOutputUnit)
    {
        DeviceOutput? output = rowIndex < Scene.Devices.Outputs.Length ? Scene.Devices.Outputs[rowIndex] : null;
        deviceName = output?.Channel.Device.Name ?? default;
        deviceOutputName = output?.Channel.Name ?? default;
        deviceOutputComponentName = output?.Name ?? default;
        deviceOutputUnit = output?.Unit ?? default;
        return output is null ? Result.InvalidIndex : Result.Success;
    }

    public Result GetWholeFramePlate(uint rowIndex, out Name deviceName) =>
        PlateAt(rowIndex) is { } plate
            ? Give(plate.Device.Name.Span, out deviceName)
            : Fail(Result.InvalidIndex, out deviceName);

    private static long AnalogSize(in COutput_ReadWholeFrame counts) =>
        (long)counts.AnalogCount * counts.AnalogSubsamples;

    private static long PlateSize(in COutput_ReadWholeFrame counts) =>
        3L * VectorsPerPlateSample * counts.PlateCount * counts.PlateSubsamples;

    private static bool IsTooLarge(in COutput_ReadWholeFrame counts) =>
        Math.Max(AnalogSize(counts), PlateSize(counts)) > MaxWholeFrameValues;

    private bool CopyIfAllFit(
        in COutput_ReadWholeFrame counts, double scale, Span<double> positions, Span<double> quaternions,
        Span<double> markers, Span<double> unlabeled, Span<double> analog, Span<uint> analogLengths,
        Span<double> plates, Span<uint> plateLengths)
    {
        if (!(Trim(ref positions, 3 * counts.SegmentCount) && Trim(ref quaternions, 4 * counts.SegmentCount)
            && Trim(ref markers, 3 * counts.MarkerCount) && Trim(ref unlabeled, 3 * counts.UnlabeledCount)
            && Trim(ref analog, AnalogSize(counts)) && Trim(ref analogLengths, counts.AnalogCount)
            && Trim(ref plates, PlateSize(counts)) && Trim(ref plateLengths, counts.PlateCount)))
        {
            return false;
        }

        CopyPositions(Frame.GlobalPoses, Scene.Subjects.SegmentIds, scale, Vectors(positions));
        CopyQuaternions(Quaternions(quaternions));
        BlankLostPoses(Vectors(positions), Quaternions(quaternions));
        CopyPositions(Frame.MarkerPositions, Scene.Subjects.MarkerIds, scale, Vectors(markers));
        Span<Vec3> loose = Vectors(unlabeled);
        for (int i = 0; i < loose.Length; i++)
            loose[i] = _axes.Map(Frame.At<PointRecord>(Frame.UnlabeledMarkers[i]).Position) * scale;
        if (!analog.IsEmpty)
            CopyAnalog(analog, (int)counts.AnalogSubsamples);
        if (!plates.IsEmpty)
            CopyPlates(Vectors(plates), (int)counts.PlateSubsamples, scale * MillimetresPerMetre);
        for (int i = 0; i < analogLengths.Length; i++)
            analogLengths[i] = (uint)Frame.Samples[Scene.Devices.Outputs[i].Channel].Count;
        for (int i = 0; i < plateLengths.Length; i++)
            plateLengths[i] = (uint)Frame.Samples[Scene.Devices.Plates[i].Force].Count;
        return true;
    }

    /// <summary>A matrix of zeros would come out as a half turn.</summary>
    private void BlankLostPoses(Span<Vec3> positions, Span<Quat> quaternions)
    {
        (WireWriter bytes, int[] offsets, IdTable ids) = (Frame.Bytes, Frame.GlobalPoses, Scene.Subjects.SegmentIds);
        for (int i = 0; i < Math.Max(positions.Length, quaternions.Length); i++)
        {
            if (offsets[ids.SlotOf(i)] is var offset && (offset == 0 || !bytes.At<Pose>(offset).Rotation.IsZero))
                continue;
            if (!positions.IsEmpty)
                positions[i] = Vec3.Missing;
            if (!quaternions.IsEmpty)
                quaternions[i] = Quat.Missing;
        }
    }

    private COutput_ReadWholeFrame MeasureWholeFrame()
    {
        int analogSubsamples = 0, plateSubsamples = 0;
        foreach (Channel channel in Scene.Devices.Channels)
            analogSubsamples = Math.Max(analogSubsamples, Frame.Samples[channel].Count);
        foreach (ForcePlate plate in Scene.Devices.Plates)
            plateSubsamples = Math.Max(plateSubsamples, Frame.Samples[plate.Force].Count);
        return new COutput_ReadWholeFrame
        {
            FrameNumber = Frame.Id + 1,
            SceneVersion = Scene.Version,
            ArrivalMonotonic = Frame.Arrival.Monotonic,
            ArrivalWallClock = Frame.Arrival.WallClock,
            SegmentCount = (uint)Scene.Subjects.Segments.Length,
            MarkerCount = (uint)Scene.Subjects.Markers.Length,
            UnlabeledCount = (uint)Frame.UnlabeledMarkers.Count,
            AnalogCount = (uint)Scene.Devices.Outputs.Length,
            AnalogSubsamples = (uint)analogSubsamples,
            PlateCount = (uint)Scene.Devices.Plates.Length,
            PlateSubsamples = (uint)plateSubsamples,
        };
    }

    private static Span<Vec3> Vectors(Span<double> values) => MemoryMarshal.Cast<double, Vec3>(values);

    /// <summary>Cuts an array to the size needed; false when it is too small.</summary>
    private static bool Trim<T>(ref Span<T> array, long size)
    {
        if (((ReadOnlySpan<T>)array).IsNull())
            return true;
        bool fits = size <= array.Length;
        array = fits ? array[..(int)size] : default;
        return fits;
    }

    // A pose starts with its translation, so this serves segments and markers alike.
    private void CopyPositions(int[] offsets, IdTable ids, double scale, Span<Vec3> positions)
    {
        WireWriter bytes = Frame.Bytes;
        bool asItIs = _axes.IsIdentity && scale == 1;
        for (int i = 0; i < positions.Length; i++)
        {
            int offset = offsets[ids.SlotOf(i)];
            if (offset == 0)
                positions[i] = Vec3.Missing;
            else if (asItIs)
                positions[i] = bytes.At<Vec3>(offset);
            else
                positions[i] = _axes.Map(bytes.At<Vec3>(offset)) * scale;
        }
    }

    private void CopyQuaternions(Span<Quat> quaternions)
    {
        (WireWriter bytes, int[] offsets, IdTable ids) = (Frame.Bytes, Frame.GlobalPoses, Scene.Subjects.SegmentIds);
        for (int i = 0; i < quaternions.Length; i++)
        {
            int offset = offsets[ids.SlotOf(i)], next = i + 1 < quaternions.Length ? offsets[ids.SlotOf(i + 1)] : 0;
            if (offset == 0)
            {
                quaternions[i] = Quat.Missing;
            }
            else if (next == 0 || !_axes.IsIdentity)
            {
                _axes.MapToQuaternion(bytes.At<Pose>(offset).Rotation, out quaternions[i]);
            }
            else
            {
                Rotations.ToQuaternions(
                    bytes.At<Pose>(offset).Rotation, bytes.At<Pose>(next).Rotation,
                    out quaternions[i], out quaternions[++i]);
            }
        }
    }

    private void CopyAnalog(Span<double> analog, int width)
    {
        foreach (DeviceOutput output in Scene.Devices.Outputs)
        {
            ref readonly SampleWindow window = ref Frame.Samples[output.Channel];
            (int component, double sign) = SourceOf(output);
            ReadOnlySpan<float> together = SamplesInOneBlock(window, component);
            for (int i = 0; i < together.Length; i++)
                analog[i] = sign * together[i];
            for (int i = together.Length; i < width; i++)
            {
                int offset = i < window.Count ? Frame.Samples.OffsetOf(window, component, i) : 0;
                analog[i] = offset == 0 ? double.NaN : sign * Frame.At<float>(offset);
            }
            analog = analog[width..];
        }
    }

    /// <summary>All of a component's samples in the frame, or none if they do not lie together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<float> SamplesInOneBlock(in SampleWindow window, int component) => window.Offset == 0
        ? default
        : MemoryMarshal.Cast<byte, float>(Frame.Bytes.Written[window.Offset..])
            .Slice(component * window.PerBlock, window.Count);

    private void CopyPlates(Span<Vec3> vectors, int subsamples, double centreScale)
    {
        foreach (ForcePlate plate in Scene.Devices.Plates)
        {
            CopyPlateChannel(plate, plate.Force, default, 1, subsamples, vectors);
            CopyPlateChannel(plate, plate.Moment, default, _axes.Handedness, subsamples, vectors[1..]);
            Vec3 origin = plate.WorldPose.Translation / MillimetresPerMetre;
            CopyPlateChannel(plate, plate.CentreOfPressure, origin, centreScale, subsamples, vectors[2..]);
            vectors = vectors[(VectorsPerPlateSample * subsamples)..];
        }
    }

    private void CopyPlateChannel(
        ForcePlate plate, Channel channel, Vec3 origin, double scale, int subsamples, Span<Vec3> vectors)
    {
        ref readonly SampleWindow window = ref Frame.Samples[channel];
        ReadOnlySpan<float> x = plate.IsPlaced ? SamplesInOneBlock(window, 0) : default;
        ReadOnlySpan<float> y = SamplesInOneBlock(window, 1), z = SamplesInOneBlock(window, 2);
        int together = Math.Min(x.Length, subsamples);
        for (int i = 0; i < together; i++)
        {
            Vec3 world = (plate.WorldPose.Rotation * new Vec3(x[i], y[i], z[i])) + origin;
            vectors[VectorsPerPlateSample * i] = _axes.Map(world) * scale;
        }
        for (int i = together; i < subsamples; i++)
        {
            bool found = ReadVector(channel, (uint)i, out Vec3 local) == Result.Success && plate.IsPlaced;
            vectors[VectorsPerPlateSample * i] =
                found ? _axes.Map((plate.WorldPose.Rotation * local) + origin) * scale : Vec3.Missing;
        }
    }
}
