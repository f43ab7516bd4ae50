using System.Collections.Concurrent;

namespace DataStream.Tests.Platforms;

/// <summary>One platform's archive from .out/release, unpacked once for each run.</summary>
internal sealed class ReleaseArchive
{
    public const string NeedsRelease = "Needs what build/release.sh makes. Run build/test-release.sh.";

    private static readonly ConcurrentDictionary<string, Lazy<ReleaseArchive>> Unpacked = new();

    private readonly ConcurrentDictionary<string, Lazy<string>> _built = new();
    private readonly string _platform;

    private ReleaseArchive(string platform)
    {
        string name = $"vicon-datastream-sdk-{Version}-{platform}";
        // Users' folders have spaces and accents.
        string folder = Repository.PathOf($".out/unpacked/{platform} für Tests");
        new Command("rm", "-rf", folder).Run().Succeeded();
        Directory.CreateDirectory(folder);
        (platform.StartsWith("win", StringComparison.Ordinal)
            ? new Command("unzip", "-q", $"{Release}/{name}.zip", "-d", folder)
            : new Command("tar", "-xf", $"{Release}/{name}.tar.gz", "-C", folder)).Run().Succeeded();
        (_platform, Prefix) = (platform, Path.Combine(folder, name));
    }

    public static string Release => Repository.PathOf(".out/release");

    public static string Version { get; } = File.ReadAllText(Repository.PathOf("build/VERSION")).Trim();

    public static IEnumerable<string> DeclaredSymbols => File.ReadLines(Repository.PathOf("tests/data/abi.txt"))
        .Where(line => line.StartsWith("symbol ", StringComparison.Ordinal)).Select(line => line.Split(' ')[1]);

    public string Prefix { get; }

    /// <summary>The start of the names of mingw-w64's tools.</summary>
    public string Mingw => _platform == "win-x86" ? "i686-w64-mingw32" : "x86_64-w64-mingw32";

    public static ReleaseArchive Of(string platform) =>
        Unpacked.GetOrAdd(platform, _ => new Lazy<ReleaseArchive>(() => new ReleaseArchive(platform))).Value;

    public string PathOf(string file) => Path.Combine(Prefix, file);

    /// <summary>Compiles a source file for Windows, once, into the folder of the DLLs.</summary>
    public string Build(string source, string output, params string[] flags) => _built.GetOrAdd(output, _ => new(() =>
    {
        bool isC = source.EndsWith(".c", StringComparison.Ordinal);
        string program = PathOf($"bin/{output}");
        new Command($"{Mingw}-{(isC ? "gcc" : "g++")}-posix",
        [
            isC ? "-std=c99" : "-std=c++17", "-Wall", "-Wextra", "-Werror", "-msse2", "-mfpmath=sse", "-static",
            $"-I{PathOf("include")}", Repository.PathOf(source), "-o", program,
            PathOf(isC ? "lib/ViconDataStreamSDK_C.lib" : "lib/ViconDataStreamSDK_CPP.lib"), .. flags,
        ]).Run().Succeeded();
        return program;
    })).Value;

    /// <summary>Requires that the wheel and the NuGet package hold the archive's library.</summary>
    public void AssertIsPackaged(string library, string wheelTag)
    {
        using var scratch = new Scratch();
        string name = Path.GetFileName(library);
        foreach (string package in (string[])
            [$"vicon_dssdk-{Version}-py3-none-{wheelTag}.whl", $"ViconDataStreamSDK_DotNET.{Version}.nupkg"])
        {
            new Command("unzip", "-q", $"{Release}/{package}", "-d", scratch.Folder).Run().Succeeded();
        }
        foreach (string copy in (string[])[$"vicon_dssdk/{name}", $"runtimes/{_platform}/native/{name}"])
            new Command("cmp", PathOf(library), scratch.PathOf(copy)).Run().Succeeded();
        new Command("cmp", PathOf("share/doc/vicon-datastream-sdk/LICENSE.dotnet"),
            scratch.PathOf($"runtimes/{_platform}/LICENSE.dotnet")).Run().Succeeded();
        Assert.That(File.ReadAllText(scratch.PathOf($"vicon_dssdk-{Version}.dist-info/WHEEL")),
            Does.Contain($"Tag: py3-none-{wheelTag}\n"));
    }
}
