using System.Net.Sockets;

namespace DataStream.Core.Network;

internal enum EndKind
{
    /// <summary>The server hung up.</summary>
    Closed,

    /// <summary>Its machine stopped answering, which a cable or a wireless link can mend.</summary>
    DeadLink,

    /// <summary>It sent bytes that we cannot read.</summary>
    Malformed,

    /// <summary>The fault is on our side, such as want of memory.</summary>
    Internal,

    Other,
}

/// <summary>Why an open route ended.</summary>
internal sealed record RouteEnd(EndKind Kind, string Reason)
{
    public static readonly RouteEnd Closed = new(EndKind.Closed, "the connection was closed by the server");

    public static readonly RouteEnd DeadLink = new(
        EndKind.DeadLink, "the link is dead: the server's machine stopped answering, and the connection timed out");

    public static readonly RouteEnd Deaf = new(EndKind.Other, "the server has stopped reading requests");

    public static RouteEnd Of(Exception exception) => new(EndKind.Internal, Failures.Describe(exception));

    public static RouteEnd Of(SocketError error) => error switch
    {
        SocketError.Success or SocketError.ConnectionReset or SocketError.Shutdown or SocketError.ConnectionAborted =>
            Closed,
        SocketError.TimedOut or SocketError.HostUnreachable or SocketError.HostDown or SocketError.NetworkUnreachable
            or SocketError.NetworkDown or SocketError.NetworkReset => DeadLink,
        _ => new(EndKind.Other, $"the connection failed: {new SocketException((int)error).Message}"),
    };
}
