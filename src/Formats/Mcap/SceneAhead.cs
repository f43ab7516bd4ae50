using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Formats.Mcap;

/// <summary>
/// The next repeat of the scene after a loss. The lost packets may have given a subject's id to another, so a frame
/// before the repeat is trusted only if it has that scene already.
/// </summary>
internal sealed class SceneAhead
{
    /// <summary>Only a scene of megabytes is repeated less often.</summary>
    private const double MostSeconds = 10;

    private readonly WireWriter _repeated = new(), _believed = new();

    private SceneAhead(ReadOnlySpan<byte> packet)
    {
        foreach (WireObject item in ObjectList.OfPacket(packet))
        {
            if (SceneObjects.IndexOf(item.Type) >= 0)
                _repeated.WriteBytes(item.Bytes);
        }
    }

    /// <summary>Null if that connection has none, as in version 1.</summary>
    /// <param name="first">The packet after the loss, which is at <paramref name="place"/>.</param>
    public static SceneAhead? Find(McapFile file, McapPlace place, RecordingChannels channels, MessageHeader first)
    {
        var records = new McapReader(file);
        records.GoTo(place);
        try
        {
            for (uint sequence = first.Sequence; records.TryRead(out McapOp op, out ReadOnlySpan<byte> body);)
            {
                var reader = new WireReader(body);
                if (op == McapOp.Channel)
                {
                    channels = channels.With(reader);
                    continue;
                }
                MessageHeader header = reader.Read<MessageHeader>();
                if (header.Channel != channels.Packets && header.Channel != channels.Scenes)
                    continue;
                if (header.Sequence < sequence)
                    return null;
                if (header.Channel == channels.Scenes)
                    return new SceneAhead(reader.Take(reader.Remaining));
                if (header.LogTime > first.LogTime + (MostSeconds * McapFormat.NanosecondsPerSecond))
                    return null;
                sequence = header.Sequence;
            }
        }
        catch (MalformedPacketException)
        {
            // The pass that asked will come to it, and count it.
        }
        return null;
    }

    public bool Matches(Scene scene)
    {
        _believed.Clear();
        _believed.WriteScene(scene);
        return _believed.Written.SequenceEqual(_repeated.Written);
    }
}
