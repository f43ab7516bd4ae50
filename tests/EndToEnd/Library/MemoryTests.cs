using static DataStream.Tests.Library.NativeCallTests;

namespace DataStream.Tests.Library;

/// <summary>Runs the cases of tests/native/memory.cpp, and loaded_late.c, each in a process of its own.</summary>
internal sealed class MemoryTests
{
    private static string Memory => NativeProgram.Build("tests/native/memory.cpp");

    [Test]
    public void OneClientLocksLittle(
        [Values("locked_before_the_first_call", "locked_after_connecting")] string name,
        [Values("127.0.0.1", "localhost")] string machine)
    {
        RequireLocking();
        using var server = new ServedScene("--step", "--rate", "5");
        Passes(Memory, name, machine + server.Host[server.Host.LastIndexOf(':')..]);
    }

    [Test]
    public void ALibraryLoadedLateLocksLittle()
    {
        RequireLocking();
        using var server = new ServedScene();
        Passes(NativeProgram.Build("tests/native/loaded_late.c", "-ldl"), Install.Library, server.Host);
    }

    [Test]
    public void ASteadyFrameTakesNoPageFault()
    {
        RequireLocking();
        using var server = new ServedScene("--rate", "5");
        Passes(Memory, "a_steady_frame_takes_no_page_fault", server.Host);
    }

    [TestCase("address_space_runs_out_later")]
    [TestCase("locked_memory_runs_out_later")]
    [TestCase("a_threads_first_call_finds_no_room")]
    public void AgainstTheBuiltInScene(string name)
    {
        using var server = new ServedScene("--step", "--rate", "5");
        Passes(Memory, name, server.Host);
    }

    [TestCase("large_packets_under_any_limit")]
    [TestCase("the_hosts_pages_among_the_heaps_are_kept")]
    public void AgainstAStreamOfLargePackets(string name) =>
        GuestTests.Against(name, GuestTests.SendLargePackets, Memory);

    private static void RequireLocking()
    {
        if (new Command(Memory, "may_lock").Run().ExitCode != 0)
            Assert.Ignore("This test needs the privilege to lock 256 MiB of memory.");
    }
}
