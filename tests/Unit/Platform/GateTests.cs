using System.Runtime.InteropServices;
using DataStream.Core.Platform;

namespace DataStream.Tests.Platform;

internal sealed partial class GateTests
{
    [Test]
    public void LetsOneThreadInAtATimeWhileTheCollectorMovesIt()
    {
        var gate = new Gate();
        int count = 0;
        Parallel.For(0, 40_000, i =>
        {
            using Gate.Scope held = gate.Enter();
            int before = count;
            if (i % 2000 == 0)
                GC.Collect(0, GCCollectionMode.Forced, blocking: true, compacting: true);
            count = before + 1;
        });

        Assert.That(count, Is.EqualTo(40_000));
    }

    [Test]
    [Platform("Linux")]
    public void ItsHolderTakesOnTheRealTimePriorityOfAWaiter()
    {
        const int Fifo = 1, Priority = 40;
        var gate = new Gate();
        Task<bool> waiter;
        using (gate.Enter())
        {
            waiter = MockServer.InBackground(() =>
            {
                if (SetScheduler(0, Fifo, Priority) != 0)
                    return false;
                using (gate.Enter())
                    return true;
            });
            // The kernel shows a real-time priority p as −1 − p.
            MockServer.Await(() => waiter.IsCompleted
                || File.ReadAllText("/proc/thread-self/stat").Split(") ")[^1].Split(' ')[15] == $"{-1 - Priority}");
        }
        if (!waiter.Result)
            Assert.Ignore("This test needs the privilege to set a real-time priority.");
    }

    [LibraryImport("libc", EntryPoint = "sched_setscheduler")]
    private static partial int SetScheduler(int thread, int policy, in int priority);
}
