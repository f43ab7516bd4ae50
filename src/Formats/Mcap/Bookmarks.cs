using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Formats.Mcap;

/// <summary>A frame of a recording, with what it takes from earlier packets, so that a pass can start at it.</summary>
/// <param name="Frames">How many come before it.</param>
/// <param name="Carried">The objects that its packet leaves out as unchanged.</param>
internal sealed record Bookmark(
    long Frames, McapPlace Place, RecordingChannels Channels, ulong FirstTime, uint Sequence, Scene Scene,
    byte[] Carried, ObjectType[] Offered);

/// <summary>Evenly spaced bookmarks, which thin out as a file proves long. Many threads can use it.</summary>
internal sealed class Bookmarks
{
    private const int Most = 1024;
    private const long MostBytes = 16 << 20;

    private readonly Lock _gate = new();
    private readonly List<Bookmark> _marks = [];
    private long _spacing = 100;

    public bool Wants(long frames)
    {
        lock (_gate)
            return frames >= (_marks.Count > 0 ? _marks[^1].Frames : 0) + _spacing;
    }

    public void Add(Bookmark mark)
    {
        lock (_gate)
        {
            if (!Wants(mark.Frames))
                return;
            _marks.Add(mark);
            if (_marks.Count <= Most && BytesHeld() <= MostBytes)
                return;
            int index = 0;
            _marks.RemoveAll(_ => index++ % 2 == 0);
            _spacing = Math.Min(2 * _spacing, int.MaxValue);
        }
    }

    /// <summary>The last that has no more frames before it than this.</summary>
    public Bookmark? Before(long frames)
    {
        lock (_gate)
            return _marks.FindLast(mark => mark.Frames <= frames);
    }

    // One scene is not counted, since any pass holds one anyway.
    private long BytesHeld() => _marks.Sum(mark => (long)mark.Carried.Length)
        + _marks.Select(mark => mark.Scene).Distinct().Skip(1).Sum(scene => scene.Subjects.MemoryHeld
            + scene.Devices.MemoryHeld + scene.Cameras.MemoryHeld);
}
