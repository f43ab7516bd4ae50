using System.Net;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Server;

namespace DataStream.Tests.Live;

/// <summary>A still subject with three markers and a loaded force plate, at 100 Hz, with a choice of faults.</summary>
internal sealed class MockLab : IFrameSource
{
    /// <summary>Markup, terminal escapes, a line break, and a byte that is not UTF-8.</summary>
    public const string OddName = "<img src=x onerror=alert(1)>\e[2J\u009b\n\"é";

    private const long TicksPerFrame = Protocol.TicksPerSecond / 100;

    private static readonly (ObjectType Type, char Letter, float[] Samples)[] PlateChannels =
    [
        (ObjectType.ForceSamples, 'F', [10, 11, 0, 0, -700, -701]),
        (ObjectType.MomentSamples, 'M', [1, 1, 2, 2, 3, float.NaN]),
        (ObjectType.CentreOfPressureSamples, 'C', [0.125f, 0.125f, 0, 0, 0, 0]),
    ];

    /// <summary>Of the subject and the plate; sent as Latin-1.</summary>
    public string Name { get; init; } = "Wand";

    /// <summary>Offered, but never sent.</summary>
    public ObjectType[] Withheld { get; set; } = [];

    public ObjectType[] NotOffered { get; init; } = [];

    public bool IsYUp { get; init; }

    public bool IsOccluded { get; set; }

    public uint IdStep { get; init; } = 1;

    /// <summary>After this many, the next frame is an hour away.</summary>
    public long FramesBeforePause { get; init; } = long.MaxValue;

    /// <summary>The frames that are due in this time all leave at its end.</summary>
    public (double From, double To) Freeze { get; init; }

    /// <summary>Unlabeled markers, to make frames large.</summary>
    public int Strays { get; init; } = 1;

    public IReadOnlySet<ObjectType> Types => Enum.GetValues<ObjectType>().Except(NotOffered).ToHashSet();

    /// <summary>Each connection starts at the first frame, and is sent every one.</summary>
    public StreamServer Serve(IPEndPoint? where = null, double rate = 1) =>
        new(this, new ServerOptions { Step = true, Port = where?.Port ?? 0, Rate = rate });

    public IFrameCursor Open() => new Cursor(this);

    /// <summary>From Z up to the server's axes.</summary>
    private Vec3 Turn(Vec3 v) => IsYUp ? new(v.X, v.Z, -v.Y) : v;

    private void WriteScene(WireWriter objects)
    {
        byte[] name = System.Text.Encoding.Latin1.GetBytes(Name);
        objects.WriteObject(ObjectType.Stream, TicksPerFrame);
        objects.WriteObject(ObjectType.Application, (byte)(IsYUp ? 1 : 0));
        objects.WriteSubject(1, name, [new SegmentSpec(1, 0, "Root".Utf8())],
            [.. Enumerable.Range(1, 3).Select(id => new MarkerSpec((uint)id, 1, $"M{id}".Utf8()))]);
        objects.WriteListObject(ObjectType.StaticPoses, 1u, [new PoseRecord(1, Pose.Identity)]);
        objects.WriteDevice(1, TicksPerFrame, name);
        for (uint i = 0; i < PlateChannels.Length; i++)
        {
            char letter = PlateChannels[i].Letter;
            objects.WriteChannel(1, i, $"{letter}".Utf8(), [.. "xyz".Select(axis => $"{letter}{axis}".Utf8())]);
        }
        var upright = new Mat3(Turn(new(1, 0, 0)), Turn(new(0, 1, 0)), Turn(new(0, 0, 1)));
        objects.WriteObject(ObjectType.ForcePlate, new ForcePlateRecord(1, new Vec3F(Turn(new(0, 500, 0))),
            new Mat3F(upright.Transposed), new(-200, -300, -50), new(200, 300, 0), default, new Mat3F(Mat3.Identity)));
    }

    private void WriteData(WireWriter objects, uint id)
    {
        PointRecord At(double x, double y, double z) => new(7, Turn(new(x, y, z)), default, 0);
        objects.WriteObject(ObjectType.Frame, id);
        objects.WriteNamedValues(ObjectType.Latency, ("Cameras".Utf8(), 0.25));
        objects.WriteListObject<PointRecord>(
            ObjectType.UnlabeledMarkers, [.. Enumerable.Repeat(At(1000 / 3.0, 2000 / 3.0, 100 / 3.0), Strays)]);
        for (uint i = 0; i < PlateChannels.Length; i++)
        {
            objects.WriteListObject<SampleBlockHeader, float>(
                PlateChannels[i].Type, new SampleBlockHeader(id, 1, i), PlateChannels[i].Samples);
        }
        if (IsOccluded)
            return;
        Vec3 root = Turn(new(100, 200, 1000));
        objects.WriteListObject(ObjectType.GlobalPoses, 1u, [new PoseRecord(1, new Pose(root, Mat3.Identity))]);
        objects.WriteListObject(ObjectType.LightweightPoses, 1u, [new LightweightPoseRecord(1, new(root), default)]);
        objects.WriteListObject<LabeledMarkerRecord>(ObjectType.LabeledMarkers,
            [new(1, 1, At(0, 200, 1000)), new(1, 2, At(200, 200, 1000)), new(1, 3, At(100, 300, 1100))]);
    }

    private sealed class Cursor(MockLab lab) : IFrameCursor
    {
        private uint _count;

        public double WriteNext(WireWriter objects)
        {
            var all = new WireWriter();
            lab.WriteScene(all);
            lab.WriteData(all, _count * lab.IdStep);
            foreach (WireObject item in new ObjectList(all.Written))
            {
                if (!lab.Withheld.Contains(item.Type) && !lab.NotOffered.Contains(item.Type))
                    objects.WriteBytes(item.Bytes);
            }
            double due = (_count / 100.0) + (_count++ < lab.FramesBeforePause ? 0 : 3600);
            return due > lab.Freeze.From ? Math.Max(due, lab.Freeze.To) : due;
        }

        public void Dispose()
        {
        }
    }
}
