using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace ViconDataStreamSDK.DotNET;

public partial class Client
{
    private readonly object _handlerChange = new();
    private readonly object _raising = new();
    private volatile EventHandler? _handlers;
    private volatile Delegate[] _eachHandler = [];

    /// <summary>
    /// Raised for each frame, on a thread of the library; the getters then read that frame. While it has a handler,
    /// GetFrame answers InvalidOperation. Removing the last one waits for it to return, unless done from within it.
    /// An exception from a handler goes to Trace.
    /// </summary>
    public event EventHandler? FrameReceived
    {
        add => ChangeHandlers(handlers => handlers + value);
        remove => ChangeHandlers(handlers => handlers - value);
    }

    private void ChangeHandlers(Func<EventHandler?, EventHandler?> change)
    {
        bool listens;
        lock (_handlerChange)
        {
            listens = _handlers is not null;
            EventHandler? changed = change(_handlers);
            _eachHandler = changed?.GetInvocationList() ?? [];
            // When several are removed at once, Mono can leave a delegate with none.
            _handlers = _eachHandler.Length > 0 ? changed : null;
        }
        // Outside the lock, because it waits for a handler, which may want the lock. So another thread may undo it.
        while (listens != _handlers is not null)
            Listeners.Set(this, listens = !listens);
    }

    private void RaiseFrameReceived()
    {
        lock (_raising)
        {
            foreach (Delegate handler in _eachHandler)
            {
                try
                {
                    ((EventHandler)handler)(this, EventArgs.Empty);
                }
                catch (Exception exception)
                {
                    // Unwinding into the library would end the process.
                    Trace.TraceError("A FrameReceived handler failed: {0}", exception);
                }
            }
        }
    }

    /// <summary>Dispose would wait for a handler, which may itself wait for the thread that ends the process.</summary>
    private void DisposeUnlessAHandlerIsStuck()
    {
        const int PatienceMilliseconds = 1000;
        if (!Monitor.TryEnter(_raising, PatienceMilliseconds))
            return;
        _eachHandler = [];
        Monitor.Exit(_raising);
        Dispose();
    }

    /// <summary>The clients that have handlers. Being listed keeps one alive, as a running timer is.</summary>
    private static class Listeners
    {
        private static readonly ConcurrentDictionary<nint, Client> ByHandle = new();
        private static readonly FrameCallback Callback = Deliver;

        // The library's thread must not call into code that has been unloaded.
        static Listeners()
        {
            AppDomain.CurrentDomain.DomainUnload += (_, _) => DisposeAll();
            AppDomain.CurrentDomain.ProcessExit += (_, _) => DisposeAll();
        }

        [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
        private delegate void FrameCallback(nint handle, nint context);

        public static void Set(Client client, bool listens)
        {
            nint handle = client._handle.DangerousGetHandle();
            if (!listens)
                ByHandle.TryRemove(handle, out _);
            else if (!client._handle.IsClosed)
                ByHandle[handle] = client;
            nint callback = listens ? Marshal.GetFunctionPointerForDelegate(Callback) : 0;
            // The library checks its handles, so a handler can still be removed after Dispose.
            if (Native.Client_SetFrameCallback(handle, callback, 0) != Result.Success && listens)
            {
                client._handlers = null;
                ByHandle.TryRemove(handle, out _);
                throw new InvalidOperationException($"Frames cannot be delivered: {client.GetLastError().Error}");
            }
        }

        private static void Deliver(nint handle, nint context)
        {
            if (ByHandle.TryGetValue(handle, out Client? client))
                client.RaiseFrameReceived();
        }

        private static void DisposeAll()
        {
            Client[] clients = [.. ByHandle.Values];
            ByHandle.Clear();
            Array.ForEach(clients, client => client.DisposeUnlessAHandlerIsStuck());
        }
    }
}
