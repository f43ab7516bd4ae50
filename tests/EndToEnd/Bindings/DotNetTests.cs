using System.IO.Compression;
using System.Runtime.InteropServices;
using DataStream.Server;

namespace DataStream.Tests.Bindings;

/// <summary>The scenarios are in tests/bindings/dotnet/Scenarios.cs.</summary>
internal sealed class DotNetTests : BindingFixture
{
    private const string Assembly = "ViconDataStreamSDK_DotNET";

    private static readonly string[] Runtimes = ["dotnet", "mono"];
    private static readonly string Example = Repository.PathOf("docs/examples/Poses.cs");
    private static readonly string Pack = Repository.PathOf("bindings/dotnet/pack.sh");
    private static readonly string Rid = $"linux-{RuntimeInformation.ProcessArchitecture}".ToLowerInvariant();

    private string Checks => Outside.PathOf("checks/DataStream.BindingChecks.dll");

    [OneTimeSetUp]
    public void Build()
    {
        Run("dotnet", "build", Repository.PathOf("tests/bindings/dotnet"), "-nodeReuse:false", "-o", "checks")
            .Succeeded();
        File.Copy(Install.Library, Outside.PathOf("checks/libViconDataStreamSDK.so"));

        File.WriteAllText(Outside.PathOf("other"), "Only its place in the package matters.");
        Run(Pack, "feed", $"{Rid}={Install.Library}", "win-x64=other", "osx-arm64=other").Succeeded();
        ZipFile.ExtractToDirectory(Outside.PathOf($"feed/{Assembly}.{Version}.nupkg"), Outside.PathOf("package"));
    }

    [Test]
    public void Scenario(
        [Values(
            "HasTheIdentityThatCompiledProgramsAskFor", "GivesReasonsAndCounters", "FiltersCameras", "Retimes",
            "DisposeCancelsConnect", "CallsOverlapUntilDisposed", "LeavesTheHostRuntimeWorking",
            "WholeFrameAgreesWithTheGetters", "WholeFrameAllocatesNothingOnceWarm",
            "TakesTheVendorsParameterNamesAndOurs", "NamesVideoFormats", "ASubclassTakesPartInDisposing",
            "MotionAgreesWithTheGetters", "RaisesAnEventForEachFrame", "DisposeWaitsForAHandler",
            "CollectsGarbageBesideAHandler", "EndsThoughAHandlerIsStuck", "AHandlerCanEndTheProcess")]
        string name,
        [ValueSource(nameof(Runtimes))] string runtime) => Run(runtime, Checks, name, Scene.Host).Succeeded();

    [Test]
    public void ScenarioWithOneAwkwardFrame(
        [Values("NamesRoundTrip", "DisposeWakesGetFrame")] string name, [ValueSource(nameof(Runtimes))] string runtime)
    {
        using var server = new StreamServer(new AwkwardScene(), new ServerOptions { Rate = 1e-6 });
        Run(runtime, Checks, name, server.EndPoint.ToString()).Succeeded();
    }

    [Test]
    public void ThePackageHoldsTheDocsAndEachLibraryByItsPlatformsName()
    {
        string[] files =
        [
            $"lib/netstandard2.0/{Assembly}.xml", "runtimes/win-x64/native/ViconDataStreamSDK.dll",
            "runtimes/osx-arm64/native/libViconDataStreamSDK.dylib",
        ];
        Assert.That(files.Where(file => !File.Exists(Outside.PathOf("package/" + file))), Is.Empty);
    }

    [Test]
    public void ABuildLineForTheFrameworkNeedsNoOtherReference()
    {
        const string Folder = "package/lib/net47", Library = "libViconDataStreamSDK.so";
        File.Copy(Outside.PathOf($"package/runtimes/{Rid}/native/{Library}"), Outside.PathOf($"{Folder}/{Library}"));
        Run("mcs", "-warnaserror", Example, $"-r:{Folder}/{Assembly}.dll", $"-out:{Folder}/Poses.exe").Succeeded();
        AssertPrintsPoses(Run("mono", $"{Folder}/Poses.exe", Scene.Host));
    }

    [Test]
    public void ThePackageWorksInANewProject()
    {
        Directory.CreateDirectory(Outside.PathOf("app"));
        File.Copy(Example, Outside.PathOf("app/Poses.cs"));
        File.WriteAllText(Outside.PathOf("app/app.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <InvariantGlobalization>true</InvariantGlobalization>
                <UseAppHost>false</UseAppHost>
                <RestoreSources>../feed</RestoreSources>
                <RestorePackagesPath>../packages</RestorePackagesPath>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="{Assembly}" Version="{Version}" /></ItemGroup>
            </Project>
            """);
        Run("dotnet", "build", "app", "-nodeReuse:false", "-o", "built").Succeeded();
        AssertPrintsPoses(Run("dotnet", "built/app.dll", Scene.Host));
    }

    [TestCase("linux-x64=absent.so", "there is no file 'absent.so'")]
    [TestCase("lib.so", "is not RID=LIBRARY")]
    public void PackingNamesWhatIsWrong(string argument, string reason)
    {
        Outcome outcome = Run(Pack, "feed", argument);
        Assert.That((outcome.ExitCode, outcome.Errors.Contains(reason)), Is.EqualTo((2, true)), outcome.Errors);
    }
}
