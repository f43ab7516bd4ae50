using System.Numerics;
using System.Text.Json.Nodes;
using DataStream.Core.Frames;
using DataStream.Formats.Export;

namespace DataStream.Formats.Gltf;

/// <summary>Writes an animated .glb: a skinned stick figure for each subject, and a ball for each marker.</summary>
internal sealed class GltfExporter : IExporter
{
    private const double MarkerRadius = 0.01, JointRadius = 0.02;

    private readonly Survey _survey;
    private readonly GlbFile _file;
    private readonly Animation _animation;
    private readonly JsonObject _scene;
    private readonly Timeline _timeline = new();
    private readonly Tracked _tracked = new();
    private readonly AnimatedNode[] _joints;
    private readonly AnimatedNode?[] _markers;

    // By segment: where a player puts it in the world.
    private readonly Placement[] _played;
    private long _guessed;

    /// <param name="output">It must be able to seek.</param>
    /// <param name="name">Of the scene and its animation.</param>
    /// <exception cref="InvalidDataException">The format cannot hold what the survey found.</exception>
    public GltfExporter(Survey survey, Stream output, string name)
    {
        if (survey.Segments.Count == 0 && survey.Sightings.Markers.All(marker => marker.First is null))
            throw new InvalidDataException("it has no segments or labeled markers to animate");
        (_survey, _file) = (survey, new GlbFile(output));
        _file.Json["scene"] = _file.Append("scenes", _scene = new JsonObject { ["name"] = name });
        _animation = new Animation(_file, name, survey);
        (_joints, _played) = (new AnimatedNode[survey.Segments.Count], new Placement[survey.Segments.Count]);
        _markers = new AnimatedNode?[survey.Markers.Count];
        AddSkeletons();
        AddMarkers();
        _file.Start();
    }

    public IEnumerable<string> Warnings
    {
        get
        {
            const Content Kept = Content.Segments | Content.Markers;
            foreach (string warning in Omissions.Of(_survey, Kept, "and players will glide across them"))
                yield return warning;
            if (_markers.Count(marker => marker is null) is > 0 and int unseen)
                yield return $"{unseen} markers are never seen, and are left out";
            Sightings seen = _survey.Sightings;
            if (seen.Segments.Any(segment => !segment.IsAlwaysSeen) || seen.Markers.Any(marker => marker.Changes > 0))
                yield return "glTF has no gaps: a marker or segment has a scale of 0 while it is not seen";
            if (_guessed > 0)
                yield return $"{_guessed} keys hold a segment that is not seen, to carry those below it that are";
        }
    }

    public void Write(Frame frame)
    {
        _timeline.Advance(frame);
        _animation.Advance(_timeline.Ticks);
        _tracked.Read(_survey, frame);
        if ((_tracked.Segments.Length, _tracked.Markers.Length) != (_joints.Length, _markers.Length))
            throw GlbFile.InputChanged();
        foreach (int segment in _survey.Tree.Order)
        {
            Placement parent = ParentIn(_played, segment);
            _joints[segment].Write(parent.Inverse() * _tracked.Segments[segment], _tracked.Branches[segment]);
            _played[segment] = _tracked.Segments[segment] ?? parent * _joints[segment].Local;
            _guessed += _tracked.Branches[segment] && _tracked.Segments[segment] is null ? 1 : 0;
        }
        for (int i = 0; i < _markers.Length; i++)
            _markers[i]?.Write(Placement.At(_tracked.Markers[i]), isShown: _tracked.Markers[i] is not null);
    }

    public void Finish() => _file.Finish();

    private Placement ParentIn(Placement[] poses, int segment) =>
        _survey.Tree.ParentOf(segment) is not SegmentTree.World and int parent ? poses[parent] : Placement.Identity;

    private void AddSkeletons()
    {
        int? material = null;
        var bound = new Placement[_joints.Length];
        foreach (IGrouping<string, int> segments in _survey.Tree.Order.GroupBy(i => _survey.Segments[i].Subject))
        {
            material ??= AddMaterial("Bone", 0.2f, 0.5f, 0.9f);
            AddSkeleton(Names.Readable(segments.Key), [.. segments], bound, material.Value);
        }
    }

    /// <param name="segments">Each after its parent.</param>
    /// <param name="bound">Takes where each is in the world, at rest.</param>
    private void AddSkeleton(string subject, int[] segments, Placement[] bound, int material)
    {
        if (segments.Length > ushort.MaxValue)
            throw new InvalidDataException($"{subject} has more than the {ushort.MaxValue} joints that glTF allows");
        // Importers make an armature of the node above the joints.
        JsonNode armature = AddNode(subject, parent: null).Json;
        var skin = new JsonObject { ["name"] = subject };
        var mesh = new MeshBuilder();
        Dictionary<int, (JsonNode Node, int Joint)> added = [];
        // The neutral pose is what a skeleton is retargeted from, unless it puts every joint in one place.
        bool hasLimbs = segments.Any(segment => _survey.Tree.ParentOf(segment) != SegmentTree.World
            && _survey.Tree.StaticPoseOf(segment)?.Position.Length > 0);
        foreach ((int joint, int segment) in segments.Index())
        {
            Sighting sighting = _survey.Sightings.Segments[segment];
            Placement? neutral = hasLimbs ? _survey.Tree.StaticPoseOf(segment) : null;
            Placement rest = neutral ?? sighting.First ?? Placement.Identity;
            bound[segment] = ParentIn(bound, segment) * rest;
            int parent = _survey.Tree.ParentOf(segment);
            (int node, JsonNode json) = AddNode(Names.Readable(_survey.Segments[segment].Name),
                parent == SegmentTree.World ? armature : added[parent].Node, rest);
            added[segment] = (json, GlbFile.Append(skin, "joints", node));
            _joints[segment] = new AnimatedNode(_animation, node, sighting, rest, turns: true);
            mesh.Ball(bound[segment].Position, JointRadius, joint);
            if (parent != SegmentTree.World && !IsTheLab(parent))
                mesh.Bone(bound[parent].Position, added[parent].Joint, bound[segment].Position, joint);
        }
        skin["inverseBindMatrices"] =
            _file.Add([.. segments.Select(segment => bound[segment].Inverse().ToGltf())], isOfVertices: false);
        JsonNode body = AddNode($"{subject} body", parent: null).Json;
        body["mesh"] = mesh.AddTo(_file, subject, material, isSkinned: true);
        body["skin"] = _file.Append("skins", skin);
    }

    /// <summary>Markerless systems hang the body from a root that stays at the origin. No limb leads there.</summary>
    private bool IsTheLab(int segment) => _survey.Tree.ParentOf(segment) == SegmentTree.World
        && _survey.Sightings.Segments[segment].First?.Position.Length == 0;

    private void AddMarkers()
    {
        int? ball = null;
        foreach (IGrouping<string, int> markers in Enumerable.Range(0, _markers.Length)
            .Where(i => _survey.Sightings.Markers[i].First is not null).GroupBy(i => _survey.Markers[i].Subject))
        {
            string subject = Names.Readable(markers.Key);
            JsonNode group = AddNode($"{subject} markers", parent: null).Json;
            foreach (int marker in markers)
            {
                Sighting sighting = _survey.Sightings.Markers[marker];
                Placement first = sighting.First!.Value;
                (int node, JsonNode json) =
                    AddNode($"{subject}:{Names.Readable(_survey.Markers[marker].Name)}", group, first);
                json["mesh"] = ball ??= new MeshBuilder().Ball(default, MarkerRadius)
                    .AddTo(_file, "Marker", AddMaterial("Marker", 1, 0.4f, 0.05f), isSkinned: false);
                _markers[marker] = new AnimatedNode(_animation, node, sighting, first, turns: false);
            }
        }
    }

    private (int Index, JsonNode Json) AddNode(string name, JsonNode? parent, Placement? rest = null)
    {
        var node = new JsonObject { ["name"] = name };
        if (rest is var (position, rotation))
        {
            (Vector3 at, Vector4 turn) = (position.ToGltf(), rotation.ToGltf());
            node["translation"] = GlbFile.List(at.X, at.Y, at.Z);
            node["rotation"] = GlbFile.List(turn.X, turn.Y, turn.Z, turn.W);
        }
        int index = _file.Append("nodes", node);
        GlbFile.Append(parent ?? _scene, parent is null ? "nodes" : "children", index);
        return (index, node);
    }

    private int AddMaterial(string name, float red, float green, float blue) => _file.Append("materials", new JsonObject
    {
        ["name"] = name,
        ["pbrMetallicRoughness"] =
            new JsonObject { ["baseColorFactor"] = GlbFile.List(red, green, blue, 1), ["metallicFactor"] = 0 },
    });
}
