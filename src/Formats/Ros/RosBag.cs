using DataStream.Formats.Mcap;

namespace DataStream.Formats.Ros;

/// <summary>An MCAP file as rosbag2 expects it. All topics are added before the first message.</summary>
internal sealed class RosBag(Stream output) : IDisposable
{
    private readonly List<McapChannel> _channels = [];
    private readonly List<uint> _sequences = [];
    private readonly McapChunk _chunk = new();
    private McapWriter? _writer;

    public bool HasTopics => _channels.Count > 0;

    private McapWriter Writer => _writer ??= new McapWriter(output, "ros2", _channels, compress: true);

    /// <param name="isLatched">Whether a subscriber that comes late gets the last message.</param>
    /// <exception cref="InvalidDataException">There are too many.</exception>
    public int AddTopic(string name, McapSchema schema, bool isLatched = false)
    {
        if (_channels.Count == ushort.MaxValue)
            throw new InvalidDataException($"it needs more than the {ushort.MaxValue} topics that a bag can have");
        _channels.Add(new McapChannel(name, "cdr", schema, ("offered_qos_profiles", QualityOfService(isLatched))));
        _sequences.Add(0);
        return _channels.Count - 1;
    }

    public void Write(int topic, long stamp, CdrWriter message)
    {
        _chunk.Add(topic, ++_sequences[topic], (ulong)stamp, message.Written);
        if (!_chunk.IsFull)
            return;
        Writer.Write(_chunk);
        _chunk.Clear();
    }

    public void Finish()
    {
        Writer.Write(_chunk);
        Writer.Finish();
    }

    public void Dispose() => _writer?.Dispose();

    // Humble reads policies only as numbers. Later releases write words, and read both.
    private static string QualityOfService(bool isLatched)
    {
        const int KeepLast = 1, Reliable = 1, TransientLocal = 1, Volatile = 2, Automatic = 1;
        const string Forever = "{sec: 9223372036, nsec: 854775807}";
        return string.Join("\n  ",
            $"- history: {KeepLast}",
            $"depth: {(isLatched ? 1 : 100)}",
            $"reliability: {Reliable}",
            $"durability: {(isLatched ? TransientLocal : Volatile)}",
            $"deadline: {Forever}",
            $"lifespan: {Forever}",
            $"liveliness: {Automatic}",
            $"liveliness_lease_duration: {Forever}",
            "avoid_ros_namespace_conventions: false");
    }
}
