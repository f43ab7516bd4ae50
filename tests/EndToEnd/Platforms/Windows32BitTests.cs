namespace DataStream.Tests.Platforms;

[Explicit(ReleaseArchive.NeedsRelease), Parallelizable]
internal sealed class Windows32BitTests() : WindowsFixture("win-x86")
{
    [Test]
    public void AProcessThatIsShortOfAddressesGetsAnErrorUntilThereIsRoom()
    {
        using ServedScene server = Serve("--step");
        Passes(Guest, "starts_once_there_is_room", server.Host);
    }
}
