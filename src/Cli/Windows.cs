using System.Runtime.InteropServices;

namespace DataStream.Cli;

/// <summary>Asks Windows for what other systems give a program unasked. Where it refuses, vds still works.</summary>
internal static partial class Windows
{
    private const int StandardOutput = -11, StandardError = -12;
    private const uint Utf8 = 65001, EscapeSequences = 4;

    public static void Prepare()
    {
        // Sleeps otherwise last a multiple of 15.6 ms, and the server would send its frames in bursts.
        _ = SetTimerResolution(milliseconds: 1);
        _ = SetConsoleOutputCP(Utf8);
        foreach (nint console in (nint[])[GetStdHandle(StandardOutput), GetStdHandle(StandardError)])
        {
            if (GetConsoleMode(console, out uint mode) != 0)
                _ = SetConsoleMode(console, mode | EscapeSequences);
        }
    }

    [LibraryImport("winmm", EntryPoint = "timeBeginPeriod")]
    private static partial uint SetTimerResolution(uint milliseconds);

    [LibraryImport("kernel32")]
    private static partial int SetConsoleOutputCP(uint codePage);

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32")]
    private static partial int GetConsoleMode(nint console, out uint mode);

    [LibraryImport("kernel32")]
    private static partial int SetConsoleMode(nint console, uint mode);
}
