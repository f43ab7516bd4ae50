namespace DataStream.Tests.Packaging;

/// <summary>The libraries for programs that were compiled on the vendor's headers.</summary>
internal sealed class CompatTests : ConsumerFixture
{
    private const string Name = "libViconDataStreamSDK_CPP.so", Main = "libViconDataStreamSDK.so.1";

    private static readonly string StandIns = Repository.PathOf("tests/native/compat");
    private static readonly string[] Strict = ["-std=c++11", "-Wall", "-Wextra", "-Werror"];

    [OneTimeSetUp]
    public void Compile()
    {
        foreach (int minor in (int[])[11, 12])
        {
            Run("c++", [.. Strict, "-rdynamic", $"-DCOMPAT_MINOR={minor}", $"-I{StandIns}", $"{StandIns}/program.cpp",
                "-o", $"program{minor}", $"-L{Compat(minor)}", "-lViconDataStreamSDK_CPP", "-ldl",
                .. minor == 11 ? ["-fsanitize=address"] : Array.Empty<string>()]);
        }
    }

    [Test]
    public void ExportsWhatTheVendorsLibraryDoes([Values(11, 12)] int minor)
    {
        ILookup<bool, string> wanted = File.ReadLines(Repository.PathOf("tests/data/vendor_symbols.txt")).Skip(1)
            .ToLookup(symbol => minor == 12 || !symbol.Contains("SetConnectionTimeout", StringComparison.Ordinal));
        string[] exported = Exports($"{Compat(minor)}/{Name}");

        Assert.That(wanted[true], Is.Not.Empty.And.SubsetOf(exported));
        Assert.That(exported.Intersect(wanted[false]), Is.Empty);
        Assert.That(exported, Has.None.Match("^_ZN?K?St|vds_detail"));
    }

    [TestCase(12, 1)]
    [TestCase(11, 0)]
    public void GivesTheRecordedAnswers(int minor, int stringAbi)
    {
        string prefix = Outside.PathOf($"sdk{minor}");
        File.WriteAllText(Path.Combine(Directory.CreateDirectory($"{prefix}/include").FullName, "DataStreamClient.h"),
            $"""
            #define COMPAT_MINOR {minor}
            #define _GLIBCXX_USE_CXX11_ABI {stringAbi}
            #include "{StandIns}/DataStreamClient.h"

            """);
        Directory.CreateSymbolicLink($"{prefix}/lib", Compat(minor));

        Assert.That(Run("python3", "-B", Repository.PathOf("tests/conformance/check.py"), prefix),
            Does.EndWith("20593 of 20593 answers agree\n"));
    }

    [Test]
    public void WorksWhereItIsInstalled([Values(11, 12)] int minor) => AssertPasses(minor, Compat(minor));

    [Test]
    public void CopiedBesideTheMainLibraryItServesBothKindsOfProgram()
    {
        string[] build =
            ["consumer/pose.cpp", $"-I{Install.Include}", "-Lbeside", "-lViconDataStreamSDK_CPP", "-o"];
        Run("cp", "-a", Install.Lib, "beside");
        Run("c++", [.. build, "linked_before"]);

        Run("cp", $"{Compat(12)}/{Name}", "beside");
        Run("c++", [.. build, "linked_after"]);

        Run("cmp", $"beside/{Main}", Install.Library);
        AssertPasses(12, "beside");
        AssertReadsAPose("LD_LIBRARY_PATH=beside", "./linked_before");
        AssertReadsAPose("LD_LIBRARY_PATH=beside", "./linked_after");
    }

    [Test]
    public void SaysSoWhenItHasOverwrittenTheMainLibrary()
    {
        Run("mkdir", "overwritten");
        Run("ln", "-s", Main, $"overwritten/{Name}");
        Run("cp", $"{Compat(12)}/{Name}", $"overwritten/{Main}");

        Outcome outcome = RunProgram(12, "overwritten");
        Assert.That(outcome.ExitCode, Is.Not.Zero);
        Assert.That(outcome.Errors, Does.Contain($"{Main} is older than this file, or was overwritten"));
    }

    [Test]
    public void AnUnoptimisedPlugInOnOurHeadersSharesAProcessWithTheVendorsClasses(
        [Values("g++", "clang++")] string compiler)
    {
        string plugin = Outside.PathOf($"plugin_{compiler}.so");
        CompilePlugIn(compiler, plugin);

        Assert.That(Exports(plugin), Has.None.Match("^_Z(NK?|T[VI]N)18ViconDataStreamSDK3CPP(?!10vds_detail)"));
        foreach (string preloaded in (string[])["", plugin])
        {
            Assert.That(RunProgram(12, $"{Compat(12)}:{Install.Lib}", preloaded, plugin).Succeeded(),
                Is.EqualTo("the plug-in read a pose\npassed\n"));
        }
    }

    [Test]
    public void TheManualsFlagsAlsoKeepTemplatesOnOurClassesApart()
    {
        CompilePlugIn("g++", "hidden.so", "-fvisibility=hidden", "-fvisibility-inlines-hidden");

        Assert.That(Exports("hidden.so"), Has.Member("run_plugin").And.None.Contains("ViconDataStreamSDK"));
    }

    private static string Compat(int minor) => $"{Install.Lib}/compat/1.{minor}";

    private void CompilePlugIn(string compiler, string output, params string[] flags) =>
        Run(compiler, [.. Strict, .. flags, "-O0", "-shared", "-fPIC", $"-I{Install.Include}",
            Repository.PathOf("tests/native/plugin.cpp"), "-o", output, Install.Library]);

    private string[] Exports(string library) =>
        Run("nm", "--dynamic", "--defined-only", "--format=just-symbols", library).Trim().Split('\n');

    private void AssertPasses(int minor, string path) =>
        Assert.That(RunProgram(minor, path).Succeeded(), Is.EqualTo("passed\n"));

    private Outcome RunProgram(int minor, string path, string preloaded = "", params string[] plugin)
    {
        using var server = new ServedScene();
        return Try("env",
            ["-i", $"LD_LIBRARY_PATH={path}", $"LD_PRELOAD={preloaded}", $"./program{minor}", server.Host, .. plugin]);
    }
}
