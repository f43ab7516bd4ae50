namespace DataStream.Tests.Platforms;

/// <summary>Runs a Windows archive's files, and programs built against them, under Wine.</summary>
internal abstract class WindowsFixture(string platform)
{
    /// <summary>The category of tests that start none of the archive's files.</summary>
    protected const string Inspects = nameof(Inspects);

    protected const string Pose = @"Walker at -?\d+ -?\d+ \d{3,4} mm";

    protected string Platform => platform;

    protected ReleaseArchive Archive => ReleaseArchive.Of(platform);

    protected string CppCalls => Archive.Build("tests/native/cpp_calls.cpp", "cpp_calls.exe");

    protected string Guest => Archive.Build("tests/native/windows/guest.cpp", "guest.exe", "-lole32");

    protected string PlugInHost
    {
        get
        {
            Archive.Build("tests/native/windows/plugin.cpp", "plugin.dll", "-shared");
            return Archive.Build("tests/native/windows/plugin_host.cpp", "plugin_host.exe");
        }
    }

    [OneTimeSetUp]
    public void StartWine() => Wine.Start();

    [SetUp]
    public void SkipWhatCannotStart()
    {
        bool runs = !TestContext.CurrentContext.Test.AllCategories().Contains(Inspects);
        if (runs && platform == "win-x86" && !Wine.Runs32Bit)
            Assert.Ignore("This kernel cannot start 32-bit programs, so win-x86 is inspected and not run.");
    }

    protected Command Vds(params string[] arguments) => Wine.Command(Archive.PathOf("bin/vds.exe"), arguments);

    protected ServedScene Serve(params string[] arguments) => new(Vds, arguments);

    /// <summary>Runs a program of tests/native, which ends by printing "passed".</summary>
    protected static void Passes(string program, params string[] arguments)
    {
        // Through a file: a program with a window starts Wine's desktop, which would keep a pipe open.
        using var scratch = new Scratch();
        const string Script = """ "$@" >"$0" 2>&1; status=$?; cat "$0"; exit $status""";
        string printed = Wine.Tool("sh", ["-c", Script, scratch.PathOf("printed"), Wine.Loader, program, .. arguments])
            .Run().Succeeded();
        Assert.That(printed.TrimEnd(), Does.EndWith("passed"));
    }
}
