using System.Numerics;
using System.Text.Json.Nodes;
using DataStream.Formats.Export;

namespace DataStream.Formats.Gltf;

/// <summary>A file's one animation, which has a key at every frame.</summary>
internal sealed class Animation
{
    private readonly GlbFile _file;
    private readonly JsonObject _json;
    private readonly Accessor _times;
    private readonly long _frames;
    private long _frame = -1;

    public Animation(GlbFile file, string name, Survey survey)
    {
        (_file, _frames) = (file, survey.Frames);
        file.Append("animations", _json = new JsonObject { ["name"] = name });
        _times = ReserveTimes(_frames, survey.Ticks);
    }

    public float Now { get; private set; }

    public bool IsAtStart => _frame == 0;

    /// <exception cref="InvalidDataException">The time is no later than the last.</exception>
    public void Advance(long ticks)
    {
        float time = (float)Timeline.Seconds(ticks);
        if (++_frame > 0 && time <= Now)
        {
            throw new InvalidDataException(
                $"glTF's 32-bit times cannot tell its frames apart at {time} s; export a part of it");
        }
        _times.Add(Now = time);
    }

    /// <summary>Adds a channel with a key at every frame.</summary>
    public Accessor Follow<T>(int node, string path) where T : unmanaged =>
        Add<T>(node, path, "LINEAR", _times, _frames);

    /// <summary>Adds a channel whose keys have times of their own, from the first frame on.</summary>
    public (Accessor Times, Accessor Values) Switch(int node, string path, long keys, long lastTick)
    {
        Accessor times = ReserveTimes(keys, lastTick);
        return (times, Add<Vector3>(node, path, "STEP", times, keys));
    }

    private Accessor ReserveTimes(long keys, long lastTick)
    {
        Accessor times = _file.Reserve<float>(keys);
        _file.SetBounds(times.Index, [0], [(float)Timeline.Seconds(lastTick)]);
        return times;
    }

    private Accessor Add<T>(int node, string path, string interpolation, Accessor times, long keys) where T : unmanaged
    {
        Accessor values = _file.Reserve<T>(keys);
        int sampler = GlbFile.Append(_json, "samplers",
            new JsonObject { ["input"] = times.Index, ["output"] = values.Index, ["interpolation"] = interpolation });
        GlbFile.Append(_json, "channels",
            new JsonObject { ["sampler"] = sampler, ["target"] = new JsonObject { ["node"] = node, ["path"] = path } });
        return values;
    }
}
