using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using ViconDataStreamSDK.DotNET;

namespace DataStream.Tests.Habits;

/// <summary>Servers whose objects are older, newer or shorter than those of SDK 1.12.</summary>
internal sealed class LayoutHabitTests : PushedFixture
{
    [Test]
    public void CalibrationAsSdk111ReadIt([Values(19u, 43u)] uint type)
    {
        ReadWand(1, objects =>
        {
            WriteCamera(objects);
            using WireWriter.Block block = objects.BeginObject((ObjectType)type);
            objects.Write(1).Write(Packets.At(2500)).Write(new Vec2(1, 1)).Write(new Vec2(5, 6))
                .Write(1500.0).Write(0.0).Write(0.25);
        });

        Assert.That((Client.GetCameraGlobalTranslation(Camera).Translation[0], X()), Is.EqualTo((2500.0, 100.0)));
        Assert.That(Client.GetCameraFocalLength(Camera).FocalLength, Is.EqualTo(1500));
        Assert.That(Client.GetCameraLensParameters(Camera).LensParameters, Is.EqualTo([5.0, 6.0, 0.0]));
        Assert.That(LastError, Is.Empty);
    }

    [Test]
    public void CameraAsSdk13ReadIt()
    {
        ReadWand(1, objects =>
        {
            using WireWriter.Block block = objects.BeginObject(ObjectType.Camera);
            objects.Write(1).Write(Packets.TicksAt100Hz).WriteText("t"u8).WriteText("Vue"u8).WriteText(""u8)
                .Write(640).Write(480).Write(new Vec2(1, 1)).Write(true).Write(0.3);
        });

        Assert.That((Client.GetCameraResolution(Camera).ResolutionY, X()), Is.EqualTo((480u, 100.0)));
        Assert.That(Client.GetCameraUserId(Camera).CameraUserId, Is.Zero);
        Assert.That(Client.GetIsVideoCamera(Camera).IsVideoCamera, Is.False);
        Assert.That(LastError, Is.Empty);
    }

    [Test]
    public void AnObjectOfAnyTypeIsEmpty()
    {
        uint id = 0;
        foreach (ObjectType type in Enum.GetValues<ObjectType>())
        {
            ReadWand(++id, objects => objects.Write(type).Write(0));
            Assert.That((X(), Client.GetFrameRate().FrameRateHz), Is.EqualTo((100.0, 100.0)), $"{type}");
        }
    }

    [Test]
    public void EveryObjectLongerReversedAndAmongUnknownOnes()
    {
        var plain = new WireWriter();
        plain.WriteBytes(Packets.Bodies(7, "Wand").AsSpan(Protocol.HeaderSize));
        WritePlate(plain, 1, "FP");
        WriteForces(plain, new(7, 1, 1), 5);
        plain.WriteObject(ObjectType.Timecode, new TimecodeRecord(1, 2, 3, 4, 0, 4, 0, 0, 0));
        WriteCamera(plain);
        plain.WriteObject(ObjectType.FixedCalibration, new CalibrationRecord { CameraId = 1, FocalLength = 15 });
        plain.WriteObject((ObjectType)900_001, (byte)1);
        Stack<(ObjectType Type, byte[] Body)> reversed = [];
        foreach (WireObject item in new ObjectList(plain.Written))
            reversed.Push((item.Type, [.. item.Body, .. Enumerable.Repeat<byte>(0xFF, 13)]));

        Read(objects => reversed.ToList().ForEach(item => objects.Write(item.Type).WriteText(item.Body)));

        Assert.That((X(), Client.GetGlobalForceVector(0, 9).ForceVector[0]), Is.EqualTo((7.0, 5.0)));
        Assert.That(Client.GetCameraFocalLength(Camera).FocalLength, Is.EqualTo(15));
        Assert.That(Client.GetTimecode().Frames, Is.EqualTo(4));
    }
}
