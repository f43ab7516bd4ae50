using System.IO.Hashing;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.Mcap;
using K4os.Compression.LZ4.Streams;
using ZstdSharp;

namespace DataStream.Tests.Mcap;

internal sealed class ReadingTests
{
    private static readonly Recorded Eight = new Recorded().Frames(0, 8);

    [Test]
    public void AFileCutAtAnyOffsetGivesEveryWholeFrame()
    {
        byte[] file = Eight.ToBytes();
        int[] ends =
            [.. Eight.Messages.Skip(1).Select(each => file.AsSpan().IndexOf(each.Packet) + each.Packet.Length)];
        for (int size = 0; size <= file.Length; size++)
        {
            int whole = ends.Count(end => end <= size);
            if (whole == 0)
            {
                Assert.That(() => Recorded.Ids(Recorded.Reader(file[..size])), Throws.TypeOf<InvalidDataException>());
                continue;
            }
            RecordingReader reader = Recorded.Reader(file[..size]);
            Assert.That(Recorded.Ids(reader), Is.EqualTo(Enumerable.Range(0, whole)), $"{size} bytes");
            if (whole < ends.Length)
                Assert.That(reader.Warnings.Single(), Does.Contain("cut off"));
        }
    }

    [Test]
    public void DamageToAnyByteNeverChangesAFrameOrLosesOneSilently([Values] bool compress)
    {
        byte[] file = Eight.ToBytes(compress: compress);
        int channelsEnd = Chunk(file, 1);
        int refused = 0;
        for (int at = 0; at < file.Length; at++)
        {
            byte[] damaged = [.. file];
            damaged[at] ^= 0x55;
            try
            {
                RecordingReader reader = Recorded.Reader(damaged);
                List<uint> ids = Recorded.Ids(reader);
                Assert.That(ids, Is.Ordered.And.Unique.And.All.LessThan(8));
                Assert.That(ids.Count == 8 || reader.Warnings.Any(), $"byte {at}");
            }
            catch (InvalidDataException)
            {
                Assert.That(at, Is.LessThan(channelsEnd));
                refused++;
            }
        }
        Assert.That(refused, Is.InRange(1, file.Length / 8));
    }

    [Test]
    public void ReadsOnAfterADamagedChunk()
    {
        byte[] file = Eight.ToBytes();
        file[file.AsSpan().IndexOf(Eight.Messages[4].Packet) + 20]++;
        RecordingReader reader = Recorded.Reader(file);

        Assert.That(Recorded.Ids(reader), Is.EqualTo<uint[]>([0, 1, 5, 6, 7]));
        Assert.That(reader.Warnings, Has.Some.Contains("damaged chunks"));
    }

    [TestCase(0, 9, false)]
    [TestCase(0, 9, true)]
    [TestCase(0xFF, 9, false)]
    [TestCase((byte)McapOp.DataEnd, 1, false)]
    [TestCase((byte)McapOp.Footer, 1, true)]
    public void ReadsOnAfterDamageThatLooksLikeTheEnd(byte fill, int count, bool compress)
    {
        byte[] file = Eight.ToBytes(compress: compress);
        file.AsSpan(Chunk(file, 2), count).Fill(fill);
        RecordingReader reader = Recorded.Reader(file);

        Assert.That(Recorded.Ids(reader), Is.EqualTo<uint[]>([0, 1, 5, 6, 7]));
        Assert.That(reader.Warnings, Has.Some.Contains("damaged chunks").And.None.Contains("cut off"));
    }

    [Test]
    public void ReadsOnAfterALongRunOfZeros([Range(-54, 2)] int pastWindow)
    {
        byte[] file = Eight.ToBytes();
        int at = Chunk(file, 2);
        byte[] padded = [.. file[..at], .. new byte[ChunkSearch.WindowBytes + pastWindow], .. file[at..]];

        Assert.That(Recorded.Ids(Recorded.Reader(padded)), Is.EqualTo(Enumerable.Range(0, 8)));
    }

    [Test]
    public void ReadsWhatOtherToolsRewrite([Values("zstd", "lz4", "", null)] string? compression)
    {
        RecordingReader reader = Recorded.Reader(Rewritten(compression));

        Assert.That(Recorded.Ids(reader), Is.EqualTo(Enumerable.Range(0, 8)));
        Assert.That(reader.Warnings, Is.Empty);
    }

    [TestCase("brotli", "datastream", "1", "compressed with 'brotli'")]
    [TestCase("", "datastream", "3", "format version 3, and this vds reads up to version 2")]
    [TestCase("", "datastream", "one", "valid format version")]
    [TestCase("", "cdr", "1", "not one from 'vds record'")]
    public void SaysWhyItRefusesAFile(string compression, string encoding, string version, string cause) => Assert.That(
        () => Recorded.Ids(Recorded.Reader(Rewritten(compression, encoding, version))),
        Throws.TypeOf<InvalidDataException>().With.Message.Contains(cause));

    // The file is never made again: it stands for the recordings that users have.
    [Test]
    public void OpensVersion1()
    {
        byte[] file = File.ReadAllBytes(Repository.PathOf("tests/data/recordings/version1.mcap"));
        RecordingReader reader = Recorded.Reader(file);
        using (var view = FrameView.Of(reader.Next()!))
        {
            view.GetSegmentGlobalTranslation("Walker"u8, "Pelvis"u8, out Vec3 pelvis, out _);
            view.GetGlobalForceVector(0, 3, out Vec3 force);
            Assert.That((pelvis.Z, (float)force.Z), Is.EqualTo((963.1640078923748, -610.0505f)));
        }
        Assert.That(Recorded.Ids(reader), Is.EqualTo<uint[]>([1, 2, 0, 1]));
        Assert.That(reader.Warnings, Is.Empty);
    }

    // Nor is this one. It is compressed, and is read whole and without its first chunk.
    [TestCase(false, 0, 151)]
    [TestCase(true, 102, 49)]
    public void OpensVersion2(bool isDamaged, int firstId, int frames)
    {
        byte[] file = File.ReadAllBytes(Repository.PathOf("tests/data/recordings/version2.mcap"));
        file[Chunk(file, 1) + 100] ^= (byte)(isDamaged ? 1 : 0);
        RecordingReader reader = Recorded.Reader(file);
        List<(uint Id, double Height)> read = [];
        while (reader.Next() is { } frame)
        {
            using var view = FrameView.Of(frame);
            view.GetSegmentGlobalTranslation("Drone"u8, "Drone"u8, out Vec3 drone, out _);
            read.Add((frame.Id, drone.Z));
        }

        Assert.That(read.Select(frame => frame.Id), Is.EqualTo(Enumerable.Range(firstId, frames)));
        Assert.That(read[^1].Height, Is.EqualTo(1189.0001637429336));
        Assert.That((reader.Channels.Version, reader.Warnings.Any()), Is.EqualTo((2, isDamaged)));
    }

    private static int Chunk(byte[] file, int number) =>
        Recorded.Records(file).Where(record => record.Op == McapOp.Chunk).ElementAt(number - 1).At;

    /// <summary>
    /// With another channel id and another topic beside it; without a chunk if the compression is null.
    /// </summary>
    private static byte[] Rewritten(string? compression, string encoding = "datastream", string version = "1")
    {
        static void Record(WireWriter into, McapOp op, WireWriter body) =>
            into.Write(new RecordHeader(op, (ulong)body.Length)).WriteBytes(body.Written);
        static WireWriter Channel(ushort id, string encoding, string version) =>
            new WireWriter().Write(id).Write((ushort)0).WriteText("/topic"u8).WriteText(encoding.Utf8())
                .WriteText(new WireWriter().WriteText("format_version"u8).WriteText(version.Utf8()).Written);

        var records = new WireWriter();
        Record(records, McapOp.Channel, Channel(1, "json", "9"));
        Record(records, McapOp.Channel, Channel(7, encoding, version));
        foreach ((uint sequence, ulong time, byte[] packet) in Eight.Messages)
        {
            Record(records, McapOp.Message,
                new WireWriter().Write(new MessageHeader(1, 1, time, 0)).WriteBytes("{}"u8));
            Record(records, McapOp.Message,
                new WireWriter().Write(new MessageHeader(7, sequence, time, 0)).WriteBytes(packet));
        }

        WireWriter file = new WireWriter().WriteBytes(McapFormat.Magic);
        Record(file, McapOp.Header, new WireWriter().WriteText([]).WriteText([]));
        if (compression is null)
        {
            file.WriteBytes(records.Written);
        }
        else
        {
            var header = new ChunkHeader(0, 0, (ulong)records.Length, Crc32.HashToUInt32(records.Written));
            byte[] packed = Pack(compression, records.Written);
            Record(file, McapOp.Chunk,
                new WireWriter().Write(header).WriteText(compression.Utf8()).Write((ulong)packed.Length)
                    .WriteBytes(packed));
        }
        Record(file, McapOp.DataEnd, new WireWriter().Write(0));
        return file.Written.ToArray();
    }

    private static byte[] Pack(string compression, ReadOnlySpan<byte> records)
    {
        var packed = new MemoryStream();
        using (Stream packer = compression switch
        {
            "zstd" => new CompressionStream(packed),
            "lz4" => LZ4Stream.Encode(packed),
            _ => packed,
        })
        {
            packer.Write(records);
        }
        return packed.ToArray();
    }
}
