namespace DataStream.Formats.Export;

[Flags]
internal enum Content
{
    Segments = 1,
    Markers = 2,
    UnlabeledMarkers = 4,
    ForcePlates = 8,
    Analog = 16,
    Timecode = 32,
    WholeFrames = Segments | Markers | UnlabeledMarkers | ForcePlates | Analog | Timecode,
}

/// <summary>Warns of what a file holds and an export does not.</summary>
internal static class Omissions
{
    /// <param name="gaps">What the format makes of missing frames.</param>
    public static IEnumerable<string> Of(Survey survey, Content kept, string gaps)
    {
        (Content Kind, bool IsHeld, string Name)[] kinds =
        [
            (Content.Segments, survey.HasPosesOfTheirOwn, "segments"),
            (Content.Markers, survey.Markers.Count > 0, "markers"),
            (Content.UnlabeledMarkers, survey.MostUnlabeled > 0, "unlabeled markers"),
            (Content.ForcePlates, survey.Plates.Any(), "force plates"),
            (Content.Analog, survey.Sampled.Any(each => survey.Signals[each.Signal].Kind == SignalKind.Output),
                "analog channels"),
            (Content.Timecode, survey.HasTimecode, "timecode"),
            (default, survey.Source?.ModelOutputs.Count > 0, "model outputs"),
            (default, survey.Source?.Events.Count > 0, "events"),
        ];
        string[] lost = [.. kinds.Where(each => each.IsHeld && (kept & each.Kind) == 0).Select(each => each.Name)];
        if (lost.Length > 0)
            yield return $"this format leaves out the input's {string.Join(", ", lost)}";
        if (survey.Missing > 0)
            yield return $"{survey.Missing} frames are missing from the recording, {gaps}";
    }
}
