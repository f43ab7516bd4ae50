using System.Runtime.InteropServices;
using CsCheck;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;

namespace DataStream.Tests.Frames;

// CsCheck's seed fixes only the first case, so every case here is drawn from one seeded generator.
internal sealed class StreamPropertyTests
{
    private static readonly byte[][] Scene = BuiltInPackets.First(4);

    [Test]
    public void AnySplitOfTheBytesGivesTheSameFrames()
    {
        byte[] stream = [.. Scene.SelectMany(packet => packet)];
        List<double> whole = Read(stream, [stream.Length]);
        Assert.That(whole, Has.Count.EqualTo(Scene.Length).And.Unique);

        foreach (int[] pieces in Cases(Gen.OneOf(Gen.Int[1, 12], Gen.Int[1, 200_000]).Array[1, 20], 40))
            Assert.That(Read(stream, pieces), Is.EqualTo(whole), string.Join(' ', pieces));
    }

    [Test]
    public void EncodingThenDecodingIsTheIdentity()
    {
        Gen<Vec3> vectors = Gen.Select(Gen.Double, Gen.Double, Gen.Double, (x, y, z) => new Vec3(x, y, z));
        Gen<Pose> poses = vectors.Array[4].Select(v => new Pose(v[0], new Mat3(v[1], v[2], v[3])));
        Gen<byte[]> names = Gen.Byte[1, 255].Array[1, 80];
        var segments = Gen.Select(Gen.UInt, names, poses, (id, name, pose) => (id, name, pose)).Array[0, 12]
            .Select(all => all.DistinctBy(s => s.id).DistinctBy(s => Convert.ToHexString(s.name)).ToArray());

        foreach (var (id, subject, sent) in Cases(Gen.Select(Gen.UInt, names, segments), 300))
        {
            using var frame = FrameView.Of(new Decoding().Feed(Packets.Of(objects =>
            {
                PoseRecord[] backwards = [.. Enumerable.Reverse(sent).Select(s => new PoseRecord(s.id, s.pose))];
                objects.WriteListObject<uint, PoseRecord>(ObjectType.GlobalPoses, id, backwards);
                objects.WriteSubject(id, subject, [.. sent.Select(s => new SegmentSpec(s.id, 0, s.name))], []);
            }))!);
            for (uint i = 0; i < sent.Length; i++)
            {
                frame.GetSegmentName(subject, i, out ReadOnlySpan<byte> name);
                frame.GetSegmentGlobalTranslation(subject, name, out Vec3 translation, out _);
                frame.GetSegmentGlobalRotationMatrix(subject, name, out Mat3 rotation, out _);
                Assert.That(name.ToArray(), Is.EqualTo(sent[i].name));
                Assert.That(new Pose(translation, rotation), Is.EqualTo(sent[i].pose));
            }
        }
    }

    [Test]
    public void AnyDamageGivesAFrameThatCanBeReadOrAMalformedPacket()
    {
        List<int> objectStarts = [];
        foreach (WireObject item in ObjectList.OfPacket(Scene[0]))
            objectStarts.Add(item.BodyOffset - Protocol.HeaderSize);
        Gen<uint> words = Gen.OneOf(Gen.UInt[0, 44], Gen.UInt, Gen.Const(uint.MaxValue));
        var walker = new FrameWalker();
        (int read, int refused) = (0, 0);

        Gen<int> starts = Gen.Int[0, objectStarts.Count - 1].Select(index => objectStarts[index]);
        foreach (var edits in Cases(Gen.Select(starts, Gen.Int[0, 8], words).Array[1, 3], 1500))
        {
            byte[] packet = [.. Scene[0]];
            foreach ((int start, int word, uint value) in edits)
                MemoryMarshal.Write(packet.AsSpan(Math.Min(start + (4 * word), packet.Length - 4)), value);
            Frame? frame;
            try
            {
                frame = new Decoding().Feed(packet);
            }
            catch (MalformedPacketException)
            {
                refused++;
                continue;
            }
            using var view = FrameView.Of(frame!);
            walker.Walk(view);
            read++;
        }
        Assert.That(new[] { read, refused }, Has.All.GreaterThan(200));
    }

    [Test]
    public void EveryRotationFormDescribesTheSameRotation()
    {
        Gen<double> angles = Gen.OneOf(Gen.Double[-3.2, 3.2], Gen.Int[-2, 2].Select(n => n * Math.PI / 2));
        foreach ((double x, double y, double z) in Cases(Gen.Select(angles, angles, angles), 2000))
        {
            Mat3 rotation = FromEuler(new Vec3(x, y, z));
            Mat3[] rebuilt = [FromEuler(rotation.ToEulerXYZ()), Rotations.FromRotationVector(rotation.ToHelical())];
            foreach (Mat3 again in rebuilt)
                Assert.That((again * rotation.Transposed).ToShortestRotationVector().Length, Is.LessThan(1e-6));
        }
    }

    private static Mat3 FromEuler(Vec3 angles) => Rotations.FromRotationVector(new(angles.X, 0, 0))
        * Rotations.FromRotationVector(new(0, angles.Y, 0)) * Rotations.FromRotationVector(new(0, 0, angles.Z));

    private static IEnumerable<T> Cases<T>(Gen<T> generator, int count)
    {
        var random = new PCG(1, 2026);
        return Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _));
    }

    private static List<double> Read(ReadOnlySpan<byte> stream, int[] pieces)
    {
        var (assembler, packet) = (new PacketAssembler(), new WireWriter());
        var (decoding, walker) = (new Decoding(), new FrameWalker());
        List<double> sums = [];
        for (int i = 0; !stream.IsEmpty; i++)
        {
            Span<byte> space = assembler.GetSpace().Span;
            int size = Math.Min(Math.Min(pieces[i % pieces.Length], space.Length), stream.Length);
            stream[..size].CopyTo(space);
            stream = stream[size..];
            assembler.Advance(size);
            while (assembler.TryTake(packet))
            {
                using var frame = FrameView.Of(decoding.Feed(packet.Written)!);
                sums.Add(walker.Walk(frame));
            }
        }
        return sums;
    }
}
