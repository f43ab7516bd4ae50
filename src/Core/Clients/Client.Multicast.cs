using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;
using System.Text;
using DataStream.Core.Network;
using DataStream.Core.Wire;

namespace DataStream.Core.Clients;

// Receiving multicast, and having the server send it.
internal sealed partial class Client
{
    /// <summary>What this client has the server send. Reconnecting restores it; Connect does not.</summary>
    private MulticastRecord? _multicast;

    public Result ConnectToMulticast(ReadOnlySpan<byte> localIP, ReadOnlySpan<byte> multicastIP)
    {
        if (IsConnected())
            return Result.ClientAlreadyConnected;
        string adapter = WithoutPort(localIP);
        if (adapter == "")
            return Refuse(Result.InvalidHostName, "the local address is empty");
        return HostAddress.ParseMulticast(Encoding.UTF8.GetString(multicastIP), out string error) is { } group
            ? Connect([new RouteTarget(adapter, (_, _) => MulticastRoute.Open(adapter, group))])
            : Refuse(Result.InvalidMulticastIP, error);
    }

    public Result StartTransmittingMulticast(ReadOnlySpan<byte> serverIP, ReadOnlySpan<byte> multicastIP)
    {
        if (!IsConnected())
            return Result.NotConnected;
        if (HostAddress.ParseMulticast(Encoding.UTF8.GetString(multicastIP), out string error) is not { } group)
            return Refuse(Result.InvalidMulticastIP, error);
        if (ResolveServerAdapter(serverIP) is not { } adapter)
            return Result.InvalidHostName;
        lock (Gate)
        {
            if (_session is not { } session)
                return Result.NotConnected;
            if (session.Connection.IsMulticast)
                return Refuse(Result.InvalidOperation, "a multicast receiver cannot control the server");
            if (_multicast is not null)
                return Result.ServerAlreadyTransmittingMulticast;
            _multicast = new MulticastRecord(NumberOf(group.Address), NumberOf(adapter), (ushort)group.Port);
            WriteMulticast();
            return Flush(session);
        }
    }

    public Result StopTransmittingMulticast()
    {
        lock (Gate)
        {
            if (_session is not { } session)
                return Result.NotConnected;
            if (_multicast is null)
                return Result.ServerNotTransmittingMulticast;
            _multicast = null;
            using (_outbox.BeginPacket())
                _outbox.BeginObject(ObjectType.StopMulticast).Dispose();
            return Flush(session);
        }
    }

    private void WriteMulticast()
    {
        if (_multicast is not { } multicast)
            return;
        using (_outbox.BeginPacket())
            _outbox.WriteObject(ObjectType.StartMulticast, multicast);
    }

    /// <summary>An empty name leaves the choice to the server.</summary>
    private IPAddress? ResolveServerAdapter(ReadOnlySpan<byte> text)
    {
        try
        {
            string name = WithoutPort(text);
            IPAddress address = name == "" ? IPAddress.Any : HostAddress.Resolve(name)[0];
            if (!text.IsNull() && address.AddressFamily == AddressFamily.InterNetwork)
                return address;
            ReportError($"the server's adapter '{name}' has no IPv4 address");
        }
        catch (ConnectionException exception)
        {
            ReportFailure(exception);
        }
        return null;
    }

    private static string WithoutPort(ReadOnlySpan<byte> address) =>
        Encoding.UTF8.GetString(address).Split(':')[0].Trim();

    private static uint NumberOf(IPAddress address) => BinaryPrimitives.ReadUInt32BigEndian(address.GetAddressBytes());
}
