using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;
using DataStream.Core.Wire;
using DataStream.Server.Frames;

namespace DataStream.Server.Delivery;

/// <summary>
/// One controller's multicast. Every datagram holds the whole scene, so a late joiner or a loss needs no recovery.
/// Sending never waits, and each kind of trouble is reported once.
/// </summary>
internal sealed class MulticastSender(IPAddress bound, IPAddress reached, Action<string> report) : IDisposable
{
    public const int MaxDatagramSize = 65_507;

    private readonly Lock _gate = new();
    private readonly PacketEncoder _encoder = new(standalone: true);
    private readonly HashSet<Trouble> _reported = [];
    private (Socket Socket, IPEndPoint Group)? _route;

    private enum Trouble
    {
        BadGroup,
        OtherInterface,
        CannotStart,
        TooLarge,
        CannotSend,
    }

    /// <summary>The interface to send from: a server that is bound to one address never uses another.</summary>
    public static IPAddress ChooseInterface(IPAddress bound, IPAddress reached, IPAddress asked)
    {
        bool isBoundToOne = !bound.Equals(IPAddress.Any) && !bound.Equals(IPAddress.IPv6Any);
        IPAddress chosen = isBoundToOne ? bound : asked.Equals(IPAddress.Any) ? reached : asked;
        if (chosen.IsIPv4MappedToIPv6)
            chosen = chosen.MapToIPv4();
        if (IPAddress.IsLoopback(chosen))
            return IPAddress.Loopback;
        return chosen.AddressFamily == AddressFamily.InterNetwork ? chosen : asked;
    }

    public void Start(MulticastRecord target)
    {
        Stop();
        var group = new IPEndPoint(AddressOf(target.Group), target.Port);
        IPAddress asked = AddressOf(target.ServerInterface), from = ChooseInterface(bound, reached, asked);
        if ((target.Group >> 28 != 0xE && target.Group != uint.MaxValue) || target.Port == 0)
        {
            ReportOnce(Trouble.BadGroup, $"{group} is not a multicast address and port");
            return;
        }
        if (!from.Equals(asked) && !asked.Equals(IPAddress.Any))
            ReportOnce(Trouble.OtherInterface, $"multicast leaves from {from}, not from {asked} as asked");
        try
        {
            Socket socket = Open(from);
            lock (_gate)
                _route = (socket, group);
        }
        catch (SocketException error)
        {
            ReportOnce(Trouble.CannotStart, $"cannot multicast from {from}: {error.Message}");
        }
    }

    public void Send(SourceFrame frame, Subscription subscription)
    {
        lock (_gate)
        {
            if (_route is not var (socket, group))
                return;
            ReadOnlySpan<byte> packet = _encoder.Encode(frame, subscription);
            if (packet.Length > MaxDatagramSize)
            {
                ReportOnce(Trouble.TooLarge, $"a frame of {packet.Length} bytes is past the {MaxDatagramSize} that a "
                    + "datagram holds; such frames are not multicast, so enable less data or filter it");
                return;
            }
            try
            {
                socket.SendTo(packet, group);
            }
            catch (SocketException error)
            {
                ReportOnce(Trouble.CannotSend, $"cannot multicast to {group}: {error.Message}");
            }
        }
    }

    public void Stop()
    {
        lock (_gate)
        {
            _route?.Socket.Dispose();
            _route = null;
        }
    }

    public void Dispose() => Stop();

    private static Socket Open(IPAddress from)
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
        try
        {
            socket.Blocking = false;
            socket.EnableBroadcast = true;
            socket.SendBufferSize = 8 * MaxDatagramSize;
            socket.Bind(new IPEndPoint(from, 0));
            socket.SetSocketOption(SocketOptionLevel.IP, SocketOptionName.MulticastInterface,
                BitConverter.ToInt32(from.GetAddressBytes()));
            return socket;
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    private static IPAddress AddressOf(uint number) => new(BinaryPrimitives.ReverseEndianness(number));

    private void ReportOnce(Trouble trouble, string message)
    {
        lock (_gate)
        {
            if (_reported.Add(trouble))
                report(message);
        }
    }
}
