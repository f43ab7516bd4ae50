using DataStream.Core.Wire;
using ViconDataStreamSDK.DotNET;

namespace DataStream.Tests.Library;

/// <summary>
/// Fresh frames, honest times, and no loss in silence. Most cases are in tests/native/control_loop.cpp.
/// </summary>
internal sealed class ControlLoopTests : LibraryFixture
{
    [TestCase("a_stalled_log_holds_up_no_call")]
    [TestCase("a_server_that_stops_reading_holds_up_no_call")]
    [TestCase("timeouts_hold_under_signals")]
    [TestCase("replacing_the_callback_loses_no_frame")]
    [TestCase("only_a_busy_wait_spins")]
    public void AtOrdinaryPriority(string name) => Run(name);

    [TestCase("a_starved_reader_costs_no_freshness")]
    [TestCase("a_starved_reader_costs_no_freshness_in_multicast")]
    [TestCase("a_starved_reader_costs_the_retimer_no_frame")]
    [TestCase("a_starved_caller_costs_another_no_freshness")]
    [TestCase("a_pause_makes_the_server_hold_nothing_back")]
    [TestCase("a_busy_wait_lets_its_equals_run")]
    public Task AtRealTimePriority(string name) => OwnNetwork.Run(() =>
    {
        if (new Command("chrt", "--fifo", "50", "true").Run().ExitCode != 0)
            Assert.Ignore("This test needs the privilege to set a real-time priority.");
        Run(name);
    });

    [Test]
    public void APullCountsTheFramesThatItNeverAskedFor()
    {
        using MockPeer peer = Connect();
        foreach (uint id in new uint[] { 100, 101, 164, 164, 3, 5, 900_000_000 })
        {
            Task<uint> fetching = MockServer.InBackground(Fetch);
            peer.Expect(ObjectType.FrameRequest);
            peer.Send(Packets.Bodies(id));
            Assert.That(fetching.Result, Is.EqualTo(id));
        }

        // A repeat, a restart and a leap that no pause explains are not gaps.
        Assert.That(Client.GetFramesSkipped().FramesSkipped, Is.EqualTo(62 + 1));
        Assert.That(Client.GetStatistics().FramesMissing, Is.Zero);
    }

    [Test]
    public async Task ALostRouteIsReportedAndRestoredWithTheSettings()
    {
        using var other = new MockServer();
        Task<MockPeer> first = Server.Accept(), second = other.Accept();
        Client.SetAutoReconnect(true);
        Client.Connect($"{Server.Host};{other.Host}");
        using MockPeer kept = await first;
        Client.EnableSegmentData();
        Client.SetStreamMode(StreamMode.ServerPush);
        (await second).Dispose();

        using MockPeer restored = await other.Accept();
        Assert.That(LastError, Is.EqualTo($"{other.Host}: the connection was closed by the server"));
        Assert.That(restored.ExpectWords(ObjectType.TypeList), Does.Contain((uint)ObjectType.GlobalPoses));
        Assert.That(restored.Expect(ObjectType.FrameRequest)[0], Is.EqualTo(1));
        restored.Send(Packets.Bodies(7, "A"));
        Assert.That((Fetch(), Client.GetStatistics().Reconnects), Is.EqualTo((7u, 1ul)));
    }

    private static void Run(string name)
    {
        using var scratch = new Scratch();
        NativeCallTests.Passes(NativeProgram.Build("tests/native/control_loop.cpp"), name, "", scratch.Folder);
    }
}
