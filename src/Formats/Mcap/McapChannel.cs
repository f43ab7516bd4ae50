using DataStream.Core.Wire;

namespace DataStream.Formats.Mcap;

internal sealed record McapSchema(string Name, string Encoding, string Text);

internal sealed record McapChannel(
    string Topic, string Encoding, McapSchema? Schema, params (string Key, string Value)[] Metadata)
{
    public WireWriter Write(WireWriter fields, ushort id, ushort schemaId)
    {
        var metadata = new WireWriter();
        foreach ((string key, string value) in Metadata)
            metadata.WriteText(key.Utf8()).WriteText(value.Utf8());
        return fields.Write(id).Write(schemaId).WriteText(Topic.Utf8()).WriteText(Encoding.Utf8())
            .WriteText(metadata.Written);
    }
}
