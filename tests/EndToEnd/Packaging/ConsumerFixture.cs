namespace DataStream.Tests.Packaging;

/// <summary>A folder outside the checkout, where a package is used to read a pose.</summary>
internal abstract class ConsumerFixture
{
    protected const string Notices = "share/doc/vicon-datastream-sdk";

    private ServedScene _scene = null!;

    protected static string Version { get; } = File.ReadAllText(Repository.PathOf("build/VERSION")).Trim();

    protected Scratch Outside { get; private set; } = null!;

    [OneTimeSetUp]
    public void Open()
    {
        (Outside, _scene) = (new Scratch(), new ServedScene("--step"));
        Run("cp", "-r", Repository.PathOf("tests/consumers/cmake"), "consumer");
    }

    [OneTimeTearDown]
    public void Close()
    {
        _scene.Dispose();
        Outside.Dispose();
    }

    protected Outcome Try(string program, params IEnumerable<string> arguments) => new Command(program, arguments)
    {
        Folder = Outside.Folder,
        Timeout = TimeSpan.FromMinutes(10),
        Variables = { ["LD_LIBRARY_PATH"] = null, ["PYTHONPATH"] = null },
    }.Run();

    protected string Run(string program, params IEnumerable<string> arguments) => Try(program, arguments).Succeeded();

    /// <summary>Runs a program with an empty environment, so that neither .NET nor a library is on any path.</summary>
    protected void AssertReadsAPose(params string[] command) => Assert.That(
        Run("env", ["-i", "PATH=/nonexistent", .. command, _scene.Host]),
        Does.Match(@"Walker at -?\d+ -?\d+ \d{3} mm"));

    protected void AssertPipInstalls(params string[] what)
    {
        Run("/usr/bin/python3", "-m", "venv", "venv");
        string python = Outside.PathOf("venv/bin/python");
        Run(python, ["-m", "pip", "--isolated", "--no-cache-dir", "install", "--no-index", .. what]);
        AssertReadsAPose(python, Repository.PathOf("docs/examples/poses.py"));
        Assert.That(Directory.GetFiles(Outside.PathOf("venv/lib"), "LICENSE.dotnet", SearchOption.AllDirectories),
            Has.One.Contains($"vicon_dssdk-{Version}.dist-info"));
    }

    protected void AssertPkgConfigFinds(string prefix)
    {
        string path = $"PKG_CONFIG_PATH={Outside.PathOf(prefix)}/lib/pkgconfig";
        string Ask(params string[] what) => Run("env", [path, "pkg-config", "vicon-datastream-sdk", .. what]).Trim();

        Assert.That(Ask("--modversion"), Is.EqualTo(Version));
        string[] flags = Ask("--cflags", "--libs").Split(' ');
        Run("cc", ["consumer/pose.c", .. flags, $"-Wl,-rpath,{Ask("--variable=libdir")}"]);
        AssertReadsAPose("./a.out");
    }
}
