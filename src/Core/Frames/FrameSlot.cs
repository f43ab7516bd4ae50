using System.Runtime.CompilerServices;

namespace DataStream.Core.Frames;

/// <summary>The frame that getters see: replaced under the client's lock, and read without it.</summary>
internal sealed class FrameSlot
{
    /// <summary>A larger frame is not worth keeping alive for a thread that may never call again.</summary>
    private const int LargestKept = 1024 * 1024;

    [ThreadStatic]
    private static Frame? _keptByThread;

    private Frame? _frame;

    /// <summary>For use under the client's lock.</summary>
    public Frame? Current => _frame;

    /// <summary>Takes over the caller's ownership of the frame.</summary>
    public void Publish(Frame? frame) => Interlocked.Exchange(ref _frame, frame)?.Release();

    /// <summary>
    /// The frame, pinned until this thread borrows another: a loop of getters pays for one pin, not for one each.
    /// Follow with <see cref="EndLoan"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Frame? Borrow()
    {
        Frame? frame = Volatile.Read(ref _frame);
        return frame == _keptByThread ? frame : KeepForThread(Pin());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EndLoan(Frame frame)
    {
        if (frame.Bytes.Capacity > LargestKept)
            KeepForThread(null);
    }

    public Frame? Pin()
    {
        while (Volatile.Read(ref _frame) is { } frame)
        {
            // Either the pool sees this pin, or this thread sees that the frame was replaced.
            frame.Pin();
            if (frame == Volatile.Read(ref _frame))
                return frame;
            frame.Unpin();
        }
        return null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Frame? KeepForThread(Frame? pinned)
    {
        _keptByThread?.Unpin();
        return _keptByThread = pinned;
    }
}
