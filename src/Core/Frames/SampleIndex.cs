using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Frames;

/// <summary>A channel's samples that belong to one frame.</summary>
/// <param name="Count">How many; 0 with <paramref name="BlockCount"/> 0 when the frame has no usable block.</param>
/// <param name="Number">The block that the first of them is in.</param>
/// <param name="Skipped">How many samples of that block come before it.</param>
/// <param name="Offset">Where the first is, when one block holds them all; otherwise 0.</param>
internal readonly record struct SampleWindow(
    int Count, int Offset, int PerBlock, uint Number, int Skipped, int FirstBlock, int BlockCount);

/// <summary>Works out which analog samples belong to a frame, and finds them in its blocks.</summary>
internal sealed class SampleIndex
{
    /// <summary>The most samples of one output in one frame: 192 kHz at 3 frames a second.</summary>
    public const int MaxSubsamples = 65_536;

    private readonly List<Block> _blocks = [];
    private SampleWindow[] _windows = [];
    private bool _inOrder;

    public ref readonly SampleWindow this[Channel channel] => ref _windows[channel.Slot];

    public void Reset(int channelCount)
    {
        if (_windows.Length != channelCount)
            _windows = new SampleWindow[channelCount];
        _windows.AsSpan().Clear();
        _blocks.Clear();
        _inOrder = true;
    }

    public void Add(DeviceSet devices, ObjectType type, ref WireReader reader)
    {
        SampleBlockHeader header = reader.Read<SampleBlockHeader>();
        int offset = reader.Position + sizeof(uint), values = reader.ReadList<float>().Length;
        int guess = _blocks.Count > 0 ? _blocks[^1].Slot + 1 : 0;
        int slot = devices.ChannelIds.IndexOf(new WireId(header.ChannelId, header.DeviceId), guess);
        if (slot < 0 || devices.Channels[slot] is not { Components.Length: > 0 } channel || channel.Samples != type)
            return;
        var block = new Block(slot, header.BlockNumber, offset, values / channel.Components.Length);
        _inOrder &= _blocks.Count == 0 || _blocks[^1].CompareTo(block) < 0;
        _blocks.Add(block);
    }

    public void Finish(Frame frame)
    {
        Span<Block> blocks = CollectionsMarshal.AsSpan(_blocks);
        if (!_inOrder)
            blocks.Sort();
        for (int first = 0, end = 0; first < blocks.Length; first = end)
        {
            while (end < blocks.Length && blocks[end].Slot == blocks[first].Slot)
                end++;
            Device device = frame.Scene.Devices.Channels[blocks[first].Slot].Device;
            _windows[blocks[first].Slot] = WindowOf(frame, device, first, end - first);
        }
    }

    /// <summary>The offset of a sample within the window's count, or 0 when its block did not come.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OffsetOf(in SampleWindow window, int component, int subsample)
    {
        int first = window.Offset != 0 ? window.Offset + (subsample * sizeof(float)) : Search(window, subsample);
        return first == 0 ? 0 : first + (component * window.PerBlock * sizeof(float));
    }

    private int Search(in SampleWindow window, int subsample)
    {
        (int blocksOn, int within) = Math.DivRem(window.Skipped + subsample, window.PerBlock);
        ReadOnlySpan<Block> blocks = CollectionsMarshal.AsSpan(_blocks).Slice(window.FirstBlock, window.BlockCount);
        var wanted = new Block(blocks[0].Slot, window.Number + (uint)blocksOn, 0, 0);
        int at = ~blocks.BinarySearch(wanted);
        bool found = at < blocks.Length && blocks[at].Number == wanted.Number && blocks[at].PerBlock == window.PerBlock;
        return found ? blocks[at].Offset + (within * sizeof(float)) : 0;
    }

    // Sample s is taken at start + s·period, and frame f owns the ticks from f·P up to (f + 1)·P.
    private SampleWindow WindowOf(Frame frame, Device device, int firstBlock, int blockCount)
    {
        int perBlock = _blocks[firstBlock].PerBlock;
        ulong period = perBlock == 0 ? 0 : device.TicksPerBlock / (ulong)perBlock;
        if (period == 0 || frame.Scene.TicksPerFrame <= 0)
            return default;
        ulong ticks = (ulong)frame.Scene.TicksPerFrame;
        ulong first = SamplesBefore(frame.Id * ticks, device.StartTick, period);
        ulong end = SamplesBefore((frame.Id + 1ul) * ticks, device.StartTick, period);
        (ulong number, ulong skipped) = Math.DivRem(first, (ulong)perBlock);
        int count = (int)Math.Min(end - first, MaxSubsamples);
        var window = new SampleWindow(count, 0, perBlock, (uint)number, (int)skipped, firstBlock, blockCount);
        return window.Skipped + count <= perBlock ? window with { Offset = Search(window, 0) } : window;
    }

    private static ulong SamplesBefore(ulong tick, ulong start, ulong period) =>
        tick <= start ? 0 : ((tick - start - 1) / period) + 1;

    private readonly record struct Block(int Slot, uint Number, int Offset, int PerBlock) : IComparable<Block>
    {
        public int CompareTo(Block other) => Slot != other.Slot ? Slot - other.Slot
            : Number != other.Number ? Number.CompareTo(other.Number)
            : Offset - other.Offset;
    }
}
