using System.Net;
using System.Net.Sockets;
using DataStream.Core.Wire;

namespace DataStream.Tests.Serve;

internal sealed class ServeMulticastTests
{
    private const uint Group = 0xEF010203, Loopback = 0x7F000001;
    private const ushort Port = Protocol.DefaultMulticastPort;

    [Test]
    public Task ALateJoinerGetsTheWholeSceneOnTheClockUntilTheControllerLeaves() => OwnNetwork.Run(() =>
    {
        using var server = new ServedScene();
        using var controller = new WireClient(server.Host);
        controller.Want(ObjectType.LabeledMarkers);
        Start(controller, Group, Loopback);
        controller.Pull();
        controller.Pull();
        using (UdpClient receiver = Join())
        {
            for (int datagram = 0; datagram < 3; datagram++)
                Assert.That(Next(receiver).Types, Is.SupersetOf([ObjectType.Subject, ObjectType.LabeledMarkers]));
        }

        // A connection's multicast stops before its haptics do.
        controller.Send(objects => objects.WriteListObject<uint>(ObjectType.Haptics, [1]));
        Assert.That(server.NextLine(), Does.EndWith("on"));
        controller.Dispose();
        Assert.That(server.NextLine(), Does.EndWith("off"));
        using UdpClient late = Join();
        using var other = new WireClient(server.Host);
        other.Request(push: true);
        other.ReceiveIds(5);
        Assert.That(late.Available, Is.Zero);
    });

    [Test]
    public Task StepSendsTheControllersFramesThatFitUntilItStops() => OwnNetwork.Run(() =>
    {
        using var server = new ServedScene("--step");
        using UdpClient receiver = Join();
        using var controller = new WireClient(server.Host);
        Start(controller, Group, Loopback);
        controller.Want(ObjectType.Video, ObjectType.Greyscale, ObjectType.Centroids);
        controller.Pull();
        controller.Pull();
        controller.Want();
        controller.Pull();
        controller.Send(objects => objects.BeginObject(ObjectType.StopMulticast).Dispose());
        controller.Pull();
        Start(controller, Group, Loopback);
        controller.Pull();

        Assert.That((Next(receiver).FrameId, Next(receiver).FrameId), Is.EqualTo((2, 4)));
        Assert.That(server.StopForErrors().TrimEnd().Split('\n'),
            Has.Length.EqualTo(1).And.All.Contain("past the 65507"));
    });

    [Test]
    public Task StaysOnLoopbackAndSendsOnlyToGroups() => OwnNetwork.Run(() =>
    {
        using var server = new ServedScene("--step");
        using UdpClient receiver = Join();
        using var controller = new WireClient(server.Host);
        Start(controller, group: Loopback, Loopback);
        controller.Pull();
        Start(controller, Group, from: 0xC0000201);
        controller.Pull();

        Assert.That(Next(receiver).FrameId, Is.EqualTo(1));
        Assert.That(server.StopForErrors(),
            Does.Contain("not a multicast address").And.Contain("leaves from 127.0.0.1, not from 192.0.2.1"));
    });

    private static void Start(WireClient controller, uint group, uint from) => controller.Send(objects =>
        objects.WriteObject(ObjectType.StartMulticast, new MulticastRecord(group, from, Port)));

    private static UdpClient Join()
    {
        var receiver = new UdpClient(Port);
        receiver.Client.ReceiveTimeout = WireClient.PatienceMilliseconds;
        receiver.JoinMulticastGroup(IPAddress.Parse("239.1.2.3"), IPAddress.Loopback);
        return receiver;
    }

    private static ReceivedPacket Next(UdpClient receiver)
    {
        IPEndPoint? sender = null;
        return new ReceivedPacket(receiver.Receive(ref sender));
    }
}
