using DataStream.Core.Wire;

namespace DataStream.Server.Frames;

/// <summary>A frame's objects of one type, back to back.</summary>
internal sealed record ObjectGroup(ObjectType Type, int Count, byte[] Bytes);

/// <summary>
/// Everything a source gave for one frame, in ascending order of type. It never changes, so every connection can
/// read it without a lock.
/// </summary>
internal sealed class SourceFrame(double dueSeconds, ObjectGroup[] groups)
{
    public double DueSeconds { get; } = dueSeconds;

    public ReadOnlySpan<ObjectGroup> Groups => groups;

    public long Size { get; } = groups.Sum(group => (long)group.Bytes.Length);

    public ObjectGroup? Find(ObjectType type) => Array.Find(groups, group => group.Type == type);
}
