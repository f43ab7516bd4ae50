using System.Runtime.InteropServices;
using System.Text;

namespace DataStream.Cli;

/// <summary>
/// Asks Windows for what other systems give a program unasked, until it is disposed. The console's code page is left
/// alone: it is written in UTF-16, and pipes and files in UTF-8.
/// </summary>
internal sealed partial class WindowsConsole : IDisposable
{
    private const int StandardOutput = -11, StandardError = -12;
    private const uint EscapeSequences = 4;

    private readonly Stack<(nint Console, uint Mode)> _earlierModes = [];

    public WindowsConsole()
    {
        // Timed waits otherwise last a multiple of 15.6 ms.
        _ = SetTimerResolution(milliseconds: 1);
        Console.OutputEncoding = Encoding.Unicode;
        if (Console.IsOutputRedirected)
            Console.SetOut(new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true });
        if (Console.IsErrorRedirected)
            Console.SetError(new StreamWriter(Console.OpenStandardError()) { AutoFlush = true });
        foreach (nint console in (nint[])[GetStdHandle(StandardOutput), GetStdHandle(StandardError)])
        {
            if (GetConsoleMode(console, out uint mode) != 0 && SetConsoleMode(console, mode | EscapeSequences) != 0)
                _earlierModes.Push((console, mode));
        }
    }

    /// <summary>Writes to standard output. False once its reader has gone, which .NET's own streams hide.</summary>
    public static bool TryWrite(ReadOnlySpan<byte> utf8)
    {
        const int BrokenPipe = 109, PipeClosing = 232, PipeNotConnected = 233;
        if (!Console.IsOutputRedirected)
        {
            Console.Out.Write(Encoding.UTF8.GetString(utf8));
            return true;
        }
        for (int written; !utf8.IsEmpty; utf8 = utf8[written..])
        {
            if (WriteFile(GetStdHandle(StandardOutput), utf8, utf8.Length, out written, 0) != 0)
                continue;
            return Marshal.GetLastPInvokeError() is BrokenPipe or PipeClosing or PipeNotConnected
                ? false
                : throw new IOException(Marshal.GetLastPInvokeErrorMessage());
        }
        return true;
    }

    public void Dispose()
    {
        while (_earlierModes.TryPop(out (nint Console, uint Mode) earlier))
            _ = SetConsoleMode(earlier.Console, earlier.Mode);
    }

    [LibraryImport("winmm", EntryPoint = "timeBeginPeriod")]
    private static partial uint SetTimerResolution(uint milliseconds);

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32")]
    private static partial int GetConsoleMode(nint console, out uint mode);

    [LibraryImport("kernel32")]
    private static partial int SetConsoleMode(nint console, uint mode);

    [LibraryImport("kernel32", SetLastError = true)]
    private static partial int WriteFile(
        nint file, ReadOnlySpan<byte> bytes, int size, out int written, nint overlapped);
}
