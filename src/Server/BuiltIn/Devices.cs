using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using static DataStream.Server.BuiltIn.Motion;

namespace DataStream.Server.BuiltIn;

/// <summary>The walker's EMG, eye tracker and Apex. Every device sends one block of samples in each frame.</summary>
internal static class Devices
{
    private const uint EmgId = 7, EyeTrackerId = 8, ApexId = 9, OnlyChannel = 1;
    private const int EmgSamplesPerFrame = 10;

    private static readonly Vec3 EyeOffset = new(90, 0, 65);

    /// <summary>Each muscle's bursts: a phase of its leg's stride, a half width, and a height in mV.</summary>
    private static readonly (string Name, (double Phase, double Width, double Height)[] Bursts)[] Muscles =
    [
        ("TibialisAnterior", [(0.02, 0.13, 0.9), (0.72, 0.15, 0.5)]),
        ("Gastrocnemius", [(0.39, 0.2, 1.0)]),
        ("VastusLateralis", [(0.06, 0.18, 0.6)]),
        ("BicepsFemoris", [(0.94, 0.17, 0.55)]),
    ];

    public static void Declare(WireWriter objects, uint id, string name)
    {
        objects.WriteDevice(id, Protocol.TicksPerSecond / FrameRate, name.Utf8());
        objects.WriteObject(ObjectType.DeviceStart, new DeviceStartRecord(id, 0));
    }

    public static void DeclareChannel(
        WireWriter objects, uint deviceId, uint id, string name, string unit, params IEnumerable<string> components)
    {
        objects.WriteChannel(deviceId, id, name.Utf8(), [.. components.Select(component => component.Utf8())]);
        objects.WriteChannelUnit(deviceId, id, unit.Utf8(), []);
    }

    public static void WriteBlock(
        WireWriter objects, ObjectType type, SampleBlockHeader header, ReadOnlySpan<float> samples) =>
        objects.WriteListObject(type, header, samples);

    public static void WriteStatics(WireWriter objects)
    {
        Declare(objects, EmgId, "EMG");
        DeclareChannel(objects, EmgId, OnlyChannel, "Voltage", "volt",
            Muscles.SelectMany(muscle => new[] { "Left" + muscle.Name, "Right" + muscle.Name }));
        Declare(objects, EyeTrackerId, "EyeTracker");
        objects.WriteObject(ObjectType.EyeTracker, new EyeTrackerRecord(
            EyeTrackerId, Walker.Body.Id, Walker.Head + 1, new Vec3F(EyeOffset), new Mat3F(Mat3.Identity)));
        Declare(objects, ApexId, "ViconAP_001");
        DeclareChannel(objects, ApexId, OnlyChannel, "Buttons", "", "Trigger");
    }

    public static void WriteSamples(WireWriter objects, uint frameId, double time, in Pose head)
    {
        WriteEmg(objects, frameId, time);
        // The walker watches the path a second and a half ahead.
        Vec3 gaze = (head.Inverse() * Gait.Path(time + 1.5).Translation) - EyeOffset;
        objects.WriteObject(ObjectType.Gaze, new GazeRecord(frameId, EyeTrackerId, new Vec3F(gaze.Normalized)));
        WriteBlock(objects, ObjectType.OtherSamples, new(frameId, ApexId, OnlyChannel), [time is >= 1 and < 2 ? 1 : 0]);
    }

    private static void WriteEmg(WireWriter objects, uint frameId, double time)
    {
        Span<float> volts = stackalloc float[2 * Muscles.Length * EmgSamplesPerFrame];
        for (int at = 0; at < volts.Length; at++)
        {
            (int component, int sample) = Math.DivRem(at, EmgSamplesPerFrame);
            double phase = Gait.At(
                time + ((double)sample / EmgSamplesPerFrame / FrameRate), component % 2 == 0 ? 1 : -1).Phase;
            double millivolts = 0.02;
            foreach ((double peak, double width, double height) in Muscles[component / 2].Bursts)
                millivolts += height * (1 - Ease(Math.Abs(Math.IEEERemainder(phase - peak, 1)), 0, width));
            // The difference of white noise has no drift, like the output of an amplifier's high-pass filter.
            long number = ((long)frameId * EmgSamplesPerFrame) + sample;
            volts[at] = (float)(millivolts / 2000 * (Noise(number + 2, component) - Noise(number, component)));
        }
        WriteBlock(objects, ObjectType.OtherSamples, new(frameId, EmgId, OnlyChannel), volts);
    }
}
