using System.Net;
using DataStream.Core.Wire;
using DataStream.Server;
using DataStream.Server.Delivery;
using DataStream.Server.Frames;
using DataStream.Server.Requests;

namespace DataStream.Tests.Server;

internal sealed class DeliveryTests
{
    private static readonly SourceFrame[] Frames = new ScriptedSource().Take(1000);

    [Test]
    public void PullGivesTheLatestFrameButNeverTwice()
    {
        using var outbox = new LiveOutbox(Frames[0]);
        outbox.Offer(Frames[1]);
        outbox.Request(FrameRequest.Latest);
        Assert.That(NextId(outbox), Is.EqualTo(1));

        outbox.Request(FrameRequest.Latest);
        outbox.Offer(Frames[2]);
        outbox.Offer(Frames[3]);
        Assert.That(NextId(outbox), Is.EqualTo(2));
    }

    [Test]
    public void PreFetchWaitsForANewFrame()
    {
        using var outbox = new LiveOutbox(Frames[0]);
        outbox.Request(FrameRequest.Next);
        outbox.Offer(Frames[1]);

        Assert.That(NextId(outbox), Is.EqualTo(1));
    }

    [Test]
    public void PushSurvivesAShortStallAndSkipsAfterALongOne()
    {
        using var outbox = new LiveOutbox(Frames[0]);
        outbox.Request(FrameRequest.Push);
        Array.ForEach(Frames[1..4], outbox.Offer);
        Assert.That((NextId(outbox), NextId(outbox), NextId(outbox)), Is.EqualTo((1, 2, 3)));

        Array.ForEach(Frames[4..], outbox.Offer);
        Assert.That(NextId(outbox), Is.GreaterThanOrEqualTo(Frames.Length - LiveOutbox.MaxBacklogFrames));
    }

    [Test]
    public void TheBacklogIsBoundedInBytesToo()
    {
        ObjectGroup video = new(ObjectType.Video, 1, new byte[LiveOutbox.MaxBacklogBytes / 16]);
        SourceFrame[] frames = [.. Enumerable.Range(0, 17).Select(index => new SourceFrame(index, [video]))];
        using var outbox = new LiveOutbox(Frames[0]);
        outbox.Request(FrameRequest.Push);
        Array.ForEach(frames, outbox.Offer);

        Assert.That(outbox.Take()?.Frame, Is.SameAs(frames[^1]));
    }

    [Test]
    public void APullEndsPushing()
    {
        using var outbox = new LiveOutbox(Frames[0]);
        outbox.Request(FrameRequest.Push);
        Array.ForEach(Frames[1..4], outbox.Offer);
        outbox.Request(FrameRequest.Latest);
        Assert.That(NextId(outbox), Is.EqualTo(3));

        Array.ForEach(Frames[4..8], outbox.Offer);
        outbox.Request(FrameRequest.Latest);
        Assert.That(NextId(outbox), Is.EqualTo(7));
    }

    [Test]
    public void AStepIsAnsweredAsSubscribedWhenItWasAskedFor()
    {
        using var outbox = new StepOutbox(new ScriptedSource(), rate: 1);
        outbox.Request(FrameRequest.Next);
        outbox.Subscription = Subscription.Initial with { Types = [] };
        outbox.Request(FrameRequest.Latest);

        Assert.That(outbox.Take()?.Subscription, Is.SameAs(Subscription.Initial));
        Assert.That(outbox.Take()?.Subscription, Is.SameAs(outbox.Subscription));
    }

    [Test]
    public void LatenessDoesNotAddUpAndASuspendBringsNoBurst()
    {
        var time = new ManualTime { Seconds = 5 };
        var schedule = new Schedule(rate: 2, time);
        Assert.That(schedule.SecondsUntil(7), Is.Zero);

        time.Seconds = 5.6;
        Assert.That(schedule.SecondsUntil(8), Is.EqualTo(-0.1).Within(1e-6));
        Assert.That(schedule.SecondsUntil(9), Is.EqualTo(0.4).Within(1e-6));

        time.Seconds = 100;
        Assert.That(schedule.SecondsUntil(9), Is.Zero);
        Assert.That(schedule.SecondsUntil(10), Is.EqualTo(0.5).Within(1e-6));
    }

    [TestCase("127.0.0.1", "127.0.0.1", "192.0.2.1", "127.0.0.1")]
    [TestCase("127.0.0.1", "127.0.0.1", "0.0.0.0", "127.0.0.1")]
    [TestCase("::1", "::1", "192.0.2.1", "127.0.0.1")]
    [TestCase("192.0.2.1", "192.0.2.1", "198.51.100.1", "192.0.2.1")]
    [TestCase("0.0.0.0", "192.0.2.1", "198.51.100.1", "198.51.100.1")]
    [TestCase("::", "::ffff:192.0.2.1", "0.0.0.0", "192.0.2.1")]
    public void MulticastStaysOnTheBoundInterface(string bound, string reached, string asked, string used) =>
        Assert.That(
            MulticastSender.ChooseInterface(IPAddress.Parse(bound), IPAddress.Parse(reached), IPAddress.Parse(asked)),
            Is.EqualTo(IPAddress.Parse(used)));

    [Test]
    public void ADeviceBuzzesWhileAnyClientWantsIt()
    {
        SourceFrame frame = new ScriptedSource((_, objects) =>
        {
            objects.WriteDevice(1, 1, "A"u8);
            objects.WriteDevice(2, 1, []);
        }).Take(1)[0];
        List<string> log = [];
        var board = new HapticsBoard((name, isOn) => log.Add($"{name} {isOn}"));

        board.Set("first", [1, 1, 99], frame);
        board.Set("second", [1, 2], frame);
        board.Withdraw("first");
        Assert.That(log, Is.EqualTo(["A True", "Unnamed Device 2 True"]));
        board.Set("second", [2], frame);
        Assert.That(log.Skip(2), Is.EqualTo(["A False"]));
    }

    [Test]
    public void ASourceThatFailsEndsTheServerWithItsError()
    {
        using var server = new StreamServer(new ScriptedSource((index, _) =>
        {
            if (index == 2)
                throw new IOException("the disk is gone");
        }));

        Assert.That(() => server.Ended.Wait(TimeSpan.FromMinutes(1)), Throws.InnerException.TypeOf<IOException>());
    }

    private static uint NextId(LiveOutbox outbox) => ScriptedSource.IdOf(outbox.Take()?.Frame);

    private sealed class ManualTime : TimeProvider
    {
        public double Seconds { get; set; }

        public override long GetTimestamp() => (long)(Seconds * TimestampFrequency);
    }
}
