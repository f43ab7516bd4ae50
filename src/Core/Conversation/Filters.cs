using DataStream.Core.Frames;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Conversation;

/// <summary>The subject and camera filters. Subjects are kept by name, since their ids change with the scene.</summary>
internal sealed class Filters
{
    /// <summary>No real id; it keeps an empty list from meaning "all".</summary>
    private const uint NoId = uint.MaxValue;

    private const int SubjectLists = 4;

    /// <summary>In the wire's order, each with the camera list that it takes, or −1 for the subjects.</summary>
    private static readonly (ObjectType Type, int Camera)[] Lists =
    [
        (ObjectType.LocalPoses, -1), (ObjectType.GlobalPoses, -1), (ObjectType.Centroids, 0), (ObjectType.Greyscale, 1),
        (ObjectType.Video, 2), (ObjectType.Quality, -1), (ObjectType.LightweightPoses, -1),
    ];

    private readonly Store<Subject> _hidden = new();
    private readonly Store<bool> _isChosen = new();
    private readonly HashSet<byte[]> _subjectNames = new(NameComparer.Instance);
    private uint[][] _cameras = [];
    private uint? _resolvedIn;
    private Store<uint> _subjectIds = new();
    private Store<uint> _earlierIds = new();

    public bool IsEmpty => _subjectNames.Count == 0 && _cameras.Length == 0;

    public void AddSubject(ReadOnlySpan<byte> name)
    {
        _subjectNames.Add(name.ToArray());
        _resolvedIn = null;
    }

    public void ClearSubjects()
    {
        _subjectNames.Clear();
        _resolvedIn = null;
    }

    /// <summary>True when the server must be told.</summary>
    public bool SetCameras(ReadOnlySpan<uint> centroids, ReadOnlySpan<uint> blobs, ReadOnlySpan<uint> video)
    {
        uint[][] before = _cameras;
        _cameras = [IdList([.. centroids, NoId]), IdList([.. blobs, NoId]), IdList([.. video, NoId])];
        return before.Length == 0 || !before.SelectMany(ids => ids).SequenceEqual(_cameras.SelectMany(ids => ids));
    }

    /// <summary>Finds the named subjects in a scene. True when the server must be told.</summary>
    public bool Resolve(Scene scene)
    {
        if (scene.Version == _resolvedIn)
            return false;
        (_resolvedIn, _earlierIds, _subjectIds) = (scene.Version, _subjectIds, _earlierIds);
        _subjectIds.Clear();
        _hidden.Clear();
        // Before the first scene the ids are unknown, and no filter is better than one that starves the first frame.
        if (_subjectNames.Count > 0 && scene != Scene.Empty)
            Select(scene.Subjects);
        return !_earlierIds.Items.SequenceEqual(_subjectIds.Items);
    }

    /// <summary>Removes what the server sent before it knew of the filter.</summary>
    public void Hide(Frame frame)
    {
        foreach (Subject subject in _hidden.All)
        {
            frame.GlobalPoses.AsSpan(subject.FirstSegment, subject.SegmentNames.Count).Clear();
            frame.LocalPoses.AsSpan(subject.FirstSegment, subject.SegmentNames.Count).Clear();
            frame.Qualities[subject.Slot] = 0;
        }
    }

    public void Write(WireWriter writer)
    {
        using WireWriter.Block block = writer.BeginObject(ObjectType.Filter);
        writer.Write((_subjectIds.Count > 0 ? SubjectLists : 0) + _cameras.Length);
        foreach ((ObjectType type, int camera) in Lists)
        {
            ReadOnlySpan<uint> ids = camera < 0 ? _subjectIds.Items : camera < _cameras.Length ? _cameras[camera] : [];
            if (!ids.IsEmpty)
                writer.Write(type).WriteList(ids);
        }
    }

    private void Select(SubjectSet subjects)
    {
        var names = _subjectNames.GetAlternateLookup<ReadOnlySpan<byte>>();
        Span<bool> isChosen = _isChosen.Fill(subjects.All.Length, false);
        foreach (Subject subject in subjects.All)
        {
            if (!isChosen[subject.Slot] && (isChosen[subject.Slot] = names.Contains(subject.Name)))
                _subjectIds.Add(subject.Id);
        }
        _subjectIds.Items.Sort();
        if (_subjectIds.Count == 0)
            _subjectIds.Add(NoId);
        foreach (Subject subject in subjects.All)
        {
            if (!isChosen[subject.Slot])
                _hidden.Add(subject);
        }
    }

    private static uint[] IdList(uint[] ids) => [.. ids.Distinct().Order()];
}
