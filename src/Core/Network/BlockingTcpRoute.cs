using System.Net.Sockets;
using System.Runtime.InteropServices;
using DataStream.Core.Platform;

namespace DataStream.Core.Network;

/// <summary>
/// The Linux fast path for TCP: a caller can sleep in the very system call that delivers its bytes. For that the
/// descriptor is made blocking, and every other use of it says that it must not wait.
/// </summary>
internal sealed class BlockingTcpRoute : TcpRoute
{
    /// <summary>The kernel times this wait coarsely, so it is short, and used only well before a deadline.</summary>
    public const double LongestWaitSeconds = 0.05;

    private readonly int _descriptor;

    public BlockingTcpRoute(Socket socket, string name) : base(socket, name)
    {
        _descriptor = (int)socket.Handle;
        nint[] timeout = [0, (nint)(LongestWaitSeconds * 1e6)];
        socket.SetRawSocketOption(Linux.SocketLevel, Linux.ReceiveTimeout, MemoryMarshal.AsBytes(timeout));
        _ = Linux.FileControl(_descriptor, Linux.SetFlags, 0);
    }

    /// <summary>
    /// Waits for bytes: for all the rest of a packet that has begun. Only the reading thread calls this, so it needs
    /// no lock. False when none came, in which case <see cref="TcpRoute.Receive"/> finds out whether the route ended.
    /// </summary>
    public bool ReceiveWaiting()
    {
        Span<byte> space = Assembler.GetSpace().Span;
        int missing = Math.Min(Assembler.MissingBytes, space.Length);
        nint received = missing > 0
            ? Linux.Receive(_descriptor, space, missing, Linux.WaitForAll)
            : Linux.Receive(_descriptor, space, space.Length, 0);
        // The kernel reports an error only once.
        if (received < 0 && ErrorOf(received) is not SocketError.WouldBlock and var error)
            Failure ??= Describe(error);
        Assembler.Advance((int)Math.Max(received, 0));
        return received > 0;
    }

    protected override int ReceiveSome(Span<byte> space, out SocketError error) =>
        Outcome(Linux.Receive(_descriptor, space, space.Length, Linux.DoNotWait), out error);

    protected override int SendSome(ReadOnlySpan<byte> bytes, out SocketError error) =>
        Outcome(Linux.Send(_descriptor, bytes, bytes.Length, Linux.DoNotWait | Linux.NoSignal), out error);

    private static int Outcome(nint result, out SocketError error)
    {
        error = ErrorOf(result);
        return (int)Math.Max(result, 0);
    }

    private static SocketError ErrorOf(nint result) => result >= 0 ? SocketError.Success
        : Marshal.GetLastPInvokeError() switch
        {
            Linux.Interrupted or Linux.TryAgain => SocketError.WouldBlock,
            Linux.BrokenPipe or Linux.ConnectionReset => SocketError.ConnectionReset,
            Linux.TimedOut or Linux.NetworkUnreachable or Linux.HostUnreachable => SocketError.TimedOut,
            _ => SocketError.SocketError,
        };
}
