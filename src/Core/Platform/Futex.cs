using System.Runtime.InteropServices;

namespace DataStream.Core.Platform;

/// <summary>Waiting on a word of memory, which <see cref="Gate"/> and <see cref="Signal"/> stand on.</summary>
internal static unsafe class Futex
{
    /// <summary>The bits of a lock's word that hold its owner; the kernel uses the others.</summary>
    public const int OwnerBits = 0x3FFFFFFF;

    private const int Private = 128, WaitOperation = 0, WakeOperation = 1, LockOperation = 6, UnlockOperation = 7;

    [ThreadStatic]
    private static int _threadId;

    /// <summary>False on macOS, and under emulators that lack priority inheritance.</summary>
    public static bool IsAvailable { get; } = Probe();

    public static int ThreadId => _threadId is not 0 and int known ? known
        : _threadId = OperatingSystem.IsWindows() ? Environment.CurrentManagedThreadId
        : (int)Linux.SystemCall(IsArm ? 178 : 186, null, 0, 0, null);

    private static bool IsArm => RuntimeInformation.ProcessArchitecture == Architecture.Arm64;

    /// <summary>Sleeps while the word holds that value. It can return early.</summary>
    public static void Wait(ref int word, int value, double seconds)
    {
        var timeout = new Linux.Time(Math.Clamp(seconds, 0, int.MaxValue));
        if (OperatingSystem.IsWindows())
            WindowsFutex.Wait(ref word, value, Clock.Milliseconds(seconds));
        else
            Call(ref word, WaitOperation, value, &timeout);
    }

    public static void WakeAll(ref int word)
    {
        if (OperatingSystem.IsWindows())
            WindowsFutex.WakeAll(ref word);
        else
            Call(ref word, WakeOperation, int.MaxValue, null);
    }

    public static void Lock(ref int word)
    {
        if (OperatingSystem.IsWindows())
        {
            WindowsFutex.Lock(ref word);
            return;
        }
        for (int error; (error = Call(ref word, LockOperation, 0, null)) != 0;)
        {
            if (error is not (Linux.Interrupted or Linux.TryAgain))
                throw new SynchronizationLockException(Marshal.GetPInvokeErrorMessage(error));
        }
    }

    public static void Unlock(ref int word)
    {
        if (OperatingSystem.IsWindows())
            WindowsFutex.Unlock(ref word);
        else
            Call(ref word, UnlockOperation, 0, null);
    }

    private static bool Probe()
    {
        if (OperatingSystem.IsWindows())
            return WindowsFutex.Probe();
        int unowned = 0;
        return OperatingSystem.IsLinux() && (IsArm || RuntimeInformation.ProcessArchitecture == Architecture.X64)
            && Call(ref unowned, UnlockOperation, 0, null) == Linux.NotPermitted;
    }

    // The kernel knows a word by its address, which holds still for as long as any thread waits on it here.
    private static int Call(ref int word, int operation, int value, Linux.Time* timeout)
    {
        fixed (int* address = &word)
        {
            nint result = Linux.SystemCall(IsArm ? 98 : 202, address, operation | Private, value, timeout);
            return result < 0 ? Marshal.GetLastPInvokeError() : 0;
        }
    }
}
