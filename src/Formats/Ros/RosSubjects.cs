using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;
using DataStream.Formats.Export;

namespace DataStream.Formats.Ros;

/// <summary>Writes the subjects of a bag: their transforms, poses and markers.</summary>
internal sealed class RosSubjects
{
    private readonly Survey _survey;
    private readonly RosBag _bag;
    private readonly CdrWriter _cdr = new();
    private readonly Tracked _tracked = new();
    private readonly int _transformsTopic;
    private readonly Dictionary<string, int> _poseTopics;
    private readonly (int Topic, int[] Markers)[] _markerTopics;
    private readonly byte[][] _frames, _markerNames;

    // As last written: by segment, in its parent and in the world, and by marker.
    private readonly Quat[] _localRotations, _globalRotations;
    private readonly Vec3?[] _markers;

    public RosSubjects(Survey survey, RosNames names, RosBag bag)
    {
        (_survey, _bag) = (survey, bag);
        if (survey.Segments.Count > 0)
            _transformsTopic = bag.AddTopic(RosNames.Transforms, RosSchemas.Transforms);
        _poseTopics = survey.Segments.Items.Select(segment => segment.Subject).Distinct()
            .ToDictionary(subject => subject, subject => bag.AddTopic(names.PoseTopic(subject), RosSchemas.Pose));
        _markerTopics = [.. Enumerable.Range(0, survey.Markers.Count).GroupBy(i => survey.Markers[i].Subject)
            .Select(markers => (bag.AddTopic(names.MarkersTopic(markers.Key), RosSchemas.Markers), markers.ToArray()))];
        _frames = [.. names.SegmentFrames.Select(frame => frame.Utf8())];
        _markerNames = [.. survey.Markers.Items.Select(marker => Names.Readable(marker.Name).Utf8())];
        (_localRotations, _globalRotations) = (new Quat[_frames.Length], new Quat[_frames.Length]);
        _markers = new Vec3?[_markerNames.Length];
    }

    /// <summary>How many times a segment was seen and its parent was not.</summary>
    public long Reparented { get; private set; }

    public void Write(Frame frame, long stamp)
    {
        _tracked.Read(_survey, frame);
        WriteTransforms(stamp);
        SceneMap map = _survey.MapOf(frame);
        foreach (Subject subject in frame.Scene.Subjects.All)
        {
            if (subject.Root >= 0 && map.SurveyIndexOf(subject.Root) is var root && _tracked.Segments[root] is { } pose)
            {
                _cdr.Start().Header(stamp, RosMessages.World).Pose(Steady(pose, ref _globalRotations[root]));
                _bag.Write(_poseTopics[_survey.Segments[root].Subject], stamp, _cdr);
            }
        }
        foreach ((int topic, int[] markers) in _markerTopics)
            WriteMarkers(topic, markers, stamp);
    }

    // A quaternion that changed sign would be a jump in a plot.
    private static Placement Steady(in Placement pose, ref Quat last) =>
        pose with { Rotation = last = pose.Rotation.SignedLike(last) };

    private void WriteTransforms(long stamp)
    {
        Placement?[] poses = _tracked.Segments;
        int count = poses.Count(pose => pose is not null);
        if (count == 0)
            return;
        _cdr.Start().Put(count);
        foreach (int segment in _survey.Tree.Order)
        {
            if (poses[segment] is not { } pose)
                continue;
            // Hung from a parent that is not seen, a segment could not be looked up, or would be in the wrong place.
            int parent = _survey.Tree.ParentOf(segment);
            while (parent != SegmentTree.World && poses[parent] is null)
                parent = _survey.Tree.ParentOf(parent);
            Reparented += parent == _survey.Tree.ParentOf(segment) ? 0 : 1;
            (byte[] frame, Placement local) = parent == SegmentTree.World
                ? (RosMessages.World, pose)
                : (_frames[parent], poses[parent]!.Value.Inverse() * pose);
            _cdr.Header(stamp, frame).Text(_frames[segment]).Pose(Steady(local, ref _localRotations[segment]));
        }
        _bag.Write(_transformsTopic, stamp, _cdr);
    }

    // A marker that has just vanished is deleted at its last place.
    private void WriteMarkers(int topic, int[] markers, long stamp)
    {
        int count = 0;
        foreach (int marker in markers)
            count += (_tracked.Markers[marker] ?? _markers[marker]) is null ? 0 : 1;
        _cdr.Start().Put(count);
        foreach (int marker in markers)
        {
            if ((_tracked.Markers[marker] ?? _markers[marker]) is { } position)
                _cdr.Marker(stamp, _markerNames[marker], position, isSeen: _tracked.Markers[marker] is not null);
            _markers[marker] = _tracked.Markers[marker];
        }
        if (count > 0)
            _bag.Write(topic, stamp, _cdr);
    }
}
