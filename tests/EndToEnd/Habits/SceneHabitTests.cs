using DataStream.Core.Wire;
using ViconDataStreamSDK.DotNET;

namespace DataStream.Tests.Habits;

/// <summary>The ways in which a server can spread scenes and frames over its packets.</summary>
internal sealed class SceneHabitTests : PushedFixture
{
    [Test]
    public void SceneInAPacketOfItsOwn()
    {
        Send(objects => objects.WriteBody(1, "Wand"));
        Read(objects => objects.WritePose(1, Packets.At(100)));

        Assert.That((X(), Client.GetStatistics().FramesReceived), Is.EqualTo((100.0, 1ul)));
    }

    [Test]
    public void UnchangedObjectsLeftOutAndTheSubjectRenumbered()
    {
        for (uint n = 0; n < 9; n++)
        {
            Read(objects =>
            {
                objects.WriteObject(ObjectType.Frame, n);
                if (n % 2 == 0)
                    objects.WriteObject(ObjectType.Quality, new QualityRecord(n / 4, n / 2));
                if (n % 4 != 0)
                {
                    ObjectType[] unchanged = [ObjectType.Subject, ObjectType.GlobalPoses];
                    objects.WriteUnchanged(n % 2 == 0 ? unchanged : [.. unchanged, ObjectType.Quality]);
                    return;
                }
                objects.WriteBody(n / 4, "Wand");
                objects.WritePose(n / 4, Packets.At(100));
            });
            Assert.That((X(), Client.GetObjectQuality("Wand").Quality), Is.EqualTo((100.0, (double)(n / 2))));
        }
    }

    [Test]
    public void ATypeListedAsUnchangedStaysSoEvenIfSentExceptInTheFirstPacket()
    {
        foreach (uint n in (uint[])[1, 2, 3])
        {
            Read(objects =>
            {
                objects.WriteUnchanged(ObjectType.Subject, ObjectType.GlobalPoses, ObjectType.Quality);
                objects.WriteBody(1, n == 1 ? "Wand" : "Other");
                objects.WritePose(1, Packets.At(n));
                objects.WriteObject(ObjectType.Quality, new QualityRecord(1, n));
            });
            Assert.That((X(), Client.GetObjectQuality("Wand").Quality), Is.EqualTo((1.0, 1.0)));
        }
    }

    [Test]
    public void FramesWithoutFrameInfo()
    {
        uint id = Read(objects =>
        {
            objects.WriteBody(1, "Wand");
            objects.WritePose(1, Packets.At(100));
        });

        Assert.That((id, X()), Is.EqualTo((0u, 100.0)));
    }

    [Test]
    public void AnUnreadPerFrameObjectMakesAFrame([Values(15u, 18u, 30u, 31u)] uint type) =>
        Assert.That(Read(objects => objects.WriteObject((ObjectType)type, 0)), Is.Zero);

    [Test]
    public void FrameIdsWrapRepeatAndRestart()
    {
        uint[] ids = [uint.MaxValue - 2, uint.MaxValue - 1, uint.MaxValue, 0, 1, 1, 1, 500, 0, 7];

        foreach (uint id in ids)
            Assert.That(Read(objects => objects.WriteObject(ObjectType.Frame, id)), Is.EqualTo(id));
    }

    [Test]
    public void AnUnknownUpAxisIsNotCalledZ()
    {
        ReadWand(1, objects => objects.WriteObject(ObjectType.Application, (byte)2));

        Assert.That((Client.GetServerOrientation().Result, X()), Is.EqualTo((Result.NotSupported, 100.0)));
    }
}
