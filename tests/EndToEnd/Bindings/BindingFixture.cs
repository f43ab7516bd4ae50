namespace DataStream.Tests.Bindings;

/// <summary>A folder outside the checkout, and a stepping server, for programs that use a binding.</summary>
internal abstract class BindingFixture
{
    protected static string Version { get; } = File.ReadAllText(Repository.PathOf("build/VERSION")).Trim();

    protected Scratch Outside { get; private set; } = null!;

    protected ServedScene Scene { get; private set; } = null!;

    [OneTimeSetUp]
    public void Open() => (Outside, Scene) = (new Scratch(), new ServedScene("--step"));

    [OneTimeTearDown]
    public void Close()
    {
        Scene.Dispose();
        Outside.Dispose();
    }

    /// <summary>Runs a program there, with no variable that could lead it to the library or the binding.</summary>
    protected Outcome Run(string program, params IEnumerable<string> arguments) => new Command(program, arguments)
    {
        Folder = Outside.Folder,
        Variables = { ["LD_LIBRARY_PATH"] = null, ["PYTHONPATH"] = null, ["MONO_PATH"] = null },
    }.Run();

    /// <summary>Each binding's example prints the same lines.</summary>
    protected static void AssertPrintsPoses(Outcome example) =>
        Assert.That(example.Succeeded(), Does.Match(@"frame \d+: Walker at -?\d+ -?\d+ \d{3} mm\n.*: Drone at "));
}
