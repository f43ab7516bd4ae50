using DataStream.Server;

namespace DataStream.Tests.Bindings;

/// <summary>The scenarios are in tests/bindings/python, and run on the wheel as pip installs it.</summary>
internal sealed class PythonTests : BindingFixture
{
    /// <summary>A fresh environment, which holds nothing but the wheel.</summary>
    private string Bare => Outside.PathOf("bare/bin/python");

    private string WithNumPy => Outside.PathOf("numpy-too/bin/python");

    [OneTimeSetUp]
    public void InstallTheWheel()
    {
        string[] candidates = ["python3", "/usr/bin/python3"];
        string python = Array.Find(candidates, name => Run("env", name, "-c", "import numpy, ensurepip").ExitCode == 0)
            ?? throw new InvalidOperationException("No Python has NumPy and venv (python3-numpy, python3-venv).");
        Run(python, Repository.PathOf("bindings/python/wheel_backend.py"), ".", "--library", Install.Library)
            .Succeeded();
        string wheel = Directory.GetFiles(Outside.Folder, $"vicon_dssdk-{Version}-py3-none-linux_*.whl").Single();
        Run(python, "-m", "venv", "bare").Succeeded();
        Run(Bare, "-m", "pip", "--isolated", "--disable-pip-version-check", "install", "--no-index", wheel).Succeeded();

        Run(python, "-m", "venv", "--system-site-packages", "--without-pip", "numpy-too").Succeeded();
        string SitePackages(string of) => Run(of, "-c", "import site; print(site.getsitepackages()[0], end='')").Output;
        File.WriteAllText(Path.Combine(SitePackages(WithNumPy), "bare.pth"), SitePackages(Bare));
    }

    [Test]
    public void Scenario(
        [Values(
            "values_have_the_shapes_that_programs_expect", "enumerations_are_plain_enums", "failures_say_why",
            "retimes", "ctrl_c_interrupts_connect", "dropping_a_client_ends_its_connection",
            "a_fork_works_before_use_and_says_why_not_after", "whole_frame_without_numpy_says_so",
            "a_bare_import_gives_the_same_module", "get_frame_waits_for_a_reconnection")]
        string name) => Passes(Bare, name, Scene.Host);

    [Test]
    public void ScenarioWithNumPy(
        [Values(
            "whole_frame_agrees_with_the_getters", "whole_frame_reuses_arrays_and_names",
            "motion_agrees_with_the_getters", "frames_end_with_the_connection")]
        string name) => Passes(WithNumPy, name, Scene.Host);

    [Test]
    public void TheManualsDroneFeedOutlastsARestart()
    {
        string example = Repository.PathOf("docs/examples/drone.py");
        Assert.That(File.ReadAllText(Repository.PathOf("docs/motion.md")), Does.Contain(File.ReadAllText(example)));
        var first = new ServedScene();
        using var feed = new RunningProgram(new Command(WithNumPy, example, first.Host, "Drone"));
        // The drone is above the floor, so down is negative.
        using (first)
            Assert.That(feed.NextLine(), Does.Match(@"^\d{16} \[ *\S+ +\S+ +-[^]]+\] \[.+\] \[.+\]$"));
        using var second = new ServedScene("--port", first.Host.Split(':')[1]);
        long restarted = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() * 1000;

        Assert.That(Enumerable.Range(0, 10_000).Any(_ => long.Parse(feed.NextLine()[..16], null) > restarted));
    }

    [Test]
    public void CtrlCInterruptsWaiting()
    {
        using var stalled = new StreamServer(new AwkwardScene(), new ServerOptions { Rate = 1e-6 });
        Passes(Bare, "ctrl_c_interrupts_waiting", stalled.EndPoint.ToString());
    }

    [Test]
    public void ScenarioWithAnAwkwardScene([Values("names_round_trip", "devices_go_by_id")] string name)
    {
        using var server = new StreamServer(new AwkwardScene());
        Passes(Bare, name, server.EndPoint.ToString());
    }

    [Test]
    public void AnOldErrorIsNotGivenAsAReason()
    {
        using var server = new StreamServer(new ChangingScene(), new ServerOptions { Step = true });
        Passes(Bare, "an_old_error_is_not_given_as_a_reason", server.EndPoint.ToString());
    }

    [Test]
    public void WhatIsKept(
        [Values(
            "follows_the_scene_and_the_frame", "follows_settings", "follows_the_connection",
            "a_fetch_between_two_calls_mixes_nothing", "another_thread_fetches", "a_retiming_client_follows_the_scene",
            "a_list_takes_one_call")]
        string name)
    {
        var stepping = new ServerOptions { Step = true };
        using var changing = new StreamServer(new ChangingScene(), stepping);
        using var paused = new StreamServer(new ChangingScene(isPaused: true), stepping);
        Passes(Bare, "keeping.py", name, [$"{changing.EndPoint}", $"{paused.EndPoint}", Scene.Host]);
    }

    [Test]
    public void TheExampleRuns() =>
        AssertPrintsPoses(Run(Bare, Repository.PathOf("docs/examples/poses.py"), Scene.Host));

    private void Passes(string python, string scenario, string host) =>
        Passes(python, "scenarios.py", scenario, [host]);

    private void Passes(string python, string file, string scenario, string[] hosts) => Assert.That(
        Run(python, ["-BXfaulthandler", Repository.PathOf($"tests/bindings/python/{file}"), scenario, .. hosts]),
        Is.EqualTo(new Outcome(0, "", "")));
}
