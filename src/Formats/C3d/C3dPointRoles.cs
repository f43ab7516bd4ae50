using System.Text.RegularExpressions;
using DataStream.Core.Geometry;

namespace DataStream.Formats.C3d;

/// <summary>A subject's markers: their names, and where each is among the file's points.</summary>
internal sealed record C3dSubject(byte[] Name, byte[][] MarkerNames, int[] Points)
{
    /// <summary>Decodes the markers into the start of <paramref name="room"/>.</summary>
    public Span<Vec3?> Read(C3dFrame frame, Span<Vec3?> room)
    {
        for (int i = 0; i < Points.Length; i++)
            room[i] = frame.Point(Points[i]);
        return room[..Points.Length];
    }
}

/// <summary>Sorts a file's points into subjects' markers and unlabeled markers, and leaves model outputs out.</summary>
internal sealed partial class C3dPointRoles
{
    public const int MaxSubjects = 10_000;

    private const string DefaultSubject = "Subject";
    private const int MaxDeclaredSubjects = 255;

    private static readonly string[] OutputLists = ["ANGLES", "FORCES", "MOMENTS", "POWERS", "SCALARS", "REACTIONS"];

    public C3dPointRoles(C3dFile file)
    {
        HashSet<string> outputs = ModelOutputs(file.Parameters);
        (string Name, string Prefix)[] declared = DeclaredSubjects(file.Parameters);
        (string Name, string Prefix)[] prefixed =
            [.. declared.Where(subject => subject.Prefix != "").OrderByDescending(subject => subject.Prefix.Length)];
        List<(string? Subject, string Label, int Point)> markers = [];
        for (int point = 0; point < file.PointLabels.Count; point++)
        {
            string whole = file.PointLabels[point];
            (string? subject, string label) = Split(whole, prefixed);
            if (outputs.Count > 0 ? outputs.Contains(whole) || outputs.Contains(label) : GaitOutput().IsMatch(label))
                Outputs.Add(point);
            else if (UnlabeledName().IsMatch(label))
                Unlabeled.Add(point);
            else
                markers.Add((subject, label, point));
        }

        // Labels with no prefix belong to a declared subject that no prefix has claimed.
        HashSet<string?> claimed = [.. markers.Select(marker => marker.Subject)];
        string rest = declared.Where(subject => !claimed.Contains(subject.Name))
            .OrderBy(subject => subject.Prefix != "").Select(subject => subject.Name).FirstOrDefault(DefaultSubject);
        foreach (var group in markers.GroupBy(marker => marker.Subject ?? rest))
        {
            int[] points = [.. group.Select(marker => marker.Point)];
            byte[][] names = Names.Unique([.. group.Select(marker => marker.Label)], i => $"Point{points[i] + 1}");
            Subjects.Add(new C3dSubject(Names.Bytes(group.Key), names, points));
        }
        if (Subjects.Count > MaxSubjects)
            throw C3dLayout.PastLimit($"{Subjects.Count} subjects", $"{MaxSubjects}");
    }

    /// <summary>In the order of their first markers.</summary>
    public List<C3dSubject> Subjects { get; } = [];

    public List<int> Unlabeled { get; } = [];

    public List<int> Outputs { get; } = [];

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

    // TYPE_GROUPS pairs each list with the name of its type. Lists of positions, like MODELED_MARKERS, stay markers.
    private static HashSet<string> ModelOutputs(C3dParameters parameters)
    {
        IEnumerable<string> custom = parameters.Texts("POINT:TYPE_GROUPS").Take(2 * byte.MaxValue)
            .Select(name => name.ToUpperInvariant()).Chunk(2)
            .Where(pair => parameters.Text($"POINT:{pair[^1]}_UNITS") is not "" and string unit
                && C3dUnits.Millimetres(unit) is null)
            .Select(pair => pair[0]);
        return [.. OutputLists.Union(custom).SelectMany(list => parameters.Texts($"POINT:{list}"))
            .Take(ushort.MaxValue).Where(label => label != "")];
    }

    [GeneratedRegex(@"^\*[0-9]+$")]
    private static partial Regex UnlabeledName();

    // Plug-in Gait's names, for a file that lost its lists on the way through another tool.
    [GeneratedRegex("^[LR]([A-Z][A-Za-z]+(Angles?|Force|Moment|Power)|NormalisedGRF)$")]
    private static partial Regex GaitOutput();
}
