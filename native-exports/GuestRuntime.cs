using System.Net.Sockets;
using System.Runtime;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DataStream.Core.Platform;

namespace DataStream.Exports;

/// <summary>Fits the .NET runtime into someone else's process. The project file holds its memory limits.</summary>
internal static unsafe class GuestRuntime
{
    /// <summary>The first objects lie within this distance of the start of the heap's address range.</summary>
    private const int FirstRegionsSize = 64 * 1024 * 1024;

    /// <summary>Called before the first client is made.</summary>
    public static void Prepare()
    {
        // No background collections, and so no thread for them. The project file says why this is not set there.
        GCSettings.LatencyMode = GCLatencyMode.Batch;
        if (OperatingSystem.IsWindows())
            Worker.IsLoading = Native.IsLoading;
        if (!OperatingSystem.IsLinux())
            return;
        ShowHeapToLeakSanitizer();
        StartSocketThread();
    }

    /// <summary>
    /// The first socket starts a thread of the runtime's. Starting a thread calls malloc, which on a thread of ours
    /// would cost an arena (see guard/malloc_linux.c), so it is done here, on the host's.
    /// </summary>
    private static void StartSocketThread()
    {
        try
        {
            new SafeSocketHandle(-1, ownsHandle: false).Dispose();
        }
        catch (TypeInitializationException)
        {
            // Connect meets the same failure, and reports it.
        }
    }

    /// <summary>Otherwise a host built with ASan reports, as leaks, the blocks that only our heap points to.</summary>
    private static void ShowHeapToLeakSanitizer()
    {
        nint host = NativeLibrary.GetMainProgramHandle();
        if (!NativeLibrary.TryGetExport(host, "__lsan_register_root_region", out nint register))
            return;
        nint inHeap = (nint)Unsafe.AsPointer(ref GC.AllocateArray<byte>(1, pinned: true)[0]);
        nint range = (nint)(long)GC.GetConfigurationVariables()["GCRegionRange"];
        ((delegate* unmanaged<nint, nint, void>)register)(inHeap - FirstRegionsSize, range + FirstRegionsSize);
    }
}
