using DataStream.Cli.Live;
using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Network;
using DataStream.Core.Wire;

namespace DataStream.Cli.Check;

/// <summary>Every problem that <c>vds check</c> knows, and what to do about it.</summary>
internal static class Diagnosis
{
    private const string GoLive = "Switch the Vicon software to live mode, or play a trial, and make sure that it is "
        + "not paused and that its cameras are connected.";

    private const string PleaseReport = "Please report it, with the file that 'vds record' makes and the name and "
        + "version of the Vicon software.";

    public static Problem NameUnknown(string host, string error) => SourceFile.IsNamedBy(host)
        ? new("name_unknown", null, Syntax.NotAHost(host), Syntax.FileAdvice)
        : new("name_unknown", null, error, "Check the spelling, or use the IP address of the PC that runs the Vicon "
            + "software (ipconfig shows it there).");

    public static Problem Unreachable(string host, string error) =>
        HostAddress.ParseRoutes(host, out _).All(route => route.Port is 800 or 3883 or 51001)
            ? OtherProtocol(error)
            : new("unreachable", null, error,
                "Start Nexus, Tracker, Shogun or Evoke on that PC, and let its TCP port "
                + $"({Protocol.DefaultPort} unless changed) through the firewall. The PC may have several addresses: "
                + "use the one on this machine's network.");

    public static Problem OtherProtocol(string error) => new("other_protocol", null, error,
        $"That port seems to belong to another protocol. DataStream is normally on TCP port {Protocol.DefaultPort}, "
        + "which is used when the host is given without one.");

    public static Problem NoFrames(double seconds, string? traffic) => traffic is null
        ? new("no_frames", null, $"no frame came in {seconds} s", GoLive)
        : new("no_frames", null, $"no frame came in {seconds} s, but {traffic}",
            $"If the system is live, this library cannot read it. {PleaseReport}");

    public static Problem Lost(RouteEnd loss) => new("connection_lost", null, loss.Reason, loss.Kind switch
    {
        EndKind.Malformed => $"The system is sending, but this library cannot read it. {PleaseReport}",
        EndKind.Internal => "The fault is on this machine, not in the Vicon system.",
        EndKind.DeadLink => "Check the cable or the Wi-Fi link, and that the PC is still on.",
        _ => "See whether the Vicon software is still running, and check the cable or the Wi-Fi link.",
    });

    public static IEnumerable<Problem> Of(Census census, double timeout)
    {
        if (census.Flaw is { } flaw)
            yield return new("short_object", null, flaw, $"The rest of the stream is read as usual. {PleaseReport}");
        if (census.Loss is { } loss)
            yield return Lost(loss);
        else if (census.Probed == 0)
            yield return new("stalled", null, $"frames stopped: none came in {timeout} s", GoLive);
        if (census.Freezes.Find() is { } freezes)
            yield return Frozen(freezes);
        if (census.Health.Gaps > 0)
        {
            yield return new("gaps", null,
                $"the server left out {census.Health.Missed} of {census.Health.Missed + census.Health.Frames} frames",
                "Its PC or the network cannot keep up. Lower the frame rate or the processing load, or use a cable "
                + "instead of Wi-Fi.");
        }
        foreach (Problem problem in Unposed(census).Concat(Withheld(census)))
            yield return problem;
    }

    private static Problem Frozen(Freezes freezes)
    {
        string what = $"the stream froze {(freezes.Count > 1 ? $"{freezes.Count} times, for up to" : "for")} "
            + $"{freezes.Longest:0.00} s, and then";
        return freezes.Burst > 0
            ? new("freezes", null, $"{what} {freezes.Burst} frames came in a burst",
                "Frames are held up on the way, so a program gets none and then old ones. On Wi-Fi, turn off power "
                + "saving (on Linux: iw dev wlan0 set power_save off) and background scans, or use a cable. Otherwise "
                + "look for a VPN, a virus scanner or a heavy load on the PC that runs the Vicon software.")
            : new("freezes", null, $"{what} went on without catching up",
                "The server itself seems to have paused. See whether the Vicon software was paused or busy, and "
                + "whether its PC is overloaded or saves power.");
    }

    // A subject at the edge of the volume shows a few markers now and then; that is no fault.
    private static IEnumerable<Problem> Unposed(Census census) =>
        from tally in census.Inventory.Subjects
        where tally.Posed == 0 && 2 * tally.Fittable > tally.Frames
        let name = Csv.Readable(tally.Subject.Name)
        select new Problem("no_pose", name, $"subject '{name}' has markers but never a pose",
            "In Nexus, set Processing Output Level to Kinematic Fit (under Local Vicon System), and make sure that "
            + "the subject is calibrated.");

    // Servers offer every kind that they know, so one that is absent is a fault only if the scene calls for it.
    private static IEnumerable<Problem> Withheld(Census census)
    {
        SubjectTally[] posed = [.. census.Inventory.Subjects.Where(tally => tally.Posed > 0)];
        if (census.IsWithheld(DataKind.Markers) && posed.Any(tally => tally.Subject.MarkerNames.Count > 0))
        {
            yield return NeverSent(DataKind.Markers,
                "Markers will read as occluded, although their subjects are tracked. Turn on marker output in the "
                + "Vicon software, or use the segments.");
        }
        if (census.IsWithheld(DataKind.Lightweight) && posed.Length > 0 && census.ProbeSawSubjects)
        {
            yield return NeverSent(DataKind.Lightweight,
                "Every segment will read as occluded after EnableLightweightSegmentData. Use EnableSegmentData.");
        }
        IEnumerable<DeviceTally> devices = census.Inventory.Devices;
        foreach (DeviceTally tally in devices.Where(each => each.Samples == 0 && each.Device.Outputs.Length > 0))
        {
            string name = Csv.Readable(tally.Device.Name);
            yield return new("no_samples", name, $"device '{name}' is listed but never sends a sample",
                "Its outputs will read as occluded. Make sure that it is powered, connected, and enabled in the Vicon "
                + "software.");
        }
    }

    private static Problem NeverSent(DataKind kind, string advice) =>
        new("never_sent", kind.Key, $"{kind.Title} are offered but never sent", advice);
}
