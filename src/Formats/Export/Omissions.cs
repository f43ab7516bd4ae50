namespace DataStream.Formats.Export;

[Flags]
internal enum Content
{
    Segments = 1,
    Markers = 2,
    UnlabeledMarkers = 4,
    ForcePlates = 8,
}

/// <summary>Warns of what a file holds and an export does not.</summary>
internal static class Omissions
{
    /// <param name="gaps">What the format makes of missing frames.</param>
    public static IEnumerable<string> Of(Survey survey, Content kept, string gaps)
    {
        (bool IsLost, string Name)[] kinds =
        [
            (!kept.HasFlag(Content.Segments) && survey.Segments.Count > 0, "segments"),
            (!kept.HasFlag(Content.Markers) && survey.Markers.Count > 0, "markers"),
            (!kept.HasFlag(Content.UnlabeledMarkers) && survey.MostUnlabeled > 0, "unlabeled markers"),
            (!kept.HasFlag(Content.ForcePlates) && survey.Plates.Any(), "force plates"),
            (survey.Sampled.Any(each => survey.Signals[each.Signal].Kind == SignalKind.Output), "analog channels"),
            (survey.HasTimecode, "timecode"),
            (survey.Source?.Events.Count > 0, "events"),
        ];
        if (kinds.Where(kind => kind.IsLost).Select(kind => kind.Name).ToArray() is [_, ..] lost)
            yield return $"this format leaves out the input's {string.Join(", ", lost)}";
        if (survey.Missing > 0)
            yield return $"{survey.Missing} frames are missing from the recording, {gaps}";
    }
}
