using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Frames;

/// <summary>A channel's samples that belong to one frame.</summary>
/// <param name="Count">How many; 0 with <paramref name="BlockCount"/> 0 when the frame has no usable block.</param>
/// <param name="Values">How many numbers a block holds; one of another size counts as missing.</param>
/// <param name="Number">The block that the first of them is in.</param>
/// <param name="Skipped">How many samples of that block come before it.</param>
/// <param name="Offset">Where the first is, when one block holds them all; otherwise 0.</param>
internal readonly record struct SampleWindow(
    int Count, int Offset, int PerBlock, int Values, uint Number, int Skipped, int FirstBlock, int BlockCount);

/// <summary>Works out which analog samples belong to a frame, and finds them in its blocks.</summary>
internal sealed class SampleIndex
{
    /// <summary>The most samples of one output in one frame: 192 kHz at 3 frames a second.</summary>
    public const int MaxSubsamples = 65_536;

    private readonly List<Block> _blocks = [];
    private SampleWindow[] _windows = [];
    private bool _inOrder;
    private Device? _shapeOf;
    private SampleWindow _shape;

    /// <summary>Whether a plate may have other blocks than its device's channels do.</summary>
    private bool _platesDiffer;

    public ref readonly SampleWindow this[Channel channel] => ref _windows[channel.Slot];

    public void Reset(SampleRoutes routes)
    {
        Buffers.Fit(ref _windows, routes.SlotCount).Clear();
        _blocks.Clear();
        (_inOrder, _platesDiffer, _shapeOf) = (true, routes.HasOddPlate, null);
    }

    public void Add(SampleRoutes routes, ObjectType type, ref WireReader reader)
    {
        SampleBlockHeader header = reader.Read<SampleBlockHeader>();
        int offset = reader.Position + sizeof(uint), values = reader.ReadList<float>().Length;
        if (values == 0)
            return;
        int route = routes.ToChannels(type, header, _blocks.Count > 0 ? _blocks[^1].Route : -1);
        if (route < 0)
        {
            if ((route = routes.ToPlate(type, header.DeviceId)) < 0)
                return;
            _platesDiffer = true;
        }
        var block = new Block(route, header.BlockNumber, offset, values);
        _inOrder &= _blocks.Count == 0 || _blocks[^1].CompareTo(block) < 0;
        _blocks.Add(block);
    }

    public void Finish(Frame frame)
    {
        SampleRoutes routes = frame.Scene.Devices.Routes;
        if (_platesDiffer)
            CopyBlocksToPlates(routes);
        Span<Block> blocks = CollectionsMarshal.AsSpan(_blocks);
        if (!_inOrder)
            blocks.Sort();
        for (int first = 0, end = 0; first < blocks.Length; first = end)
        {
            // The block that came first sets the rate.
            int earliest = first;
            for (; end < blocks.Length && blocks[end].Route == blocks[first].Route; end++)
                earliest = blocks[end].Offset < blocks[earliest].Offset ? end : earliest;
            foreach (Channel channel in routes.ReadersOf(blocks[first].Route))
                _windows[channel.Slot] = WindowOf(frame, channel, blocks[earliest].Values, first, end - first);
        }
        foreach ((int plate, int channel) in _platesDiffer ? default : routes.Twins)
            _windows[plate] = _windows[channel];
    }

    /// <summary>The offset of a sample within the window's count, or 0 when its block did not come.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OffsetOf(in SampleWindow window, int component, int subsample)
    {
        int first = window.Offset != 0 ? window.Offset + (subsample * sizeof(float)) : Search(window, subsample);
        return first == 0 ? 0 : first + (component * window.PerBlock * sizeof(float));
    }

    private void CopyBlocksToPlates(SampleRoutes routes)
    {
        for (int i = _blocks.Count - 1; i >= 0; i--)
        {
            if (routes.ToPlate(_blocks[i].Route) is >= 0 and int route && route != _blocks[i].Route)
                _blocks.Add(_blocks[i] with { Route = route });
        }
        _inOrder = false;
    }

    private int Search(in SampleWindow window, int subsample)
    {
        (int blocksOn, int within) = Math.DivRem(window.Skipped + subsample, window.PerBlock);
        int block = OffsetOfBlock(window.FirstBlock, window.BlockCount, window.Number + (uint)blocksOn, window.Values);
        return block == 0 ? 0 : block + (within * sizeof(float));
    }

    private int OffsetOfBlock(int first, int count, uint number, int values)
    {
        ReadOnlySpan<Block> blocks = CollectionsMarshal.AsSpan(_blocks).Slice(first, count);
        int at = count == 1 ? 0 : ~blocks.BinarySearch(new Block(blocks[0].Route, number, 0, 0));
        return at < count && blocks[at].Number == number && blocks[at].Values == values ? blocks[at].Offset : 0;
    }

    private SampleWindow WindowOf(Frame frame, Channel channel, int values, int firstBlock, int blockCount)
    {
        (Device device, int perBlock) = (channel.Device, values / channel.Components.Length);
        // Divisions are slow, and a device's channels mostly agree.
        if (device != _shapeOf || perBlock != _shape.PerBlock)
            (_shapeOf, _shape) = (device, ShapeOf(frame, device, perBlock));
        if (_shape.PerBlock == 0)
            return default;
        SampleWindow window = _shape with { Values = values, FirstBlock = firstBlock, BlockCount = blockCount };
        return window.Skipped + window.Count <= perBlock ? window with { Offset = Search(window, 0) } : window;
    }

    // Sample s is taken at start + s·period, and frame f owns the ticks from f·P up to (f + 1)·P.
    private static SampleWindow ShapeOf(Frame frame, Device device, int perBlock)
    {
        ulong period = perBlock == 0 ? 0 : device.TicksPerBlock / (ulong)perBlock;
        if (period == 0)
            return default;
        ulong ticks = (ulong)Math.Max(frame.Scene.TicksPerFrame, 0);
        ulong first = SamplesBefore(frame.Id * ticks, device.StartTick, period);
        ulong end = SamplesBefore((frame.Id + 1ul) * ticks, device.StartTick, period);
        (ulong number, ulong skipped) = Math.DivRem(first, (ulong)perBlock);
        int count = (int)Math.Min(end - first, MaxSubsamples);
        return new SampleWindow(count, 0, perBlock, 0, (uint)number, (int)skipped, 0, 0);
    }

    private static ulong SamplesBefore(ulong tick, ulong start, ulong period) =>
        tick <= start ? 0 : ((tick - start - 1) / period) + 1;

    private readonly record struct Block(int Route, uint Number, int Offset, int Values) : IComparable<Block>
    {
        public int CompareTo(Block other) => Route != other.Route ? Route - other.Route
            : Number != other.Number ? Number.CompareTo(other.Number)
            : Offset - other.Offset;
    }
}
