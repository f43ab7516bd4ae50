using System.IO.Hashing;
using System.Runtime.InteropServices;
using DataStream.Core.Wire;
using ZstdSharp;

namespace DataStream.Formats.Mcap;

/// <summary>Writes an MCAP file. It only appends, and hands each chunk to the system at once.</summary>
internal sealed class McapWriter : IDisposable
{
    private const int IndexEntryBytes = 2 * sizeof(ulong);

    private readonly Stream _output;
    private readonly IReadOnlyList<McapChannel> _channels;
    private readonly List<McapSchema> _schemas;
    private readonly Compressor? _compressor;
    private readonly ulong[] _messages;
    private readonly WireWriter _fields = new(), _byChannel = new();
    private readonly Crc32 _checksum = new();
    private readonly Spool _chunkIndex = new();
    private byte[] _packed = [];
    private ulong _position;
    private uint _chunks;
    private (ulong Start, ulong End) _times;

    public McapWriter(Stream output, string profile, IReadOnlyList<McapChannel> channels, bool compress)
    {
        (_output, _channels, _messages) = (output, channels, new ulong[channels.Count]);
        _schemas = [.. channels.Select(channel => channel.Schema).OfType<McapSchema>().Distinct()];
        _compressor = compress ? new Compressor() : null;

        Put(McapFormat.Magic);
        PutRecord(McapOp.Header, Fields().WriteText(profile.Utf8()).WriteText(McapFormat.Library.Utf8()).Written);
        PutSchemas();
        PutChannels();
    }

    public long BytesWritten => (long)_position;

    private ReadOnlySpan<byte> Compression => _compressor is null ? [] : McapFormat.Zstd;

    public void Write(McapChunk chunk)
    {
        if (chunk.IsEmpty)
            return;
        if (chunk.RepeatsChannels)
            PutChannels();
        ReadOnlySpan<byte> records = chunk.Records.Written, stored = Pack(records);
        ulong start = _position, size = (ulong)records.Length, storedSize = (ulong)stored.Length;
        var header = new ChunkHeader(chunk.StartTime, chunk.EndTime, size, Crc32.HashToUInt32(records));
        PutRecord(McapOp.Chunk, Fields().Write(header).WriteText(Compression).Write(storedSize).Written, stored);
        ulong index = _position;
        PutMessageIndexes(chunk);
        _output.Flush();

        Fields().Write(chunk.StartTime).Write(chunk.EndTime).Write(start).Write(index - start)
            .WriteText(_byChannel.Written).Write(_position - index)
            .WriteText(Compression).Write(storedSize).Write(size);
        _chunkIndex.Pending.Write(new RecordHeader(McapOp.ChunkIndex, (ulong)_fields.Length))
            .WriteBytes(_fields.Written);
        _chunkIndex.SpillIfLarge();
        _times = (_chunks++ == 0 ? chunk.StartTime : Math.Min(_times.Start, chunk.StartTime),
            Math.Max(_times.End, chunk.EndTime));
    }

    /// <summary>Ends the file with the summary that indexed readers need.</summary>
    public void Finish()
    {
        PutRecord(McapOp.DataEnd, Fields().Write(_checksum.GetCurrentHashAsUInt32()).Written);
        _checksum.Reset();

        ulong summary = _position;
        PutSchemas();
        ulong channel = _position;
        PutChannels();
        ulong statistics = _position;
        PutStatistics();
        ulong index = _position;
        _chunkIndex.CopyTo(Put);

        ulong offsets = _position;
        PutSummaryOffset(McapOp.Schema, summary, channel);
        PutSummaryOffset(McapOp.Channel, channel, statistics);
        PutSummaryOffset(McapOp.Statistics, statistics, index);
        PutSummaryOffset(McapOp.ChunkIndex, index, offsets);
        // The summary's checksum covers the footer up to itself.
        var footer = new RecordHeader(McapOp.Footer, (2 * sizeof(ulong)) + sizeof(uint));
        Put(Fields().Write(footer).Write(summary).Write(offsets).Written);
        Put(Fields().Write(_checksum.GetCurrentHashAsUInt32()).WriteBytes(McapFormat.Magic).Written);
        _output.Flush();
    }

    public void Dispose()
    {
        _chunkIndex.Dispose();
        _compressor?.Dispose();
    }

    private WireWriter Fields()
    {
        _fields.Clear();
        return _fields;
    }

    private ReadOnlySpan<byte> Pack(ReadOnlySpan<byte> records)
    {
        if (_compressor is null)
            return records;
        int room = Compressor.GetCompressBound(records.Length);
        if (_packed.Length < room)
            _packed = new byte[room + (room / 4)];
        return _packed.AsSpan(0, _compressor.Wrap(records, _packed));
    }

    private void PutSchemas()
    {
        foreach ((int i, McapSchema schema) in _schemas.Index())
        {
            PutRecord(McapOp.Schema, Fields().Write(McapFormat.IdAt(i)).WriteText(schema.Name.Utf8())
                .WriteText(schema.Encoding.Utf8()).WriteText(schema.Text.Utf8()).Written);
        }
    }

    private void PutChannels()
    {
        foreach ((int i, McapChannel channel) in _channels.Index())
        {
            ushort schema = McapFormat.IdAt(_schemas.IndexOf(channel.Schema!));
            PutRecord(McapOp.Channel, channel.Write(Fields(), McapFormat.IdAt(i), schema).Written);
        }
    }

    /// <summary>Also notes where each is, for the chunk's index.</summary>
    private void PutMessageIndexes(McapChunk chunk)
    {
        _byChannel.Clear();
        foreach ((int i, WireWriter index) in chunk.Indexes.Index().Where(entry => entry.Item.Length > 0))
        {
            _byChannel.Write(McapFormat.IdAt(i)).Write(_position);
            _messages[i] += (ulong)(index.Length / IndexEntryBytes);
            PutRecord(McapOp.MessageIndex, Fields().Write(McapFormat.IdAt(i)).WriteText(index.Written).Written);
        }
    }

    private void PutStatistics()
    {
        const uint Attachments = 0, Metadata = 0;
        _byChannel.Clear();
        foreach ((int i, ulong count) in _messages.Index())
            _byChannel.Write(McapFormat.IdAt(i)).Write(count);
        PutRecord(McapOp.Statistics, Fields().Write(_messages.Aggregate(0UL, (sum, count) => sum + count))
            .Write((ushort)_schemas.Count).Write(_channels.Count).Write(Attachments).Write(Metadata).Write(_chunks)
            .Write(_times.Start).Write(_times.End).WriteText(_byChannel.Written).Written);
    }

    private void PutSummaryOffset(McapOp group, ulong start, ulong end)
    {
        if (end > start)
            PutRecord(McapOp.SummaryOffset, Fields().Write(group).Write(start).Write(end - start).Written);
    }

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
