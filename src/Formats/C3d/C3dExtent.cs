namespace DataStream.Formats.C3d;

/// <summary>
/// How many frames a file really holds, and where its rotations follow them. A writer may have stopped early, never
/// have gone back to state the count, or have let it wrap at 16 bits.
/// </summary>
internal sealed class C3dExtent
{
    private const int BlockSize = C3dLayout.BlockSize;
    private const long Wrap = 1 << 16;

    private readonly C3dFile _file;
    private readonly C3dLayout _layout;

    public C3dExtent(C3dFile file, long size)
    {
        (_file, _layout) = (file, file.Layout);
        if (_layout.RotationCount == 0)
        {
            FrameCount = CountFrames(_layout.DataOffset, size, _layout.FrameSize);
            return;
        }
        RotationOffset = FindRotations();
        FrameCount = _layout.FrameSize > 0
            ? CountFrames(_layout.DataOffset, Math.Min(RotationOffset, size), _layout.FrameSize)
            : CountFrames(RotationOffset, size, _layout.RotationFrameSize);
        RotationFrames = Math.Clamp((size - RotationOffset) / _layout.RotationFrameSize, 0, FrameCount);
        if (RotationFrames < FrameCount)
            file.Warn($"the rotations end after {RotationFrames} of {FrameCount} frames; segments are occluded then");
    }

    public long FrameCount { get; }

    public long RotationOffset { get; }

    /// <summary>Rotations come last, so a file that is cut short loses them first.</summary>
    public long RotationFrames { get; }

    private long FindRotations()
    {
        long earliest = C3dLayout.BlocksFor(_layout.DataOffset + (_layout.StatedFrames * _layout.FrameSize)) + 1;
        long block = _file.Parameters.Count("ROTATION:DATA_START") is > 0 and long stated ? stated : earliest;
        // This number wraps too, after 32 MiB of points.
        if (block < earliest && earliest > Wrap)
            block += (earliest - block + Wrap - 1) / Wrap * Wrap;
        // Some writers count from 0. One that points well into the frames shows that their count is too high.
        else if (block == earliest - 1 || (block < earliest && (block - 1) * BlockSize <= _layout.DataOffset))
            block = earliest;
        return (block - 1) * BlockSize;
    }

    private long CountFrames(long start, long end, long frameSize)
    {
        long stated = _layout.StatedFrames, present = Math.Max(end - start, 0) / frameSize;
        if (present == 0)
        {
            throw stated == 0
                ? new InvalidDataException("the C3D file holds no frames")
                : C3dLayout.CutShort($"in frame 1 of {stated}", end, start + (stated * frameSize));
        }
        if (stated == present)
            return stated;

        // Zeros fill the last block, and could pass for frames.
        long statedEnd = start + (stated * frameSize);
        long used = EndOfContent(stated < present ? statedEnd : Math.Max(start, end - BlockSize), end);
        long unpadded = end % BlockSize == 0 ? Math.Max(used, end - BlockSize) : end;
        long whole = Math.Clamp((unpadded - start + frameSize - 1) / frameSize, 1, present);
        if (stated > present)
            return Instead(whole, $"the file is cut short: it states {stated} frames");
        if (stated == 0)
            return Instead(whole, "the file does not state its number of frames");

        bool hasTail = used > statedEnd && whole > stated;
        if (_layout.IsOpenEnded && hasTail)
            return Instead(whole, $"the file's count of frames stops at {stated}");
        // Some writers put the last frame's number in this parameter.
        long listed = _file.Parameters.Count("POINT:FRAMES");
        if (listed > stated && listed != _layout.LastFrame && listed >= whole && listed <= present && used > statedEnd)
            return Instead(listed, $"the header states {stated} frames, and POINT:FRAMES {listed}");
        if (!hasTail)
            return stated;
        // Some writers fill the last block with whatever they had at hand. After a lone frame it may well be more.
        if (used <= C3dLayout.BlocksFor(statedEnd) * BlockSize)
            return stated == 1 ? Only(stated, end - statedEnd) : stated;

        if ((stated == 1 && (_layout.LastFrame <= 1 || listed == 0)) || _layout.LastFrame == short.MaxValue)
            return Instead(whole, $"the file's count of frames stops at {stated}");
        if (!_layout.HasLongCount && _layout.FirstFrame + present > Wrap)
        {
            long unwrapped = present - ((present - stated) % Wrap);
            bool fits = end - start - (unwrapped * frameSize) <= BlockSize;
            return Instead(fits ? unwrapped : whole, $"the file's count of frames has wrapped at 16 bits, to {stated}");
        }
        return Only(stated, end - statedEnd);
    }

    private long Only(long stated, long unreadBytes)
    {
        _file.Warn($"{unreadBytes} bytes follow the {stated} frames that the file states, and are not read");
        return stated;
    }

    private long Instead(long frames, string reason)
    {
        if (frames > uint.MaxValue)
            throw C3dLayout.PastLimit($"{frames} frames", $"{uint.MaxValue}");
        _file.Warn($"{reason}; the {frames} whole frames that it holds are read");
        return frames;
    }

    /// <summary>Just after the last byte that is not zero; <paramref name="start"/> if there is none.</summary>
    private long EndOfContent(long start, long end)
    {
        Span<byte> buffer = stackalloc byte[8 * BlockSize];
        while (end > start)
        {
            Span<byte> tail = buffer[..(int)Math.Min(buffer.Length, end - start)];
            _file.ReadAt(end -= tail.Length, tail);
            if (tail.LastIndexOfAnyExcept((byte)0) is >= 0 and int last)
                return end + last + 1;
        }
        return start;
    }
}
