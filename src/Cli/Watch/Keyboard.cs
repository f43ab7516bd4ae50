using System.Runtime.InteropServices;

namespace DataStream.Cli.Watch;

/// <summary>The keys that are typed at the terminal. Reading them turns its echo off until it is restored.</summary>
internal sealed partial class Keyboard
{
    private const int StandardInput = 0, AtOnce = 0;

    /// <summary>A key that is held down must not keep the table from being drawn.</summary>
    private const int MostAtOnce = 256;

    /// <summary>A termios as it was found. Its layout differs between systems, and none is this large.</summary>
    private readonly byte[] _settings = new byte[256];
    private bool _hasSettings;

    /// <summary>Whether there are keys to read. A job in the background would be stopped for trying.</summary>
    public static bool IsOurs => !Console.IsInputRedirected && (OperatingSystem.IsWindows() || !IsInBackground);

    private static bool IsInBackground => ForegroundGroup(StandardInput) is > 0 and int group && group != OwnGroup();

    /// <summary>What has been typed since the last call. It does not wait.</summary>
    public List<ConsoleKeyInfo> Read()
    {
        List<ConsoleKeyInfo> keys = [];
        if (!IsOurs)
            return keys;
        _hasSettings = _hasSettings || (!OperatingSystem.IsWindows() && GetSettings(StandardInput, _settings) == 0);
        try
        {
            while (keys.Count < MostAtOnce && Console.KeyAvailable)
                keys.Add(Console.ReadKey(intercept: true));
        }
        catch (Exception error) when (error is IOException or InvalidOperationException)
        {
            // The terminal has closed, and its signal ends the command.
        }
        return keys;
    }

    /// <summary>Windows needs nothing: its console keeps its modes while keys are read.</summary>
    public void Restore()
    {
        if (_hasSettings && IsOurs)
            _ = SetSettings(StandardInput, AtOnce, _settings);
    }

    [LibraryImport("libc", EntryPoint = "tcgetpgrp")]
    private static partial int ForegroundGroup(int descriptor);

    [LibraryImport("libc", EntryPoint = "getpgrp")]
    private static partial int OwnGroup();

    [LibraryImport("libc", EntryPoint = "tcgetattr")]
    private static partial int GetSettings(int descriptor, Span<byte> settings);

    [LibraryImport("libc", EntryPoint = "tcsetattr")]
    private static partial int SetSettings(int descriptor, int when, ReadOnlySpan<byte> settings);
}
