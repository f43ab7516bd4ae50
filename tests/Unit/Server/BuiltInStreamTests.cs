using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Server.BuiltIn;
using DataStream.Server.Delivery;
using DataStream.Server.Frames;
using static DataStream.Tests.Server.LabFrame;

namespace DataStream.Tests.Server;

internal sealed class BuiltInStreamTests
{
    private static IEnumerable<LabFrame> Some => Loop.Where((_, index) => index % 45 == 0);

    [Test]
    public void EveryReadingGivesTheSameBytes()
    {
        static string Hex(LabFrame frame) =>
            string.Concat(frame.Source.Groups.ToArray().Select(group => Convert.ToHexString(group.Bytes)));

        Assert.That(Read(5).Select(Hex), Is.EqualTo(Loop.Take(5).Select(Hex)));
    }

    [Test]
    public void IdsAndTimecodeRunOnWhenTheMotionLoops()
    {
        Assert.That(Loop[^1].Markers, Is.EqualTo(Loop[0].Markers));
        Assert.That(Loop[^1].Records<uint>(ObjectType.Frame), Is.EqualTo([990]));
        Assert.That(Loop[^1].Source.DueSeconds, Is.EqualTo(9.9));
        Assert.That(Loop[^1].Records<TimecodeRecord>(ObjectType.Timecode),
            Is.EqualTo([new TimecodeRecord(0, 0, 9, 22, 2, 4, 0, 0, 1)]));
    }

    [Test]
    public void EverythingButVideoFitsOneDatagram()
    {
        IEnumerable<ObjectType> types = new BuiltInScene().Types.Append(ObjectType.Contents).Except([ObjectType.Video]);
        Subscription all = Subscription.Initial with { Types = [.. types.Select(type => (uint)type).Order()] };
        var encoder = new PacketEncoder(standalone: true);

        Assert.That(Loop.Max(frame => encoder.Encode(frame.Source, all).Length),
            Is.LessThanOrEqualTo(MulticastSender.MaxDatagramSize));
    }

    [Test]
    public void EveryMarkerHasRaysThatPassThroughIt()
    {
        foreach (LabFrame frame in Some)
        {
            Dictionary<uint, CalibrationRecord> cameras = Calibrations(frame);
            Dictionary<CameraFrameHeader, CentroidRecord[]> centroids = Centroids(frame);
            var body = new WireReader(frame.Source.Find(ObjectType.Rays)!.Bytes, Protocol.HeaderSize);
            Assert.That(body.ReadUInt32(), Is.EqualTo(frame.Markers.Length));
            foreach (LabeledMarkerRecord marker in frame.Markers)
            {
                Assert.That((body.ReadUInt32(), body.ReadUInt32()), Is.EqualTo((marker.SubjectId, marker.MarkerId)));
                RayRecord[] rays = body.ReadList<RayRecord>().ToArray();
                Assert.That(rays, Has.Length.GreaterThanOrEqualTo(3));
                foreach (RayRecord ray in rays)
                {
                    CalibrationRecord camera = cameras[ray.CameraId];
                    Vec2 pixel = centroids[new(ray.FrameId, ray.CameraId)][ray.CentroidIndex].Position;
                    Vec3 direction = camera.Pose.Rotation * new Vec3(
                        pixel.X - camera.PrincipalPoint.X, pixel.Y - camera.PrincipalPoint.Y, camera.FocalLength);
                    Vec3 toMarker = marker.Point.Position - camera.Pose.Translation;
                    Assert.That((direction.Normalized - toMarker.Normalized).Length, Is.LessThan(1e-9));
                }
            }
        }
    }

    [Test]
    public void EachCentroidIsTheCentreOfItsBlob()
    {
        LabFrame frame = Loop[123];
        Dictionary<CameraFrameHeader, CentroidRecord[]> centroids = Centroids(frame);

        List<double> errors = frame.All(ObjectType.Greyscale, (ref body) =>
        {
            CentroidRecord[] expected = centroids[body.Read<CameraFrameHeader>()];
            Assert.That(body.ReadUInt32(), Is.EqualTo(expected.Length));
            double worst = 0;
            foreach (CentroidRecord centroid in expected)
            {
                Vec3 sum = default;
                for (uint lines = body.ReadUInt32(); lines > 0; lines--)
                {
                    ReadOnlySpan<byte> pixels = body.ReadList<byte>();
                    (short x, short y) = (body.Read<short>(), body.Read<short>());
                    for (int i = 0; i < pixels.Length; i++)
                        sum += new Vec3(x + i + 0.5, y + 0.5, 1) * pixels[i];
                }
                worst = Math.Max(worst, ((sum / sum.Z) - new Vec3(centroid.Position.X, centroid.Position.Y, 1)).Length);
            }
            return worst;
        });

        Assert.That(errors, Has.Count.EqualTo(6).And.All.LessThan(0.15));
    }

    [Test]
    public void TheVideoIsBrightWhereTheMarkersAre()
    {
        foreach (LabFrame frame in Some)
        {
            (uint id, int width, byte[] pixels) = frame.All(ObjectType.Video, (ref body) => (
                body.Read<CameraFrameHeader>().CameraId, body.Read<VideoHeader>().Width,
                body.ReadList<byte>().ToArray())).Single();
            CalibrationRecord camera = Calibrations(frame)[id];
            IEnumerable<byte> atMarkers = frame.Markers.Select(marker => camera.Pose.Inverse() * marker.Point.Position)
                .Select(seen => seen * (camera.FocalLength / seen.Z))
                .Select(p => (X: (int)(p.X + camera.PrincipalPoint.X), Y: (int)(p.Y + camera.PrincipalPoint.Y)))
                .Select(p => pixels[(p.Y * width) + p.X]);

            Assert.That(atMarkers, Is.All.GreaterThan(180));
            Assert.That(pixels.Count(pixel => pixel > 180), Is.LessThan(pixels.Length / 100));
        }
    }

    private static Dictionary<CameraFrameHeader, CentroidRecord[]> Centroids(LabFrame frame) =>
        frame.Lists<CameraFrameHeader, CentroidRecord>(ObjectType.Centroids);

    private static Dictionary<uint, CalibrationRecord> Calibrations(LabFrame frame) =>
        frame.Records<CalibrationRecord>(ObjectType.FixedCalibration)
            .Concat(frame.Records<CalibrationRecord>(ObjectType.MovingCalibration)).ToDictionary(each => each.CameraId);
}
