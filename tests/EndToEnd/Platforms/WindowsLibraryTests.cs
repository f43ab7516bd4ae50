using DataStream.Tests.Library;

namespace DataStream.Tests.Platforms;

[TestFixture("win-x64")]
[TestFixture("win-x86")]
[Explicit(ReleaseArchive.NeedsRelease), Parallelizable]
internal sealed class WindowsLibraryTests(string platform) : WindowsFixture(platform)
{
    [Test]
    public void AProbeBuiltWithCMakeGivesTheRecordedAnswers()
    {
        string kit = Environment.GetEnvironmentVariable("VDS_KIT") ?? Repository.PathOf("tests/conformance");
        using var scratch = new Scratch();
        new Command("cmake", "-S", Repository.PathOf("tests/consumers/probe"), "-B", scratch.Folder, $"-DKIT={kit}",
            "-DCMAKE_SYSTEM_NAME=Windows", $"-DCMAKE_CXX_COMPILER={Archive.Mingw}-g++-posix",
            "-DCMAKE_EXE_LINKER_FLAGS=-static", $"-DCMAKE_PREFIX_PATH={Archive.Prefix}").Run().Succeeded();
        new Command("cmake", "--build", scratch.Folder).Run().Succeeded();

        foreach ((int level, int answers) in ((int, int)[])[(4, 13_460), (12, 20_593)])
        {
            Command check = Wine.Tool("python3", "-B", Repository.PathOf("tests/consumers/recorded.py"), kit,
                $"{level}", Wine.Loader, scratch.PathOf($"probe{level}.exe"));
            check.Variables["WINEPATH"] = Wine.PathOf(Archive.PathOf("bin"));
            Assert.That(check.Run().Succeeded(), Does.EndWith($"{answers} of {answers} answers agree\n"));
        }
    }

    [Test]
    public void TheCInterface()
    {
        using ServedScene server = Serve("--step");
        Passes(Archive.Build("tests/native/c_calls.c", "c_calls.exe"), server.Host);
    }

    [TestCase("push_gives_what_pull_gives")]
    [TestCase("filters_take_effect_at_once")]
    [TestCase("timing_logs")]
    [TestCase("whole_frame_equals_the_getters")]
    [TestCase("motion_uses_skipped_and_buffered_frames")]
    [TestCase("output_size")]
    [TestCase("frame_callback")]
    [TestCase("retiming_on_demand")]
    [TestCase("retiming_on_a_timer")]
    [TestCase("haptics")]
    [TestCase("additions")]
    public void TheCppInterface(string name)
    {
        using var scratch = new Scratch();
        using ServedScene server = Serve("--step");
        Passes(CppCalls, name, server.Host, name == "additions" ? ReleaseArchive.Version : Wine.PathOf(scratch.Folder));
    }

    [TestCase("collections_and_exceptions_beside_readers")]
    [TestCase("a_caller_needs_no_other_thread")]
    [TestCase("the_hosts_own_faults_reach_its_handler")]
    [TestCase("no_call_dispatches_a_windows_messages")]
    [TestCase("reserves_a_bounded_share_of_addresses")]
    public void AsAGuest(string name)
    {
        using ServedScene server = Serve("--step", "--rate", "5");
        Passes(Guest, name, server.Host);
    }

    [Test]
    public void ReadsLargePacketsUntilMemoryRunsOut() => GuestTests.Against(GuestTests.SendLargePackets,
        host => Passes(Guest, "out_of_memory_is_a_result", host));

    [Test]
    public void ALogGetsItsNameInEitherEncoding()
    {
        using var scratch = new Scratch();
        using ServedScene server = Serve("--step");
        Passes(Guest, "logs_with_accents", server.Host, Wine.PathOf(scratch.Folder));

        Assert.That(Directory.GetFiles(scratch.Folder).Select(Path.GetFileName),
            Is.EquivalentTo((string[])["märz.csv", "août.csv"]));
    }

    [Test]
    public void ReconnectsToARestartedServer()
    {
        // Linux's, since Wine's server can keep the sockets of a killed program open.
        var first = new ServedScene();
        using var guest = new RunningProgram(Wine.Command(Guest, "reconnects", first.Host));
        using (first)
            guest.NextLine("reading");
        guest.NextLine("lost");
        using var second = new ServedScene("--port", first.Host.Split(':')[1]);

        Assert.That(guest.End().Succeeded(), Does.Contain("passed"));
    }

    [TestCase("loads_and_unloads_unused")]
    [TestCase("settings_from_a_constructor_hold")]
    [TestCase("connecting_from_a_constructor_is_refused")]
    [TestCase("unloads_while_connected")]
    [TestCase("unloads_during_callbacks")]
    [TestCase("unloads_while_reconnecting")]
    [TestCase("loads_while_another_thread_starts_the_runtime")]
    [TestCase("each_copy_refuses_the_clients_of_another")]
    public void APlugInWithStaticClients(string name)
    {
        using var scratch = new Scratch();
        using ServedScene server = Serve();
        Passes(PlugInHost, name, server.Host, Wine.PathOf(scratch.PathOf("log.csv")));
    }
}
