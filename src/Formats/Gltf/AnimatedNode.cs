using System.Numerics;
using DataStream.Formats.Export;

namespace DataStream.Formats.Gltf;

/// <summary>
/// The keys of a marker or a joint. glTF has no gaps and no visibility, so what is not seen keeps its place in its
/// parent, and has a scale of zero.
/// </summary>
internal sealed class AnimatedNode
{
    private readonly Animation _animation;
    private readonly Accessor _positions;
    private readonly Accessor? _rotations;
    private readonly (Accessor Times, Accessor Values)? _scales;
    private bool _isShown;

    /// <param name="rest">Its place if it is never seen.</param>
    public AnimatedNode(Animation animation, int node, Sighting sighting, Placement rest, bool turns)
    {
        (_animation, Local) = (animation, sighting.First ?? rest);
        _positions = animation.Follow<Vector3>(node, "translation");
        _rotations = turns ? animation.Follow<Vector4>(node, "rotation") : null;
        if (!sighting.IsAlwaysSeen)
            _scales = animation.Switch(node, "scale", 1 + sighting.Changes, sighting.LastChange);
    }

    /// <summary>In its parent, as last written.</summary>
    public Placement Local { get; private set; }

    /// <param name="local">Null if it is not seen.</param>
    public void Write(Placement? local, bool isShown)
    {
        // Some players would go the long way round between quaternions of opposite sign.
        if (local is { } seen)
            Local = seen with { Rotation = seen.Rotation.SignedLike(Local.Rotation) };
        _positions.Add(Local.Position.ToGltf());
        _rotations?.Add(Local.Rotation.ToGltf());
        if (_scales is var (times, values) && (isShown != _isShown || _animation.IsAtStart))
        {
            times.Add(_animation.Now);
            values.Add(isShown ? Vector3.One : Vector3.Zero);
        }
        _isShown = isShown;
    }
}
