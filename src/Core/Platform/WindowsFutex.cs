using System.Runtime.InteropServices;

namespace DataStream.Core.Platform;

/// <summary>
/// <see cref="Futex"/> on Windows, with no priority inheritance. .NET's own waits would not do: on a thread that has
/// windows they dispatch its messages, and so run the host's code in the middle of our call.
/// </summary>
internal static unsafe partial class WindowsFutex
{
    private const string Library = "api-ms-win-core-synch-l1-2-0.dll";
    private const int HasWaiters = ~Futex.OwnerBits;

    /// <summary>Looks both functions up now: a later first use might have to wait for the loader's lock.</summary>
    public static bool Probe()
    {
        int word = 0;
        Wait(ref word, 1, 0);
        WakeAll(ref word);
        return true;
    }

    public static void Wait(ref int word, int value, int milliseconds)
    {
        fixed (int* address = &word)
            _ = WaitOnAddress(address, &value, sizeof(int), milliseconds);
    }

    public static void WakeAll(ref int word)
    {
        fixed (int* address = &word)
            WakeByAddressAll(address);
    }

    public static void Lock(ref int word)
    {
        for (int owner; (owner = Interlocked.CompareExchange(ref word, Futex.ThreadId, 0)) != 0;)
        {
            if (Interlocked.CompareExchange(ref word, owner | HasWaiters, owner) == owner)
                Wait(ref word, owner | HasWaiters, Timeout.Infinite);
        }
    }

    public static void Unlock(ref int word)
    {
        Interlocked.Exchange(ref word, 0);
        WakeAll(ref word);
    }

    [LibraryImport(Library)]
    private static partial int WaitOnAddress(int* address, int* unwanted, nuint size, int milliseconds);

    [LibraryImport(Library)]
    private static partial void WakeByAddressAll(int* address);
}
