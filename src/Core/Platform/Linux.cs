using System.Runtime.InteropServices;

namespace DataStream.Core.Platform;

/// <summary>The system calls behind the Linux fast paths. Each of those has a portable fallback.</summary>
internal static unsafe partial class Linux
{
    public const int CloseOnExec = 0x80000;
    public const int EpollAdd = 1, EpollDelete = 2, EpollModify = 3;
    public const uint Readable = 1, EpollOneShot = 1 << 30;
    public const int SocketLevel = 1, ReceiveTimeout = 20, SetFlags = 4;
    public const int DoNotWait = 0x40, WaitForAll = 0x100, NoSignal = 0x4000;
    public const int Interrupted = 4, TryAgain = 11, BrokenPipe = 32, NetworkUnreachable = 101;
    public const int ConnectionReset = 104, TimedOut = 110, HostUnreachable = 113;

    private const string Libc = "libc";

    public static void Sleep(double seconds)
    {
        nint* duration = stackalloc nint[] { (nint)seconds, (nint)(seconds % 1 * 1e9) };
        _ = NanoSleep(duration, null);
    }

    [LibraryImport(Libc, EntryPoint = "epoll_create1")]
    public static partial int EpollCreate(int flags);

    [LibraryImport(Libc, EntryPoint = "epoll_ctl")]
    public static partial int EpollControl(int epoll, int operation, int descriptor, in EpollEvent interest);

    [LibraryImport(Libc, EntryPoint = "epoll_wait")]
    public static partial int EpollWait(int epoll, out EpollEvent ready, int most, int milliseconds);

    [LibraryImport(Libc, EntryPoint = "eventfd")]
    public static partial int EventCreate(uint count, int flags);

    [LibraryImport(Libc, EntryPoint = "eventfd_write")]
    public static partial int EventSignal(int descriptor, ulong count);

    [LibraryImport(Libc, EntryPoint = "poll")]
    public static partial int Poll(Span<PollEntry> entries, nuint count, int milliseconds);

    [LibraryImport(Libc, EntryPoint = "recv", SetLastError = true)]
    public static partial nint Receive(int descriptor, Span<byte> buffer, nint size, int flags);

    [LibraryImport(Libc, EntryPoint = "send", SetLastError = true)]
    public static partial nint Send(int descriptor, ReadOnlySpan<byte> bytes, nint size, int flags);

    [LibraryImport(Libc, EntryPoint = "fcntl")]
    public static partial int FileControl(int descriptor, int command, nint argument);

    [LibraryImport(Libc, EntryPoint = "close")]
    public static partial int Close(int descriptor);

    [LibraryImport(Libc, EntryPoint = "nanosleep")]
    private static partial int NanoSleep(nint* duration, nint* remaining);

    /// <summary>The user data that follows is laid out differently on x64 and arm64, so we leave it zero.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 16)]
    public readonly record struct EpollEvent(uint Events);

    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct PollEntry(int Descriptor, short Events, short Returned = 0);
}
