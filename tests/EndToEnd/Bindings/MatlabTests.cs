namespace DataStream.Tests.Bindings;

/// <summary>Runs the installed MATLAB classes in Octave. The checks are in tests/bindings/matlab.</summary>
internal sealed class MatlabTests
{
    private const string Share = "share/vicon-datastream-sdk/matlab";
    private const string PrintVersion = "Client.LoadViconDataStreamSDK(); disp(GetVersion(Client()).Minor)";

    public static string Classes { get; } = Path.Combine(Install.Prefix, Share);

    [TestCase("checkEnumerations")]
    [TestCase("checkValues")]
    [TestCase("checkBadArguments")]
    [TestCase("checkDiagnostics")]
    [TestCase("checkWholeFrame")]
    [TestCase("checkMotion")]
    [TestCase("checkInstances")]
    [TestCase("checkOtherLibrary")]
    [TestCase("checkStandIns")]
    [TestCase("checkUtf16")]
    [TestCase("checkSyntax")]
    public void HoldsOnSteppedFrames(string check) => Assert.That(RunAgainstServer(check, "--step"), Is.Empty);

    [TestCase("checkRetiming", "1")]
    [TestCase("checkBusyClients", "10")]
    public void HoldsOnLiveFrames(string check, string rate) =>
        Assert.That(RunAgainstServer(check, "--rate", rate), Is.Empty);

    [Test]
    public void TheExamplePrintsPoses() => Assert.That(
        RunAgainstServer("poses", "--step"),
        Does.Match(@"^(frame +\d+ \| Walker( +-?\d\.\d+){3} m \| Drone .* \| Fz( +-?\d+){6} N\n){10}$"));

    [Test]
    public void TheManualsFirstPoseRuns()
    {
        using var server = new ServedScene("--step");
        string code = File.ReadAllText(Repository.PathOf("docs/matlab.md")).Split("```matlab")[1].Split("```")[0]
            .Replace(@"C:\vds\share\vicon-datastream-sdk\matlab", Classes).Replace("localhost:8801", server.Host);
        Assert.That(Octave(code, Install.Prefix).Succeeded(), Does.Match(@"^( +-?\d+(\.\d+)?){2} +\d{3}\.\d+\n$"));
    }

    [Test]
    public void AMovedInstallCompilesItsGatewayOnceAndWithoutWarnings()
    {
        using var scratch = new Scratch();
        string prefix = scratch.PathOf("the lab's $copy é"), cache = scratch.PathOf("a user's $cache");
        string classes = CopyClasses(prefix);
        Directory.CreateDirectory(Path.Combine(prefix, "lib"));
        File.Copy(Install.Library, Path.Combine(prefix, "lib", Path.GetFileName(Install.Library)));

        Assert.That(Octave(PrintVersion, classes, cache, "--no-such-flag").Errors, Does.Contain("--no-such-flag"));
        Assert.That(Octave(PrintVersion, classes, cache, "-O2 -Wall -Wextra -Werror").Succeeded(), Is.EqualTo("12\n"));
        Assert.That(Octave(PrintVersion, classes, cache, "--no-such-flag").Succeeded(), Is.EqualTo("12\n"));
        Assert.That(Directory.GetFileSystemEntries(Path.Combine(cache, "vicon-datastream-sdk")), Has.Length.EqualTo(1));
    }

    [Test]
    public void CopiedClassesSayWhereTheLibraryShouldBeAndNeedNoCache()
    {
        using var scratch = new Scratch();
        string classes = CopyClasses(scratch.Folder), notAFolder = scratch.PathOf("file");
        Assert.That(Octave(PrintVersion, classes).Errors, Does.Contain($"{classes} nor {scratch.PathOf("lib")}"));

        File.Copy(Install.Library, Path.Combine(classes, Path.GetFileName(Install.Library)));
        File.WriteAllText(notAFolder, "");
        string code = $"setenv('TMPDIR', '{scratch.Folder}'); {PrintVersion}";
        Assert.That(Octave(code, classes, notAFolder, "-O0").Succeeded(), Is.EqualTo("12\n"));
    }

    [Test]
    public void AMissingCompilerIsNamedWithItsPackage()
    {
        using var scratch = new Scratch();
        // Has Octave say that its programs are in a folder that holds none.
        File.WriteAllText(scratch.PathOf("__octave_config_info__.m"), $"""
            function value = __octave_config_info__(key)
                value = merge(strcmp(key, 'bindir'), '{scratch.Folder}', builtin('__octave_config_info__', key));
            end
            """);
        Outcome outcome = Octave($"addpath('{scratch.Folder}'); {PrintVersion}", Classes, scratch.Folder);
        Assert.That(outcome.Errors, Does.Contain("mkoctfile").And.Contain("octave-dev"));
    }

    private static string CopyClasses(string prefix)
    {
        string classes = Directory.CreateDirectory(Path.Combine(prefix, Share)).FullName;
        new Command("cp", "-R", Classes + "/.", classes).Run().Succeeded();
        return classes;
    }

    private static string RunAgainstServer(string function, params string[] options)
    {
        using var server = new ServedScene(options);
        Outcome outcome = Octave($"{function}('{server.Host}')", Classes);
        Assert.That(outcome.Errors, Does.Not.Contain("warning"));
        return outcome.Succeeded();
    }

    private static Outcome Octave(string code, string classes, string? cache = null, string? compilerFlags = null)
    {
        string[] folders = [classes, Repository.PathOf("tests/bindings/matlab"), Repository.PathOf("docs/examples")];
        return new Command(
            "octave-cli", ["--norc", "--no-history", "--quiet", .. folders.Select(f => $"--path={f}"), "--eval", code])
        {
            Variables =
            {
                ["XDG_CACHE_HOME"] = cache ?? Repository.PathOf(".out/octave"),
                ["CXXFLAGS"] = compilerFlags,
                ["LD_LIBRARY_PATH"] = null,
            },
        }.Run();
    }
}
