using System.Runtime.CompilerServices;
using DataStream.Core;
using DataStream.Core.Clients;
using DataStream.Core.Network;
using DataStream.Core.Platform;

namespace DataStream.Exports;

/// <summary>
/// Finds the client of a handle, which guard/handles.c issued and which is never an address. So a null, destroyed or
/// made-up handle finds nothing, and a call in progress keeps its client alive however soon another thread destroys it.
/// </summary>
internal static class Handles
{
    public const int MaxClients = 1 << 16;

    private static readonly Gate Gate = new();
    private static Entry?[] _entries = [];

    /// <summary>Gives a handle its client, unless it has one. False when memory has run out.</summary>
    public static bool Create(nint handle, Func<ClientBase> make)
    {
        try
        {
            using (Gate.Enter())
            {
                if (_entries.Length == 0)
                    GuestRuntime.Prepare();
                int slot = SlotOf(handle);
                while (slot >= _entries.Length)
                    Grow();
                if (Find(handle) is null)
                    Volatile.Write(ref _entries[slot], new Entry(handle, make()));
                return true;
            }
        }
        catch (Exception)
        {
            return false;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ClientBase? Find(nint handle)
    {
        Entry?[] entries = Volatile.Read(ref _entries);
        int slot = SlotOf(handle);
        return slot < entries.Length && entries[slot] is { } entry && entry.Handle == handle ? entry.Client : null;
    }

    public static void Destroy(nint handle)
    {
        ClientBase? client;
        using (Gate.Enter())
        {
            client = Find(handle);
            if (client is not null)
                _entries[SlotOf(handle)] = null;
        }
        client?.Dispose();
    }

    /// <summary>Turns an exception that reached the boundary into a result, and a reason for GetLastError.</summary>
    public static Result Report(nint handle, Exception exception)
    {
        try
        {
            Find(handle)?.ReportError(Failures.Describe(exception));
        }
        catch (OutOfMemoryException)
        {
            // The result still says that the call failed.
        }
        return Result.Unknown;
    }

    private static int SlotOf(nint handle) => (int)(handle & (MaxClients - 1));

    private static void Grow()
    {
        Entry?[] entries = _entries;
        Array.Resize(ref entries, Math.Clamp(2 * entries.Length, 16, MaxClients));
        Volatile.Write(ref _entries, entries);
    }

    private sealed record Entry(nint Handle, ClientBase Client);
}
