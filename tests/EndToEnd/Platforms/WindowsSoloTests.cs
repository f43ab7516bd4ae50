namespace DataStream.Tests.Platforms;

/// <summary>These leave Wine's server unfit for other tests, so they run alone and then restart it.</summary>
[TestFixture("win-x64")]
[TestFixture("win-x86")]
[Explicit(ReleaseArchive.NeedsRelease), NonParallelizable]
internal sealed class WindowsSoloTests(string platform) : WindowsFixture(platform)
{
    [TearDown]
    public void RestartWine() => Wine.Restart();

    // Wine's server keeps the socket of a thread that was killed while it waited, and spins on it.
    [Test]
    public void TheProcessEndsDuringCallbacks()
    {
        using ServedScene server = Serve();
        foreach (string program in (string[])[Guest, PlugInHost])
        {
            for (int run = 0; run < 5; run++)
                Passes(program, "exits_during_callbacks", server.Host);
        }
    }

    [Test]
    public Task MulticastReachesTwoReceivers() => OwnNetwork.Run(() =>
    {
        Wine.Restart();
        using ServedScene server = Serve("--step");
        Passes(CppCalls, "multicast_reaches_two_receivers", server.Host);
    });
}
