using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace DataStream.Tests.Platforms;

[TestFixture("win-x64", "win_amd64", Machine.Amd64)]
[TestFixture("win-x86", "win32", Machine.I386)]
[Explicit(ReleaseArchive.NeedsRelease), Parallelizable]
internal sealed class WindowsPackageTests(string platform, string wheelTag, Machine machine) : WindowsFixture(platform)
{
    private const string Library = "bin/ViconDataStreamSDK.dll";

    private static readonly string[] Binaries = [Library, "bin/vds.exe"];

    [Test, Category(Inspects)]
    public void EveryPackageHoldsTheSameLibrary() => Archive.AssertIsPackaged(Library, wheelTag);

    [Test, Category(Inspects)]
    public void ExportsWhatTheHeaderDeclaresUndecorated() =>
        Assert.That(Names("--coff-exports", Library), Is.EquivalentTo(ReleaseArchive.DeclaredSymbols));

    [Test, Category(Inspects)]
    public void NeedsOnlyWindowsOwnDlls([ValueSource(nameof(Binaries))] string binary) =>
        Assert.That(Names("--coff-imports", binary), Is.Not.Empty.And.All.Match(
            @"(?i)^(advapi32|bcrypt|crypt32|iphlpapi|kernel32|ntdll|ole32|ucrtbase|ws2_32)\.dll$"));

    [Test, Category(Inspects)]
    public void EachImportLibraryNamesItsOwnCopy(
        [Values("ViconDataStreamSDK", "ViconDataStreamSDK_CPP", "ViconDataStreamSDK_C", "DebugServices")] string name)
    {
        new Command("cmp", Archive.PathOf(Library), Archive.PathOf($"bin/{name}.dll")).Run().Succeeded();
        Assert.That(new Command("llvm-ar-19", "t", Archive.PathOf($"lib/{name}.lib")).Run().Succeeded().Trim()
            .Split('\n').Distinct(), Is.EqualTo([$"{name}.dll"]));
    }

    // The runtime searches this table by halves, and for x86 the linker warns that it does not sort it.
    [Test, Category(Inspects)]
    public void ItsFunctionTableIsSorted([ValueSource(nameof(Binaries))] string binary)
    {
        using var image = new PEReader(File.OpenRead(Archive.PathOf(binary)));
        PEHeader header = image.PEHeaders.PEHeader!;
        DirectoryEntry table = header.ExceptionTableDirectory;
        uint[] words = [.. MemoryMarshal.Cast<byte, uint>(
            image.GetSectionData(table.RelativeVirtualAddress).GetContent(0, table.Size).AsSpan())];

        Assert.That(words.Chunk(3).Select(entry => entry[0]).ToList(), Has.Count.GreaterThan(1000).And.Ordered);
        Assert.That(image.PEHeaders.CoffHeader.Machine, Is.EqualTo(machine));
        Assert.That(
            header.DllCharacteristics.HasFlag(DllCharacteristics.DynamicBase | DllCharacteristics.NxCompatible));
    }

    [Test]
    public void TheArchivesOwnExampleReadsPoses()
    {
        using ServedScene server = Serve("--rate", "5");
        string poses = Archive.Build(Archive.PathOf("share/doc/vicon-datastream-sdk/examples/poses.cpp"), "poses.exe");
        Assert.That(Wine.Command(poses, server.Host).Run().Succeeded(), Does.Match(@"Walker +-?\d+ +-?\d+ +\d{3} mm"));
    }

    [Test]
    public void TheNuGetPackageWorksInANetProjectAndAFrameworkProjectWithNoRuntime()
    {
        using var scratch = new Scratch();
        using ServedScene server = Serve();
        string core = Publish(scratch, "net10.0", "--runtime", Platform, "--self-contained");
        Assert.That(RunPoses(core, server.Host), Does.Match(Pose));

        // Wine has no .NET Framework. So that program runs on the same .NET, from which all that could tell it where
        // the DLL is has been taken.
        string framework = Publish(scratch, "net472");
        foreach (string file in (string[])["Poses.deps.json", "ViconDataStreamSDK.dll"])
            File.Delete(Path.Combine(core, file));
        File.Move(Path.Combine(framework, "Poses.exe"), Path.Combine(framework, "Poses.dll"));
        new Command("cp", "-r", framework + "/.", core).Run().Succeeded();
        Assert.That(RunPoses(core, server.Host), Does.Match(Pose));
        Assert.That(new Command("mono", Path.Combine(framework, "Poses.dll"), server.Host).Run().Succeeded(),
            Does.Match(Pose));
    }

    private static string Publish(Scratch scratch, string framework, params string[] options)
    {
        string folder = Directory.CreateDirectory(scratch.PathOf(framework)).FullName;
        File.Copy(Repository.PathOf("docs/examples/Poses.cs"), Path.Combine(folder, "Poses.cs"));
        // The cache would keep an earlier build of our package, so that one is unpacked into a folder of its own.
        File.WriteAllText(Path.Combine(folder, "Poses.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>{framework}</TargetFramework>
                <InvariantGlobalization>true</InvariantGlobalization>
                <NuGetAudit>false</NuGetAudit>
                <DisableTransitiveFrameworkReferenceDownloads>true</DisableTransitiveFrameworkReferenceDownloads>
                <RestoreAdditionalProjectSources>{ReleaseArchive.Release}</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{scratch.PathOf("packages")}</RestorePackagesPath>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="ViconDataStreamSDK_DotNET" Version="{ReleaseArchive.Version}" />
              </ItemGroup>
            </Project>
            """);
        new Command("dotnet", ["build", "--output", "built", "-nodeReuse:false", .. options])
        {
            Folder = folder,
            Timeout = TimeSpan.FromMinutes(10),
        }.Run().Succeeded();
        return Path.Combine(folder, "built");
    }

    private static string RunPoses(string folder, string host)
    {
        Command poses = Wine.Command(Path.Combine(folder, "Poses.exe"), host);
        // Wine needs its mscoree to load a managed file.
        poses.Variables["WINEDLLOVERRIDES"] = "mshtml,winedbg.exe=";
        return poses.Run().Succeeded();
    }

    private IEnumerable<string> Names(string table, string binary) => Regex.Matches(
        new Command("llvm-readobj-19", table, Archive.PathOf(binary)).Run().Succeeded(), @"Name: (\S+)")
        .Select(match => match.Groups[1].Value);
}
