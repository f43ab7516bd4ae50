namespace ViconDataStreamSDK.DotNET;

// These return a bare Result, because an output object would be garbage in every frame.
public partial class Client
{
    /// <summary>Copies the fetched frame, axis-mapped, in millimetres. On failure the frame is left empty.</summary>
    public Result ReadWholeFrame(WholeFrame Frame) => ReadWholeFrame(Frame, WholeFrameUnit.Millimeters);

    /// <summary>Copies the fetched frame, axis-mapped. On failure the frame is left empty.</summary>
    public Result ReadWholeFrame(WholeFrame Frame, WholeFrameUnit Unit) =>
        (Frame ?? throw new ArgumentNullException(nameof(Frame))).Read(this, _handle, Unit);

    /// <summary>
    /// ReadWholeFrame in a convention, with velocities, local poses, qualities and the capture time.
    /// </summary>
    public Result ReadWholeFrameIn(WholeFrame Frame, WholeFrameConvention Convention) =>
        (Frame ?? throw new ArgumentNullException(nameof(Frame))).Read(this, _handle, Convention);

    /// <summary>GetFrame and, if that succeeds, ReadWholeFrame in millimetres.</summary>
    public Result GetWholeFrame(WholeFrame Frame) => GetWholeFrame(Frame, WholeFrameUnit.Millimeters);

    /// <summary>GetFrame and, if that succeeds, ReadWholeFrame.</summary>
    public Result GetWholeFrame(WholeFrame Frame, WholeFrameUnit Unit)
    {
        Result fetched = Native.Client_GetFrame(_handle);
        return fetched == Result.Success ? ReadWholeFrame(Frame, Unit) : fetched;
    }
}
