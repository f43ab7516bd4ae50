using System.Runtime.InteropServices;

namespace DataStream.Tests.Packaging;

[Explicit("Needs what build/release.sh makes. Run build/test-release.sh.")]
internal sealed class ReleaseTests : ConsumerFixture
{
    private static readonly string Release = Repository.PathOf(".out/release");
    private static readonly string Here = $"linux-{RuntimeInformation.OSArchitecture}".ToLowerInvariant();
    private static readonly string Example = Repository.PathOf("docs/examples/Poses.cs");

    [OneTimeSetUp]
    public void Unpack()
    {
        foreach (string archive in Directory.GetFiles(Release, "*.tar.gz"))
            Run("tar", "-xf", archive);
    }

    [TestCase("linux-x64", "x86_64", "X86-64")]
    [TestCase("linux-arm64", "aarch64", "AArch64")]
    public void EveryPackageHoldsTheSameLibraryForGlibc227(string platform, string processor, string machine)
    {
        string library = $"{Prefix(platform)}/lib/libViconDataStreamSDK.so";
        Run("unzip", "-q", $"{Release}/vicon_dssdk-{Version}-py3-none-manylinux_2_27_{processor}.whl", "-d", platform);
        Run("unzip", "-q", $"{Release}/ViconDataStreamSDK_DotNET.{Version}.nupkg", "-d", platform);
        Run("cmp", library, $"{platform}/vicon_dssdk/libViconDataStreamSDK.so");
        Run("cmp", library, $"{platform}/runtimes/{platform}/native/libViconDataStreamSDK.so");
        Run("cmp", $"{Prefix(platform)}/{Notices}/LICENSE.dotnet", $"{platform}/runtimes/{platform}/LICENSE.dotnet");

        foreach (string binary in (string[])[library, $"{Prefix(platform)}/bin/vds"])
        {
            Assert.That(Run("readelf", "--file-header", binary), Does.Contain(machine));
            Assert.That(System.Version.Parse(Run(Repository.PathOf("build/glibc-floor.sh"), binary)),
                Is.LessThanOrEqualTo(new Version(2, 27)));
        }
    }

    [Test]
    public void TheArchiveWorksWithCMakeAndPkgConfig()
    {
        Run("cmake", "-S", "consumer", "-B", "build", $"-DCMAKE_PREFIX_PATH={Outside.PathOf(Prefix(Here))}");
        Run("cmake", "--build", "build");
        AssertReadsAPose("build/pose_cpp");
        AssertPkgConfigFinds(Prefix(Here));
        Assert.That(Run("env", "-i", $"{Prefix(Here)}/bin/vds", "--version"), Does.Contain(Version));
        Assert.That(Outside.PathOf($"{Prefix(Here)}/share/vicon-datastream-sdk/matlab/Client.m"), Does.Exist);
    }

    [Test]
    public void TheArchivesAssemblyFindsTheLibraryBesideIt()
    {
        string lib = Outside.PathOf($"{Prefix(Here)}/lib");
        Run("mcs", Example, $"-r:{lib}/ViconDataStreamSDK_DotNET.dll", "-out:Poses.exe");
        AssertReadsAPose($"MONO_PATH={lib}", Run("which", "mono").Trim(), "Poses.exe");
    }

    [Test]
    public void PipPicksTheWheelForThisMachine() => AssertPipInstalls("--find-links", Release, "vicon_dssdk");

    [Test]
    public void TheNuGetPackageWorksInANewProject()
    {
        Run("dotnet", "new", "console", "--output", "app", "--no-restore", "--no-update-check");
        File.Copy(Example, Outside.PathOf("app/Program.cs"), overwrite: true);
        Run("dotnet", "add", "app", "package", "ViconDataStreamSDK_DotNET", "--version", Version, "--no-restore");
        Run("dotnet", "build", "app", "--source", Release, "--packages", "packages", "--output", "built",
            "-nodeReuse:false", "-p:UseAppHost=false", "-p:NuGetAudit=false", "-p:InvariantGlobalization=true");
        AssertReadsAPose(Run("which", "dotnet").Trim(), "built/app.dll");
    }

    private static string Prefix(string platform) => $"vicon-datastream-sdk-{Version}-{platform}";
}
