namespace DataStream.Tests.Packaging;

/// <summary>Holds the install to what has been released, which tests/released lists.</summary>
internal sealed class BaselineTests
{
    [Test]
    public void EveryReleasedFactHolds(
        [Values("c", "cpp", "dotnet", "python", "matlab", "vds", "files")] string surface) => Assert.That(
        Run("check", surface).Succeeded(), Does.Match($@"{surface}: ([1-9]\d*) of \1 released facts hold"));

    [Test]
    public void AdditionsPassAndAreAppendedOnce()
    {
        const string Released = "# Earlier\nvds watch --jsonl\n";
        using var scratch = new Scratch();
        string file = scratch.PathOf("vds.txt");
        File.WriteAllText(file, Released);

        Run("check", "vds", "--folder", scratch.Folder).Succeeded();
        Assert.That(File.ReadAllText(file), Is.EqualTo(Released));

        Run("append", "vds", "--folder", scratch.Folder).Succeeded();
        string appended = File.ReadAllText(file);
        Assert.That(appended, Does.StartWith(Released).And.Contain("\nvds serve --step\n"));

        Run("append", "vds", "--folder", scratch.Folder).Succeeded();
        Assert.That(File.ReadAllText(file), Is.EqualTo(appended));
    }

    [Test]
    public void ABrokenFactFailsAndStaysInTheBaseline([Values("check", "append")] string action)
    {
        const string Released = "vds serve --withdrawn\n";
        using var scratch = new Scratch();
        File.WriteAllText(scratch.PathOf("vds.txt"), Released);

        Outcome outcome = Run(action, "vds", "--folder", scratch.Folder);
        Assert.That(outcome.ExitCode, Is.EqualTo(1));
        Assert.That(outcome.Output, Does.StartWith($"released: {Released}"));
        Assert.That(File.ReadAllText(scratch.PathOf("vds.txt")), Is.EqualTo(Released));
    }

    private static Outcome Run(string action, params string[] arguments) => new Command(
        "python3", ["-B", Repository.PathOf("tests/released/baseline.py"), action, Install.Prefix, .. arguments]).Run();
}
