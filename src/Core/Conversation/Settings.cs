using DataStream.Core.Frames;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Conversation;

/// <summary>
/// What the server is asked to send. Each change is written to the outbox at once, and says whether there was one.
/// All but haptics outlast the connection.
/// </summary>
internal sealed class Settings(WireWriter outbox)
{
    private readonly Filters _filters = new();
    private readonly SortedSet<uint> _buzzing = [];
    private volatile DataKinds _switches;
    private volatile HashSet<ObjectType>? _offered;

    /// <summary>The scene of the newest frame received, which can be ahead of the fetched one.</summary>
    private Scene _scene = Scene.Empty;

    /// <summary>Any thread may read them.</summary>
    public DataKinds Switches => _switches;

    /// <summary>The types that the server offers; null without a greeting. Any thread may read them.</summary>
    public IReadOnlySet<ObjectType>? Offered => _offered;

    /// <summary>What this client has the server send. Reconnecting restores it; Connect does not.</summary>
    public MulticastRecord? Multicast { get; private set; }

    /// <summary>Turns some switches off, and then some on.</summary>
    public bool Switch(DataKinds on, DataKinds off)
    {
        DataKinds before = _switches;
        _switches = (before & ~off) | on;
        if (_switches != before)
            WriteWantedTypes(outbox);
        return _switches != before;
    }

    /// <summary>
    /// Takes a type list in. An offer only grows, so that a list which the server repeats, or ours echoed, changes
    /// nothing and gets no answer.
    /// </summary>
    public bool Offer(HashSet<ObjectType> types)
    {
        if (_offered?.IsSupersetOf(types) == true)
            return false;
        _offered = [.. types, .. _offered ?? []];
        WriteWantedTypes(outbox);
        return true;
    }

    public bool AddSubject(ReadOnlySpan<byte> name)
    {
        _filters.AddSubject(name);
        return ResolveSubjects();
    }

    public bool ClearSubjects()
    {
        _filters.ClearSubjects();
        return ResolveSubjects();
    }

    public bool SetCameras(ReadOnlySpan<uint> centroids, ReadOnlySpan<uint> blobs, ReadOnlySpan<uint> video)
    {
        bool changed = _filters.SetCameras(centroids, blobs, video);
        if (changed)
            WriteFilters(outbox);
        return changed;
    }

    public bool SetBuzzing(uint device, bool on)
    {
        if (!(on ? _buzzing.Add(device) : _buzzing.Remove(device)))
            return false;
        using (outbox.BeginPacket())
            outbox.WriteListObject<uint>(ObjectType.Haptics, [.. _buzzing]);
        return true;
    }

    /// <summary>Starts multicast, or with null stops it.</summary>
    public bool SetMulticast(MulticastRecord? multicast)
    {
        if (multicast.HasValue == Multicast.HasValue)
            return false;
        Multicast = multicast;
        WriteMulticast(outbox);
        return true;
    }

    /// <summary>Keeps the subject filter on its names, and applies it to a frame that has just come.</summary>
    public void Filter(Frame frame)
    {
        Scene.Hold(ref _scene, frame.Scene);
        ResolveSubjects();
        _filters.Hide(frame);
    }

    /// <summary>Sends every setting to a link that has just come up. Haptics do not outlast a connection.</summary>
    public void WriteAll(WireWriter link)
    {
        WriteWantedTypes(link);
        if (!_filters.IsEmpty)
            WriteFilters(link);
        if (Multicast is not null)
            WriteMulticast(link);
    }

    public void ConnectionEnded()
    {
        _offered = null;
        Scene.Hold(ref _scene, Scene.Empty);
        _filters.Resolve(_scene);
        _buzzing.Clear();
    }

    public void ForgetMulticast() => Multicast = null;

    private bool ResolveSubjects()
    {
        bool changed = _filters.Resolve(_scene);
        if (changed)
            WriteFilters(outbox);
        return changed;
    }

    private void WriteWantedTypes(WireWriter to)
    {
        if (_offered is not { } offered)
            return;
        ObjectType[] wanted = [.. WantedTypes.For(_switches).Where(offered.Contains)];
        using (to.BeginPacket())
            to.WriteListObject<ObjectType>(ObjectType.TypeList, wanted);
    }

    private void WriteFilters(WireWriter to)
    {
        using (to.BeginPacket())
            _filters.Write(to);
    }

    private void WriteMulticast(WireWriter to)
    {
        using WireWriter.Block packet = to.BeginPacket();
        if (Multicast is { } multicast)
            to.WriteObject(ObjectType.StartMulticast, multicast);
        else
            to.BeginObject(ObjectType.StopMulticast).Dispose();
    }
}
