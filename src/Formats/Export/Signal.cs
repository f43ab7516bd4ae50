using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Formats.Export;

internal enum SignalKind
{
    Output,

    /// <summary>A force, moment or centre of pressure output of a plate whose place is known.</summary>
    PlateOutput,

    /// <summary>The same in the lab's axes.</summary>
    PlateGlobal,
}

/// <summary>An analog value over a whole file. Names hold a byte in each char.</summary>
internal sealed record Signal(string Device, string Channel, string Name, string Unit, SignalKind Kind);

/// <summary>When a signal's samples in a frame were taken, in ticks after the frame's start.</summary>
internal readonly record struct SampleTimes(long First, long Period, int Count)
{
    public long this[int sample] => First + (sample * Period);
}

/// <summary>Where one scene's frames hold a signal.</summary>
/// <param name="Index">The signal's place in <see cref="Survey.Signals"/>.</param>
/// <param name="Plate">The plate's index in the scene for a global value; otherwise null.</param>
internal readonly record struct SignalSource(int Index, Channel Channel, int Component, uint? Plate)
{
    public SampleTimes TimesIn(Frame frame)
    {
        SampleWindow window = frame.Samples[Channel];
        if (window.Count == 0)
            return default;
        ulong period = Channel.Device.TicksPerBlock / (ulong)window.PerBlock;
        ulong tick = frame.Id * (ulong)frame.Scene.TicksPerFrame, start = Channel.Device.StartTick;
        ulong first = tick <= start ? start - tick : (period - ((tick - start) % period)) % period;
        return period > long.MaxValue ? default : new SampleTimes((long)first, (long)period, window.Count);
    }

    /// <summary>As a client with the default axes gets it; NaN when its block did not come.</summary>
    public double Read(in FrameView view, int sample)
    {
        if (Plate is uint plate)
        {
            Vec3 vector;
            Result result = Channel.Samples switch
            {
                ObjectType.ForceSamples => view.GetGlobalForceVector(plate, (uint)sample, out vector),
                ObjectType.MomentSamples => view.GetGlobalMomentVector(plate, (uint)sample, out vector),
                _ => view.GetGlobalCentreOfPressure(plate, (uint)sample, out vector),
            };
            return result == Result.Success ? vector[Component] : double.NaN;
        }
        Frame frame = view.Frame;
        (int component, double sign) =
            Channel.IsVector ? SceneMap.AxesOf(frame.Scene).SourceOf(Component) : (Component, 1);
        int offset = frame.Samples.OffsetOf(frame.Samples[Channel], component, sample);
        return offset == 0 ? double.NaN : sign * frame.At<float>(offset);
    }
}
