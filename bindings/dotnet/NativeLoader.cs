using System.Runtime.InteropServices;

namespace ViconDataStreamSDK.DotNET;

/// <summary>
/// .NET Framework does not look in the runtimes folder, where the package puts a DLL for each processor. Once the right
/// one is loaded, Windows finds it by its name.
/// </summary>
internal static class NativeLoader
{
    private static readonly Lazy<bool> Loaded = new(Load);

    /// <summary>Without that folder it does nothing, and the DLL is looked for as usual.</summary>
    public static void Prepare() => _ = Loaded.Value;

    private static bool Load()
    {
        if (Environment.OSVersion.Platform != PlatformID.Win32NT)
            return false;
        // In a plug-in only the first is ours, and where assemblies are shadow-copied only the last.
        string location = typeof(NativeLoader).Assembly.Location;
        string?[] folders = [location == "" ? null : Path.GetDirectoryName(location), AppContext.BaseDirectory];
        string runtime = Environment.Is64BitProcess ? "win-x64" : "win-x86";
        return folders.Where(folder => !string.IsNullOrEmpty(folder))
            .Select(folder => Path.Combine(folder, "runtimes", runtime, "native", "ViconDataStreamSDK.dll"))
            .Any(file => File.Exists(file) && LoadLibraryW(file) != 0);
    }

    [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true)]
    private static extern nint LoadLibraryW(string file);
}
