using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using ViconDataStreamSDK.DotNET;

namespace DataStream.Tests.Habits;

/// <summary>Servers that repeat objects, entries or ids. The answers are those of the vendor's 1.12.</summary>
internal sealed class RepeatHabitTests : PushedFixture
{
    private static readonly SegmentSpec[] Limb = [new(1, 0, "a".Utf8()), new(2, 1, "b".Utf8())];

    [Test]
    public void UnlabeledMarkersInTwoObjects()
    {
        ReadWand(1, objects =>
        {
            objects.WriteListObject(ObjectType.UnlabeledMarkers, [Point(1), Point(1)]);
            objects.WriteListObject(ObjectType.UnlabeledMarkers, [Point(2), Point(2), Point(2)]);
        });

        Assert.That(Client.GetUnlabeledMarkerCount().MarkerCount, Is.EqualTo(3));
        Assert.That(Client.GetUnlabeledMarkerGlobalTranslation(0).Translation[0], Is.EqualTo(2));
    }

    [Test]
    public void OfLabeledMarkersTheLastObjectAndItsFirstEntryCount()
    {
        ReadWand(1, objects =>
        {
            objects.WriteListObject<LabeledMarkerRecord>(ObjectType.LabeledMarkers, [new(1, 1, Point(1))]);
            objects.WriteListObject<LabeledMarkerRecord>(
                ObjectType.LabeledMarkers, [new(1, 1, Point(2)), new(1, 1, Point(3))]);
        });

        Assert.That(Client.GetLabeledMarkerCount().MarkerCount, Is.EqualTo(2));
        Assert.That(Client.GetMarkerGlobalTranslation("Wand", "M").Translation[0], Is.EqualTo(2));
    }

    [Test]
    public void OfRaysTheLastObjectCountsAndItsEntriesAddUp()
    {
        static void WriteRays(WireWriter objects, params (uint Marker, uint[] Cameras)[] entries)
        {
            using WireWriter.Block block = objects.BeginObject(ObjectType.Rays);
            objects.Write(entries.Length);
            foreach ((uint marker, uint[] cameras) in entries)
                objects.Write(1).Write(marker).WriteList<RayRecord>([.. cameras.Select(id => new RayRecord(0, id, 0))]);
        }
        ReadWand(1, objects =>
        {
            WriteRays(objects, (1, [9]));
            WriteRays(objects, (1, [1]), (2, [8]), (1, []), (1, [2, 3]));
        });

        Assert.That(Client.GetMarkerRayContributionCount("Wand", "M").RayContributionsCount, Is.EqualTo(3));
        Assert.That(Enumerable.Range(0, 4).Select(i => Client.GetMarkerRayContribution("Wand", "M", (uint)i).CameraID),
            Is.EqualTo<uint[]>([1, 2, 3, 0]));
    }

    [Test]
    public void ARateThatIsNamedTwiceIsListedOnce()
    {
        ReadWand(1, objects =>
            objects.WriteNamedValues(ObjectType.NamedRates, ("b".Utf8(), 1), ("a".Utf8(), 2), ("b".Utf8(), 3)));

        Assert.That((Client.GetFrameRateCount().Count, Client.GetFrameRateName(0).Name), Is.EqualTo((2u, "a")));
        Assert.That(Client.GetFrameRateValue("b").Value, Is.EqualTo(1));
    }

    [Test]
    public void OnlyASubjectsFirstStaticPosesAndScaleCount()
    {
        ReadWand(1, objects =>
        {
            objects.WriteSubject(2, "S"u8, Limb, []);
            foreach (uint segment in (uint[])[1, 2])
            {
                objects.WriteListObject<uint, PoseRecord>(ObjectType.StaticPoses, 2, [new(segment, Pose.Identity)]);
                objects.WriteListObject<uint, ScaleRecord>(ObjectType.Scale, 2, [new(segment, new(1, 1, 1))]);
            }
        });

        Assert.That("ab".Select(name => Client.GetSegmentStaticTranslation("S", $"{name}").Result),
            Is.EqualTo([Result.Success, Result.InvalidSegmentName]));
        Assert.That("ab".Select(name => Client.GetSegmentStaticScale("S", $"{name}").Result),
            Is.EqualTo([Result.Success, Result.Unknown]));
    }

    [Test]
    public void SegmentsWithOneIdHaveTheParentOfTheFirst()
    {
        ReadWand(1, objects => objects.WriteSubject(2, "S"u8, [.. Limb, new(2, 2, "c".Utf8())], []));

        Assert.That(Client.GetSegmentParentName("S", "c").SegmentName, Is.EqualTo("a"));
    }

    [Test]
    public void SegmentsNumberedFromZeroFormATree()
    {
        ReadWand(1, objects => objects.WriteSubject(2, "S"u8, [new(0, 0, "a".Utf8()), new(1, 0, "b".Utf8())], []));

        Assert.That("ab".Select(name => Client.GetSegmentParentName("S", $"{name}").SegmentName),
            Is.EqualTo(["", "a"]));
        Assert.That(Client.GetSegmentChildCount("S", "a").SegmentCount, Is.EqualTo(1));
    }

    [Test]
    public void CamerasWithOneIdShareTheirSensor()
    {
        ReadWand(1, objects =>
        {
            WriteCamera(objects);
            WriteCamera(objects, name: "Twin");
            using (objects.BeginObject(ObjectType.Sensor))
                objects.Write(1).WriteText("full"u8).WriteZeros(32);
        });

        Assert.That(Client.GetCameraSensorMode("Twin (1)").SensorMode, Is.EqualTo("full"));
    }

    [Test]
    public void FullPosesOfASubjectRuleOutItsLightweightOnes([Values(8u, 9u)] uint type)
    {
        ReadWand(1, objects =>
        {
            objects.WriteSubject(2, "S"u8, Limb, []);
            WriteLightweight(objects, default, default);
            objects.WriteListObject<uint, PoseRecord>((ObjectType)type, 2, []);
        });

        Assert.That(X("S", "b"), Is.Null);
    }

    [Test]
    public void LightweightPosesNeedOnlyTheSegmentsThatHangFromTheRoot()
    {
        ReadWand(1, objects =>
        {
            objects.WriteSubject(2, "S"u8, [.. Limb, new(3, 0, "c".Utf8())], []);
            WriteLightweight(objects, default, default);
        });

        Assert.That((X("S", "b"), X("S", "c")), Is.EqualTo((2.0, (double?)null)));
    }

    [Test]
    public void AVanishingTurnDoesNotTipAHalfTurn([Values(-1e-20f, 1e-20f)] float tiny)
    {
        double[] EulerWith(float turn)
        {
            ReadWand(1, objects =>
            {
                objects.WriteSubject(2, "S"u8, Limb, []);
                WriteLightweight(objects, new(0, MathF.PI, 0), new(turn, 0, 0));
            });
            return Client.GetSegmentGlobalRotationEulerXYZ("S", "b").Rotation;
        }

        Assert.That(EulerWith(tiny), Is.EqualTo(EulerWith(0)).And.Some.Matches<double>(a => Math.Abs(a) == Math.PI));
    }

    private static void WriteLightweight(WireWriter objects, Vec3F rootTurn, Vec3F childTurn) =>
        objects.WriteListObject<uint, LightweightPoseRecord>(
            ObjectType.LightweightPoses, 2, [new(1, new(1, 0, 0), rootTurn), new(2, new(1, 0, 0), childTurn)]);
}
