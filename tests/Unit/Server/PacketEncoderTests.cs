using CsCheck;
using DataStream.Core.Wire;
using DataStream.Server.Frames;

namespace DataStream.Tests.Server;

internal sealed class PacketEncoderTests
{
    private static readonly ObjectType[] StaticTypes =
        [ObjectType.Stream, ObjectType.Subject, ObjectType.Device, ObjectType.Quality];

    private static readonly Subscription Everything = Wanting([.. StaticTypes, ObjectType.Contents]);

    private static readonly SourceFrame[] Frames = new ScriptedSource((index, objects) =>
    {
        objects.WriteSubject(1, "A"u8, [], []);
        objects.WriteObject(ObjectType.Quality, new QualityRecord(1, index));
    }).Take(2);

    [Test]
    public void AChangeOfQualityResendsNoOtherStaticType()
    {
        var encoder = new PacketEncoder();
        encoder.Encode(Frames[0], Everything);

        Assert.That(TypesIn(encoder.Encode(Frames[1], Everything)),
            Is.EqualTo([ObjectType.Contents, ObjectType.Frame, ObjectType.Quality]));
    }

    [TestCase(true, true, TestName = "AStandalonePacketHoldsTheWholeScene")]
    [TestCase(false, false, TestName = "AClientThatReadsNoContentsGetsTheWholeScene")]
    public void LeavesNothingOut(bool standalone, bool wantsContents)
    {
        var encoder = new PacketEncoder(standalone);
        Subscription subscription = wantsContents ? Everything : Wanting(StaticTypes);
        encoder.Encode(Frames[0], subscription);

        Assert.That(TypesIn(encoder.Encode(Frames[1], subscription)),
            Is.SupersetOf([ObjectType.Stream, ObjectType.Subject]));
    }

    [Test]
    public void FiltersBySubjectAndByCamera()
    {
        SourceFrame frame = new ScriptedSource((_, objects) =>
        {
            foreach (uint id in (uint[])[1, 2])
            {
                objects.WriteListObject<uint, PoseRecord>(ObjectType.GlobalPoses, id, []);
                objects.WriteListObject<CameraFrameHeader, CentroidRecord>(ObjectType.Centroids, new(3 - id, id), []);
            }
        }).Take(1)[0];
        Subscription subscription = Wanting(ObjectType.GlobalPoses, ObjectType.Centroids) with
        {
            Filter = new Dictionary<ObjectType, uint[]>
            {
                [ObjectType.GlobalPoses] = [2],
                [ObjectType.Centroids] = [1],
            },
        };

        ILookup<ObjectType, string> bodies = Bodies(new PacketEncoder().Encode(frame, subscription));

        Assert.That(bodies[ObjectType.GlobalPoses], Is.EqualTo(["0200000000000000"]));
        Assert.That(bodies[ObjectType.Centroids], Is.EqualTo(["020000000100000000000000"]));
    }

    [Test]
    public void AClientEndsUpWithTheSceneOfEachFrameItIsSentWhateverItMissed()
    {
        // In each step the source has some objects of each type, and the client wants some types or misses the frame.
        Gen.Select(Gen.Int[0, 2].Array[3], Gen.Int[0, 15], Gen.Bool).Array[1, 20].Sample(steps =>
        {
            SourceFrame[] frames = new ScriptedSource((index, objects) =>
            {
                for (int type = 1; type < StaticTypes.Length; type++)
                {
                    for (int id = 0; id < steps[index].Item1[type - 1]; id++)
                        objects.WriteObject(StaticTypes[type], id);
                }
            }).Take(steps.Length);
            var encoder = new PacketEncoder();
            Dictionary<ObjectType, int> scene = [];
            foreach (((_, int wanted, bool isMissed), SourceFrame frame) in steps.Zip(frames))
            {
                if (isMissed)
                    continue;
                ObjectType[] types = [.. StaticTypes.Where((_, bit) => ((wanted >> bit) & 1) != 0)];
                scene = Apply(scene, encoder.Encode(frame, Wanting([.. types, ObjectType.Contents])));
                // The stream object may come unasked, to carry the news that the rest is empty.
                foreach (ObjectType type in StaticTypes.Except([ObjectType.Stream]).Union(types))
                {
                    int expected = types.Contains(type) ? frame.Find(type)?.Count ?? 0 : 0;
                    Assert.That(scene.GetValueOrDefault(type), Is.EqualTo(expected));
                }
            }
        }, seed: "0000000000a1", iter: 500, threads: 1);
    }

    /// <summary>The protocol's rule for static objects, on a scene that is a count for each type.</summary>
    private static Dictionary<ObjectType, int> Apply(Dictionary<ObjectType, int> scene, ReadOnlySpan<byte> packet)
    {
        ILookup<ObjectType, string> bodies = Bodies(packet);
        var next = bodies.Where(each => each.Key.IsStatic()).ToDictionary(each => each.Key, each => each.Count());
        if (next.Count == 0)
            return scene;
        var contents = new WireReader(Convert.FromHexString(bodies[ObjectType.Contents].Single()));
        contents.ReadList<TypeCountRecord>();
        foreach (ObjectType unchanged in contents.ReadList<ObjectType>())
            next.Add(unchanged, scene[unchanged]);
        return next;
    }

    private static Subscription Wanting(params ObjectType[] types) =>
        Subscription.Initial with { Types = [.. types.Append(ObjectType.Frame).Select(type => (uint)type).Order()] };

    private static ObjectType[] TypesIn(ReadOnlySpan<byte> packet) => [.. Bodies(packet).Select(each => each.Key)];

    private static ILookup<ObjectType, string> Bodies(ReadOnlySpan<byte> packet)
    {
        List<(ObjectType Type, string Body)> objects = [];
        foreach (WireObject item in ObjectList.OfPacket(packet))
            objects.Add((item.Type, Convert.ToHexString(item.Body)));
        return objects.ToLookup(item => item.Type, item => item.Body);
    }
}
