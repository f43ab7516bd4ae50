using System.Text;
using DataStream.Core;
using DataStream.Core.Wire;

namespace DataStream.Formats.Mcap;

/// <summary>What the channel records of a file have said so far.</summary>
internal sealed record RecordingChannels(ushort? Packets, ushort? Scenes, int Version, string Host, bool HasOthers)
{
    public static RecordingChannels None { get; } = new(null, null, 0, "", false);

    /// <summary>Why a channel of packets was passed over. Its record may be damaged, and come again.</summary>
    public string? Refusal { get; init; }

    public RecordingChannels With(WireReader record)
    {
        ushort id = record.Read<ushort>();
        record.Skip<ushort>();
        record.ReadText();
        ReadOnlySpan<byte> encoding = record.ReadText();
        bool hasPackets = Ascii.Equals(encoding, McapFormat.MessageEncoding);
        // A repeat lies outside any checksum, and has nothing new to say.
        if (id == Packets || id == Scenes || !(hasPackets || Ascii.Equals(encoding, McapFormat.SceneEncoding)))
            return this;
        (int version, string host) = (0, "");
        for (var metadata = new WireReader(record.ReadText()); metadata.Remaining > 0;)
        {
            ReadOnlySpan<byte> key = metadata.ReadText(), value = metadata.ReadText();
            if (Ascii.Equals(key, McapFormat.VersionKey) && int.TryParse(value, out int stated))
                version = stated;
            else if (Ascii.Equals(key, McapFormat.HostKey))
                host = value.Readable();
        }
        bool isKnown = version is >= McapFormat.PacketsVersion and <= McapFormat.RecordingVersion;
        if (!hasPackets)
            return isKnown && Scenes is null && !HasOthers ? this with { Scenes = id, Version = version } : this;
        if (!isKnown)
        {
            return this with
            {
                Refusal = version > McapFormat.RecordingVersion
                    ? $"the recording has format version {version}, and this vds reads up to version "
                        + $"{McapFormat.RecordingVersion}: use a newer vds"
                    : "the recording does not state a valid format version",
            };
        }
        return Packets is null
            ? this with { Packets = id, Version = Math.Max(Version, version), Host = host }
            : this with { HasOthers = true };
    }
}
