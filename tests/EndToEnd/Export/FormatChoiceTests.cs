namespace DataStream.Tests.Export;

internal sealed class FormatChoiceTests
{
    [TestCase("out.csv --ros2", 2, "--ros2 is only for .mcap, not for 'out.csv'")]
    [TestCase("--forward y out.glb", 2, "--forward is only for .trc or .mot")]
    [TestCase("out.trc --min-force 20", 2, "--min-force is only for .mot")]
    [TestCase("out.trc --forward z", 2, "needs x, -x, y or -y")]
    [TestCase("out.mot --min-force -1", 2, "a number of newtons")]
    [TestCase("out.bvh", 2, ".csv, .c3d, .trc, .mot, .glb or .mcap")]
    [TestCase("out.TRC", 3, "no labeled markers")]
    [TestCase("out.mot", 3, "no samples of a force plate")]
    [TestCase("out.glb", 3, "no segments or labeled markers")]
    [TestCase("out.mcap --ros2", 3, "no subjects, markers or force plates")]
    public void RefusesAndWritesNothing(string arguments, int exitCode, string cause)
    {
        using var scratch = new Scratch();
        Outcome outcome = ReadBack.Export(scratch, path => AwkwardLab.Save(path, [0], (_, _) => { }),
            arguments.Split(' '));

        Assert.That((outcome.ExitCode, Directory.GetFiles(scratch.Folder).Length), Is.EqualTo((exitCode, 1)));
        Assert.That(outcome.Errors, Does.Contain(cause));
    }
}
