using DataStream.Core.Wire;
using static DataStream.Tests.Library.NativeCallTests;

namespace DataStream.Tests.Library;

/// <summary>Runs the cases of tests/native/guest.cpp, each in a process of its own.</summary>
internal sealed class GuestTests
{
    private static string Guest => NativeProgram.Build("tests/native/guest.cpp");

    [TestCase("cycles_leak_nothing")]
    [TestCase("works_in_a_gibibyte_of_address_space")]
    [TestCase("reserves_little_address_space")]
    [TestCase("the_hosts_signal_handlers_keep_working")]
    [TestCase("exits_while_frames_flow")]
    [TestCase("any_call_from_any_thread")]
    public void AgainstTheBuiltInScene(string name)
    {
        using var server = new ServedScene("--step", "--rate", "5");
        Passes(Guest, name, server.Host);
    }

    [Test]
    public void SurvivesDlcloseWithAConnectedClient()
    {
        using var server = new ServedScene();
        Passes(NativeProgram.Build("tests/native/unload.c", "-ldl"), Install.Library, server.Host);
    }

    [Test]
    public void ExitsFromASignalHandlerWhileWaiting() =>
        Against("exits_from_a_signal_handler", peer => SpinWait.SpinUntil(() => peer.Next() is null, -1));

    [Test]
    public void SendingToAClosedServerRaisesNoSignal() =>
        Against("sending_to_a_closed_server_raises_no_signal", peer => peer.Next());

    [Test]
    public void AMillionFramesLeakNothing() => Against("a_million_frames_leak_nothing", peer =>
    {
        peer.Expect(ObjectType.FrameRequest);
        Task<bool> discarding = MockServer.InBackground(() => SpinWait.SpinUntil(() => peer.Next() is null, -1));
        var batch = new WireWriter();
        for (uint id = 0; id < 1_100_000; id++)
        {
            using (batch.BeginPacket())
            {
                batch.WriteBody(1, "A");
                batch.WriteObject(ObjectType.Quality, new QualityRecord(1, id));
                batch.WriteObject(ObjectType.Frame, id);
                batch.WritePose(1, Packets.At(id));
            }
            if (id % 100 != 99)
                continue;
            peer.Send(batch.Written);
            batch.Clear();
        }
        discarding.Wait();
    });

    [TestCase("reads_large_packets")]
    [TestCase("out_of_memory_is_a_result")]
    public void AgainstAStreamOfLargePackets(string name) => Against(name, SendLargePackets);

    /// <summary>Answers each request with a packet of 64 MiB.</summary>
    public static void SendLargePackets(MockPeer peer)
    {
        const int Before = (2 * Protocol.HeaderSize) + sizeof(uint);
        const int Size = 64 * 1024 * 1024;
        byte[] filler = new byte[Size - Before];
        for (uint id = 0; peer.Next() is var (type, _);)
        {
            if (type != ObjectType.FrameRequest)
                continue;
            var head = new WireWriter().Write(Protocol.PacketMagic).Write(Size);
            head.WriteObject(ObjectType.Frame, id++);
            peer.Send(head.Write(900_000).Write(filler.Length).Written);
            peer.Send(filler);
        }
    }

    public static void Against(string name, Action<MockPeer> serve, string? program = null) =>
        Against(serve, host => Passes(program ?? Guest, name, host));

    public static void Against(Action<MockPeer> serve, Action<string> run)
    {
        using var server = new MockServer();
        _ = MockServer.InBackground<bool>(() =>
        {
            while (true)
            {
                MockPeer peer = server.Accept().Result;
                _ = MockServer.InBackground(() =>
                {
                    using (peer)
                        serve(peer);
                    return true;
                });
            }
        });
        run(server.Host);
    }
}
