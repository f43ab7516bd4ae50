using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;

namespace DataStream.Formats.Export;

/// <summary>
/// Gives unlabeled markers places in a row. A trajectory keeps its place for as long as it is seen, so there are only
/// as many places as there were markers at once.
/// </summary>
internal sealed class UnlabeledSlots(int count)
{
    private readonly Dictionary<uint, int> _slots = [];
    private readonly uint[] _trajectories = new uint[count];
    private readonly List<(uint Trajectory, Vec3 Position)> _newcomers = [];

    public Vec3?[] Positions { get; } = new Vec3?[count];

    /// <summary>The trajectory in each place; it means nothing where the place has no position.</summary>
    public ReadOnlySpan<uint> Trajectories => _trajectories;

    public void Place(in FrameView view)
    {
        _slots.Clear();
        _newcomers.Clear();
        for (int slot = 0; slot < Positions.Length; slot++)
        {
            if (Positions[slot] is not null)
                _slots.TryAdd(_trajectories[slot], slot);
        }
        Array.Clear(Positions);
        for (uint i = 0; view.GetUnlabeledMarkerGlobalTranslation(i, out Vec3 at, out uint id) == Result.Success; i++)
        {
            if (_slots.Remove(id, out int slot))
                Positions[slot] = at;
            else
                _newcomers.Add((id, at));
        }
        int free = 0;
        foreach ((uint trajectory, Vec3 position) in _newcomers)
        {
            while (Positions[free] is not null)
                free++;
            (Positions[free], _trajectories[free]) = (position, trajectory);
        }
    }
}
