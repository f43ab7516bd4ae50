using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using ViconDataStreamSDK.DotNET;

namespace DataStream.Tests.Habits;

/// <summary>Odd devices, channels and sample blocks. The answers are those of the vendor's 1.12.</summary>
internal sealed class DeviceHabitTests : PushedFixture
{
    [Test]
    public void NtscRateWithBlocksThatSpanFrames()
    {
        const int Ticks = 1_126_125, Period = 135_000, PerBlock = 27;
        static int FirstOf(int frame) => (int)Math.Ceiling((double)frame * Ticks / Period);
        for (int n = 1000; n < 1030; n++)
        {
            Read(objects =>
            {
                objects.WriteObject(ObjectType.Stream, (long)Ticks);
                objects.WriteObject(ObjectType.Frame, n);
                WriteEmg(objects, PerBlock * Period);
                for (int block = (FirstOf(n + 1) - 1) / PerBlock; block >= FirstOf(n) / PerBlock; block--)
                    WriteBlock(objects, (uint)block, [.. Enumerable.Range(block * PerBlock, PerBlock)]);
            });
            Assert.That(Samples(), Is.EqualTo(Enumerable.Range(FirstOf(n), FirstOf(n + 1) - FirstOf(n))));
        }
        Assert.That(Client.GetFrameRate().FrameRateHz, Is.EqualTo(119.88).Within(0.001));
    }

    [Test]
    public void DeviceLagsTheVideo()
    {
        ReadWand(1000, objects =>
        {
            WritePlate(objects, 1, "FP");
            WriteForces(objects, new(998, 1, 1), 5);
        });

        Assert.That(Samples("FP", "Fx"), Is.EqualTo(new double?[10]));
        Assert.That(Client.GetGlobalForceVector(0, 0).Result, Is.EqualTo(Result.Unknown));
    }

    [Test]
    public void DeviceWithASecondForceChannel()
    {
        ReadWand(1, objects =>
        {
            WritePlate(objects, 1, "Treadmill", "FMCF");
            WritePlate(objects, 2, "FP");
            WriteForces(objects, new(1, 1, 1), 5);
            WriteForces(objects, new(1, 2, 1), 8);
        });

        Assert.That((Client.GetForcePlateCount().ForcePlateCount, Force()), Is.EqualTo((1u, 8.0)));
        Assert.That(Samples("Treadmill", "Fx"), Has.Length.EqualTo(10).And.All.EqualTo(5));
    }

    [TestCase("FMC", 9u)]
    [TestCase("FMC", 2u)]
    [TestCase("FFM", 2u)]
    [TestCase("MMC", 1u)]
    public void APlateHasAnyThreeVectorsAndReadsBlocksUnderAnyChannel(string channels, uint sentAs)
    {
        ReadWand(1, objects =>
        {
            WritePlate(objects, 1, "FP", channels);
            WriteForces(objects, new(1, 1, sentAs), 5);
        });

        Assert.That((Client.GetForcePlateSubsamples(0).ForcePlateSubsamples, Force()), Is.EqualTo((10u, 5.0)));
        Assert.That(Client.GetDeviceOutputValue("FP", "Fx").Value, Is.Zero);
    }

    [Test]
    public void AnEmptyBlockIsPassedOverAndOfEqualOnesTheFirstCounts()
    {
        ReadWand(5, objects =>
        {
            WriteEmg(objects);
            WriteBlock(objects, 4);
            WriteBlock(objects, 5, 1, 2);
            WriteBlock(objects, 4, 7, 8, 9);
            WriteBlock(objects, 5, 3, 4);
        });

        Assert.That(Samples(), Is.EqualTo([1.0, 2.0]));
    }

    [Test]
    public void WithoutARateABlockHasNoSamplesButIsNotOccluded()
    {
        Read(objects =>
        {
            WriteEmg(objects);
            WriteBlock(objects, 0, 1);
        });
        Output_GetDeviceOutputSubsamples output = Client.GetDeviceOutputSubsamples("EMG", "A");

        Assert.That((output.DeviceOutputSubsamples, output.Occluded), Is.EqualTo((0u, false)));
    }

    [Test]
    public void DevicesAndChannelsWithOneIdShareTheirBlocks()
    {
        ReadWand(5, objects =>
        {
            WriteEmg(objects);
            objects.WriteDevice(1, Packets.TicksAt100Hz, "Twin"u8);
            objects.WriteChannel(1, 1, "Pair"u8, "B".Utf8(), "C".Utf8());
            WriteBlock(objects, 5, 1, 2);
        });

        Assert.That(Samples("Twin", "A"), Is.EqualTo([1.0, 2.0]));
        Assert.That(Samples("EMG", "C"), Is.EqualTo([2.0]));
    }

    [Test]
    public void TheLastKnownUnitCounts()
    {
        ReadWand(1, objects =>
        {
            WriteEmg(objects);
            foreach (string unit in (string[])["volt", "newton", "mV"])
                objects.WriteChannelUnit(1, 1, unit.Utf8(), ""u8);
        });

        Assert.That(Client.GetDeviceOutputName("EMG", 0).DeviceOutputUnit, Is.EqualTo(Unit.Newton));
    }

    [Test]
    public void TheLastEyeTrackerAndGazeCountEvenOnAHeadThatIsNotDescribed([Values(1u, 7u)] uint subject)
    {
        ReadWand(1, objects =>
        {
            objects.WritePose(7, Packets.At(100));
            foreach (float x in (float[])[1, 2])
            {
                objects.WriteObject(
                    ObjectType.EyeTracker, new EyeTrackerRecord(1, subject, 1, new(x, 0, 0), new(Mat3.Identity)));
                objects.WriteObject(ObjectType.Gaze, new GazeRecord(1, 1, new(x, 0, 0)));
            }
        });

        Assert.That(Client.GetEyeTrackerGlobalPosition(0).Position[0], Is.EqualTo(102));
        Assert.That(Client.GetEyeTrackerGlobalGazeVector(0).GazeVector[0], Is.EqualTo(2));
    }

    private static void WriteEmg(WireWriter objects, ulong ticksPerBlock = Packets.TicksAt100Hz)
    {
        objects.WriteDevice(1, ticksPerBlock, "EMG"u8);
        objects.WriteChannel(1, 1, "Voltage"u8, "A".Utf8());
    }

    private static void WriteBlock(WireWriter objects, uint number, params float[] values) =>
        objects.WriteListObject<SampleBlockHeader, float>(ObjectType.OtherSamples, new(number, 1, 1), values);

    private double Force() => Client.GetGlobalForceVector(0, 0).ForceVector[0];

    /// <summary>Null for each that is occluded.</summary>
    private double?[] Samples(string device = "EMG", string output = "A") =>
    [
        .. Enumerable.Range(0, (int)Client.GetDeviceOutputSubsamples(device, output).DeviceOutputSubsamples)
            .Select(i => Client.GetDeviceOutputValue(device, output, (uint)i))
            .Select(sample => sample.Occluded ? null : (double?)sample.Value),
    ];
}
