using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text.RegularExpressions;

namespace DataStream.Tests.Platforms;

/// <summary>Nothing here can run a macOS program, so these only inspect and link.</summary>
[Explicit(ReleaseArchive.NeedsRelease), Parallelizable]
internal sealed class MacPackageTests
{
    private const string Library = "lib/libViconDataStreamSDK.dylib", Tool = "bin/vds";
    private const string InstallName = "@rpath/libViconDataStreamSDK.1.dylib";

    private static ReleaseArchive Archive => ReleaseArchive.Of("osx-arm64");

    [Test]
    public void EveryPackageHoldsTheSameLibrary() => Archive.AssertIsPackaged(Library, "macosx_12_0_arm64");

    [Test]
    public void ExportsWhatTheHeaderDeclaresAndNothingElse() => Assert.That(
        Llvm("nm", "--extern-only", "--defined-only", "-j", Archive.PathOf(Library)).Trim().Split('\n'),
        Is.EquivalentTo(ReleaseArchive.DeclaredSymbols.Select(symbol => "_" + symbol)));

    [Test]
    public void HasItsInstallName() =>
        Assert.That(Llvm("otool", "-D", Archive.PathOf(Library)), Does.EndWith($"\n{InstallName}\n"));

    [TestCase(Library, "CoreFoundation Foundation libobjc.A.dylib libSystem.B.dylib")]
    [TestCase(Tool, "CoreFoundation Foundation libobjc.A.dylib libSystem.B.dylib Network Security")]
    public void IsForMacOS12OnArm64AndNeedsOnlyTheSystem(string binary, string expected)
    {
        string headers = Llvm("otool", "-hlv", Archive.PathOf(binary));
        string[] needed = [.. Dependencies(Archive.PathOf(binary)).Except([InstallName])];

        Assert.That(headers, Does.Match(@"MH_MAGIC_64 +ARM64 .* NOUNDEFS .*TWOLEVEL").And.Match(@"minos 12\.0\n"));
        Assert.That(needed, Has.All.Match("^/(usr/lib|System/Library/Frameworks)/"));
        Assert.That(needed.Select(Path.GetFileName), Is.EquivalentTo(expected.Split(' ')));
    }

    /// <summary>macOS on arm64 kills a process when a page of its code does not match the signature.</summary>
    [Test]
    public void ItsAdHocSignatureCoversEveryPage([Values(Library, Tool)] string binary)
    {
        const int AdHoc = 2, HashSize = 32;
        byte[] file = File.ReadAllBytes(Archive.PathOf(binary));
        int signature = int.Parse(Regex.Match(Llvm("otool", "-l", Archive.PathOf(binary)),
            @"LC_CODE_SIGNATURE\s+cmdsize \d+\s+dataoff (\d+)").Groups[1].Value, null);
        int Word(int at) => BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(at));
        int directory = signature + Word(signature + 16), hashes = directory + Word(directory + 16);
        byte[] expected = [.. file[..signature].Chunk(1 << file[directory + 39]).SelectMany(SHA256.HashData)];

        Assert.That((uint)Word(directory), Is.EqualTo(0xFADE0C02));
        Assert.That(Word(directory + 12) & AdHoc, Is.Not.Zero);
        Assert.That(Word(directory + 32), Is.EqualTo(signature));
        Assert.That(file.AsSpan(hashes, Word(directory + 28) * HashSize).SequenceEqual(expected));
    }

    /// <summary>
    /// A wrong stub would link, and fail only on a Mac. Microsoft's libraries were linked against Apple's own SDK, and
    /// record where each symbol is, and whether older systems may lack it.
    /// </summary>
    [Test]
    public void TakesEachSymbolFromWhereMicrosoftsOwnLibrariesDo([Values(Library, Tool)] string binary)
    {
        string packages = new Command("dotnet", "nuget", "locals", "global-packages", "--list").Run().Succeeded()
            .Split(": ")[1].Trim();
        ILookup<string, string> known = Directory.GetFiles(
                packages + "/microsoft.netcore.app.runtime.nativeaot.osx-arm64", "*.dylib", SearchOption.AllDirectories)
            .SelectMany(Imports).ToLookup(import => import.Symbol, import => import.Source);
        (string Symbol, string Source)[] ours = [.. Imports(Archive.PathOf(binary))];

        Assert.That(ours.Count(import => known.Contains(import.Symbol)), Is.GreaterThan(100));
        Assert.That(ours.Where(import => !known[import.Symbol].DefaultIfEmpty("libSystem").Contains(import.Source)),
            Is.Empty);
    }

    // Without Apple's headers these compile against glibc's and libstdc++'s, whose own symbols are left unbound.
    [TestCase("pose.c", "ViconDataStreamSDK_C")]
    [TestCase("pose.cpp", "ViconDataStreamSDK_CPP")]
    public void AnExampleLinks(string source, string library)
    {
        using var scratch = new Scratch();
        string path = Repository.PathOf($"tests/consumers/cmake/{source}"), program = scratch.PathOf("pose");
        string expanded = scratch.PathOf(source.EndsWith(".c", StringComparison.Ordinal) ? "pose.i" : "pose.ii");
        new Command("clang", "-E", "-D__STRICT_ANSI__", "-U__ELF__", $"-I{Archive.PathOf("include")}", path,
            "-o", expanded).Run().Succeeded();
        new Command("clang", "--target=arm64-apple-macos12", "-w", expanded, "-o", program, "-nostdlib",
            "-fuse-ld=lld-19", "-mlinker-version=609", $"-L{Archive.PathOf("lib")}", $"-l{library}",
            Repository.PathOf("build/cross/macos/stubs/libSystem.tbd"), "-Wl,-undefined,dynamic_lookup")
            .Run().Succeeded();

        Assert.That(Dependencies(program), Does.Contain(InstallName));
        Assert.That(Llvm("nm", "-mu", program).Split('\n').Where(line => line.Contains("Client_")),
            Is.Not.Empty.And.All.EndWith("(from libViconDataStreamSDK)"));
    }

    private static IEnumerable<(string Symbol, string Source)> Imports(string file) =>
        Regex.Matches(Llvm("nm", "-mu", file), @"(weak )?external (\S+) \(from (\w+)")
            .Select(match => (match.Groups[2].Value, match.Groups[1].Value + match.Groups[3].Value));

    private static IEnumerable<string> Dependencies(string file) =>
        Regex.Matches(Llvm("otool", "-L", file), @"\t(\S+)").Select(match => match.Groups[1].Value);

    private static string Llvm(string tool, params string[] arguments) =>
        new Command($"llvm-{tool}-19", arguments).Run().Succeeded();
}
