using System.Net;
using System.Net.Sockets;
using DataStream.Core.Platform;

namespace DataStream.Core.Network;

/// <summary>
/// Opens one route: resolves its names, and connects or joins the group. Resolving can be neither bounded nor
/// cancelled, so this runs on a thread that nobody waits for.
/// </summary>
internal sealed class Dialer(HostAddress host, double deadline, bool portable, Func<bool> isCancelled)
{
    private const int CancelCheckMilliseconds = 20;

    /// <exception cref="ConnectionException">With the stage that failed, and why.</exception>
    public Route Open()
    {
        string? thread = IPAddress.TryParse(host.Name, out _) ? null : LookupThreads.Enter(deadline);
        try
        {
            return ResolveAndOpen();
        }
        finally
        {
            LookupThreads.Leave(thread);
        }
    }

    private Route ResolveAndOpen()
    {
        IPAddress[] addresses = HostAddress.Resolve(host.Name);
        IPAddress[]? adapters = host.Adapter is null ? null : HostAddress.Resolve(host.Adapter);
        if (host.IsMulticast)
            return Join(new IPEndPoint(addresses[0], host.Port), adapters![0]);
        ConnectionException? firstFailure = null;
        for (int i = 0; i < addresses.Length; i++)
        {
            // One silent address must leave time for the others.
            double now = Clock.System.Now, connectBy = now + ((deadline - now) / (addresses.Length - i));
            try
            {
                return Open(addresses[i], adapters, connectBy);
            }
            catch (ConnectionException failure)
            {
                firstFailure ??= failure;
            }
        }
        throw firstFailure!;
    }

    private Route Open(IPAddress address, IPAddress[]? adapters, double connectBy)
    {
        Socket? socket = null;
        try
        {
            socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            (socket.Blocking, socket.NoDelay) = (false, true);
            KeepAlive.Enable(socket, boundSending: true);
            if (adapters is not null)
                Bind(socket, adapters.MaxBy(local => local.AddressFamily == address.AddressFamily)!);
            Connect(socket, new IPEndPoint(address, host.Port), connectBy);
            return RouteOf(ref socket);
        }
        catch (SocketException exception)
        {
            throw Failure(exception.SocketErrorCode == SocketError.ConnectionRefused
                ? "the connection was refused: nothing listens on that port"
                : $"cannot connect: {exception.Message}");
        }
        finally
        {
            socket?.Dispose();
        }
    }

    private Route Join(IPEndPoint group, IPAddress adapter)
    {
        Socket? socket = new(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp) { Blocking = false };
        try
        {
            socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.ReuseAddress, true);
            socket.ReceiveBufferSize = Route.BufferSize;
            // Binding to the group keeps out other groups on the same port, but only Linux allows it for every group.
            socket.Bind(OperatingSystem.IsLinux() ? group : new IPEndPoint(IPAddress.Any, group.Port));
            if (!group.Address.Equals(IPAddress.Broadcast))
            {
                var membership = new MulticastOption(group.Address, adapter);
                socket.SetSocketOption(SocketOptionLevel.IP, SocketOptionName.AddMembership, membership);
            }
            return RouteOf(ref socket);
        }
        catch (Exception exception) when (exception is SocketException or ArgumentException)
        {
            throw new ConnectionException(ConnectionStage.Tcp,
                $"cannot join {group} on {adapter}, which must be a local IPv4 address: {exception.Message}");
        }
        finally
        {
            socket?.Dispose();
        }
    }

    /// <summary>Takes the socket over.</summary>
    private Route RouteOf(ref Socket? socket)
    {
        Route route = OperatingSystem.IsLinux() && !portable ? new LinuxRoute(socket!) : new Route(socket!);
        socket = null;
        return route;
    }

    private void Bind(Socket socket, IPAddress adapter)
    {
        try
        {
            socket.Bind(new IPEndPoint(adapter, 0));
        }
        catch (SocketException exception)
        {
            throw Failure($"cannot use {adapter} as the local adapter: {exception.Message}");
        }
    }

    private void Connect(Socket socket, IPEndPoint server, double connectBy)
    {
        try
        {
            socket.Connect(server);
            return;
        }
        catch (SocketException e) when (e.SocketErrorCode is SocketError.WouldBlock or SocketError.InProgress)
        {
            if (!AwaitOutcome(socket, connectBy))
                throw Failure("the connection timed out: check the address, cable and firewall");
        }
        if (socket.GetSocketOption(SocketOptionLevel.Socket, SocketOptionName.Error) is int error and not 0)
            throw new SocketException(error);
    }

    private bool AwaitOutcome(Socket socket, double until)
    {
        while (!isCancelled() && Clock.Milliseconds(until - Clock.System.Now) is > 0 and int milliseconds)
        {
            // A failed connect shows as an error, and on Windows as nothing else.
            int slice = Math.Min(milliseconds, CancelCheckMilliseconds) * 1000;
            if (socket.Poll(slice, SelectMode.SelectWrite) || socket.Poll(0, SelectMode.SelectError))
                return true;
        }
        return false;
    }

    private ConnectionException Failure(string reason) => new(ConnectionStage.Tcp, host.Explain(reason));
}
