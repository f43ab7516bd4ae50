using DataStream.Tests.Library;
using ViconDataStreamSDK.DotNET;

namespace DataStream.Tests.Serve;

/// <summary>The made-up scenes as a program sees them through the library.</summary>
internal sealed class ServedDataTests : LibraryFixture
{
    [TestCase("3", "Body1|Body2|Body3")]
    [TestCase("cf 1, Würfel,7", "cf 1|Würfel|7")]
    [TestCase("2,1", "2|1")]
    [TestCase("NaN", "NaN")]
    public void BodiesAreServedAsTrackerServesThem(string bodies, string names)
    {
        using ServedScene server = Read("--bodies", bodies);

        Assert.That(Each(Client.GetSubjectCount().SubjectCount, i => Client.GetSubjectName(i).SubjectName),
            Is.EqualTo(names.Split('|')));
        Assert.That((Client.GetDeviceCount().DeviceCount, Client.GetUnlabeledMarkerCount().MarkerCount),
            Is.EqualTo((0, 0)));
        foreach (string name in names.Split('|'))
        {
            Assert.That(Client.GetSegmentCount(name).SegmentCount, Is.EqualTo(1));
            Assert.That(Client.GetSubjectRootSegmentName(name).SegmentName, Is.EqualTo(name));
            Assert.That(Client.GetSegmentGlobalTranslation(name, name).Translation[2], Is.InRange(800, 1200));
            Assert.That(Client.GetMarkerGlobalTranslation(name, name + "4").Translation[2], Is.InRange(800, 1300));
            Assert.That(Client.GetObjectQuality(name).Quality, Is.InRange(0.3, 0.5));
        }
    }

    [Test]
    public void EveryCameraHasCentroidsWithWeightsAndBlobs()
    {
        using ServedScene server = Read();
        string[] cameras = Each(Client.GetCameraCount().CameraCount, i => Client.GetCameraName(i).CameraName);

        Assert.That(cameras, Has.Length.EqualTo(6));
        foreach (string camera in cameras)
        {
            Output_GetCentroidCount centroids = Client.GetCentroidCount(camera);
            Output_GetGreyscaleBlobCount blobs = Client.GetGreyscaleBlobCount(camera);
            Assert.That((centroids.Result, blobs.Result, blobs.BlobCount),
                Is.EqualTo((Result.Success, Result.Success, centroids.CentroidCount)), camera);
            Assert.That(centroids.CentroidCount == 0, Is.EqualTo(Client.GetIsVideoCamera(camera).IsVideoCamera));
            Assert.That(Each(centroids.CentroidCount, i => Client.GetCentroidWeight(camera, i).Weight),
                Is.All.Positive);
        }
    }

    [Test]
    public void APlatesVoltagesComeAfterItsLoadsAndGiveThemBack()
    {
        const string Plate = "ForcePlate1";
        using ServedScene server = Read();
        string[] outputs = Each(Client.GetDeviceOutputCount(Plate).DeviceOutputCount,
            i => Client.GetDeviceOutputName(Plate, i).DeviceOutputName);

        Assert.That(string.Join(' ', outputs), Is.EqualTo("Fx Fy Fz Mx My Mz Cx Cy Cz Pin1 Pin2 Pin3 Pin4 Pin5 Pin6"));
        Assert.That(Client.GetForcePlateVoltage(0, 2, 0).Value, Is.LessThan(-1));
        for (uint pin = 0; pin < 6; pin++)
        {
            Assert.That(Each(10, sample => Client.GetForcePlateVoltage(0, pin, sample).Value * (pin < 3 ? 200 : 50)),
                Is.EqualTo(Each(10, sample => Client.GetDeviceOutputValue(Plate, outputs[pin], sample).Value))
                    .Within(1e-3));
        }
    }

    private static T[] Each<T>(uint count, Func<uint, T> get) =>
        [.. Enumerable.Range(0, (int)count).Select(i => get((uint)i))];

    private ServedScene Read(params string[] arguments)
    {
        var server = new ServedScene(["--step", .. arguments]);
        Client.Connect(server.Host);
        Client.EnableSegmentData();
        Client.EnableMarkerData();
        Client.EnableUnlabeledMarkerData();
        Client.EnableDeviceData();
        Client.EnableCentroidData();
        Client.EnableGreyscaleData();
        Client.GetFrame((uint)MockServer.Patience.TotalMilliseconds);
        return server;
    }
}
