using System.Globalization;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Tests.Mcap;

namespace DataStream.Tests.Export;

internal sealed class CsvTests
{
    [Test]
    public void FollowsSubjectsByNameAsTheyComeAndGo()
    {
        static void Show(WireWriter objects, string name, double x)
        {
            objects.WriteSubject(1, name.Utf8(), [], [new MarkerSpec(1, 0, "Toe".Utf8())]);
            objects.Marker(1, 1, new Vec3(x, -0.5, 3));
        }
        CultureInfo before = CultureInfo.CurrentCulture;
        var comma = (CultureInfo)before.Clone();
        comma.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = comma;
        string[] lines = new Recorded().Frames(9, 1, (_, objects) => Show(objects, "Zoë", 1.25))
            .Frames(10, 1, (_, objects) => Show(objects, "=cmd,\"x\"", 2))
            .Frames(13, 1, (_, objects) => Show(objects, "Zoë", double.NaN)).Csv()[""];
        CultureInfo.CurrentCulture = before;

        Assert.That(lines, Is.EqualTo(
        [
            "Frame,Time (s),Arrival (Unix s),Zoë:Toe:X (mm),Zoë:Toe:Y (mm),Zoë:Toe:Z (mm),"
                + string.Join(',', "XYZ".Select(axis => $"\"'=cmd,\"\"x\"\":Toe:{axis} (mm)\"")),
            "10,0,1800000000.000000,1.25,-0.5,3,,,",
            "11,0.01,1800000000.010000,,,,2,-0.5,3",
            "14,0.04,1800000000.020000,,-0.5,3,,,",
        ]));
    }

    [Test]
    public void GivesPosesWithZUpFromAYUpServer()
    {
        string[] lines = new Recorded().Frames(0, 2, (id, objects) =>
        {
            objects.WriteObject(ObjectType.Application, (byte)1);
            objects.Subject(4, "Ann");
            var pose = new PoseRecord(1, new Pose(new Vec3(1, 2, 3), Mat3.Identity));
            if (id == 0)
                objects.WriteListObject(ObjectType.GlobalPoses, 4u, [pose]);
        }).Csv()[""];

        Assert.That(lines[0], Does.EndWith("Ann:Root:TZ (mm),Ann:Root:QX,Ann:Root:QY,Ann:Root:QZ,Ann:Root:QW"));
        Assert.That(lines[1..].Select(line => line.Split(',', 4)[3]), Is.EqualTo(["1,-3,2,0,0,0,1", ",,,,,,"]));
    }

    [Test]
    public void AnUnlabeledTrajectoryKeepsItsColumns()
    {
        uint[][] seen = [[5, 6], [6], [7, 6]];
        string[] lines = new Recorded().Frames(0, 3, (id, objects) => objects.WriteListObject<PointRecord>(
            ObjectType.UnlabeledMarkers, [.. seen[id].Select(n => new PointRecord(7, new(n, n, n), default, n))]))
                .Csv()[""];

        Assert.That(lines[1..].Select(line => line.Split(',', 4)[3]),
            Is.EqualTo(["5,5,5,6,6,6", ",,,6,6,6", "7,7,7,6,6,6"]));
    }

    [Test]
    public void TimeRunsOnThroughRestartsAndLeaps()
    {
        string[] lines = new Recorded().Frames(500, 1).Wait(2.99).Connect().Frames(0, 2).Frames(2_000_000_000, 1)
            .Csv()[""];

        Assert.That(lines[1..].Select(line => line.Split(',')[1]), Is.EqualTo(["0", "3", "3.01", "3.02"]));
    }

    [Test]
    public void ANewServerWhoseNumbersLieALittleFurtherOnIsNoShortGap()
    {
        string[] lines = new Recorded().Frames(500, 1).Wait(1.99).Connect().Frames(517, 1).Csv()[""];

        Assert.That(lines[^1], Does.StartWith("518,2"));
    }

    [Test]
    public void NamesARateAsPeopleKnowItUnlessTwoWouldThenBeAlike()
    {
        static string[] Names(params long[] periods) => [.. new Recorded().Frames(0, 1, (id, objects) =>
        {
            foreach ((int index, long period) in periods.Index())
                objects.Counter(id, (uint)index + 1, $"D{index}", period);
        }).Csv().Keys.Skip(1)];

        Assert.That(Names(132_353), Is.EqualTo([".analog-1020Hz"]));
        Assert.That(Names(1_350_000, 1_349_999), Is.EquivalentTo([".analog-100Hz", ".analog-100.0000741Hz"]));
    }

    [Test]
    public void WritesEachAnalogRateToItsOwnFileAtTheSamplesOwnTimes()
    {
        Dictionary<string, string[]> files = new Recorded().Frames(2, 2, (id, objects) =>
        {
            objects.Counter(id, 1, "Fast", 540_000);
            objects.Counter(id, 2, "Slow", 2_700_000);
            if (id == 3)
                objects.Counter(id, 3, "Late", 2_700_000, start: 1_485_000);
        }).Csv();

        Assert.That(files.Keys, Is.EqualTo(["", ".analog-250Hz", ".analog-50Hz"]));
        Assert.That(files[".analog-250Hz"], Is.EqualTo(
            ["Frame,Time (s),Fast:v (mV)", "3,0,5", "3,0.004,6", "3,0.008,7", "4,0.012,8", "4,0.016,9"]));
        Assert.That(files[".analog-50Hz"],
            Is.EqualTo(["Frame,Time (s),Slow:v (mV),Late:v (mV)", "3,0,1,", "4,0.011,,1"]));
    }
}
