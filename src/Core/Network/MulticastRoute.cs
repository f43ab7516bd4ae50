using System.Net;
using System.Net.Sockets;
using DataStream.Core.Wire;

namespace DataStream.Core.Network;

/// <summary>A multicast or broadcast group, where each datagram is one packet.</summary>
internal sealed class MulticastRoute(Socket socket, string name) : Route(socket, name)
{
    private const int KernelBufferSize = 4 * 1024 * 1024;

    private readonly byte[] _datagram = new byte[ushort.MaxValue + 1];
    private int _length = -1;

    public override bool IsMulticast => true;

    /// <exception cref="ConnectionException">The adapter did not resolve, or cannot join the group.</exception>
    public static Route Open(string adapterName, IPEndPoint group)
    {
        IPAddress adapter = HostAddress.Resolve(adapterName)[0];
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp) { Blocking = false };
        try
        {
            socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.ReuseAddress, true);
            socket.ReceiveBufferSize = KernelBufferSize;
            // Binding to the group keeps out other groups on the same port, but only Linux allows it for every group.
            socket.Bind(OperatingSystem.IsLinux() ? group : new IPEndPoint(IPAddress.Any, group.Port));
            if (!group.Address.Equals(IPAddress.Broadcast))
            {
                var membership = new MulticastOption(group.Address, adapter);
                socket.SetSocketOption(SocketOptionLevel.IP, SocketOptionName.AddMembership, membership);
            }
            return new MulticastRoute(socket, group.ToString());
        }
        catch (Exception exception) when (exception is SocketException or ArgumentException)
        {
            socket.Dispose();
            throw new ConnectionException(ConnectionStage.Tcp,
                $"cannot join {group} on {adapter}, which must be a local IPv4 address: {exception.Message}");
        }
    }

    public override bool Receive()
    {
        int received = Socket.Receive(_datagram.AsSpan(), SocketFlags.None, out SocketError error);
        _length = error == SocketError.Success ? received : -1;
        // Another datagram makes the socket readable again; asking now would delay this one.
        return false;
    }

    public override bool HasPacket() => _length >= 0;

    public override void Take(WireWriter packet)
    {
        ReadOnlySpan<byte> datagram = _datagram.AsSpan(0, _length);
        _length = -1;
        int size = PacketAssembler.WholePacketSize(datagram);
        if (size == 0)
            throw new MalformedPacketException($"its datagram of {datagram.Length} bytes is cut short");
        packet.Clear();
        packet.WriteBytes(datagram[..size]);
    }
}
