using System.Runtime.InteropServices;
using DataStream.Core.Wire;

namespace DataStream.Server.Frames;

/// <summary>
/// Turns frames into one receiver's packets. It compares with what it last encoded, not with the frame before, so a
/// scene change reaches a client that missed the frame where it happened.
/// </summary>
/// <param name="standalone">Repeat the whole scene in every packet, for a receiver that may miss any of them.</param>
internal sealed class PacketEncoder(bool standalone = false)
{
    private readonly WireWriter _packet = new();
    private readonly WireWriter _filtered = new();
    private readonly List<ObjectGroup> _chosen = [];
    private readonly List<ObjectType> _unchanged = [];

    public static IReadOnlyDictionary<ObjectType, byte[]> NoScene { get; } = new Dictionary<ObjectType, byte[]>();

    /// <summary>The static objects that the receiver holds. Encoding replaces it, and never changes it.</summary>
    public IReadOnlyDictionary<ObjectType, byte[]> Scene { get; set; } = NoScene;

    /// <returns>The packet, valid until the next call.</returns>
    public ReadOnlySpan<byte> Encode(SourceFrame frame, Subscription subscription)
    {
        _chosen.Clear();
        foreach (ObjectGroup group in frame.Groups)
        {
            if (subscription.Wants(group.Type) && Filtered(group, subscription) is { Count: > 0 } chosen)
                _chosen.Add(chosen);
        }
        bool hasContents = subscription.Wants(ObjectType.Contents);
        CompareScene(frame, mayLeaveOut: hasContents && !standalone);

        _packet.Clear();
        using (_packet.BeginPacket())
        {
            if (hasContents)
                WriteContents();
            foreach (ObjectGroup group in _chosen)
            {
                if (!_unchanged.Contains(group.Type))
                    _packet.WriteBytes(group.Bytes);
            }
        }
        return _packet.Written;
    }

    private void CompareScene(SourceFrame frame, bool mayLeaveOut)
    {
        Dictionary<ObjectType, byte[]> scene = [];
        (IReadOnlyDictionary<ObjectType, byte[]> lastScene, Scene) = (Scene, scene);
        _unchanged.Clear();
        foreach (ObjectGroup group in _chosen)
        {
            if (!group.Type.IsStatic())
                continue;
            scene[group.Type] = group.Bytes;
            if (mayLeaveOut && lastScene.TryGetValue(group.Type, out byte[]? last) && last.SequenceEqual(group.Bytes))
                _unchanged.Add(group.Type);
        }

        // Clients keep their scene unless a static object comes, so one is sent even to empty a type.
        if (_unchanged.Count != scene.Count || _unchanged.Count == lastScene.Count)
            return;
        if (_unchanged.Count > 0)
            _unchanged.RemoveAt(0);
        else if (frame.Find(ObjectType.Stream) is { } stream)
            _chosen.Insert(0, stream);
    }

    private void WriteContents()
    {
        using WireWriter.Block block = _packet.BeginObject(ObjectType.Contents);
        _packet.Write(_chosen.Count);
        foreach (ObjectGroup group in _chosen)
            _packet.Write(new TypeCountRecord(group.Type, (uint)group.Count));
        _packet.WriteList<ObjectType>(CollectionsMarshal.AsSpan(_unchanged));
    }

    private ObjectGroup Filtered(ObjectGroup group, Subscription subscription)
    {
        if (!subscription.Filter.TryGetValue(group.Type, out uint[]? ids)
            || Subscription.FilterIdOffset(group.Type) is not { } offset)
        {
            return group;
        }
        _filtered.Clear();
        int count = 0;
        foreach (WireObject item in new ObjectList(group.Bytes))
        {
            if (item.Body.Length >= offset + sizeof(uint)
                && ids.AsSpan().BinarySearch(MemoryMarshal.Read<uint>(item.Body[offset..])) >= 0)
            {
                _filtered.WriteBytes(item.Bytes);
                count++;
            }
        }
        return new ObjectGroup(group.Type, count, _filtered.Written.ToArray());
    }
}
