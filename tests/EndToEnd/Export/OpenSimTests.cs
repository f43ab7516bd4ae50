using DataStream.Core.Geometry;
using DataStream.Tests.C3d;
using static DataStream.Tests.Export.AwkwardLab;

namespace DataStream.Tests.Export;

internal sealed class OpenSimTests
{
    [Test]
    public void MarkersAreInOpenSimsAxesWithTheirGaps([Values] bool isYUp)
    {
        (Table trc, string warnings) = Read(new AwkwardLab(isYUp).Save, "out.trc");

        Assert.That(trc.Header.Values, Is.EqualTo(["100", "100", "28", "2", "m", "100", "501", "28"]));
        Assert.That(trc.Times, Is.EqualTo(Steps.Select(step => step / 100.0)));
        Assert.That(trc.Vectors.Keys, Is.EqualTo(["L_Toe_2", "L_Toe"]));
        Assert.That(trc.Vectors["L_Toe"].SelectMany(xyz => xyz), Has.All.NaN);
        foreach ((int step, double[] toe) in Steps.Zip(trc.Vectors["L_Toe_2"]))
        {
            if (Toe(step) is { } seen)
                toe.FromYUp().IsNear(seen);
            else
                Assert.That(toe, Has.All.NaN);
        }
        Assert.That(warnings, Does.Contain("'L Toe' to L_Toe_2").And.Contain("2 frames are missing")
            .And.Contain("2 of 2 markers have gaps").And.Contain("segments, unlabeled markers, force plates"));
    }

    [Test]
    public void TheGroundPushesBackAtTheCentreOfPressure([Values] bool isYUp)
    {
        (Table mot, string warnings) = Read(new AwkwardLab(isYUp).Save, "out.mot");

        int[] samples = [.. Steps.SelectMany(step => Enumerable.Range(step * SamplesPerFrame, SamplesPerFrame))];
        Assert.That(mot.Times, Is.EqualTo(samples.Select(sample => sample / 400.0)));
        Assert.That((mot.Header["plate_1"], mot.Header["plate_2"]), Is.EqualTo(("world", "Slow plate")));
        foreach ((int row, int sample) in samples.Index())
        {
            Vec3 Column(string identifier) => mot.Vectors[identifier][row].FromYUp();
            (Vec3 load, _, Vec3 centre) = Load(sample);
            bool isLoaded = sample >= 3 * SamplesPerFrame;
            Column("ground_force_1_v").IsNear(isLoaded ? Ramp.Rotation * -load : default, 1e-3);
            Column("ground_force_1_p").IsNear(Ramp * (isLoaded ? centre : new(0.2, 0.3, 0)));
            Column("ground_torque_1_").IsNear(Ramp.Rotation * new Vec3(0, 0, isLoaded ? -FreeTorque : 0), 1e-3);
            Column("ground_force_2_v")
                .IsNear(isLoaded && sample < PlateGoes * SamplesPerFrame ? -Load(sample & ~1).Force : default, 1e-3);
        }
        Assert.That(warnings, Does.Contain("Slow plate has no sample for 20 rows").And.Contain("not sampled together")
            .And.Not.Contain("pulls").And.Not.Contain("another centre"));
    }

    // The capture's plate is at (1, 2, 0), with its Z down, and C3D stores the reaction.
    [TestCase("x", 1, -2)]
    [TestCase("-x", -1, 2)]
    [TestCase("y", 2, 1)]
    [TestCase("-y", -2, -1)]
    public void ACapturesMarkersAndForcesTurnTogether(string forward, double x, double z)
    {
        Action<string> make = Standing(newtons: 700);
        (Table trc, string warnings) = Read(make, "out.trc", "--forward", forward);
        (Table mot, _) = Read(make, "out.mot", "--forward", forward);

        Assert.That(trc.Vectors["Ann:Toe"][0], Is.EqualTo([x, 0.03, z]));
        Assert.That(mot.Vectors["ground_force_1_p"][0], Is.EqualTo([x, 0, z]));
        Assert.That(mot.Vectors["ground_force_1_v"][0], Is.EqualTo([0, 700, 0]));
        Assert.That(mot.Times.Where((_, row) => row % 2 == 0), Is.EqualTo(trc.Times));
        Assert.That(warnings, Does.Contain("several subjects"));
    }

    [Test]
    public void ALightLoadNeedsALowerThreshold()
    {
        (Table usual, string warnings) = Read(Standing(newtons: 5), "out.mot");
        (Table lower, _) = Read(Standing(newtons: 5), "out.mot", "--min-force", "0.5");

        Assert.That((usual.Vectors["ground_force_1_v"][0][1], lower.Vectors["ground_force_1_v"][0][1]),
            Is.EqualTo((0.0, 5.0)));
        Assert.That(warnings, Does.Contain("no plate ever carries more than 20 N"));
    }

    [Test]
    public void WarnsOfAPlateThatPulls() =>
        Assert.That(Read(Standing(newtons: -700), "out.mot").Warnings, Does.Contain("Force Plate 1 mostly pulls"));

    [Test]
    public void WarnsOfPlatesThatCannotBeTrusted()
    {
        (Table mot, string warnings) = Read(path => Save(path, [0, 1], (step, objects) =>
        {
            var lab = new AwkwardLab(isYUp: false);
            lab.WritePlate(objects, 1, "Lost", step, default(Pose), 1, Load);
            lab.WritePlate(objects, 2, "Odd", step, Ramp, 1, _ => Load(50) with { Moment = default });
            lab.WritePlate(objects, 3, "Silent", step, Ramp, 0, Load);
            Mat3 upright = Rotations.FromRotationVector(new Vec3(Math.PI / 2, 0, 0));
            lab.WritePlate(objects, 4, "Wall", step, new Pose(default, upright), 1, _ => Load(50));
        }), "out.mot");

        Assert.That(mot.Vectors, Has.Count.EqualTo(2 * 3));
        Assert.That(warnings, Does.Contain("does not say where it is").And.Contain("Silent has no samples")
            .And.Contain("Odd: its moments imply another centre of pressure").And.Contain("Wall stands on its side"));
    }

    private static Action<string> Standing(double newtons) => path => File.WriteAllBytes(path, new Capture
    {
        First = 31,
        Samples = 2,
        Labels = ["Ann:Toe", "Bob:Toe"],
        Channels = ["Fx", "Fy", "Fz", "Mx", "My", "Mz", "EMG", "Sync"],
        Point = (_, _) => new Vec3(1000, 2000, 30),
        Analog = (_, channel) => channel == 2 ? -newtons : 0,
    }.WithPlates([2], [0, 0, -40]).ToBytes());

    private static (Table Read, string Warnings) Read(Action<string> make, params string[] arguments) =>
        ReadBack.Of<Table>(make, "opensim.js", arguments);

    private sealed record Table(
        Dictionary<string, string> Header, double[] Times, Dictionary<string, double[][]> Vectors);
}
