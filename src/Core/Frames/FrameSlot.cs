using System.Runtime.CompilerServices;

namespace DataStream.Core.Frames;

/// <summary>The frame that getters see: replaced under the client's lock, and read without it.</summary>
internal sealed class FrameSlot
{
    private Frame? _frame;

    /// <summary>For use under the client's lock.</summary>
    public Frame? Current => _frame;

    /// <summary>Takes over the caller's ownership of the frame.</summary>
    public void Publish(Frame? frame) => Interlocked.Exchange(ref _frame, frame)?.Release();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
}
