using System.Collections.Immutable;
using DataStream.Core.Conversation;
using DataStream.Core.Wire;

namespace DataStream.Server.Frames;

/// <summary>What a client wants in its frames. Every list is in ascending order.</summary>
internal sealed record Subscription(uint[] Types, IReadOnlyDictionary<ObjectType, uint[]> Filter)
{
    /// <summary>What every client wants, for a frame request that overtakes the list of wanted types.</summary>
    public static Subscription Initial { get; } = new(
        [.. WantedTypes.For(DataKinds.None).Select(type => (uint)type)],
        ImmutableDictionary<ObjectType, uint[]>.Empty);

    public bool Equals(Subscription? other) => ReferenceEquals(this, other)
        || (other is not null && Types.SequenceEqual(other.Types) && Filter.Count == other.Filter.Count
            && (Filter.Count == 0 || Filter.All(other.Filters)));

    public override int GetHashCode() => HashCode.Combine(Types.Length, Filter.Count);

    public bool Wants(ObjectType type) => Types.AsSpan().BinarySearch((uint)type) >= 0;

    /// <summary>Where the subject or camera id lies in an object's body; null for a type that has neither.</summary>
    public static int? FilterIdOffset(ObjectType type) => type switch
    {
        _ when type.IsOfOneSubject() => 0,
        ObjectType.Camera or ObjectType.Sensor or ObjectType.FixedCalibration or ObjectType.MovingCalibration => 0,
        ObjectType.Centroids or ObjectType.CentroidWeights or ObjectType.Greyscale or ObjectType.SubsampledGreyscale
            or ObjectType.Video => sizeof(uint),
        _ => null,
    };

    private bool Filters(KeyValuePair<ObjectType, uint[]> filter) =>
        Filter.TryGetValue(filter.Key, out uint[]? ids) && ids.SequenceEqual(filter.Value);
}
