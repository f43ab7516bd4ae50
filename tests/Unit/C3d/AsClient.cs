using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.C3d;

namespace DataStream.Tests.C3d;

/// <summary>What a client with the default axes gets of one frame of a capture. Names are in UTF-8.</summary>
internal sealed class AsClient
{
    private readonly Frame _frame;

    public AsClient(Capture capture, C3dOptions? options = null, int index = 0)
    {
        using C3dCapture file = capture.Open(options);
        (_frame, Warnings) = (file.Read(index).Next()!, file.Warnings);
    }

    public IReadOnlyList<string> Warnings { get; }

    public ServerOrientation Orientation => _frame.Scene.Orientation;

    /// <summary>Each output that is not a plate's force, moment or centre, as "device/output/component".</summary>
    public IEnumerable<string> Outputs => _frame.Scene.Devices.Outputs.Where(output => !output.Channel.IsVector)
        .Select(output => string.Join('/', new[] { output.Channel.Device.Name, output.Channel.Name, output.Name }
            .Select(name => name.Span.Readable())));

    public static void AssertNear(Vec3? actual, Vec3 expected, double slack = 1e-3) =>
        Assert.That((actual - expected)?.Length, Is.LessThan(slack), $"{actual} is not {expected}");

    public Vec3? Marker(string subject, string name)
    {
        using var view = FrameView.Of(_frame);
        Succeeds(view.GetMarkerGlobalTranslation(Key(subject), Key(name), out Vec3 at, out bool occluded));
        return occluded ? null : at;
    }

    public Pose? Global(string subject, string name)
    {
        using var view = FrameView.Of(_frame);
        Succeeds(view.GetSegmentGlobalTranslation(Key(subject), Key(name), out Vec3 at, out bool occluded));
        Succeeds(view.GetSegmentGlobalRotationMatrix(Key(subject), Key(name), out Mat3 rotation, out _));
        return occluded ? null : new Pose(at, rotation);
    }

    public (string Parent, Vec3? At) Local(string subject, string name)
    {
        using var view = FrameView.Of(_frame);
        Succeeds(view.GetSegmentLocalTranslation(Key(subject), Key(name), out Vec3 at, out bool occluded));
        view.GetSegmentParentName(Key(subject), Key(name), out ReadOnlySpan<byte> parent);
        return (parent.Readable(), occluded ? null : at);
    }

    public double Output(string device, string output, string component)
    {
        using var view = FrameView.Of(_frame);
        Succeeds(view.GetDeviceOutputValue(Key(device), Key(output), Key(component), out double value, out _));
        return value;
    }

    /// <summary>In the lab's axes, with the centre in millimetres.</summary>
    public (Vec3 Force, Vec3 Moment, Vec3 Centre) Load(uint plate = 0)
    {
        using var view = FrameView.Of(_frame);
        Succeeds(view.GetGlobalForceVector(plate, out Vec3 force));
        Succeeds(view.GetGlobalMomentVector(plate, out Vec3 moment));
        Succeeds(view.GetGlobalCentreOfPressure(plate, out Vec3 centre));
        return (force, moment, centre * 1000);
    }

    private static ReadOnlySpan<byte> Key(string name) => name.Utf8();

    private static void Succeeds(Result result) => Assert.That(result, Is.EqualTo(Result.Success));
}
