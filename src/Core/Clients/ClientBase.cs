using DataStream.Core.Frames;
using DataStream.Core.Geometry;

namespace DataStream.Core.Clients;

/// <summary>What both kinds of client have: a frame for the getters, and the axes to read it in.</summary>
internal abstract class ClientBase : IDisposable
{
    private static readonly Version Product = typeof(ClientBase).Assembly.GetName().Version!;

    private volatile AxisMap _axes = AxisMap.Default;

    /// <summary>Empty whenever there is no connection.</summary>
    public FrameSlot Fetched { get; } = new();

    public AxisMap Axes => _axes;

    public Result WhyNoFrame => IsConnected() ? Result.NoFrame : Result.NotConnected;

    /// <summary>Whether segments are subscribed to on a server that has no scale for them.</summary>
    public abstract bool LacksScale { get; }

    public abstract bool IsConnected();

    public abstract void ReportError(string reason);

    public abstract void Dispose();

    /// <summary>On success the caller reads the fetched frame through the view, and then disposes it.</summary>
    public Result View(out FrameView view)
    {
        Frame? frame = Fetched.Pin();
        view = frame is null ? default : new FrameView(frame, _axes);
        return frame is null ? WhyNoFrame : Result.Success;
    }

    public Result GetSegmentStaticScale(ReadOnlySpan<byte> subjectName, ReadOnlySpan<byte> segmentName, out Vec3 scale)
    {
        scale = default;
        if (LacksScale)
            return Result.NotSupported;
        if (View(out FrameView view) is var result and not Result.Success)
            return result;
        using (view)
            return view.GetSegmentStaticScale(subjectName, segmentName, out scale);
    }

    public Result SetAxisMapping(Direction xAxis, Direction yAxis, Direction zAxis)
    {
        Result result = AxisMap.Create(xAxis, yAxis, zAxis, out AxisMap? axes);
        if (axes is not null)
            _axes = axes;
        return result;
    }

    public void GetAxisMapping(out Direction xAxis, out Direction yAxis, out Direction zAxis)
    {
        AxisMap axes = _axes;
        (xAxis, yAxis, zAxis) = (axes.X, axes.Y, axes.Z);
    }

#pragma warning disable CA1822 // The exports call every method on a client.
    public void GetVersion(out uint major, out uint minor, out uint point, out uint revision) =>
        (major, minor, point, revision) = (1, 12, 0, 0);

    public void GetProductVersion(out uint major, out uint minor, out uint point) =>
        (major, minor, point) = ((uint)Product.Major, (uint)Product.Minor, (uint)Product.Build);

    public Result ConfigureWireless(out ReadOnlySpan<byte> error)
    {
        error = "not supported: turn off the adapter's power saving and background scans in the operating system"u8;
        return Result.NotSupported;
    }
#pragma warning restore CA1822
}
