using System.Globalization;
using System.Net;
using System.Net.Sockets;
using DataStream.Core.Wire;

namespace DataStream.Core.Network;

/// <summary>One route to a server: <c>name[@adapter][:port]</c>. An IPv6 address goes in brackets.</summary>
/// <param name="IsMulticast">Whether the name is a group to join on the adapter, and not a server.</param>
internal sealed record HostAddress(string Name, int Port, string? Adapter = null, bool IsMulticast = false)
{
    public const int MaxRoutes = 16;

    public override string ToString() => Name.Contains(':') ? $"[{Name}]:{Port}" : $"{Name}:{Port}";

    /// <summary>Words for a failure to connect, with a hint when the port is that of another protocol.</summary>
    public string Explain(string reason) => $"{this}: {reason}" + Port switch
    {
        800 => " (port 800 is Vicon's older real-time protocol; DataStream is on 801)",
        3883 => " (port 3883 is VRPN; DataStream is on 801)",
        51001 => " (port 51001 is Tracker's UDP object stream; DataStream is on TCP port 801)",
        _ => "",
    };

    /// <summary>The usable routes of <c>host;host</c>. With none, <paramref name="error"/> says why.</summary>
    public static List<HostAddress> ParseRoutes(string text, out string error)
    {
        List<HostAddress> routes = [];
        error = "the host name is empty";
        foreach (string part in text.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            if (Parse(part, Protocol.DefaultPort, out string problem) is { } route)
                routes.Add(route);
            else
                error = problem;
        }
        if (routes.Count <= MaxRoutes)
            return routes;
        error = $"{routes.Count} routes are past the limit of {MaxRoutes}";
        return [];
    }

    public static HostAddress? Parse(string text, int defaultPort, out string error)
    {
        int colon = text.LastIndexOf(':'), port = defaultPort;
        bool hasPort = colon > text.LastIndexOf(']');
        string[] names = (hasPort ? text[..colon] : text).Split('@', 2, StringSplitOptions.TrimEntries);
        string portText = hasPort ? text[(colon + 1)..].Trim() : "";
        error = names switch
        {
            ["", ..] => $"'{text}' has no host name",
            [_, ""] => $"'{text}' has no adapter address after the '@'",
            _ when names.Any(name => name.Contains(':') && !name.StartsWith('[')) =>
                $"'{text}' is not host:port; put an IPv6 address in brackets",
            _ when hasPort && !TryParsePort(portText, out port) =>
                $"the port '{portText}' of '{text}' is not a number from 0 to 65535",
            _ => "",
        };
        if (error != "" && text.Contains("://"))
            error = $"'{text}' has a scheme, but a host is only name[:port]; leave out any scheme such as tcp://";
        string? adapter = names.Length > 1 ? Bare(names[1]) : null;
        return error == "" ? new HostAddress(Bare(names[0]), port, adapter) : null;
    }

    /// <summary>Parses <c>group[:port]</c>, the group being a multicast or the broadcast address.</summary>
    public static IPEndPoint? ParseMulticast(string text, out string error)
    {
        if (Parse(text, Protocol.DefaultMulticastPort, out error) is not { } address)
            return null;
        if (address.Adapter is null && IPAddress.TryParse(address.Name, out IPAddress? group)
            && group.AddressFamily == AddressFamily.InterNetwork
            && (group.GetAddressBytes()[0] is >= 224 and <= 239 || group.Equals(IPAddress.Broadcast)))
        {
            return new IPEndPoint(group, address.Port);
        }
        error = $"'{text}' is not a multicast address (224.0.0.0 to 239.255.255.255, or 255.255.255.255)";
        return null;
    }

    /// <summary>A name's addresses, IPv4 first since Vicon's servers listen there. It can block.</summary>
    /// <exception cref="ConnectionException">The name did not resolve.</exception>
    public static IPAddress[] Resolve(string name)
    {
        try
        {
            IPAddress[] found =
                IPAddress.TryParse(name, out IPAddress? literal) ? [literal] : Dns.GetHostAddresses(name);
            if (found.Length > 0)
                return [.. found.Distinct().OrderBy(address => address.AddressFamily != AddressFamily.InterNetwork)];
        }
        catch (Exception exception) when (exception is SocketException or ArgumentException)
        {
            // Reported below, in the same words as an empty answer.
        }
        throw new ConnectionException(ConnectionStage.Name, $"the host name '{name}' did not resolve");
    }

    private static string Bare(string name) => name.Trim('[', ']');

    private static bool TryParsePort(string text, out int port) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out port) && port <= ushort.MaxValue;
}
