using System.Runtime.InteropServices;
using System.Text;

namespace DataStream.Cli.Watch;

/// <summary>
/// Draws over the terminal's alternate screen and takes its keys. What was there comes back at the end, and for as
/// long as Ctrl-Z has the command stopped.
/// </summary>
internal sealed partial class Screen : IDisposable
{
    // The runtime turns the keypad's application mode on, and never off.
    private const string Enter = "\e[?1049h", Leave = "\e[?1l\e>\e[?1049l";

    // The cursor is hidden and wrapping is off only while drawing: a process that is killed leaves both as they were.
    private const string Begin = "\e[?25l\e[?7l\e[H", End = "\e[J\e[?7h\e[?25h", ClearRest = "\e[K";

    private readonly OutputQueue _output;
    private readonly Keyboard _keyboard = new();
    private readonly Viewport _viewport = new();
    private readonly PosixSignalRegistration _onQuit;
    private PosixSignalRegistration? _onSuspend;
    private volatile bool _isQuit, _mustSuspend;

    public Screen(OutputQueue output)
    {
        _output = output;
        _onQuit = PosixSignalRegistration.Create(PosixSignal.SIGQUIT, signal => signal.Cancel = _isQuit = true);
        Take();
    }

    public static int Width => Console.WindowWidth is > 0 and int width ? width : 80;

    /// <summary>Whether the user has asked to quit.</summary>
    public bool IsQuit => _isQuit;

    /// <summary>Acts on what has been typed. True if anything was.</summary>
    public bool TakeKeys()
    {
        if (_mustSuspend)
            Suspend();
        List<ConsoleKeyInfo> keys = _keyboard.Read();
        foreach (ConsoleKeyInfo key in keys)
        {
            if (key.KeyChar is 'q' or 'Q')
                _isQuit = true;
            _viewport.Scroll(key.Key);
        }
        return keys.Count > 0;
    }

    public void Draw(string[] lines)
    {
        int room = Math.Max((Console.WindowHeight is > 0 and int height ? height : 24) - 1, 2);
        lines = _viewport.Fit(lines, room, Keyboard.IsOurs);
        Print(Begin + string.Concat(lines.Select(line => $"{line}{ClearRest}\r\n")) + End);
    }

    public void Dispose()
    {
        GiveBack();
        _onQuit.Dispose();
    }

    [LibraryImport("libc", EntryPoint = "raise")]
    private static partial int Raise(int signal);

    private void Take()
    {
        if (!OperatingSystem.IsWindows())
        {
            _onSuspend =
                PosixSignalRegistration.Create(PosixSignal.SIGTSTP, signal => signal.Cancel = _mustSuspend = true);
        }
        Print(Enter);
    }

    private void GiveBack()
    {
        Print(Leave);
        SpinWait.SpinUntil(() => _output.Waiting == 0 || _output.Ended.IsCompleted, TimeSpan.FromSeconds(1));
        _keyboard.Restore();
        _onSuspend?.Dispose();
    }

    /// <summary>With no handler left, the signal stops the process as usual. It returns when that goes on.</summary>
    private void Suspend()
    {
        const int LinuxSignal = 20, MacSignal = 18;
        _mustSuspend = false;
        GiveBack();
        _ = Raise(OperatingSystem.IsLinux() ? LinuxSignal : MacSignal);
        Take();
    }

    private void Print(string text) => _output.Add(Encoding.UTF8.GetBytes(text));
}
