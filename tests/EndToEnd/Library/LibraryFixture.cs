using System.Runtime.InteropServices;
using ViconDataStreamSDK.DotNET;

namespace DataStream.Tests.Library;

/// <summary>A client of the built library, through the .NET binding, and a scripted server for it.</summary>
internal abstract class LibraryFixture
{
    /// <summary>So long that a call which returns was woken, and did not time out.</summary>
    protected const uint ForEver = uint.MaxValue;

    private MockPeer? _peer;

    static LibraryFixture() =>
        NativeLibrary.SetDllImportResolver(typeof(Client).Assembly, (_, _, _) => NativeLibrary.Load(Install.Library));

    protected Client Client { get; private set; } = null!;

    protected MockServer Server { get; private set; } = null!;

    protected string LastError => Client.GetLastError().Error;

    [SetUp]
    public void Create()
    {
        (Client, Server) = (new Client(), new MockServer());
        Client.SetConnectionTimeout(ForEver);
    }

    [TearDown]
    public void Destroy()
    {
        Client.Dispose();
        Server.Dispose();
        _peer?.Dispose();
    }

    protected MockPeer Connect(StreamMode? mode = null)
    {
        Task<MockPeer> peer = Server.Accept();
        Assert.That(Client.Connect(Server.Host).Result, Is.EqualTo(Result.Success), LastError);
        if (mode is { } chosen)
            Client.SetStreamMode(chosen);
        return _peer = peer.Result;
    }

    /// <summary>Fetches a frame, and returns its id on the wire.</summary>
    protected uint Fetch()
    {
        Result result = Client.GetFrame((uint)MockServer.Patience.TotalMilliseconds).Result;
        Assert.That(result, Is.EqualTo(Result.Success), LastError);
        return Client.GetFrameNumber().FrameNumber - 1;
    }

    protected void AwaitReceived(int frames) =>
        MockServer.Await(() => Client.GetStatistics().FramesReceived == (ulong)frames);
}
