namespace DataStream.Tests.Platforms;

/// <summary>Keeps one Wine server running for the tests in this namespace, on a prefix of their own.</summary>
internal static class Wine
{
    private static readonly Lazy<bool> Started = new(() =>
    {
        Restart();
        return true;
    });

    private static readonly Lazy<bool> Kernel32Bit = new(() =>
    {
        const int CannotExecute = 126;
        return new Command("sh", "-c", "exec /usr/lib/wine/wine --version").Run().ExitCode != CannotExecute;
    });

    /// <summary>Some kernels, such as those of nested virtual machines, start no 32-bit program.</summary>
    public static bool Runs32Bit => Kernel32Bit.Value;

    /// <summary>Debian's <c>wine</c> starts by way of its 32-bit loader.</summary>
    public static string Loader => Runs32Bit ? "wine" : "/usr/lib/wine/wine64";

    public static void Start() => _ = Started.Value;

    public static Command Command(string program, params IEnumerable<string> arguments) =>
        Tool(Loader, [program, .. arguments]);

    /// <summary>Any command, with the variables that make <c>wine</c> use our prefix.</summary>
    public static Command Tool(string program, params IEnumerable<string> arguments) => new(program, arguments)
    {
        Variables =
        {
            ["WINEPREFIX"] = Repository.PathOf(".out/wine"),
            ["WINEDEBUG"] = "-all",
            // Wine would offer to download the first two, and a crash would wait in the debugger.
            ["WINEDLLOVERRIDES"] = "mscoree,mshtml,winedbg.exe=",
            ["LC_ALL"] = "C.UTF-8",
            ["DISPLAY"] = null,
            ["WAYLAND_DISPLAY"] = null,
        },
    };

    /// <summary>The server makes every socket, so it belongs to the network of the thread that calls this.</summary>
    public static void Restart()
    {
        Stop();
        Directory.CreateDirectory(Repository.PathOf(".out/wine"));
        // Wine's services stay, and would keep our pipes open.
        Tool("sh", "-c", $"exec >/dev/null 2>&1; wineserver --persistent=300 && {Loader} winecfg -v win10")
            .Run().Succeeded();
    }

    public static void Stop() => Tool("sh", "-c", "wineserver --kill; wineserver --wait").Run();

    /// <summary>A path as Windows programs take it.</summary>
    public static string PathOf(string path) => "Z:" + path.Replace('/', '\\');
}

[SetUpFixture]
internal sealed class WineEnding
{
    [OneTimeTearDown]
    public void StopWine()
    {
        if (Directory.Exists(Repository.PathOf(".out/wine")))
            Wine.Stop();
    }
}
