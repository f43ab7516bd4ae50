using System.Runtime.InteropServices;

namespace DataStream.Tests;

internal static partial class OwnNetwork
{
    /// <summary>
    /// Runs on a new thread in a new network namespace, which its sockets, threads and children share. It has only
    /// the loopback device, and multicast is routed there.
    /// </summary>
    public static Task Run(Action test) => Task.Factory.StartNew(() =>
    {
        const int NewNetwork = 0x40000000;
        if (!OperatingSystem.IsLinux() || Unshare(NewNetwork) != 0)
            Assert.Ignore("This test needs the privilege to make a network namespace.");
        new Command("ip", "link", "set", "lo", "up").Run().Succeeded();
        new Command("ip", "route", "replace", "224.0.0.0/4", "dev", "lo").Run().Succeeded();
        test();
    }, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    [LibraryImport("libc", EntryPoint = "unshare")]
    private static partial int Unshare(int flags);
}
