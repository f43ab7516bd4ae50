using System.Text.RegularExpressions;

namespace DataStream.Formats.C3d;

/// <summary>One of the file's analog channels, under the two names that a client asks for.</summary>
internal readonly record struct C3dOutput(int Channel, string OutputName, string ComponentName);

/// <summary>A device as clients see it. Names hold a byte in each char.</summary>
internal sealed partial record C3dDevice(string Name, C3dPlate? Plate, C3dOutput[] Outputs)
{
    private const string RestName = "Analog";

    /// <summary>
    /// The plates, then the devices that Nexus's descriptions name if those are asked for, then one with every other
    /// analog channel.
    /// </summary>
    public static C3dDevice[] Of(C3dFile file)
    {
        const string Flag = C3dOptions.CapturedDevicesFlag;
        Origin?[] origins = [.. file.Channels.Select((channel, i) => OriginOf(channel, file.ChannelDescriptions[i]))];
        if (file.Options.CapturedDevices)
        {
            if (!origins.OfType<Origin>().Any())
                file.Warn($"{Flag} does nothing: no analog channel has a description like 'Analog EMG::Voltage [5,1]'");
            return Arrange(file, origins);
        }
        string[] hidden = [.. Arrange(file, origins).Where(device => device is { Plate: null, Name: not RestName })
            .Select(device => $"'{Names.Readable(device.Name)}'")];
        if (hidden.Length > 0)
        {
            string some = string.Join(", ", hidden.Take(3)) + (hidden.Length > 3 ? " and more" : "");
            file.Warn($"the channels of {some} are in the device '{RestName}'; {Flag} restores the captured devices");
        }
        return Arrange(file, new Origin?[origins.Length]);
    }

    public static bool IsNamedIn(string description) => Description().IsMatch(description);

    private static C3dDevice[] Arrange(C3dFile file, Origin?[] origins)
    {
        // A plate gives its load as outputs already, so its own channels stay with the rest.
        HashSet<int> measuring = [.. file.Plates.SelectMany(plate => plate.Channels)];
        var described = Enumerable.Range(0, origins.Length).Where(i => origins[i] is not null && !measuring.Contains(i))
            .ToLookup(i => origins[i]!.Device);
        C3dOutput[] OutputsOf(IEnumerable<int> channels) =>
            Distinct(channels.Select(i => new C3dOutput(i, origins[i]!.Output, origins[i]!.Component)));

        List<C3dDevice> devices = [];
        HashSet<(string, string)> plates = [];
        foreach (C3dPlate plate in file.Plates)
        {
            Origin? origin = origins[plate.Channels[0]];
            // Clients take every further output of a plate to be in volts.
            IEnumerable<int> voltages = origin is not null && plates.Add(origin.Device)
                ? described[origin.Device].Where(i => C3dUnits.SiName(file.Channels[i].Unit) == "volt")
                : [];
            devices.Add(new(origin?.Device.Name ?? $"Force Plate {plate.Number}", plate, OutputsOf(voltages)));
        }
        devices.AddRange(described.Where(group => !plates.Contains(group.Key))
            .Select(group => new C3dDevice(group.Key.Name, null, OutputsOf(group))));

        int[] rest = [.. Enumerable.Range(0, origins.Length)
            .Except(devices.SelectMany(device => device.Outputs).Select(output => output.Channel))];
        string[] labels = Unique(rest.Select(i => file.Channels[i].Label), i => $"Channel{rest[i] + 1}");
        if (rest.Length > 0)
            devices.Add(new(RestName, null, [.. rest.Zip(labels, (i, name) => new C3dOutput(i, name, name))]));
        string[] names = Unique(devices.Select(device => device.Name), _ => RestName);
        return [.. devices.Zip(names, (device, name) => device with { Name = name })];
    }

    private static C3dOutput[] Distinct(IEnumerable<C3dOutput> outputs) =>
    [
        .. outputs.GroupBy(output => output.OutputName).SelectMany(group => group.Zip(
            Unique(group.Select(output => output.ComponentName), i => $"Channel{group.ElementAt(i).Channel + 1}"),
            (output, name) => output with { ComponentName = name })).OrderBy(output => output.Channel),
    ];

    private static string[] Unique(IEnumerable<string> names, Func<int, string> fallback) =>
        [.. Names.Unique([.. names], fallback).Select(name => Names.Label(name))];

    // Nexus 2 labels a channel "Output.Component", and Nexus 1 by its component alone.
    private static Origin? OriginOf(C3dChannel channel, string description)
    {
        if (Description().Match(description) is not { Success: true, Groups: var parts })
            return null;
        string output = parts["output"].Success ? parts["output"].Value : channel.Label.Split('.')[0];
        bool isPrefixed = channel.Label.StartsWith($"{output}.", StringComparison.Ordinal);
        return new Origin((parts["device"].Value, parts["id"].Value), output,
            isPrefixed ? channel.Label[(output.Length + 1)..] : channel.Label);
    }

    [GeneratedRegex(@"^(?<device>.+?)(::(?<output>.+))? \[(?<id>[0-9]+)(,[0-9]+)?\]$")]
    private static partial Regex Description();

    private sealed record Origin((string Name, string Id) Device, string Output, string Component);
}
