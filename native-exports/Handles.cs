using System.Runtime.CompilerServices;
using DataStream.Core;
using DataStream.Core.Clients;
using DataStream.Core.Network;

namespace DataStream.Exports;

/// <summary>
/// A handle is a slot number and a serial number, never an address. So a null, destroyed or made-up handle finds
/// nothing, and a call in progress keeps its client alive however soon another thread destroys it.
/// </summary>
internal static class Handles
{
    public const int MaxClients = 1 << 16;

    private static readonly Lock Gate = new();
    private static Entry?[] _entries = [];
    private static nint _serial;

    public static nint Create(Func<ClientBase> make)
    {
        try
        {
            lock (Gate)
            {
                if (_serial == 0)
                    GuestRuntime.Prepare();
                int slot = Array.IndexOf(_entries, null) is >= 0 and int free ? free : Grow();
                if (slot >= MaxClients)
                    return 0;
                var entry = new Entry((++_serial * MaxClients) + slot, make());
                Volatile.Write(ref _entries[slot], entry);
                return entry.Handle;
            }
        }
        catch (Exception)
        {
            return 0;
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
        lock (Gate)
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

    /// <summary>Returns the first new slot.</summary>
    private static int Grow()
    {
        Entry?[] entries = _entries;
        int used = entries.Length;
        Array.Resize(ref entries, Math.Clamp(2 * used, 16, MaxClients));
        Volatile.Write(ref _entries, entries);
        return used;
    }

    private sealed record Entry(nint Handle, ClientBase Client);
}
