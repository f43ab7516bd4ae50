using System.Text;
using DataStream.Formats.Export;

namespace DataStream.Formats.Ros;

/// <summary>The topics and frame ids of a bag. Programs depend on these: docs/export-ros.md.</summary>
internal sealed class RosNames
{
    public const string World = "world";
    public const string Transforms = "/tf", StaticTransforms = "/tf_static";
    public const string UnlabeledMarkers = "/mocap/unlabeled_markers";

    /// <summary>Keeps a whole topic well within the 247 characters that ROS allows.</summary>
    private const int LongestToken = 100;

    private readonly Renaming _renaming = new();
    private readonly Dictionary<string, string> _subjects;

    public RosNames(Survey survey, IEnumerable<PlacedPlate> plates)
    {
        string[] subjects = [.. survey.Segments.Items.Concat(survey.Markers.Items).Select(p => p.Subject).Distinct()];
        _subjects = subjects.Zip(_renaming.Fit(subjects, name => Token(name, "Subject"))).ToDictionary();
        SegmentFrames = new string[survey.Segments.Count];
        foreach (IGrouping<string, int> segments in
            Enumerable.Range(0, survey.Segments.Count).GroupBy(i => survey.Segments[i].Subject))
        {
            string[] tokens =
                _renaming.Fit(segments.Select(i => survey.Segments[i].Name), name => Token(name, "Segment"));
            foreach ((int segment, string token) in segments.Zip(tokens))
                SegmentFrames[segment] = $"{_subjects[segments.Key]}/{token}";
        }
        PlateFrames = _renaming.Fit(plates.Select(plate => plate.Name), name => Token(name, "Plate"), World);
    }

    public string[] SegmentFrames { get; }

    /// <summary>They have no slash, so none can be a segment's.</summary>
    public string[] PlateFrames { get; }

    public IEnumerable<string> Warnings => _renaming.Warnings;

    public string PoseTopic(string subject) => $"/mocap/subjects/{_subjects[subject]}/pose";

    public string MarkersTopic(string subject) => $"/mocap/subjects/{_subjects[subject]}/markers";

    public string WrenchTopic(int plate) => $"/mocap/plates/{PlateFrames[plate]}/wrench";

    // ROS takes letters, digits and single underscores. A digit cannot lead, and an underscore there hides the topic.
    private static string Token(string name, string kind)
    {
        string spelled = string.Concat(name.EnumerateRunes().Select(rune =>
            !rune.IsAscii ? $"u{rune.Value:x4}" : Rune.IsLetterOrDigit(rune) ? rune.ToString() : "_"));
        string token = string.Join('_', spelled.Split('_', StringSplitOptions.RemoveEmptyEntries));
        token = token == "" ? kind : char.IsAsciiDigit(token[0]) ? $"{kind}_{token}" : token;
        return token[..Math.Min(token.Length, LongestToken)];
    }
}
