using System.Net;
using System.Net.Sockets;
using DataStream.Core.Platform;
using DataStream.Core.Wire;

namespace DataStream.Core.Network;

/// <summary>Opens one TCP route: resolves, connects, and waits for the greeting, which it leaves unread.</summary>
internal sealed class TcpHandshake(HostAddress host, double deadline, bool portable, CancellationToken cancel)
{
    private const int CancelCheckMicroseconds = 20_000;
    private const int MaxBytesBeforeGreeting = 1024 * 1024;

    /// <exception cref="ConnectionException">With the stage that failed, and why.</exception>
    public Route Open()
    {
        IPAddress[] addresses = HostAddress.Resolve(host.Name);
        IPAddress[]? adapters = host.Adapter is null ? null : HostAddress.Resolve(host.Adapter);
        ConnectionException? firstFailure = null;
        for (int i = 0; i < addresses.Length; i++)
        {
            // One silent address must leave time for the others.
            double now = Clock.System.Now, connectBy = now + ((deadline - now) / (addresses.Length - i));
            try
            {
                return Open(addresses[i], adapters, connectBy);
            }
            catch (ConnectionException failure) when (failure.Stage == ConnectionStage.Tcp)
            {
                firstFailure ??= failure;
            }
        }
        throw firstFailure!;
    }

    private TcpRoute Open(IPAddress address, IPAddress[]? adapters, double connectBy)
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
            TcpRoute route = OperatingSystem.IsLinux() && !portable
                ? new BlockingTcpRoute(socket, host.ToString())
                : new TcpRoute(socket, host.ToString());
            AwaitGreeting(route);
            socket = null;
            return route;
        }
        catch (SocketException exception)
        {
            throw Failure(ConnectionStage.Tcp, exception.SocketErrorCode == SocketError.ConnectionRefused
                ? "the connection was refused: nothing listens on that port"
                : $"cannot connect: {exception.Message}");
        }
        finally
        {
            socket?.Dispose();
        }
    }

    private void Bind(Socket socket, IPAddress adapter)
    {
        try
        {
            socket.Bind(new IPEndPoint(adapter, 0));
        }
        catch (SocketException exception)
        {
            throw Failure(ConnectionStage.Tcp, $"cannot use {adapter} as the local adapter: {exception.Message}");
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
            if (!Await(socket, SelectMode.SelectWrite, connectBy))
                throw Failure(ConnectionStage.Tcp, "the connection timed out: check the address, cable and firewall");
        }
        if (socket.GetSocketOption(SocketOptionLevel.Socket, SocketOptionName.Error) is int error and not 0)
            throw new SocketException(error);
    }

    private void AwaitGreeting(TcpRoute route)
    {
        try
        {
            while (!HoldsGreeting(route.Pending))
            {
                if (route.Pending.Length > MaxBytesBeforeGreeting)
                    throw NoGreeting("not a DataStream server: it sends packets, but no greeting");
                if (!Await(route.Socket, SelectMode.SelectRead, deadline))
                    throw NoGreeting("timed out waiting for the greeting: not a DataStream server?");
                Receive(route);
            }
        }
        catch (MalformedPacketException exception)
        {
            throw NoGreeting($"not a DataStream server: its greeting is malformed ({exception.Message})");
        }
    }

    private void Receive(TcpRoute route)
    {
        try
        {
            route.Receive();
        }
        catch (ConnectionException)
        {
            throw NoGreeting("closed by the server before any greeting: not a DataStream server?");
        }
    }

    private static bool HoldsGreeting(ReadOnlySpan<byte> bytes)
    {
        for (int size; (size = PacketAssembler.WholePacketSize(bytes)) > 0; bytes = bytes[size..])
        {
            foreach (WireObject item in ObjectList.OfPacket(bytes[..size]))
            {
                if (item.Type != ObjectType.TypeList)
                    continue;
                item.Reader.ReadList<ObjectType>();
                return true;
            }
        }
        return false;
    }

    private bool Await(Socket socket, SelectMode mode, double until)
    {
        while (!cancel.IsCancellationRequested && Clock.System.MillisecondsUntil(until) is > 0 and int milliseconds)
        {
            // A failed connect shows as an error, and on Windows as nothing else.
            int slice = (int)Math.Min(milliseconds * 1000L, CancelCheckMicroseconds);
            if (socket.Poll(slice, mode) || socket.Poll(0, SelectMode.SelectError))
                return true;
        }
        return false;
    }

    private ConnectionException NoGreeting(string reason) => Failure(ConnectionStage.Greeting, reason);

    private ConnectionException Failure(ConnectionStage stage, string reason) => new(stage, host.Port switch
    {
        800 => $"{host}: {reason} (port 800 is Vicon's older real-time protocol; DataStream is on 801)",
        3883 => $"{host}: {reason} (port 3883 is VRPN; DataStream is on 801)",
        51001 => $"{host}: {reason} (port 51001 is Tracker's UDP object stream; DataStream is on TCP port 801)",
        _ => $"{host}: {reason}",
    });
}
