using System.Net.Sockets;
using System.Runtime.InteropServices;
using DataStream.Core.Platform;

namespace DataStream.Core.Network;

/// <summary>
/// The Linux fast path: the kernel says when bytes arrived, and a caller can sleep in the very system call that
/// delivers them. For that the descriptor is made blocking, and every other use of it says that it must not wait.
/// </summary>
internal sealed unsafe class LinuxRoute : Route
{
    public LinuxRoute(Socket socket) : base(socket)
    {
        Descriptor = (int)socket.Handle;
        HasKernelTimes = Set(Linux.SocketLevel, Linux.ReceiveTimestamps, 1);
        CanWait = Set(Linux.SocketLevel, Linux.ReceiveTimeout, new Linux.Time(0, (nint)(LongestWaitSeconds * 1e6)))
            && Linux.FileControl(Descriptor, Linux.SetFlags, 0) == 0;
        // A full socket makes the server hold frames back, which then arrive late and look fresh. A high mark grows the
        // buffer for good. Setting its size would be capped at 208 KiB on most systems, and stop it growing further.
        if (socket.SocketType == SocketType.Stream && Set(Linux.SocketLevel, Linux.ReceiveLowWater, BufferSize))
            Set(Linux.SocketLevel, Linux.ReceiveLowWater, 1);
    }

    public int Descriptor { get; }

    public override void Acknowledge() => Set(Linux.TcpLevel, Linux.QuickAcknowledge, 1);

    protected override int ReceiveSome(Span<byte> space, bool wait, out SocketError error)
    {
        Linux.Timestamp stamp = default;
        nint received;
        fixed (byte* start = space)
        {
            var buffer = new Linux.Buffer((nint)start, space.Length);
            var message = new Linux.Message
            {
                Buffers = &buffer,
                BufferCount = 1,
                Control = &stamp,
                ControlSize = sizeof(Linux.Timestamp),
            };
            received = Linux.Receive(Descriptor, &message, wait ? 0 : Linux.DoNotWait);
        }
        if ((error = ErrorOf(received)) != SocketError.Success)
            return 0;

        (double now, double wallClock) = (Clock.System.Now, Clock.WallClock);
        double age = stamp.Type == Linux.ReceiveTimestamps ? wallClock - stamp.Time.TotalSeconds : 0;
        // The stamp is the wall clock's, which may have been set since.
        age = Math.Max(Math.Min(age, now - ArrivedAt.Monotonic), 0);
        ArrivedAt = (now - age, wallClock - age);
        return (int)received;
    }

    protected override int SendSome(ReadOnlySpan<byte> bytes, out SocketError error)
    {
        nint sent = Linux.Send(Descriptor, bytes, bytes.Length, Linux.DoNotWait | Linux.NoSignal);
        error = ErrorOf(sent);
        return (int)Math.Max(sent, 0);
    }

    private static SocketError ErrorOf(nint result) => result >= 0 ? SocketError.Success
        : Marshal.GetLastSystemError() switch
        {
            Linux.Interrupted or Linux.TryAgain => SocketError.WouldBlock,
            Linux.BrokenPipe or Linux.ConnectionReset => SocketError.ConnectionReset,
            Linux.TimedOut or Linux.NetworkDown or Linux.NetworkUnreachable or Linux.HostDown
                or Linux.HostUnreachable => SocketError.TimedOut,
            _ => SocketError.SocketError,
        };

    private bool Set<T>(int level, int option, T value) where T : unmanaged =>
        Linux.SetOption(Descriptor, level, option, &value, sizeof(T)) == 0;
}
