using DataStream.Core.Wire;

namespace DataStream.Tests.Habits;

/// <summary>Servers that send very much in one packet.</summary>
internal sealed class SizeHabitTests : PushedFixture
{
    [TestCase(1920, 1080)]
    [TestCase(3840, 2160)]
    public void VideoFromSixteenCameras(int width, int height)
    {
        byte[] picture = new byte[width * height];
        picture[^1] = 7;
        ReadWand(1, objects =>
        {
            for (uint id = 16; id > 0; id--)
            {
                WriteCamera(objects, id);
                using WireWriter.Block block = objects.BeginObject(ObjectType.Video);
                objects.Write(new CameraFrameHeader(1, id))
                    .Write(new VideoHeader(0, 0, (ushort)width, (ushort)height, 1)).WriteText(picture);
            }
        });

        Assert.That(Client.GetVideoFrame(Camera).m_Data.SequenceEqual(picture));
    }

    [Test]
    public void GreyscalePacketOf12Megabytes()
    {
        ReadWand(1, objects =>
        {
            WriteCamera(objects);
            using WireWriter.Block block = objects.BeginObject(ObjectType.Greyscale);
            objects.Write(new CameraFrameHeader(1, 1)).Write(50_000);
            for (int blob = 0; blob < 50_000; blob++)
            {
                objects.Write(12);
                for (int line = 0; line < 12; line++)
                    objects.WriteText("twelve bytes"u8).Write(0);
            }
        });

        Assert.That(Client.GetGreyscaleBlobCount(Camera).BlobCount, Is.EqualTo(50_000));
    }

    [TestCase(5000, 5000)]
    [TestCase(70_000, 65_536)]
    public void ManyLatencySamplesAndRates(int sent, int given)
    {
        (byte[], double)[] values = [.. Enumerable.Range(0, sent).Select(i => ($"{i}".Utf8(), (double)i))];
        ReadWand(1, objects =>
        {
            objects.WriteNamedValues(ObjectType.Latency, values);
            objects.WriteNamedValues(ObjectType.NamedRates, values);
        });

        Assert.That(new[] { Client.GetLatencySampleCount().Count, Client.GetFrameRateCount().Count },
            Has.All.EqualTo(given));
        Assert.That(new[] { Client.GetLatencySampleValue("4999").Value, Client.GetFrameRateValue("4999").Value },
            Has.All.EqualTo(4999));
    }
}
