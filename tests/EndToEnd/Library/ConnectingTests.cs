using System.Net;
using DataStream.Core.Wire;
using ViconDataStreamSDK.DotNET;

namespace DataStream.Tests.Library;

internal sealed class ConnectingTests : LibraryFixture
{
    [TestCase("", "empty")]
    [TestCase(":801", "no host name")]
    [TestCase("localhost:70000", "the port '70000'")]
    [TestCase("localhost@", "no adapter")]
    [TestCase("tcp://localhost:801", "leave out any scheme")]
    public void SaysWhichPartOfAHostIsBad(string host, string reason)
    {
        Assert.That(Client.Connect(host).Result, Is.EqualTo(Result.InvalidHostName));
        Assert.That(LastError, Does.Contain(reason));
    }

    // An empty label is refused by the resolver itself, so no query leaves the machine.
    [Test]
    public void SaysThatANameDidNotResolve() => FailsWith("no..such", "'no..such' did not resolve");

    [Test]
    public void ARefusalDoesNotWaitForTheTimeout()
    {
        Server.Dispose();
        FailsWith(Server.Host, "refused");
    }

    [TestCase(800, "real-time protocol")]
    [TestCase(3883, "VRPN")]
    [TestCase(51001, "UDP")]
    public Task HintsAtThePortsOfOtherProtocols(int port, string hint) => OwnNetwork.Run(() =>
    {
        FailsWith($"127.0.0.1:{port}", hint);
        using var foreign = new MockServer(port);
        _ = foreign.Accept("vrpn: ver. 07.35  0"u8.ToArray());
        FailsWith(foreign.Host, hint);
    });

    [Test]
    public void AWebServerIsNotADataStreamServer()
    {
        _ = Server.Accept("HTTP/1.1 400 Bad Request\r\n\r\n"u8.ToArray());
        FailsWith(Server.Host, "not a DataStream server");
    }

    [Test]
    public void ASilentPeerTimesOut()
    {
        Client.SetConnectionTimeout(300);
        FailsWith(Server.Host, "timed out");
    }

    [Test]
    public void APeerThatHangsUpIsReported()
    {
        _ = Server.Accept([]).ContinueWith(peer => peer.Result.Dispose(), TaskScheduler.Default);
        FailsWith(Server.Host, "closed by the server");
    }

    [Test]
    public async Task SucceedsOnlyOnceTheWholeGreetingHasComeAndThenClearsTheError()
    {
        Client.Connect("");
        Task<Result> connecting = MockServer.InBackground(() => Client.Connect(Server.Host).Result);
        using MockPeer peer = await Server.Accept(Packets.Greeting[..^1]);
        Assert.That(await Task.WhenAny(connecting, Task.Delay(200)), Is.Not.SameAs(connecting));
        Assert.That(Client.IsConnected().Connected, Is.False);

        peer.Send(Packets.Greeting.AsSpan(^1));
        Assert.That((await connecting, LastError), Is.EqualTo((Result.Success, "")));
    }

    [Test]
    public async Task APendingConnectIsCancelledBy([Values("Disconnect", "Destroy")] string call)
    {
        Task<Result> connecting = MockServer.InBackground(() => Client.Connect(Server.Host).Result);
        using MockPeer peer = await Server.Accept([]);
        if (call == "Destroy")
            Client.Dispose();
        else
            Client.Disconnect();

        Assert.That(await connecting, Is.EqualTo(Result.ClientConnectionFailed));
        Assert.That(peer.Next(), Is.Null);
    }

    [Test]
    public async Task RoutesAreMergedAndOneIsEnough()
    {
        using var other = new MockServer();
        Task<MockPeer> first = Server.Accept(), second = other.Accept();
        Client.Connect($"{Server.Host};no..such;127.0.0.1@127.0.0.2:{other.Port}");
        using MockPeer a = await first, b = await second;
        Client.SetBufferSize(10);
        Client.SetStreamMode(StreamMode.ServerPush);
        Assert.That(b.ClientAddress, Is.EqualTo(IPAddress.Parse("127.0.0.2")));
        Assert.That(new[] { a, b }.Select(peer => peer.Expect(ObjectType.FrameRequest)[0]), Has.All.EqualTo(1));

        a.Send(Packets.Bodies(1, "A"));
        b.Send(Packets.Bodies(1, "A"));
        Assert.That(Fetch(), Is.EqualTo(1));
        uint version = Client.GetSceneVersion().SceneVersion;
        a.Dispose();
        b.Send(Packets.Bodies(2, "A"));
        Assert.That((Fetch(), Client.GetSceneVersion().SceneVersion), Is.EqualTo((2u, version)));
        b.Dispose();
        Assert.That(Client.GetFrame(ForEver).Result, Is.EqualTo(Result.NotConnected));
    }

    private void FailsWith(string host, string reason)
    {
        Assert.That(Client.Connect(host).Result, Is.EqualTo(Result.ClientConnectionFailed));
        Assert.That((Client.IsConnected().Connected, LastError.Contains(reason)), Is.EqualTo((false, true)), LastError);
    }
}
