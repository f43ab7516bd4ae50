namespace DataStream.Core.Wire;

/// <summary>
/// Rewrites older and short objects in today's layout, so that no other reader has to know of them.
/// docs/protocol.md gives the rules.
/// </summary>
internal sealed class ObjectMender
{
    /// <summary>Up to SDK 1.11 a calibration lacks the third distortion term.</summary>
    private const int OldCalibrationSize = 156, AfterDistortion = 3 * sizeof(double);

    /// <summary>Up to SDK 1.3 a camera has 33 bytes after its names, without the video flag and the user id.</summary>
    private const int OldCameraDetailsSize = 33, AddedToCamera = 1 + sizeof(uint), AfterUserId = sizeof(double);

    private const int TimecodeStandardOffset = 8;
    private const uint NoTimecodeStandard = uint.MaxValue;

    private (ObjectType Type, int Length, bool IsKept) _described;
    private string? _description;

    /// <summary>Writes an object whole, or not at all if what it has is of no use.</summary>
    /// <param name="notice">If null, it gets words for the user when the object is short.</param>
    /// <exception cref="MalformedPacketException">The items of a list do not fit.</exception>
    public void Write(WireWriter objects, WireObject item, ref string? notice)
    {
        ReadOnlySpan<byte> body = item.Body;
        var reader = new WireReader(body);
        var layout = ObjectLayout.Of(item.Type);
        int fields = layout?.SkipWholeFields(ref reader) ?? 0;
        if (layout is null || fields == layout.Fields.Length)
        {
            objects.WriteBytes(item.Bytes);
        }
        else if (item.Type is ObjectType.FixedCalibration or ObjectType.MovingCalibration
            && body.Length == OldCalibrationSize)
        {
            WriteWithGap(objects, item, sizeof(double), AfterDistortion);
        }
        else if (item.Type == ObjectType.Camera && fields >= layout.Needed
            && SizeOfCameraDetails(body) == OldCameraDetailsSize)
        {
            WriteWithGap(objects, item, AddedToCamera, AfterUserId);
        }
        else
        {
            if (fields >= layout.Needed)
                WritePadded(objects, item.Type, body[..reader.Position], layout.LeastSizeFrom(fields));
            notice ??= Describe(layout, (item.Type, body.Length, fields >= layout.Needed));
        }
    }

    private static int SizeOfCameraDetails(ReadOnlySpan<byte> body)
    {
        var reader = new WireReader(body, sizeof(uint) + sizeof(ulong));
        for (int names = 0; names < 3; names++)
            reader.ReadText();
        return reader.Remaining;
    }

    private static void WriteWithGap(WireWriter objects, WireObject item, int gap, int afterGap)
    {
        using (objects.BeginObject(item.Type))
            objects.WriteBytes(item.Body[..^afterGap]).WriteZeros(gap).WriteBytes(item.Body[^afterGap..]);
    }

    private static void WritePadded(WireWriter objects, ObjectType type, ReadOnlySpan<byte> fields, int missing)
    {
        using WireWriter.Block block = objects.BeginObject(type);
        objects.WriteBytes(fields);
        // On the wire, standard 0 is PAL.
        if (type == ObjectType.Timecode && fields.Length <= TimecodeStandardOffset)
        {
            objects.WriteZeros(TimecodeStandardOffset - fields.Length).Write(NoTimecodeStandard);
            missing -= TimecodeStandardOffset - fields.Length + sizeof(uint);
        }
        objects.WriteZeros(missing);
    }

    // A server that cuts an object does so in every frame, which must not make garbage.
    private string Describe(ObjectLayout layout, (ObjectType Type, int Length, bool IsKept) fault)
    {
        if (_description is null || fault != _described)
        {
            string outcome = fault.IsKept ? "the fields that it lacks read as zero" : "it is skipped";
            _description = $"the server's {layout.Name} object (type {(uint)fault.Type}) ends early, "
                + $"at length {fault.Length}: {outcome}";
            _described = fault;
        }
        return _description;
    }
}
