namespace DataStream.Tests.Library;

/// <summary>Runs the C and C++ programs in tests/native under ASan and UBSan.</summary>
internal sealed class NativeCallTests
{
    private static readonly string[] Sanitizers = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

    [TestCase("-std=c++11", "-D_GLIBCXX_USE_CXX11_ABI=0")]
    [TestCase("-std=c++11", "-fno-exceptions")]
    [TestCase("-std=c++20", "-O2")]
    public void TheHeadersWorkIn(string standard, string flag) => Passes(
        NativeProgram.Build("tests/native/strings.cpp", [standard, flag, "-pedantic", "-Wshadow", .. Sanitizers]));

    [Test]
    public void TheCInterface()
    {
        using var server = new ServedScene("--step");
        Passes(NativeProgram.Build("tests/native/c_calls.c", ["-pedantic", .. Sanitizers]), server.Host);
    }

    [TestCase("push_gives_what_pull_gives")]
    [TestCase("filters_take_effect_at_once")]
    [TestCase("timing_logs")]
    [TestCase("logs_are_whole_after_disconnecting")]
    [TestCase("a_log_path_need_not_be_utf8")]
    [TestCase("whole_frame_equals_the_getters")]
    [TestCase("motion_uses_skipped_and_buffered_frames")]
    [TestCase("output_size")]
    [TestCase("frame_callback")]
    [TestCase("retiming_on_demand")]
    [TestCase("retiming_on_a_timer")]
    public void TheCppInterface(string name)
    {
        using var scratch = new Scratch();
        using var server = new ServedScene("--step");
        Passes(CppCalls, name, server.Host, scratch.Folder);
    }

    [Test]
    public void TheAddedCalls()
    {
        using var server = new ServedScene("--step");
        Passes(CppCalls, "additions", server.Host, File.ReadAllText(Repository.PathOf("build/VERSION")).Trim());
    }

    [Test]
    public Task MulticastReachesTwoReceivers() => OwnNetwork.Run(() =>
    {
        using var server = new ServedScene("--step");
        Passes(CppCalls, "multicast_reaches_two_receivers", server.Host);
    });

    [Test]
    public void ADeviceBuzzesWhileEitherClientWantsIt()
    {
        using var server = new ServedScene("--step");
        Passes(CppCalls, "haptics", server.Host);

        Assert.That(server.NextLine(), Is.EqualTo("haptics: ViconAP_001 on"));
        Assert.That(server.NextLine(), Is.EqualTo("haptics: ViconAP_001 off"));
        Assert.That(server.Stop().Succeeded(), Is.Empty);
    }

    public static void Passes(string program, params string[] arguments) =>
        Assert.That(new Command(program, arguments).Run().Succeeded(), Does.EndWith("passed\n"));

    private static string CppCalls => NativeProgram.Build("tests/native/cpp_calls.cpp", Sanitizers);
}
