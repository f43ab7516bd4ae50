using System.Runtime.InteropServices;

namespace DataStream.Core.Platform;

/// <summary>The system calls behind the Linux fast paths. Each of those has a portable fallback.</summary>
internal static unsafe partial class Linux
{
    public const short Readable = 1;
    public const int SocketLevel = 1, ReceiveLowWater = 18, ReceiveTimeout = 20, ReceiveTimestamps = 35, SetFlags = 4;
    public const int TcpLevel = 6, QuickAcknowledge = 12;
    public const int DoNotWait = 0x40, NoSignal = 0x4000;
    public const int NotPermitted = 1, Interrupted = 4, TryAgain = 11, BrokenPipe = 32, ConnectionReset = 104;
    public const int NetworkDown = 100, NetworkUnreachable = 101, TimedOut = 110, HostDown = 112, HostUnreachable = 113;

    /// <summary>O_WRONLY, O_CREAT, O_TRUNC and O_CLOEXEC, and the mode 0666.</summary>
    public const int CreateForWriting = 0x80241, ReadAndWriteForAll = 0b110_110_110;

    private const string Libc = "libc";

    [LibraryImport(Libc, EntryPoint = "open", SetLastError = true)]
    public static partial int Open(ReadOnlySpan<byte> path, int flags, int mode);

    [LibraryImport(Libc, EntryPoint = "poll")]
    public static partial int Poll(Span<PollEntry> entries, nuint count, int milliseconds);

    [LibraryImport(Libc, EntryPoint = "recvmsg")]
    public static partial nint Receive(int descriptor, Message* message, int flags);

    [LibraryImport(Libc, EntryPoint = "send")]
    public static partial nint Send(int descriptor, ReadOnlySpan<byte> bytes, nint size, int flags);

    [LibraryImport(Libc, EntryPoint = "setsockopt")]
    public static partial int SetOption(int descriptor, int level, int option, void* value, int size);

    [LibraryImport(Libc, EntryPoint = "fcntl")]
    public static partial int FileControl(int descriptor, int command, nint argument);

    [LibraryImport(Libc, EntryPoint = "strcmp")]
    [SuppressGCTransition]
    public static partial int CompareTexts(in byte one, in byte other);

    [LibraryImport(Libc, EntryPoint = "syscall", SetLastError = true)]
    public static partial nint SystemCall(nint number, void* address, nint operation, nint value, Time* timeout);

    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct Time(nint Seconds, nint Nanoseconds)
    {
        public Time(double seconds) : this((nint)seconds, (nint)(seconds % 1 * 1e9)) { }

        public double TotalSeconds => Seconds + (Nanoseconds * 1e-9);
    }

    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct PollEntry(int Descriptor, short Events, short Returned = 0);

    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct Buffer(nint Address, nint Size);

    [StructLayout(LayoutKind.Sequential)]
    public struct Message
    {
        public nint Sender, SenderSize;
        public Buffer* Buffers;
        public nint BufferCount;
        public Timestamp* Control;
        public nint ControlSize, Flags;
    }

    /// <summary>
    /// The control message that <see cref="ReceiveTimestamps"/> asks for. Its time is the wall clock's.
    /// </summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct Timestamp(nint Size, int Level, int Type, Time Time);
}
