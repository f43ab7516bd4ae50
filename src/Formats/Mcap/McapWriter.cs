using System.IO.Hashing;
using System.Runtime.InteropServices;
using DataStream.Core.Wire;

namespace DataStream.Formats.Mcap;

/// <summary>Writes a recording's records. It only appends, and hands each chunk to the system at once.</summary>
internal sealed class McapWriter : IDisposable
{
    private readonly Stream _output;
    private readonly byte[] _channel;
    private readonly WireWriter _fields = new();
    private readonly Crc32 _checksum = new();
    private readonly Spool _chunkIndex = new();
    private ulong _position;
    private ulong _messages;
    private uint _chunks;
    private (ulong Start, ulong End) _times;

    /// <param name="library">The program and its version.</param>
    public McapWriter(Stream output, string library, string host)
    {
        _output = output;
        var metadata = new WireWriter();
        metadata.WriteText(McapFormat.VersionKey.Utf8()).WriteText($"{McapFormat.RecordingVersion}".Utf8())
            .WriteText(McapFormat.HostKey.Utf8()).WriteText(host.Utf8());
        const ushort NoSchema = 0;
        _channel = Fields().Write(McapChunk.ChannelId).Write(NoSchema).WriteText(McapFormat.Topic.Utf8())
            .WriteText(McapFormat.MessageEncoding.Utf8()).WriteText(metadata.Written).Written.ToArray();

        Put(McapFormat.Magic);
        PutRecord(McapOp.Header, Fields().WriteText([]).WriteText(library.Utf8()).Written);
        PutRecord(McapOp.Channel, _channel);
    }

    public void Write(McapChunk chunk)
    {
        ReadOnlySpan<byte> records = chunk.Records.Written;
        ulong start = _position, size = (ulong)records.Length;
        var header = new ChunkHeader(chunk.StartTime, chunk.EndTime, size, Crc32.HashToUInt32(records));
        PutRecord(McapOp.Chunk, Fields().Write(header).WriteText([]).Write(size).Written, records);
        ulong index = _position;
        PutRecord(McapOp.MessageIndex, Fields().Write(McapChunk.ChannelId).WriteText(chunk.Index.Written).Written);
        _output.Flush();

        Fields().Write(chunk.StartTime).Write(chunk.EndTime).Write(start).Write(index - start);
        WriteChannelMap(index).Write(_position - index).WriteText([]).Write(size).Write(size);
        _chunkIndex.Pending.Write(new RecordHeader(McapOp.ChunkIndex, (ulong)_fields.Length))
            .WriteBytes(_fields.Written);
        _chunkIndex.SpillIfLarge();
        _times = (_chunks++ == 0 ? chunk.StartTime : _times.Start, chunk.EndTime);
        _messages += (ulong)chunk.Count;
    }

    /// <summary>Ends the file with the summary that indexed readers need.</summary>
    public void Finish()
    {
        PutRecord(McapOp.DataEnd, Fields().Write(_checksum.GetCurrentHashAsUInt32()).Written);
        _checksum.Reset();

        ulong channel = _position;
        PutRecord(McapOp.Channel, _channel);
        ulong statistics = _position;
        const ushort Schemas = 0;
        const uint Channels = 1, Attachments = 0, Metadata = 0;
        Fields().Write(_messages).Write(Schemas).Write(Channels).Write(Attachments).Write(Metadata).Write(_chunks)
            .Write(_times.Start).Write(_times.End);
        PutRecord(McapOp.Statistics, WriteChannelMap(_messages).Written);
        ulong index = _position;
        _chunkIndex.CopyTo(Put);

        ulong offsets = _position;
        PutSummaryOffset(McapOp.Channel, channel, statistics);
        PutSummaryOffset(McapOp.Statistics, statistics, index);
        PutSummaryOffset(McapOp.ChunkIndex, index, offsets);
        // The summary's checksum covers the footer up to itself.
        var footer = new RecordHeader(McapOp.Footer, (2 * sizeof(ulong)) + sizeof(uint));
        Put(Fields().Write(footer).Write(channel).Write(offsets).Written);
        Put(Fields().Write(_checksum.GetCurrentHashAsUInt32()).WriteBytes(McapFormat.Magic).Written);
        _output.Flush();
    }

    public void Dispose() => _chunkIndex.Dispose();

    private WireWriter Fields()
    {
        _fields.Clear();
        return _fields;
    }

    private WireWriter WriteChannelMap(ulong value) =>
        _fields.Write(sizeof(ushort) + sizeof(ulong)).Write(McapChunk.ChannelId).Write(value);

    private void PutSummaryOffset(McapOp group, ulong start, ulong end) =>
        PutRecord(McapOp.SummaryOffset, Fields().Write(group).Write(start).Write(end - start).Written);

    private void PutRecord(McapOp op, ReadOnlySpan<byte> fields, ReadOnlySpan<byte> rest = default)
    {
        var header = new RecordHeader(op, (ulong)(fields.Length + rest.Length));
        Put(MemoryMarshal.AsBytes(new ReadOnlySpan<RecordHeader>(in header)));
        Put(fields);
        Put(rest);
    }

    private void Put(ReadOnlySpan<byte> bytes)
    {
        _output.Write(bytes);
        _checksum.Append(bytes);
        _position += (ulong)bytes.Length;
    }
}
