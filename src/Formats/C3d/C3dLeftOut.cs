namespace DataStream.Formats.C3d;

/// <summary>Names the parameters of a capture that an export of it does not have.</summary>
internal static class C3dLeftOut
{
    private const int MostNames = 30;

    private static readonly string[] RewrittenGroups =
    [
        "POINT", "ANALOG", "FORCE_PLATFORM", "SUBJECTS", "TRIAL", "MANUFACTURER", "EVENT", "EVENT_CONTEXT", "ROTATION",
    ];

    /// <summary>What these say is in the new file in another form, or has a warning of its own.</summary>
    private static readonly string[] Superseded =
    [
        "POINT:LONG_FRAMES", "POINT:TYPE_GROUPS", "ANALOG:OFFSETS", "FORCE_PLATFORM:CAL_MATRIX",
        "FORCE_PLATFORM:FPCOPPOLY",
    ];

    /// <summary>These are written whenever the chosen frames and subjects have what they describe.</summary>
    private static readonly string[] WrittenAsNeeded =
    [
        "EVENT:USED", "EVENT:CONTEXTS", "EVENT:LABELS", "EVENT:DESCRIPTIONS", "EVENT:SUBJECTS", "EVENT:TIMES",
        "EVENT:ICON_IDS", "EVENT:GENERIC_FLAGS", "ROTATION:USED", "ROTATION:RATE", "ROTATION:RATIO", "ROTATION:LABELS",
        "ROTATION:DATA_START",
    ];

    /// <param name="written">The keys of the new file's parameters.</param>
    public static IEnumerable<string> Warnings(C3dCapture capture, IReadOnlySet<string> written)
    {
        C3dParameters parameters = capture.File.Parameters;
        if (parameters.Keys.Select(GroupOf).Except(RewrittenGroups).ToArray() is [_, ..] groups)
            yield return $"these groups of parameters are left out: {Listed(groups)}";

        HashSet<string> covered = [.. written, .. Superseded, .. WrittenAsNeeded,
            .. capture.Roles.Lists.Select(list => $"POINT:{list.Name}")];
        bool IsCovered(string key) => covered.Contains(key) || IsUnitOfPoints(key)
            || (covered.Contains(FirstPartOf(key)) && parameters.IsList(FirstPartOf(key)));
        string[] lost = [.. parameters.Keys.Where(
            key => RewrittenGroups.Contains(GroupOf(key)) && !IsCovered(key) && !parameters.IsBlank(key))];
        if (lost.Length > 0)
            yield return $"these parameters are left out: {Listed(lost)}";
    }

    private static string GroupOf(string key) => key.Split(':')[0];

    // Nexus states the units of angles, powers and so on whether or not any point has them.
    private static bool IsUnitOfPoints(string key) =>
        GroupOf(key) == "POINT" && key.EndsWith("_UNITS", StringComparison.Ordinal);

    // A long list goes on in NAME2, NAME3 and so on.
    private static string FirstPartOf(string key) => key.TrimEnd([.. "0123456789"]);

    private static string Listed(string[] names) => Names.Listed([.. names.Select(Names.Readable)], MostNames);
}
