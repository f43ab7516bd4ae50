using DataStream.Core.Frames;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Conversation;

/// <summary>The subject and camera filters. Subjects are kept by name, since their ids change with the scene.</summary>
internal sealed class Filters
{
    /// <summary>No real id; it keeps an empty list from meaning "all".</summary>
    private const uint NoId = uint.MaxValue;

    private static readonly ObjectType[] SubjectTypes =
        [ObjectType.LocalPoses, ObjectType.GlobalPoses, ObjectType.Quality, ObjectType.LightweightPoses];

    private static readonly ObjectType[] CameraTypes = [ObjectType.Centroids, ObjectType.Greyscale, ObjectType.Video];

    private readonly HashSet<byte[]> _subjectNames = new(NameComparer.Instance);
    private uint[][] _cameras = [];
    private Scene? _resolvedIn;
    private uint[] _subjectIds = [];
    private Subject[] _hidden = [];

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
        if (scene == _resolvedIn)
            return false;
        _resolvedIn = scene;
        uint[] before = _subjectIds;
        (_subjectIds, _hidden) = ([], []);
        // Before the first scene the ids are unknown, and no filter is better than one that starves the first frame.
        if (_subjectNames.Count > 0 && scene != Scene.Empty)
            Select(scene.Subjects.All);
        return !before.SequenceEqual(_subjectIds);
    }

    /// <summary>Removes what the server sent before it knew of the filter.</summary>
    public void Hide(Frame frame)
    {
        foreach (Subject subject in _hidden)
        {
            frame.GlobalPoses.AsSpan(subject.FirstSegment, subject.SegmentNames.Count).Clear();
            frame.LocalPoses.AsSpan(subject.FirstSegment, subject.SegmentNames.Count).Clear();
            frame.Qualities[subject.Slot] = 0;
        }
    }

    public void Write(WireWriter writer)
    {
        List<(ObjectType Type, uint[] Ids)> lists = [];
        if (_subjectIds.Length > 0)
            lists.AddRange(SubjectTypes.Select(type => (type, _subjectIds)));
        lists.AddRange(CameraTypes.Zip(_cameras));

        using WireWriter.Block block = writer.BeginObject(ObjectType.Filter);
        writer.Write(lists.Count);
        foreach ((ObjectType type, uint[] ids) in lists.OrderBy(list => (uint)list.Type))
            writer.Write(type).WriteList<uint>(ids);
    }

    private void Select(Subject[] subjects)
    {
        HashSet<uint> ids = [.. subjects.Where(subject => _subjectNames.Contains(subject.Name)).Select(s => s.Id)];
        _subjectIds = ids.Count > 0 ? IdList([.. ids]) : [NoId];
        _hidden = [.. subjects.Where(subject => !ids.Contains(subject.Id))];
    }

    private static uint[] IdList(uint[] ids) => [.. ids.Distinct().Order()];
}
