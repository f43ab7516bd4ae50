using System.Text.RegularExpressions;
using DataStream.Core.Geometry;

namespace DataStream.Formats.C3d;

/// <summary>A point or a rotation: whose it is, its label without a prefix, and its place in the file.</summary>
internal readonly record struct C3dLabel(string Subject, string Label, int Index);

/// <summary>A list of points in the POINT group, such as ANGLES, whose type is ANGLE and whose unit is deg.</summary>
/// <param name="IsOutputs">False for a list of positions, such as MODELED_MARKERS, which stay markers.</param>
internal sealed record C3dPointList(string Name, string Type, string Unit, bool IsOutputs, HashSet<int> Points);

/// <summary>A subject's segments, and its markers: their names, and where each is among the file's points.</summary>
internal sealed record C3dSubject(byte[] Name, byte[][] MarkerNames, int[] Points, C3dSegment[] Segments)
{
    /// <summary>Decodes the markers into the start of <paramref name="room"/>.</summary>
    public Span<Vec3?> Read(C3dFrame frame, Span<Vec3?> room)
    {
        for (int i = 0; i < Points.Length; i++)
            room[i] = frame.Point(Points[i]);
        return room[..Points.Length];
    }
}

/// <summary>Sorts a file's points and rotations into subjects, unlabeled markers and model outputs.</summary>
internal sealed partial class C3dPointRoles
{
    public const int MaxSubjects = 10_000;

    private const string DefaultSubject = "Subject";
    private const int MaxDeclaredSubjects = 255;

    private static readonly string[] OutputLists = ["ANGLES", "FORCES", "MOMENTS", "POWERS", "SCALARS", "REACTIONS"];

    public C3dPointRoles(C3dFile file)
    {
        (string Name, string Prefix)[] declared = DeclaredSubjects(file.Parameters);
        (string Name, string Prefix)[] prefixed =
            [.. declared.Where(subject => subject.Prefix != "").OrderByDescending(subject => subject.Prefix.Length)];
        (string? Subject, string Label)[] points = [.. file.PointLabels.Select(label => Split(label, prefixed))];
        Lists = ReadLists(file, [.. points.Select(point => point.Label)], out bool listsOutputs);
        HashSet<int> listed = [.. Lists.Where(list => list.IsOutputs).SelectMany(list => list.Points)];
        List<(string? Subject, string Label, int Point)> markers = [], outputs = [];
        foreach ((int point, (string? subject, string label)) in points.Index())
        {
            if (listsOutputs ? listed.Contains(point) : GaitOutput().IsMatch(label))
                outputs.Add((subject, label, point));
            else if (UnlabeledName().IsMatch(label))
                Unlabeled.Add(point);
            else
                markers.Add((subject, label, point));
        }

        // Labels with no prefix belong to a declared subject that no prefix has claimed.
        HashSet<string?> claimed = [.. markers.Select(marker => marker.Subject)];
        string rest = declared.Where(subject => !claimed.Contains(subject.Name))
            .OrderBy(subject => subject.Prefix != "").Select(subject => subject.Name).FirstOrDefault(DefaultSubject);
        var markersOf = markers.ToLookup(marker => marker.Subject ?? rest);
        // Other things with no prefix go with the markers, if those have only one owner.
        string owner = markersOf.Count == 1 ? markersOf.First().Key : rest;
        string outputOwner = markersOf.Count == 0 || markersOf.Contains(owner) ? owner : "";
        Outputs = [.. outputs.Select(each => new C3dLabel(each.Subject ?? outputOwner, each.Label, each.Point))];
        Rotations = [.. file.RotationLabels.Select(label => Split(label, prefixed))
            .Select((each, i) => new C3dLabel(each.Subject ?? owner, each.Label, i))];
        ILookup<string, C3dLabel> rotationsOf = Rotations.ToLookup(rotation => rotation.Subject);
        foreach (string name in markersOf.Select(group => group.Key).Union(rotationsOf.Select(group => group.Key)))
        {
            int[] own = [.. markersOf[name].Select(marker => marker.Point)];
            byte[][] names = Names.Unique([.. own.Select(point => points[point].Label)], i => $"Point{own[i] + 1}");
            C3dSegment[] segments = C3dSkeleton.Of(own.Length > 0 ? name : null, [.. rotationsOf[name]]);
            Subjects.Add(new C3dSubject(Names.Bytes(name), names, own, segments));
        }
        if (Subjects.Count > MaxSubjects)
            throw C3dLayout.PastLimit($"{Subjects.Count} subjects", $"{MaxSubjects}");
    }

    /// <summary>In the order of their first markers, and then those with only rotations.</summary>
    public List<C3dSubject> Subjects { get; } = [];

    public List<int> Unlabeled { get; } = [];

    /// <summary>The points that are no positions. One whose owner is not known has an empty subject.</summary>
    public C3dLabel[] Outputs { get; }

    public C3dLabel[] Rotations { get; }

    public List<C3dPointList> Lists { get; }

    private static (string? Subject, string Label) Split(string label, (string Name, string Prefix)[] prefixed)
    {
        foreach ((string name, string prefix) in prefixed)
        {
            if (!label.StartsWith(prefix, StringComparison.Ordinal))
                continue;
            // A prefix that is declared without its colon must not claim "Bob2:Heel" for Bob.
            string rest = label[prefix.Length..];
            if (prefix[^1] == ':' || rest.IndexOf(':') <= 0)
                return (name, rest.TrimStart(':'));
        }
        int colon = label.IndexOf(':');
        return (colon > 0 ? label[..colon] : null, label[(colon + 1)..]);
    }

    private static (string Name, string Prefix)[] DeclaredSubjects(C3dParameters parameters)
    {
        string[] names = [.. parameters.Texts("SUBJECTS:NAMES").Take(MaxDeclaredSubjects)];
        string[] prefixes = parameters.Number("SUBJECTS:USES_PREFIXES") == 0
            ? []
            : [.. parameters.Texts("SUBJECTS:LABEL_PREFIXES").Take(names.Length)];
        return [.. names.Select((name, i) => (Name: name, Prefix: prefixes.ElementAtOrDefault(i) ?? ""))
            .Where(subject => subject.Name != "")];
    }

    // TYPE_GROUPS pairs each list with the name of its type. A list may leave the subjects' prefixes out.
    private static List<C3dPointList> ReadLists(C3dFile file, string[] unprefixed, out bool listsOutputs)
    {
        C3dParameters parameters = file.Parameters;
        IEnumerable<(string Name, string Type)> types = parameters.Texts("POINT:TYPE_GROUPS").Take(2 * byte.MaxValue)
            .Select(name => name.ToUpperInvariant()).Chunk(2).Select(pair => (pair[0], pair[^1]));
        List<C3dPointList> lists = [];
        listsOutputs = false;
        foreach ((string name, string type) in
            OutputLists.Select(name => (Name: name, Type: name[..^1])).UnionBy(types, list => list.Name))
        {
            HashSet<string> labels = [.. parameters.Texts($"POINT:{name}").Take(ushort.MaxValue).Except([""])];
            if (labels.Count == 0)
                continue;
            string unit = parameters.Text($"POINT:{type}_UNITS");
            bool isOutputs = OutputLists.Contains(name) || (unit != "" && C3dUnits.Millimetres(unit) is null);
            listsOutputs |= isOutputs;
            lists.Add(new C3dPointList(name, type, unit, isOutputs, [.. Enumerable.Range(0, unprefixed.Length)
                .Where(point => labels.Contains(file.PointLabels[point]) || labels.Contains(unprefixed[point]))]));
        }
        return lists;
    }

    [GeneratedRegex(@"^\*[0-9]+$")]
    private static partial Regex UnlabeledName();

    // Plug-in Gait's names, for a file that lost its lists on the way through another tool.
    [GeneratedRegex("^[LR]([A-Z][A-Za-z]+(Angles?|Force|Moment|Power)|NormalisedGRF)$")]
    private static partial Regex GaitOutput();
}
