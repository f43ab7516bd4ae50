namespace DataStream.Formats.C3d;

/// <summary>An event with all that the file says of it. Text holds a byte in each char.</summary>
/// <param name="Seconds">After the file's first frame.</param>
internal sealed record C3dEvent(
    double Seconds, string Label, string Context = "", string Subject = "", string Description = "", int Icon = 0,
    int GenericFlag = 0)
{
    private const int MaxInHeader = 18, LongLabelsKey = 12345;
    private const int KeyOffset = 298, CountOffset = 300, TimesOffset = 304, LabelsOffset = 396;

    /// <summary>Those of the EVENT group and of the header, in order of time.</summary>
    public static C3dEvent[] Read(C3dFile file, byte[] header)
    {
        List<C3dEvent> events = FromGroup(file, out int stated);
        // Some writers put an event in both places.
        HashSet<(double, string)> listed = [.. events.Select(each => (each.Seconds, each.Label))];
        C3dEvent[] older = [.. FromHeader(file, header).Where(each => !listed.Contains((each.Seconds, each.Label)))];

        // The file's clock starts at frame 1, even when that has been cropped away.
        double start = (Math.Max(file.Layout.FirstFrame, 1) - 1) / file.Layout.Rate;
        C3dEvent[] timed = [.. events.Concat(older).Where(each => double.IsFinite(each.Seconds))
            .Select(each => each with { Seconds = each.Seconds - start }).OrderBy(each => each.Seconds)];
        if (stated + older.Length - timed.Length is > 0 and int lost)
            file.Warn($"{lost} of {stated + older.Length} events have no time, and are skipped");
        return timed;
    }

    private static List<C3dEvent> FromGroup(C3dFile file, out int stated)
    {
        C3dParameters parameters = file.Parameters;
        double[] times = [.. parameters.Numbers("EVENT:TIMES").Take(2 * ushort.MaxValue)];
        stated = parameters.Number("EVENT:USED") is null
            ? times.Length / 2
            : (int)Math.Min(parameters.Count("EVENT:USED"), ushort.MaxValue);
        int count = Math.Min(stated, times.Length / 2);
        string[] Texts(string name) => parameters.Texts($"EVENT:{name}").Padded(count, "");
        double[] Numbers(string name) => parameters.Numbers($"EVENT:{name}").Padded(count, 0);
        string[] labels = Texts("LABELS"), contexts = Texts("CONTEXTS"), subjects = Texts("SUBJECTS");
        string[] descriptions = Texts("DESCRIPTIONS");
        double[] icons = Numbers("ICON_IDS"), flags = Numbers("GENERIC_FLAGS");
        return [.. labels.Select((label, i) => new C3dEvent((60 * times[2 * i]) + times[(2 * i) + 1],
            label, contexts[i], subjects[i], descriptions[i], (int)icons[i], (int)flags[i]))];
    }

    private static IEnumerable<C3dEvent> FromHeader(C3dFile file, byte[] header)
    {
        C3dProcessor processor = file.Layout.Processor;
        int count = processor.ReadUInt16(header.AsSpan(CountOffset));
        int width = processor.ReadUInt16(header.AsSpan(KeyOffset)) == LongLabelsKey ? 4 : 2;
        return Enumerable.Range(0, count <= MaxInHeader ? count : 0).Select(i => new C3dEvent(
            processor.ReadFloat(header.AsSpan(TimesOffset + (4 * i))),
            file.Parameters.Decode(header.AsSpan(LabelsOffset + (width * i), width))));
    }
}
