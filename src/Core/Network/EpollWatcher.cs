using System.Net.Sockets;
using System.Runtime.InteropServices;
using DataStream.Core.Platform;

namespace DataStream.Core.Network;

/// <summary>
/// The Linux fast path. A caller that waits for a frame can take the sockets from the background reader without
/// waking it, so that a packet wakes one thread only: the one that wants it.
/// </summary>
internal sealed class EpollWatcher : SocketWatcher
{
    private readonly int _epoll;
    private readonly int _wake;
    private readonly List<Linux.PollEntry> _entries;

    private EpollWatcher(Socket[] sockets, int epoll, int wake) : base(sockets)
    {
        (_epoll, _wake) = (epoll, wake);
        _entries = [.. sockets.Select(socket => (int)socket.Handle).Append(wake)
            .Select(descriptor => new Linux.PollEntry(descriptor, (short)Linux.Readable))];
    }

    /// <summary>Null on other systems, or when the kernel refuses.</summary>
    public static EpollWatcher? TryCreate(Socket[] sockets)
    {
        if (!OperatingSystem.IsLinux())
            return null;
        int epoll = Linux.EpollCreate(Linux.CloseOnExec), wake = Linux.EventCreate(0, Linux.CloseOnExec);
        var watcher = new EpollWatcher(sockets, epoll, wake);
        if (watcher._entries.TrueForAll(entry => watcher.Control(Linux.EpollAdd, entry.Descriptor, Linux.Readable)))
            return watcher;
        watcher.Dispose();
        return null;
    }

    public override void WaitInBackground() => _ = Linux.EpollWait(_epoll, out _, 1, -1);

    public void WaitAsCaller(int milliseconds) =>
        _ = Linux.Poll(CollectionsMarshal.AsSpan(_entries), (nuint)_entries.Count, milliseconds);

    /// <summary>Whether bytes wake the background reader.</summary>
    public void WatchInBackground(bool on)
    {
        // A hang-up is reported whatever the interest; one-shot keeps it from being reported over and over.
        for (int i = 0; i < Sockets.Count; i++)
            Control(Linux.EpollModify, _entries[i].Descriptor, on ? Linux.Readable : Linux.EpollOneShot);
    }

    public override void Remove(Socket socket)
    {
        int index = Sockets.IndexOf(socket);
        Control(Linux.EpollDelete, _entries[index].Descriptor, 0);
        _entries.RemoveAt(index);
        base.Remove(socket);
    }

    public override void WakeForGood() => _ = Linux.EventSignal(_wake, 1);

    public override void Dispose()
    {
        _ = Linux.Close(_epoll);
        _ = Linux.Close(_wake);
        base.Dispose();
    }

    private bool Control(int operation, int descriptor, uint events) =>
        Linux.EpollControl(_epoll, operation, descriptor, new Linux.EpollEvent(events)) == 0;
}
