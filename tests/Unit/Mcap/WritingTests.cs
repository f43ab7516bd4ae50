using System.Runtime.InteropServices;
using DataStream.Core.Frames;
using DataStream.Core.Wire;
using DataStream.Formats.Mcap;

namespace DataStream.Tests.Mcap;

internal sealed class WritingTests
{
    [Test]
    public void KeepsPacketsConnectionsAndTimingThroughAWallClockStep()
    {
        var file = new MemoryStream();
        var writer = new RecordingWriter(() => file, "host");
        writer.Add(Packet(1), new Arrival(50, 1000));
        writer.Start();
        writer.Add(Packet(2), new Arrival(50.25, 400));
        writer.EndConnection();
        writer.Add(Packet(3), new Arrival(53, 9000));
        writer.Finish();

        List<(uint, double, string)> messages = [];
        var reader = new McapReader(new McapFile(new MemoryStream(file.ToArray())));
        while (reader.TryRead(out McapOp op, out ReadOnlySpan<byte> body))
        {
            if (op == McapOp.Message && MemoryMarshal.Read<MessageHeader>(body) is var header)
                messages.Add((header.Sequence, header.LogTime / 1e9, Convert.ToHexString(body[MessageHeader.Size..])));
        }
        string Hex(uint id) => Convert.ToHexString(Packet(id));
        Assert.That(messages, Is.EqualTo([(1u, 1000, Hex(1)), (2u, 1000.25, Hex(2)), (1u, 1003.0, Hex(3))]));
    }

    [Test]
    public void AStuckDiskEndsTheRecordingWithAllThatWasTaken()
    {
        var file = new MemoryStream();
        using var diskIsBack = new ManualResetEventSlim();
        var writer = new RecordingWriter(() =>
        {
            diskIsBack.Wait();
            return file;
        }, "host")
        { MaxWaitingBytes = 3 << 20 };
        writer.Start();
        uint taken = 0;
        while (taken < 1_000_000 && writer.Add(Packet(taken), default))
            taken++;
        diskIsBack.Set();

        Assert.That(writer.Finish, Throws.TypeOf<IOException>().With.Message.Contains("too slow"));
        RecordingReader reader = Recorded.Reader(file.ToArray());
        Assert.That(Recorded.Ids(reader), Has.Count.EqualTo(taken).And.Count.InRange(50_000, 70_000));
        Assert.That(reader.Warnings, Is.Empty);
    }

    [Test]
    public void TheIndexListsEveryChunkOfALongRecording()
    {
        const int Chunks = 3000, FooterOffsets = 28, ChunkOffset = 16;
        byte[] file = new Recorded().Frames(0, Chunks - 1).ToBytes(perChunk: 1);

        List<long> chunks = [];
        var summary = new WireReader(file, (int)BitConverter.ToInt64(file, file.Length - FooterOffsets));
        while (summary.Read<RecordHeader>() is { Op: not McapOp.Footer } record)
        {
            ReadOnlySpan<byte> body = summary.Take((int)record.Length);
            if (record.Op == McapOp.ChunkIndex)
                chunks.Add(BitConverter.ToInt64(body[ChunkOffset..]));
        }
        Assert.That(chunks, Has.Count.EqualTo(Chunks).And.Ordered);
        Assert.That(chunks.Distinct().Count(offset => file[offset] == (byte)McapOp.Chunk), Is.EqualTo(Chunks));
    }

    [Test]
    public void ASequenceThatWrapsDoesNotStartAConnection() =>
        Assert.That(McapFormat.SequenceAfter(uint.MaxValue), Is.EqualTo(2));

    private static byte[] Packet(uint id) => Packets.Of(objects => objects.WriteObject(ObjectType.Frame, id));
}
