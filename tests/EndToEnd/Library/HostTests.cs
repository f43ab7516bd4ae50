using DataStream.Core.Wire;
using static DataStream.Tests.Library.NativeCallTests;

namespace DataStream.Tests.Library;

/// <summary>Runs the cases of tests/native/hosts.cpp and every_call.cpp, each in a process of its own.</summary>
internal sealed class HostTests
{
    private static string Hosts => NativeProgram.Build("tests/native/hosts.cpp");

    [TestCase("unused_clients_start_nothing")]
    [TestCase("handles_outlast_the_start")]
    [TestCase("many_threads_make_the_first_call")]
    [TestCase("the_hosts_random_sequence_is_kept")]
    [TestCase("signals_reach_sigwait")]
    [TestCase("a_collectors_signal_reaches_the_callback")]
    [TestCase("a_collectors_signal_reaches_the_holder_of_the_lock")]
    [TestCase("collections_need_no_signal")]
    [TestCase("children_leave_a_busy_parent_alone")]
    [TestCase("a_callback_forks")]
    [TestCase("forks_during_the_start")]
    [TestCase("any_limit_on_address_space")]
    [TestCase("any_limit_on_data")]
    [TestCase("any_limit_on_descriptors")]
    [TestCase("any_limit_on_threads")]
    [TestCase("a_small_limit_on_locked_memory")]
    [TestCase("a_runtime_that_fails_to_start")]
    public void AgainstTheBuiltInScene(string name)
    {
        using var server = new ServedScene("--step", "--rate", "5");
        Passes(Hosts, name, server.Host);
    }

    [Test]
    public void AnyLimitOnLockedMemory()
    {
        if (new Command("sh", "-c", "ulimit -l 65536").Run().ExitCode != 0)
            Assert.Ignore("This test needs the privilege to raise the limit on locked memory to 64 MiB.");
        using var server = new ServedScene("--step", "--rate", "5");
        Passes("sh", "-c", "ulimit -l 65536 && exec \"$@\"", "sh", Hosts, "any_limit_on_locked_memory", server.Host);
    }

    [TestCase("the_first_call_answers_as_a_later_one")]
    [TestCase("every_call_fails_in_a_forked_child")]
    public void EveryCall(string name)
    {
        string folder = Directory.CreateDirectory(Repository.PathOf(".out/programs")).FullName;
        IEnumerable<string> calls = File.ReadLines(Repository.PathOf("tests/data/abi.txt"))
            .Select(line => line.Split(' '))
            .Where(words => words is ["symbol", var symbol] && !symbol.EndsWith("_Create", StringComparison.Ordinal))
            .Select(words => $"CALL({words[1]})");
        File.WriteAllLines(Path.Combine(folder, "every_call.inc"), calls);

        Passes(NativeProgram.Build("tests/native/every_call.cpp", $"-I{folder}"), name);
    }

    [Test]
    public void DisconnectReachesTheServerWhileAForkedChildHoldsTheSocket()
    {
        using var server = new MockServer();
        string program = Hosts;
        Task<bool> serving = MockServer.InBackground(() =>
        {
            using MockPeer first = server.Accept().Result;
            SpinWait.SpinUntil(() => first.Next() is null, -1);
            using MockPeer second = server.Accept().Result;
            second.Expect(ObjectType.FrameRequest);
            var frame = new WireWriter();
            using (frame.BeginPacket())
                frame.WriteObject(ObjectType.Frame, 0u);
            second.Send(frame.Written);
            return SpinWait.SpinUntil(() => second.Next() is null, -1);
        });

        Passes(program, "disconnects_while_a_child_lives", server.Host);
        serving.Wait();
    }
}
